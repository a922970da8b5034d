// LALR(1) lookaheads, straight from the LR(0) automaton (DeRemer and Pennello, 1982).
//
// The question is which terminals can follow each nonterminal transition, or "goto", (p, A):
//
//     Read(p, A)    those that can be shifted after it, perhaps past nullable symbols
//     Follow(p, A)  Read(p, A), and Follow(q, B) for each rule B → β A γ that leads from q to p
//                   by β and has γ nullable
//
// An item A → α • β then has the lookaheads Follow(p, A), for each p from which α leads to its
// state.
#include "grammar/analysis/digraph.h"
#include "grammar/analysis/first_follow.h"
#include "grammar/lr/lr_automaton.h"

namespace tric::grammar {
namespace {

class LalrBuilder {
public:
    LalrBuilder(const Grammar& grammar, const Limits& limits)
        : grammar_(grammar), automaton_(grammar, limits), cores_(automaton_.cores),
          nullable_(findNullable(grammar)) {}

    LrAutomaton build() {
        numberGotos();
        findReadSets();
        findFollowSets();
        automaton_.addStateForEachCore();
        assignLookaheads();
        return std::move(automaton_);
    }

private:
    using GotoId = std::uint32_t;

    struct Goto {
        StateId from;
        Transition transition;
    };

    /// A kernel item, by its number among those of all states, and a goto whose Follow it has.
    struct Lookback {
        std::uint32_t item;
        GotoId source;
    };

    void numberGotos() {
        for (StateId state = 0; state < cores_.size(); ++state) {
            for (const Transition& transition : cores_[state].transitions)
                if (!grammar_.isTerminal(transition.symbol))
                    gotos_.push_back({state, transition});
            gotosEnd_.push_back(gotos_.size());
            firstItem_.push_back(firstItem_.back() + cores_[state].kernel.size());
        }
    }

    /// A state's gotos are the last of its transitions.
    GotoId gotoAt(StateId state, std::size_t transition) const {
        return gotosEnd_[state] - (cores_[state].transitions.size() - transition);
    }
    GotoId gotoOn(StateId state, SymbolId nonterminal) const {
        return gotoAt(state, cores_[state].findTransition(nonterminal).value());
    }

    void findReadSets() {
        sets_.assign(gotos_.size(), TerminalSet(grammar_.terminalCount()));
        sets_[gotoOn(0, grammar_.start())].set(endMarker);
        Relation reads(gotos_.size());
        for (GotoId id = 0; id < gotos_.size(); ++id) {
            const StateId target = gotos_[id].transition.target;
            for (const auto& [index, next] : llvm::enumerate(cores_[target].transitions)) {
                if (grammar_.isTerminal(next.symbol))
                    sets_[id].set(next.symbol);
                else if (nullable_[next.symbol])
                    reads[id].push_back(gotoAt(target, index));
            }
        }
        closeOver(reads, sets_);
    }

    void findFollowSets() {
        Relation includes(gotos_.size());
        // Most rules have one symbol, so a walk's first step is worth an array instead of a search.
        std::vector<std::uint32_t> firstSteps(grammar_.symbolCount());
        for (GotoId id = 0; id < gotos_.size(); ++id) {
            if (id == 0 || gotos_[id].from != gotos_[id - 1].from)
                for (const auto& [index, transition] :
                     llvm::enumerate(cores_[gotos_[id].from].transitions))
                    firstSteps[transition.symbol] = index;
            for (const RuleId rule : grammar_.rulesOf(gotos_[id].transition.symbol))
                walkRule(id, rule, firstSteps, includes);
        }
        closeOver(includes, sets_);
    }

    /// Follows a rule of the goto's nonterminal through the automaton, from the goto's state.
    void walkRule(GotoId source, RuleId rule, llvm::ArrayRef<std::uint32_t> firstSteps,
                  Relation& includes) {
        const SymbolSpan right = grammar_.rule(rule).right;
        const auto isNullable = [&](SymbolId symbol) { return nullable_[symbol]; };
        StateId state = gotos_[source].from;
        for (std::uint32_t dot = 1; dot <= right.size(); ++dot) {
            const std::size_t transition =
                dot == 1 ? firstSteps[right[0]]
                         : cores_[state].findTransition(right[dot - 1]).value();
            if (!grammar_.isTerminal(right[dot - 1]) &&
                llvm::all_of(right.drop_front(dot), isNullable))
                includes[gotoAt(state, transition)].push_back(source);
            state = cores_[state].transitions[transition].target;
            lookbacks_.push_back({itemNumber(state, {rule, dot}), source});
        }
    }

    std::uint32_t itemNumber(StateId state, Item item) const {
        const bool isAlone = firstItem_[state + 1] - firstItem_[state] == 1;
        return firstItem_[state] + (isAlone ? 0 : cores_[state].kernelIndex(item));
    }

    void assignLookaheads() {
        std::vector<TerminalSet> lookaheads(firstItem_.back(),
                                            TerminalSet(grammar_.terminalCount()));
        for (const auto [item, source] : lookbacks_)
            lookaheads[item] |= sets_[source];
        lookaheads[itemNumber(0, {startRule, 0})].set(endMarker);
        lookaheads[itemNumber(gotos_[gotoOn(0, grammar_.start())].transition.target,
                              {startRule, 1})]
            .set(endMarker);

        for (LrState& state : automaton_.states) {
            for (std::size_t item = firstItem_[state.core]; item < firstItem_[state.core + 1];
                 ++item)
                state.kernelLookaheads.push_back(automaton_.sets.intern(lookaheads[item]));
            for (const RuleId id : cores_[state.core].reductions) {
                const Rule& rule = grammar_.rule(id);
                // The item of an empty rule is no kernel item, and looks back to its own state.
                state.reduceOn.push_back(
                    rule.right.empty()
                        ? automaton_.sets.intern(sets_[gotoOn(state.core, rule.left)])
                        : state.kernelLookaheads[cores_[state.core].kernelIndex(
                              completeItem(grammar_, id))]);
            }
        }
    }

    const Grammar& grammar_;
    LrAutomaton automaton_;
    const std::vector<Lr0State>& cores_;
    llvm::BitVector nullable_;
    std::vector<Goto> gotos_;
    std::vector<GotoId> gotosEnd_;            ///< By state.
    std::vector<std::uint32_t> firstItem_{0}; ///< By state, and then the total.
    /// By goto: first Read, then Follow.
    std::vector<TerminalSet> sets_;
    std::deque<Lookback> lookbacks_;
};

} // namespace

LrAutomaton buildLalr1(const Grammar& grammar, const Limits& limits) {
    return LalrBuilder(grammar, limits).build();
}

} // namespace tric::grammar

// IELR(1) (Denny and Malloy, 2010) parses just as canonical LR(1) does, in nearly LALR(1)'s size.
//
// LALR(1) merges all the states that have one core, and canonical LR(1) none that differ. Merging
// does harm only where it changes the outcome of a conflict. So:
//
//     1. Build LALR(1), and trace each conflict's lookahead back through it (annotations.h).
//     2. Build the states again, and merge two only if they agree on each conflict ahead.
//     3. Work out the lookaheads of the result.
#include "grammar/analysis/digraph.h"
#include "grammar/lr/annotations.h"

#include <llvm/ADT/SetVector.h>

namespace tric::grammar {
namespace {

class IelrBuilder {
public:
    IelrBuilder(const Grammar& grammar, const Limits& limits)
        : grammar_(grammar), limits_(limits), budget_(limits, "splitting states"),
          automaton_(buildLalr1(grammar, limits)), flows_(grammar, automaton_.cores),
          annotations_(annotate(grammar, automaton_, flows_, limits)),
          statesOf_(automaton_.cores.size()) {}

    LrAutomaton build() {
        if (llvm::all_of(annotations_, [](const auto& each) { return each.empty(); }))
            return std::move(automaton_);
        splitStates();
        if (states_.size() > automaton_.cores.size()) {
            renumber();
            findLookaheads();
            explainSplits();
        }
        return std::move(automaton_);
    }

private:
    using Kernel = std::vector<TerminalSet>;

    struct State {
        StateId core;
        /// While states are split, only the tokens that the core's annotations name.
        Kernel lookaheads;
        std::vector<StateId> targets;
    };

    void splitStates() {
        Kernel start(1, TerminalSet(grammar_.terminalCount()));
        start[0].set(endMarker);
        addState(0, start);
        while (!pending_.empty()) {
            const StateId state = pending_.front();
            pending_.pop_front();
            const StateId core = states_[state].core;
            for (const ItemRoutes::Route& route : flows_.of(core).routes.routes()) {
                const StateId next = automaton_.cores[core].transitions[route.transition].target;
                const StateId target = mergeOrAdd(next, lookaheadsAlong(state, route, next));
                states_[state].targets[route.transition] = target;
            }
        }
    }

    Kernel lookaheadsAlong(StateId state, const ItemRoutes::Route& route, StateId next) {
        if (annotations_[next].empty())
            return {};
        budget_.spend(annotations_[next].size() + route.slots.size());
        Kernel kernel(route.slots.size(), TerminalSet(grammar_.terminalCount()));
        for (const Annotation& annotation : annotations_[next])
            for (const Contribution& contribution : annotation.contributions)
                for (const std::size_t index : contribution.items)
                    kernel[index].set(annotation.token);
        for (const auto [wanted, slot] : llvm::zip(kernel, route.slots))
            wanted &= lookaheadsIn(state, slot);
        return kernel;
    }

    TerminalSet lookaheadsIn(StateId state, std::uint32_t slot) {
        const LookaheadSource& source = flows_.of(states_[state].core).sources[slot];
        TerminalSet set = source.spontaneous;
        if (!states_[state].lookaheads.empty())
            for (const std::size_t index : source.inheritedFrom)
                set |= states_[state].lookaheads[index];
        return set;
    }

    /// A conflict on whose outcome two kernels of one core disagree, or null. An empty cell agrees
    /// with anything: a reduction there only delays the error.
    const Annotation* findDisagreement(StateId core, const Kernel& one, const Kernel& other) {
        budget_.spend(annotations_[core].size());
        for (const Annotation& annotation : annotations_[core]) {
            const auto first = annotation.outcome(grammar_, one);
            const auto second = annotation.outcome(grammar_, other);
            if (first && second && first != second)
                return &annotation;
        }
        return nullptr;
    }

    StateId mergeOrAdd(StateId core, const Kernel& kernel) {
        for (const StateId state : statesOf_[core]) {
            if (findDisagreement(core, states_[state].lookaheads, kernel))
                continue;
            const Kernel before = states_[state].lookaheads;
            for (const auto [own, added] : llvm::zip(states_[state].lookaheads, kernel))
                own |= added;
            // Its successors may no longer agree with what it passes on.
            if (states_[state].lookaheads != before)
                pending_.push_back(state);
            return state;
        }
        return addState(core, kernel);
    }

    StateId addState(StateId core, const Kernel& kernel) {
        const StateId state = states_.size();
        states_.push_back(
            {core, kernel, std::vector<StateId>(automaton_.cores[core].transitions.size())});
        limits_.checkStates(states_.size());
        statesOf_[core].push_back(state);
        pending_.push_back(state);
        return state;
    }

    /// One state of each core keeps its LALR(1) number, and the others come after all of those. A
    /// state that lost all its predecessors goes.
    void renumber() {
        llvm::SetVector<StateId> reached;
        reached.insert(0);
        for (std::size_t next = 0; next < reached.size(); ++next)
            reached.insert(states_[reached[next]].targets.begin(),
                           states_[reached[next]].targets.end());

        std::vector<StateId> numbers(states_.size());
        StateId count = statesOf_.size();
        for (const auto [core, isocores] : llvm::enumerate(statesOf_)) {
            std::erase_if(isocores, [&](StateId state) { return !reached.contains(state); });
            for (const auto [index, state] : llvm::enumerate(isocores))
                state = numbers[state] = index == 0 ? core : count++;
        }
        std::vector<State> kept(count);
        for (const StateId state : reached) {
            for (StateId& target : states_[state].targets)
                target = numbers[target];
            kept[numbers[state]] = std::move(states_[state]);
        }
        states_ = std::move(kept);
    }

    void findLookaheads() {
        // The kernel items of all the states are numbered in one row.
        std::vector<std::uint32_t> firstItem{0};
        for (const State& state : states_)
            firstItem.push_back(firstItem.back() + automaton_.cores[state.core].kernel.size());
        std::vector sets(firstItem.back(), TerminalSet(grammar_.terminalCount()));
        sets[0].set(endMarker);
        Relation includes(sets.size());
        for (const auto& [number, state] : llvm::enumerate(states_)) {
            const LookaheadFlow& flow = flows_.of(state.core);
            for (const ItemRoutes::Route& route : flow.routes.routes()) {
                for (const auto [index, slot] : llvm::enumerate(route.slots)) {
                    const std::size_t item = firstItem[state.targets[route.transition]] + index;
                    sets[item] |= flow.sources[slot].spontaneous;
                    for (const std::size_t source : flow.sources[slot].inheritedFrom)
                        includes[item].push_back(firstItem[number] + source);
                }
            }
        }
        closeOver(includes, sets);

        automaton_.states.clear();
        for (const auto& [number, state] : llvm::enumerate(states_)) {
            state.lookaheads.assign(sets.begin() + firstItem[number],
                                    sets.begin() + firstItem[number + 1]);
            LrState& result = automaton_.states.emplace_back(LrState{state.core, state.targets});
            for (const TerminalSet& set : state.lookaheads)
                result.kernelLookaheads.push_back(automaton_.sets.intern(set));
            for (const std::uint32_t slot : flows_.of(state.core).routes.reductionSlots())
                result.reduceOn.push_back(automaton_.sets.intern(lookaheadsIn(number, slot)));
        }
    }

    void explainSplits() {
        for (StateId state = statesOf_.size(); state < states_.size(); ++state) {
            const State& own = states_[state];
            StateSplit& split = automaton_.splits.emplace_back(StateSplit{state});
            for (const StateId other : statesOf_[own.core]) {
                const Kernel& others = states_[other].lookaheads;
                if (const Annotation* cause = findDisagreement(own.core, own.lookaheads, others)) {
                    split.reason = {other, cause->conflictState, cause->token,
                                    cause->outcome(grammar_, own.lookaheads).value(),
                                    cause->outcome(grammar_, others).value()};
                    break;
                }
            }
        }
    }

    const Grammar& grammar_;
    const Limits& limits_;
    Budget budget_;
    LrAutomaton automaton_;
    LookaheadFlows flows_;
    std::vector<std::set<Annotation>> annotations_;
    std::vector<State> states_;
    /// By core.
    std::vector<std::vector<StateId>> statesOf_;
    /// The states whose successors have to be found, or found again.
    std::deque<StateId> pending_;
};

} // namespace

LrAutomaton buildIelr1(const Grammar& grammar, const Limits& limits) {
    return IelrBuilder(grammar, limits).build();
}

} // namespace tric::grammar

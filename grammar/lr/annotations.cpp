#include "grammar/lr/annotations.h"

namespace tric::grammar {
namespace {

/// Yacc's choice: by declared precedence, and then the shift, and then the earliest rule.
std::optional<CellOutcome> chooseAction(const Grammar& grammar, const Annotation& annotation,
                                        llvm::function_ref<bool(const Contribution&)> isPresent) {
    bool shifts = annotation.hasShift;
    std::optional<CellOutcome> reduction;
    for (const Contribution& contribution : annotation.contributions) {
        if (!contribution.isAlways && !isPresent(contribution))
            continue;
        const Preference winner = shifts ? prefer(grammar.precedenceOf(contribution.rule),
                                                  grammar.symbol(annotation.token).precedence)
                                         : Preference::Undecided;
        if (winner == Preference::Error)
            return CellOutcome{Preference::Error};
        shifts &= winner != Preference::Reduce;
        if (winner != Preference::Shift && !reduction)
            reduction = {Preference::Reduce, contribution.rule};
    }
    return shifts ? CellOutcome{Preference::Shift} : reduction;
}

/// If not, no split of this state or of those before it can matter to the conflict.
bool dependsOnLookaheads(const Grammar& grammar, const Annotation& annotation) {
    const auto certain =
        chooseAction(grammar, annotation, [](const Contribution&) { return false; });
    return llvm::any_of(annotation.contributions, [&](const Contribution& possible) {
        return !possible.items.empty() &&
               certain != chooseAction(grammar, annotation, [&](const Contribution& each) {
                   return &each == &possible;
               });
    });
}

class Annotator {
public:
    Annotator(const Grammar& grammar, const LrAutomaton& lalr, LookaheadFlows& flows,
              const Limits& limits)
        : grammar_(grammar), lalr_(lalr), flows_(flows), budget_(limits, "tracing the conflicts"),
          annotations_(lalr.cores.size()) {}

    std::vector<std::set<Annotation>> run() {
        std::vector<std::vector<StateId>> predecessors(lalr_.cores.size());
        for (StateId state = 0; state < lalr_.cores.size(); ++state) {
            annotateConflicts(state);
            for (const StateId target : lalr_.states[state].targets)
                predecessors[target].push_back(state);
        }
        while (!pending_.empty()) {
            const auto [state, annotation] = pending_.pop_back_val();
            for (const StateId predecessor : predecessors[state])
                passBack(*annotation, state, predecessor);
        }
        return std::move(annotations_);
    }

private:
    void annotateConflicts(StateId state) {
        const Lr0State& core = lalr_.cores[state];
        if (core.reductions.empty())
            return;
        for (const SymbolId token : grammar_.terminals()) {
            Annotation annotation{state, token, core.findTransition(token).has_value(), {}};
            for (const auto [rule, set] :
                 llvm::zip(core.reductions, lalr_.states[state].reduceOn)) {
                if (rule == startRule)
                    annotation.hasShift |= token == endMarker;
                else if (lalr_.sets[set][token])
                    annotation.contributions.push_back({rule});
            }
            if (annotation.contributions.size() + (annotation.hasShift ? 1 : 0) < 2)
                continue;
            for (Contribution& contribution : annotation.contributions)
                addSources(contribution, state, completeItem(grammar_, contribution.rule), token);
            keep(state, std::move(annotation));
        }
    }

    /// Says the same in terms of the kernel one step earlier.
    void passBack(Annotation annotation, StateId state, StateId predecessor) {
        for (Contribution& contribution : annotation.contributions) {
            for (const std::size_t index : std::exchange(contribution.items, {})) {
                const Item item = lalr_.cores[state].kernel[index];
                addSources(contribution, predecessor, {item.rule, item.dot - 1}, annotation.token);
            }
        }
        keep(predecessor, std::move(annotation));
    }

    /// Adds the ways in which `item` of `state` gets `token` as a lookahead.
    void addSources(Contribution& contribution, StateId state, Item item, SymbolId token) {
        const LookaheadFlow& flow = flows_.of(state);
        const LookaheadSource& source = flow.sources[flow.routes.slotOf(item)];
        for (const std::size_t index : source.inheritedFrom)
            if (lalr_.sets[lalr_.states[state].kernelLookaheads[index]][token])
                contribution.items.insert(index);
        contribution.isAlways |= source.spontaneous[token];
        if (contribution.isAlways)
            contribution.items.clear();
    }

    void keep(StateId state, Annotation annotation) {
        budget_.spend(1 + annotation.contributions.size());
        if (!dependsOnLookaheads(grammar_, annotation))
            return;
        if (const auto [kept, isNew] = annotations_[state].insert(std::move(annotation)); isNew) {
            budget_.spend(Budget::storingCost);
            pending_.emplace_back(state, &*kept);
        }
    }

    const Grammar& grammar_;
    const LrAutomaton& lalr_;
    LookaheadFlows& flows_;
    Budget budget_;
    std::vector<std::set<Annotation>> annotations_;
    llvm::SmallVector<std::pair<StateId, const Annotation*>> pending_;
};

} // namespace

std::optional<CellOutcome> Annotation::outcome(const Grammar& grammar,
                                               llvm::ArrayRef<TerminalSet> kernelLookaheads) const {
    return chooseAction(grammar, *this, [&](const Contribution& contribution) {
        return llvm::any_of(contribution.items,
                            [&](std::size_t index) { return kernelLookaheads[index][token]; });
    });
}

std::vector<std::set<Annotation>> annotate(const Grammar& grammar, const LrAutomaton& lalr,
                                           LookaheadFlows& flows, const Limits& limits) {
    return Annotator(grammar, lalr, flows, limits).run();
}

} // namespace tric::grammar

// Counterexamples for LR conflicts.
//
// Two copies of the parser start in the conflict's state, and each takes one of the two actions.
// After that each may reduce as it likes, but both must shift the same symbols. What lies below the
// state is left open until a reduction needs it, and is then chosen for both. If the two stacks
// ever become equal, then however that stack is finished, the sentence has two trees.
#pragma once

#include "grammar/analysis/first_follow.h"
#include "grammar/explain/search.h"
#include "grammar/lr/action_table.h"

namespace tric::grammar {

struct LrFork {
    StateId state;
    SymbolId token;
    std::array<LrAction, 2> actions;
    /// With several tokens of lookahead, those after `token`.
    SymbolString further = {};

    SymbolString lookahead() const {
        SymbolString all = further;
        all.insert(all.begin(), token);
        return all;
    }
};

/// The same states, with each lookahead cut to its first token.
LrAutomaton withFirstTokens(const Grammar& grammar, const LrAutomaton& automaton);

class LrSearch {
public:
    /// The automaton must have one token of lookahead. The better that is, the less there is to
    /// try.
    LrSearch(const Grammar& grammar, const LrAutomaton& automaton);

    SearchResult run(const LrFork& fork, SearchGoal goal) const;

    /// The symbols of the shortest input that leads to `state`, if any input does.
    std::optional<SymbolString> shortestPrefix(StateId state) const;
    /// The symbol on which a state is entered.
    SymbolId symbolOf(StateId state) const { return states_[state].symbol; }

private:
    class Run;

    static constexpr std::int64_t unreached = INT64_MAX;

    struct StateFacts {
        SymbolId symbol = endMarker;
        std::vector<StateId> predecessors;
        /// The terminals whose shift from here declared precedence has taken out.
        SymbolString lostShifts;
        /// The weight of the shortest input that leads here, and the state before on that way.
        std::int64_t distance = unreached;
        StateId previous = 0;
        /// The fewest tokens that complete one of its kernel items.
        std::int64_t toFinish = unreached;
    };

    /// What a step counts for. An example avoids `error`, and a shift that the parser would not
    /// make, if it can.
    std::int64_t weightOf(StateId from, SymbolId symbol) const;
    void findDistances();
    std::vector<StateId> shortestStack(StateId state) const;
    /// Appends the right parse of the shortest input with which the parser gets from `stack` to
    /// accepting. Gives false if useless rules leave no way.
    bool finish(const std::vector<StateId>& stack, std::vector<RuleId>& rules) const;

    const Grammar& grammar_;
    const LrAutomaton& automaton_;
    FirstSets first_;
    ExampleCosts costs_;
    std::vector<StateFacts> states_;
};

} // namespace tric::grammar

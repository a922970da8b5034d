// Counterexamples for LL conflicts.
//
// Two copies of a top-down parser expand one nonterminal, each by one of the two rules. After that
// each may expand as it likes, but both must match the same symbols. What surrounds the nonterminal
// is left open until a side runs out, and is then chosen for both. If what the two still expect
// ever becomes equal, the sentence has two trees.
#pragma once

#include "grammar/analysis/first_follow.h"
#include "grammar/explain/search.h"
#include "grammar/lr/lr0_automaton.h"

namespace tric::grammar {

struct LlFork {
    SymbolId token;
    std::array<RuleId, 2> rules;
    /// With several tokens of lookahead, those after `token`.
    SymbolString further = {};
};

class LlSearch {
public:
    explicit LlSearch(const Grammar& grammar);

    SearchResult run(const LlFork& fork, SearchGoal goal) const;

private:
    class Run;

    /// The shortest sentence round a nonterminal.
    struct Surroundings {
        std::int64_t length;
        /// Where it stands there: the dot is before it.
        Item use;
    };

    const Grammar& grammar_;
    FirstSets first_;
    std::vector<TerminalSet> follow_;
    ExampleCosts costs_;
    /// For each nonterminal, the items that have it after the dot.
    std::vector<std::vector<Item>> uses_;
    std::vector<std::optional<Surroundings>> surroundings_;
};

} // namespace tric::grammar

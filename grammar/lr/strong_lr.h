// Strong LR(k): a shift/reduce parser with no states. The symbol on top of the stack and k tokens
// of lookahead choose the action. Rule 0 is read as S' → # S, where # marks the bottom of the
// stack.
//
//     for each                      in row         in the columns
//     rule i, A → α X               X              FOLLOW_k(A)             reduce i
//     rule i, A → ε                 BEFORE(A)      FOLLOW_k(A)             reduce i
//     B → β X γ, γ not empty        X              EFF_k(γ FOLLOW_k(B))    push
//                                   S'             $                       accept
#pragma once

#include "grammar/parse/parse_run.h"

#include <map>

namespace tric::grammar {

struct StrongLrCell {
    bool pushes = false;
    std::set<RuleId> reductions;

    bool isConflict() const { return reductions.size() + (pushes ? 1 : 0) > 1; }
};

struct StrongLrTable {
    using Key = std::pair<SymbolId, Lookahead>;

    unsigned k = 1;
    /// The row of # has the number of S', whose own row holds nothing but "accept".
    std::map<Key, StrongLrCell> cells;

    std::vector<Key> conflicts() const;
};

StrongLrTable buildStrongLrTable(const Grammar& grammar, unsigned k, const Limits& limits);

/// In a conflict it pushes, or else takes the first rule whose right side is on the stack.
ParseRun parseByStrongLr(const Grammar& grammar, const StrongLrTable& table, SymbolSpan input,
                         const Limits& limits);

/// The name of a symbol on the stack, or in BEFORE: S' stands for #, or ⊥ if # is taken.
std::string stackSymbolName(const Grammar& grammar, SymbolId symbol);

} // namespace tric::grammar

// A fast path for the LR(1) parser, which works just the same without it.
//
// An operand is reduced through a dozen precedence levels, primary to postfix to unary and so on,
// and these reductions change nothing but the top state. Where they end depends only on the two top
// states and the lookahead, so it is worked out once and remembered.
#pragma once

#include "parser/lr1/tables.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/SmallVector.h>

namespace tric::lr1 {

class UnitShortcuts {
public:
    void skipUnitReductions(llvm::SmallVectorImpl<State>& states, Terminal column) {
        if (!unitRuleAt(states.back(), column))
            return;
        const State below = states.end()[-2];
        const std::uint64_t key =
            (std::uint64_t{below} * stateCount + states.back()) * terminalCount + column;
        const auto [end, isNew] = ends_.try_emplace(key, states.back());
        if (isNew)
            while (const Rule* rule = unitRuleAt(end->second, column))
                end->second = gotos[below][rule->left];
        states.back() = end->second;
    }

private:
    static const Rule* unitRuleAt(State state, Terminal column) {
        const Action action = actions[state][column];
        return action.kind == Action::Reduce && rules[action.target].passesValueOn
                   ? &rules[action.target]
                   : nullptr;
    }

    llvm::DenseMap<std::uint64_t, State> ends_;
};

} // namespace tric::lr1

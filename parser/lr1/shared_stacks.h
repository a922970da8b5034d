// LR parse stacks for a search that tries thousands of continuations. A stack is a state on top of
// another stack, and each such pair is stored once, so a stack is copied and compared as one
// number.
#pragma once

#include "parser/lr1/tables.h"

#include <llvm/ADT/DenseMap.h>

#include <optional>
#include <vector>

namespace tric::lr1 {

class SharedStacks {
public:
    using Stack = std::uint32_t;
    static constexpr Stack initial = 0;

    /// The stack after the reductions that `token` calls for, and its shift. Nothing on an error.
    std::optional<Stack> read(Stack stack, TokenKind token) {
        const Terminal column = columnOf(token);
        while (column != terminalCount) {
            ++steps_;
            const Action action = actions[cells_[stack].top][column];
            switch (action.kind) {
            case Action::Error: return std::nullopt;
            case Action::Accept: return stack;
            case Action::Shift: return push(stack, action.target);
            case Action::Reduce:
                for (unsigned count = rules[action.target].length; count > 0; --count)
                    stack = cells_[stack].below;
                stack = push(stack, gotos[cells_[stack].top][rules[action.target].left]);
            }
        }
        return std::nullopt;
    }

    /// The parser's actions so far.
    std::size_t steps() const { return steps_; }

private:
    struct Cell {
        State top;
        Stack below;
    };

    Stack push(Stack below, State top) {
        const auto [entry, isNew] = known_.try_emplace({below, top}, cells_.size());
        if (isNew)
            cells_.push_back({top, below});
        return entry->second;
    }

    std::vector<Cell> cells_{{0, initial}};
    llvm::DenseMap<std::pair<Stack, unsigned>, Stack> known_;
    std::size_t steps_ = 0;
};

} // namespace tric::lr1

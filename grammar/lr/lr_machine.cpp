#include "grammar/lr/lr_machine.h"

#include <fmt/format.h>

namespace tric::grammar {

const ActionRow& LrMachine::row() {
    const StateId state = stack_.back().state;
    return rows_.try_emplace(state, grammar_, automaton_, state).first->second;
}

void LrMachine::shift(StateId target) {
    trace({Move::Kind::Shift}, fmt::format("shift, go to {}", target));
    stack_.push_back({input_[position_++], target});
    guard_.onShift();
}

/// Reduces by A → β: pops the handle β, and pushes A with GOTO of the state that is then on top.
bool LrMachine::reduce(RuleId id, std::string_view remark) {
    const Rule& rule = grammar_.rule(id);
    const std::size_t below = stack_.size() - rule.right.size();
    const StateId target = automaton_.successor(stack_[below - 1].state, rule.left).value();
    trace({Move::Kind::Apply, id},
          fmt::format("reduce {}{}, go to {}", numberedRule(grammar_, id), remark, target),
          rule.right.size());
    stack_.resize(below);
    stack_.push_back({rule.left, target});
    return !guard_.loopsOn(target, stack_.size());
}

void LrMachine::trace(Move move, const std::string& action,
                      std::optional<std::size_t> handleLength) {
    const auto entryText = [&](std::size_t index) {
        const auto [symbol, state] = stack_[index];
        return index == 0 ? "0" : fmt::format("{} {}", grammar_.name(symbol), state);
    };
    run_.trace([&] {
        return TraceStep{stackText(stack_.size(), entryText, handleLength), position_, action,
                         move};
    });
}

} // namespace tric::grammar

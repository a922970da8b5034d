// The stack of an LR parser and its two moves, shift and reduce. lr_parser.cpp has the loop that
// chooses the moves, and error_token.cpp has the one that also recovers from errors.
#pragma once

#include "grammar/lr/action_table.h"
#include "grammar/parse/parse_run.h"

#include <map>

namespace tric::grammar {

class LrMachine {
protected:
    LrMachine(const Grammar& grammar, const LrAutomaton& automaton, SymbolSpan input,
              const Limits& limits)
        : grammar_(grammar), automaton_(automaton), input_(input), budget_(limits, "parsing") {}

    /// The row of the action table for the state on top of the stack.
    const ActionRow& row();

    void shift(StateId target);
    /// Gives false if the parser has begun to reduce in a loop.
    bool reduce(RuleId id, std::string_view remark = "");

    /// Records a step with the stack and the input as they are before it.
    void trace(Move move, const std::string& action,
               std::optional<std::size_t> handleLength = std::nullopt);

    struct Entry {
        SymbolId symbol;
        StateId state;
    };

    const Grammar& grammar_;
    const LrAutomaton& automaton_;
    SymbolSpan input_;
    Budget budget_;
    std::vector<Entry> stack_{{endMarker, 0}};
    std::size_t position_ = 0;
    LoopGuard guard_;
    ParseRun run_;

private:
    std::map<StateId, ActionRow> rows_;
};

} // namespace tric::grammar

// On an error the parser pops states until one can shift `error`, and shifts it. Then it discards
// tokens until one fits. It reports no further error until it has shifted three tokens.
#include "grammar/lr/error_token.h"

#include "grammar/lr/action_table.h"

#include <fmt/format.h>

#include <map>

namespace tric::grammar {
namespace {

class RecoveringMachine {
public:
    RecoveringMachine(const Grammar& grammar, const LrAutomaton& automaton, SymbolId errorToken,
                      SymbolSpan input, const Limits& limits)
        : grammar_(grammar), automaton_(automaton), errorToken_(errorToken), input_(input),
          budget_(limits, "parsing") {}

    Recovery parse() {
        while (step())
            budget_.spend(Budget::storingCost);
        return std::move(recovery_);
    }

private:
    static constexpr unsigned quietShifts = 3;

    struct Entry {
        SymbolId symbol;
        StateId state;
    };

    SymbolId token() const { return lookaheadAt(input_, position_, 1)[0]; }

    const ActionRow& row() {
        const StateId state = stack_.back().state;
        return rows_.try_emplace(state, grammar_, automaton_, state).first->second;
    }

    /// Gives whether the parser goes on.
    bool step() {
        const std::optional<LrAction> action = row().choice(token());
        if (!action) {
            const std::optional<RuleId> rule = defaultReduction();
            return rule ? reduce(*rule, " by default") : recover();
        }
        if (action->kind == LrAction::Kind::Reduce)
            return reduce(action->target, "");
        if (action->kind == LrAction::Kind::Accept) {
            trace("accept");
            recovery_.hasFinished = true;
            return false;
        }
        trace(fmt::format("shift, go to {}", action->target));
        stack_.push_back({input_[position_++], action->target});
        shiftsUntilReports_ -= shiftsUntilReports_ > 0 ? 1 : 0;
        guard_.onShift();
        return true;
    }

    /// Yacc fills a row's empty cells with its most frequent reduction, and error rules rely on
    /// that: in  list → ε | list stmt,  no state can shift `error` before the empty rule is
    /// reduced.
    std::optional<RuleId> defaultReduction() {
        const auto forbidsToken = [&](const Settlement& settlement) {
            return settlement.column == token() && settlement.winner == Preference::Error;
        };
        if (stateAfterError() || llvm::any_of(row().settlements(), forbidsToken))
            return std::nullopt;
        std::map<RuleId, std::size_t> counts;
        for (const SymbolId terminal : grammar_.terminals())
            if (const auto action = row().choice(terminal);
                action && action->kind == LrAction::Kind::Reduce)
                ++counts[action->target];
        if (counts.empty())
            return std::nullopt;
        return std::ranges::max_element(counts, llvm::less_second())->first;
    }

    std::optional<StateId> stateAfterError() {
        const auto action = row().choice(errorToken_);
        return action && action->kind == LrAction::Kind::Shift ? std::optional(action->target)
                                                               : std::nullopt;
    }

    bool reduce(RuleId id, std::string_view remark) {
        const Rule& rule = grammar_.rule(id);
        const std::size_t below = stack_.size() - rule.right.size();
        const StateId target = automaton_.successor(stack_[below - 1].state, rule.left).value();
        trace(fmt::format("reduce {}{}, go to {}", numberedRule(grammar_, id), remark, target),
              rule.right.size());
        stack_.resize(below);
        stack_.push_back({rule.left, target});
        if (!guard_.loopsOn(target, stack_.size()))
            return true;
        recovery_.errors.push_back(position_);
        return giveUp("these reductions would repeat for ever");
    }

    bool recover() {
        if (shiftsUntilReports_ == 0) {
            trace("error: report it");
            recovery_.errors.push_back(position_);
        } else if (shiftsUntilReports_ < quietShifts) {
            trace("error: too soon after the last one to report");
        } else if (token() == endMarker) {
            return giveUp("the input ended during recovery");
        } else {
            trace("error: discard " + grammar_.name(token()));
            ++position_;
        }
        shiftsUntilReports_ = quietShifts;

        for (; !stateAfterError(); stack_.pop_back()) {
            if (stack_.size() == 1)
                return giveUp("no state on the stack can shift error");
            trace(fmt::format("pop, as state {} cannot shift error", stack_.back().state));
        }
        const StateId target = stateAfterError().value();
        trace(fmt::format("shift error, go to {}", target));
        stack_.push_back({errorToken_, target});
        guard_.onShift();
        return true;
    }

    bool giveUp(const std::string& why) {
        trace("reject: " + why);
        return false;
    }

    void trace(const std::string& action, std::optional<std::size_t> handleLength = std::nullopt) {
        const auto entryText = [&](std::size_t index) {
            const auto [symbol, state] = stack_[index];
            return index == 0 ? "0" : fmt::format("{} {}", grammar_.name(symbol), state);
        };
        recovery_.run.trace([&] {
            return TraceStep{stackText(stack_.size(), entryText, handleLength), position_, action};
        });
    }

    const Grammar& grammar_;
    const LrAutomaton& automaton_;
    SymbolId errorToken_;
    SymbolSpan input_;
    Budget budget_;
    std::map<StateId, ActionRow> rows_;
    std::vector<Entry> stack_{{endMarker, 0}};
    std::size_t position_ = 0;
    unsigned shiftsUntilReports_ = 0;
    LoopGuard guard_;
    Recovery recovery_;
};

} // namespace

std::optional<Recovery> parseWithErrorToken(const Grammar& grammar, const LrAutomaton& automaton,
                                            SymbolSpan input, const Limits& limits) {
    const std::optional<SymbolId> errorToken = grammar.findTerminal("error");
    if (!errorToken || automaton.k > 1)
        return std::nullopt;
    return RecoveringMachine(grammar, automaton, *errorToken, input, limits).parse();
}

} // namespace tric::grammar

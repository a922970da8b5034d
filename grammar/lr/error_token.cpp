// On an error the parser pops states until one can shift `error`, and shifts it. Then it discards
// tokens until one fits. It reports no further error until it has shifted three tokens.
#include "grammar/lr/error_token.h"

#include "grammar/lr/lr_machine.h"

#include <fmt/format.h>

namespace tric::grammar {
namespace {

class RecoveringParser : LrMachine {
public:
    RecoveringParser(const Grammar& grammar, const LrAutomaton& automaton, SymbolId errorToken,
                     SymbolSpan input, const Limits& limits)
        : LrMachine(grammar, automaton, input, limits), errorToken_(errorToken) {}

    Recovery parse() {
        while (step())
            budget_.spend(Budget::storingCost);
        recovery_.run = std::move(run_);
        return std::move(recovery_);
    }

private:
    static constexpr unsigned quietShifts = 3;

    SymbolId token() const { return lookaheadAt(input_, position_, 1)[0]; }

    /// Gives whether the parser goes on.
    bool step() {
        const std::optional<LrAction> action = row().choice(token());
        if (!action) {
            const std::optional<RuleId> rule = defaultReduction();
            return rule ? reduceOrGiveUp(*rule, " by default") : recover();
        }
        if (action->kind == LrAction::Kind::Reduce)
            return reduceOrGiveUp(action->target, "");
        if (action->kind == LrAction::Kind::Accept) {
            trace({Move::Kind::Accept}, "accept");
            recovery_.hasFinished = true;
            return false;
        }
        shift(action->target);
        shiftsUntilReports_ -= shiftsUntilReports_ > 0 ? 1 : 0;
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

    bool reduceOrGiveUp(RuleId id, std::string_view remark) {
        if (reduce(id, remark))
            return true;
        recovery_.errors.push_back(position_);
        return giveUp("these reductions would repeat for ever");
    }

    bool recover() {
        if (shiftsUntilReports_ == 0) {
            trace({}, "error: report it");
            recovery_.errors.push_back(position_);
        } else if (shiftsUntilReports_ < quietShifts) {
            trace({}, "error: too soon after the last one to report");
        } else if (token() == endMarker) {
            return giveUp("the input ended during recovery");
        } else {
            trace({}, "error: discard " + grammar_.name(token()));
            ++position_;
        }
        shiftsUntilReports_ = quietShifts;

        for (; !stateAfterError(); stack_.pop_back()) {
            if (stack_.size() == 1)
                return giveUp("no state on the stack can shift error");
            trace({}, fmt::format("pop, as state {} cannot shift error", stack_.back().state));
        }
        const StateId target = stateAfterError().value();
        trace({}, fmt::format("shift error, go to {}", target));
        stack_.push_back({errorToken_, target});
        guard_.onShift();
        return true;
    }

    bool giveUp(const std::string& why) {
        trace({Move::Kind::Reject}, "reject: " + why);
        return false;
    }

    SymbolId errorToken_;
    unsigned shiftsUntilReports_ = 0;
    Recovery recovery_;
};

} // namespace

std::optional<Recovery> parseWithErrorToken(const Grammar& grammar, const LrAutomaton& automaton,
                                            SymbolSpan input, const Limits& limits) {
    const std::optional<SymbolId> errorToken = grammar.findTerminal("error");
    if (!errorToken || automaton.k > 1)
        return std::nullopt;
    return RecoveringParser(grammar, automaton, *errorToken, input, limits).parse();
}

} // namespace tric::grammar

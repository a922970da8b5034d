#include "grammar/lr/lr_parser.h"

#include "grammar/lr/action_table.h"

#include <fmt/format.h>

#include <map>

namespace tric::grammar {
namespace {

class LrMachine {
public:
    LrMachine(const Grammar& grammar, const LrAutomaton& automaton, SymbolSpan input,
              const Limits& limits)
        : grammar_(grammar), automaton_(automaton), input_(input), budget_(limits, "parsing") {
        for (const auto& [column, lookahead] : llvm::enumerate(automaton.columns))
            columns_.emplace(lookahead, column);
    }

    ParseRun parse() {
        for (;;) {
            budget_.spend(Budget::storingCost);
            const auto action =
                actionOn(lookaheadAt(input_, position_, std::max(automaton_.k, 1U)));
            if (!action)
                return reject("reject");
            switch (action->kind) {
            case LrAction::Kind::Shift:
                trace({Move::Kind::Shift}, fmt::format("shift, go to {}", action->target));
                stack_.push_back({input_[position_++], action->target});
                guard_.onShift();
                break;
            case LrAction::Kind::Reduce:
                reduce(action->target);
                if (guard_.loopsOn(stack_.back().state, stack_.size()))
                    return reject("reject: these reductions would repeat for ever");
                break;
            case LrAction::Kind::Accept:
                trace({Move::Kind::Accept}, "accept");
                run_.tree = ParseTree::fromRightParse(grammar_, rightParse_);
                return std::move(run_);
            }
        }
    }

private:
    struct Entry {
        SymbolId symbol;
        StateId state;
    };

    std::optional<LrAction> actionOn(const Lookahead& lookahead) {
        const StateId state = stack_.back().state;
        const ActionRow& row = rows_.try_emplace(state, grammar_, automaton_, state).first->second;
        const auto column = columns_.find(lookahead);
        return column == columns_.end() ? std::nullopt : row.choice(column->second);
    }

    void reduce(RuleId id) {
        const Rule& rule = grammar_.rule(id);
        const std::size_t below = stack_.size() - rule.right.size();
        const StateId target = automaton_.successor(stack_[below - 1].state, rule.left).value();
        trace({Move::Kind::Apply, id},
              fmt::format("reduce {}, go to {}", numberedRule(grammar_, id), target),
              rule.right.size());
        stack_.resize(below);
        stack_.push_back({rule.left, target});
        rightParse_.push_back(id);
    }

    ParseRun reject(const std::string& why) {
        trace({Move::Kind::Reject}, why);
        LookaheadSet known;
        for (const Lookahead& lookahead : automaton_.columns)
            if (actionOn(lookahead))
                known.insert(lookahead);
        known.erase(lookaheadAt(input_, position_, std::max(automaton_.k, 1U)));
        run_.rejection = Rejection::among(known, input_, position_);
        return std::move(run_);
    }

    void trace(Move move, const std::string& action,
               std::optional<std::size_t> handleLength = std::nullopt) {
        const auto entryText = [&](std::size_t index) {
            const auto [symbol, state] = stack_[index];
            return index == 0 ? "0" : fmt::format("{} {}", grammar_.name(symbol), state);
        };
        run_.trace([&] {
            return TraceStep{stackText(stack_.size(), entryText, handleLength), position_, action,
                             move};
        });
    }

    const Grammar& grammar_;
    const LrAutomaton& automaton_;
    SymbolSpan input_;
    Budget budget_;
    std::map<Lookahead, std::size_t> columns_;
    std::map<StateId, ActionRow> rows_;
    std::vector<Entry> stack_{{endMarker, 0}};
    std::size_t position_ = 0;
    std::vector<RuleId> rightParse_;
    LoopGuard guard_;
    ParseRun run_;
};

} // namespace

ParseRun parseByLrTable(const Grammar& grammar, const LrAutomaton& automaton, SymbolSpan input,
                        const Limits& limits) {
    return LrMachine(grammar, automaton, input, limits).parse();
}

} // namespace tric::grammar

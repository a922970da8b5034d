#include "grammar/lr/lr_parser.h"

#include "grammar/lr/lr_machine.h"

namespace tric::grammar {
namespace {

class LrParser : LrMachine {
public:
    LrParser(const Grammar& grammar, const LrAutomaton& automaton, SymbolSpan input,
             const Limits& limits)
        : LrMachine(grammar, automaton, input, limits) {
        for (const auto& [column, lookahead] : llvm::enumerate(automaton.columns))
            columns_.emplace(lookahead, column);
    }

    ParseRun parse() {
        for (;;) {
            budget_.spend(Budget::storingCost);
            const auto action = actionOn(lookahead());
            if (!action)
                return reject("reject");
            switch (action->kind) {
            case LrAction::Kind::Shift: shift(action->target); break;
            case LrAction::Kind::Reduce:
                if (!reduce(action->target))
                    return reject("reject: these reductions would repeat for ever");
                rightParse_.push_back(action->target);
                break;
            case LrAction::Kind::Accept:
                trace({Move::Kind::Accept}, "accept");
                run_.tree = ParseTree::fromRightParse(grammar_, rightParse_);
                return std::move(run_);
            }
        }
    }

private:
    Lookahead lookahead() const {
        return lookaheadAt(input_, position_, std::max(automaton_.k, 1U));
    }

    std::optional<LrAction> actionOn(const Lookahead& tokens) {
        const auto column = columns_.find(tokens);
        return column == columns_.end() ? std::nullopt : row().choice(column->second);
    }

    ParseRun reject(const std::string& why) {
        trace({Move::Kind::Reject}, why);
        LookaheadSet known;
        for (const Lookahead& tokens : automaton_.columns)
            if (actionOn(tokens))
                known.insert(tokens);
        known.erase(lookahead());
        run_.rejection = Rejection::among(known, input_, position_);
        return std::move(run_);
    }

    std::map<Lookahead, std::size_t> columns_;
    std::vector<RuleId> rightParse_;
};

} // namespace

ParseRun parseByLrTable(const Grammar& grammar, const LrAutomaton& automaton, SymbolSpan input,
                        const Limits& limits) {
    return LrParser(grammar, automaton, input, limits).parse();
}

} // namespace tric::grammar

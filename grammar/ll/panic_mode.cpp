#include "grammar/ll/panic_mode.h"

#include <fmt/format.h>

namespace tric::grammar {

Recovery parseInPanicMode(const Grammar& grammar, const LlTable& table, SymbolSpan input,
                          const Limits& limits) {
    SymbolString stack{endMarker, grammar.start()};
    std::size_t position = 0;
    Budget budget(limits, "parsing");
    Recovery recovery{.hasFinished = true};
    // Until a token is matched again, further errors are part of the same one.
    bool isRecovering = false;

    const auto trace = [&](const std::string& action) {
        const auto entryText = [&](std::size_t index) { return grammar.name(stack[index]); };
        recovery.run.trace(
            [&] { return TraceStep{stackText(stack.size(), entryText), position, action}; });
    };
    const auto error = [&](const std::string& action) {
        trace("error: " + action);
        if (!std::exchange(isRecovering, true))
            recovery.errors.push_back(position);
    };

    for (;;) {
        budget.spend(Budget::storingCost);
        const SymbolId top = stack.back();
        const SymbolId token = lookaheadAt(input, position, 1)[0];
        const std::string& topName = grammar.name(top);
        const std::string& tokenName = grammar.name(token);
        if (top == endMarker && token == endMarker)
            break;
        if (top == token) {
            trace("match " + topName);
            stack.pop_back();
            ++position;
            isRecovering = false;
            continue;
        }
        if (top == endMarker) {
            error("the stack is empty, so skip " + tokenName);
            ++position;
            continue;
        }
        if (grammar.isTerminal(top)) {
            error(fmt::format("{0} is missing, so pop {0}", topName));
            stack.pop_back();
            continue;
        }

        const LlRow& row = table.rows[top - *grammar.nonterminals().begin()];
        const bool isSynch = isSynchEntry(row, token);
        const std::string entry =
            fmt::format("M[{}, {}] is {}", topName, tokenName, isSynch ? "synch" : "empty");
        if (const auto cell = row.cells.find({token}); cell != row.cells.end()) {
            const RuleId rule = cell->second.front();
            trace("expand " + numberedRule(grammar, rule));
            stack.pop_back();
            llvm::append_range(stack, llvm::reverse(grammar.rule(rule).right));
        } else if (token == endMarker || (isSynch && stack.size() > 2)) {
            error(fmt::format("{}{}, so pop {}", entry, isSynch ? "" : " and no input is left",
                              topName));
            stack.pop_back();
        } else {
            // Popping the only symbol would leave nothing to parse the rest of the input with.
            error(fmt::format("{}{}, so skip {}", entry,
                              isSynch ? " but " + topName + " is alone on the stack" : "",
                              tokenName));
            ++position;
        }
    }
    trace(recovery.errors.empty() ? "accept" : "stop");
    return recovery;
}

} // namespace tric::grammar

#include "grammar/sentences/random_sentences.h"

#include <llvm/ADT/STLExtras.h>

namespace tric::grammar {

std::optional<SymbolString> RandomSentences::next(std::uint64_t maxLength) {
    if (shortest_.length(grammar_.start()) > maxLength)
        return std::nullopt;
    // Empty rules and cycles use no budget. Once they have had their chance, the rest is hurried.
    std::uint64_t choicesLeft = 10 * (maxLength + 1) * grammar_.nonterminals().size();

    SymbolString sentence;
    SymbolString pending{grammar_.start()};
    // For each pending symbol, the tokens that it may use beyond its shortest yield.
    std::vector<std::uint64_t> extras{maxLength - shortest_.length(grammar_.start())};
    std::uint64_t unused = 0;
    while (!pending.empty()) {
        const SymbolId symbol = pending.back();
        const std::uint64_t budget = shortest_.length(symbol) + extras.back() + unused;
        pending.pop_back();
        extras.pop_back();
        if (grammar_.isTerminal(symbol) || budget == 0 ||
            (choicesLeft == 0 && shortest_.length(symbol) == 0)) {
            if (grammar_.isTerminal(symbol))
                sentence.push_back(symbol);
            unused = budget - shortest_.length(symbol);
            continue;
        }

        const RuleId rule = choicesLeft > 0 ? chooseRule(symbol, budget) : shortest_.rule(symbol);
        choicesLeft -= choicesLeft > 0 ? 1 : 0;
        const SymbolString& right = grammar_.rule(rule).right;
        // The first symbol gets what the later ones do not take, and hands on what it does not use.
        unused = budget - shortest_.length(right);
        for (const SymbolId part : llvm::reverse(right)) {
            const std::uint64_t share = grammar_.isTerminal(part) ? 0 : below(unused + 1);
            pending.push_back(part);
            extras.push_back(share);
            unused -= share;
        }
    }
    return sentence;
}

RuleId RandomSentences::chooseRule(SymbolId nonterminal, std::uint64_t budget) {
    std::vector<RuleId> lots;
    for (const RuleId rule : grammar_.rulesOf(nonterminal)) {
        const SymbolString& right = grammar_.rule(rule).right;
        if (shortest_.length(right) > budget)
            continue;
        // Favour the rules that can use the budget. Favour unit rules most, or a layered expression
        // grammar would spend it all on its loosest operators.
        const bool canGrow =
            llvm::any_of(right, [&](SymbolId s) { return !grammar_.isTerminal(s); });
        lots.insert(lots.end(), grammar_.isUnitRule(rule) ? 8 : canGrow ? 3 : 1, rule);
    }
    return lots[below(lots.size())];
}

} // namespace tric::grammar

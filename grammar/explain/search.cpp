#include "grammar/explain/search.h"

#include <llvm/ADT/STLExtras.h>

namespace tric::grammar {

ExampleCosts::ExampleCosts(const Grammar& grammar)
    : grammar_(grammar), shortest_(grammar, grammar.findTerminal("error")),
      usable_(grammar.symbolCount()) {
    constexpr std::uint64_t maxNodes = 100'000;
    for (SymbolId symbol = 0; symbol < grammar.symbolCount(); ++symbol)
        usable_[symbol] = shortest_.treeSize(symbol) <= maxNodes;
}

bool ExampleCosts::isUsable(SymbolSpan symbols) const {
    return llvm::all_of(symbols, [&](SymbolId symbol) { return usable_[symbol]; });
}

void ExampleCosts::appendParse(SymbolSpan symbols, bool isLeftParse,
                               std::vector<RuleId>& rules) const {
    for (const SymbolId symbol : symbols) {
        if (grammar_.isTerminal(symbol))
            continue;
        const RuleId rule = shortest_.rule(symbol);
        if (isLeftParse)
            rules.push_back(rule);
        appendParse(grammar_.rule(rule).right, isLeftParse, rules);
        if (!isLeftParse)
            rules.push_back(rule);
    }
}

std::size_t searchBudget(std::size_t conflictCount, const Limits& limits) {
    // Few searches use up their share, so each step of the limit can buy half a configuration.
    constexpr std::size_t fewestShares = 100;
    constexpr std::size_t mostShares = 10'000;
    return limits.steps / 2 / std::clamp(conflictCount, fewestShares, mostShares);
}

bool provesAmbiguity(const Grammar& grammar, const SearchResult& result) {
    if (!result.isAmbiguous)
        return false;
    const auto& [one, other] = result.readings.value().trees;
    const SymbolString sentence = one.yield(one.root());
    if (!one.derives(grammar, sentence) || !other.derives(grammar, sentence) ||
        one.leftParse() == other.leftParse())
        throw std::logic_error("a counterexample does not hold up");
    return true;
}

} // namespace tric::grammar

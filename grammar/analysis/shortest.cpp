#include "grammar/analysis/shortest.h"

#include <queue>

namespace tric::grammar {

ShortestYields::ShortestYields(const Grammar& grammar, std::optional<SymbolId> avoided)
    : needsAvoided_(grammar.symbolCount()), lengths_(grammar.symbolCount(), none),
      treeSizes_(lengths_), rules_(grammar.symbolCount()) {
    for (const SymbolId terminal : grammar.terminals())
        lengths_[terminal] = treeSizes_[terminal] = 1;
    if (avoided)
        needsAvoided_.set(*avoided);

    using Ready = std::tuple<bool, std::uint64_t, RuleId>;
    std::priority_queue<Ready, std::vector<Ready>, std::greater<>> ready;
    const auto makeReady = [&](RuleId id) {
        ready.emplace(needsAvoided(grammar.rule(id).right), length(grammar.rule(id).right), id);
    };
    std::vector<std::size_t> unsettledCount(grammar.rules().size());
    std::vector<std::vector<RuleId>> waitingOn(grammar.symbolCount());
    for (RuleId id = 0; id < grammar.rules().size(); ++id) {
        for (const SymbolId symbol : grammar.rule(id).right) {
            if (!grammar.isTerminal(symbol)) {
                waitingOn[symbol].push_back(id);
                ++unsettledCount[id];
            }
        }
        if (unsettledCount[id] == 0)
            makeReady(id);
    }

    while (!ready.empty()) {
        const auto [hasAvoided, cost, id] = ready.top();
        ready.pop();
        const SymbolId left = grammar.rule(id).left;
        if (lengths_[left] != none)
            continue;
        needsAvoided_[left] = hasAvoided;
        lengths_[left] = cost;
        rules_[left] = id;
        treeSizes_[left] = 1;
        for (const SymbolId symbol : grammar.rule(id).right)
            treeSizes_[left] = std::min(treeSizes_[left] + treeSizes_[symbol], none - 1);
        for (const RuleId waiting : waitingOn[left])
            if (--unsettledCount[waiting] == 0)
                makeReady(waiting);
    }
}

bool ShortestYields::needsAvoided(SymbolSpan symbols) const {
    return llvm::any_of(symbols, [&](SymbolId symbol) { return needsAvoided_[symbol]; });
}

std::uint64_t ShortestYields::length(SymbolSpan symbols) const {
    std::uint64_t total = 0;
    for (const SymbolId symbol : symbols) {
        if (lengths_[symbol] == none)
            return none;
        total = std::min(total + lengths_[symbol], none - 1);
    }
    return total;
}

} // namespace tric::grammar

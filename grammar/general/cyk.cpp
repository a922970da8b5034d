#include "grammar/general/cyk.h"

#include "grammar/analysis/first_follow.h"

#include <llvm/ADT/DenseSet.h>

namespace tric::grammar {

CykChart::CykChart(const Grammar& grammar, SymbolSpan input, const Limits& limits)
    : grammar_(grammar), budget_(limits, "the CYK method"), nullable_(findNullable(grammar)),
      startedBy_(grammar.symbolCount()), cells_{{emptyCell()}} {
    for (const Item item : cell(0, 0).items)
        if (const SymbolSpan rest = afterDot(grammar, item); !rest.empty())
            startedBy_[rest[0]].push_back(item);
    for (Position length = 1; length <= input.size(); ++length) {
        std::vector<Cell> row;
        for (Position begin = 0; begin + length <= input.size(); ++begin)
            row.push_back(fill(input, begin, begin + length));
        cells_.push_back(std::move(row));
    }
}

CykChart::Cell CykChart::emptyCell() const {
    Cell result{nullable_, {}};
    for (RuleId rule = 0; rule < grammar_.rules().size(); ++rule) {
        result.items.push_back({rule, 0});
        for (const SymbolId symbol : grammar_.rule(rule).right) {
            if (!nullable_[symbol])
                break;
            result.items.push_back(result.items.back().advanced());
        }
    }
    return result;
}

CykChart::Cell CykChart::fill(SymbolSpan input, Position begin, Position end) {
    Cell result{llvm::BitVector(grammar_.symbolCount()), {}};
    llvm::DenseSet<std::pair<RuleId, std::uint32_t>> seen;
    const auto addItem = [&](Item item) {
        if (seen.insert({item.rule, item.dot}).second)
            result.items.push_back(item);
    };
    const auto addSymbol = [&](SymbolId symbol) {
        if (result.symbols[symbol])
            return;
        result.symbols.set(symbol);
        for (const Item item : startedBy_[symbol])
            addItem(item.advanced());
    };

    // The CYK step: the beginning of a rule derives the left part, and its next symbol the right.
    if (end - begin == 1)
        addSymbol(input[begin]);
    for (Position cut = begin + 1; cut < end; ++cut) {
        budget_.spend(1 + cell(begin, cut).items.size());
        for (const Item item : cell(begin, cut).items)
            if (const SymbolSpan rest = afterDot(grammar_, item);
                !rest.empty() && derives(rest[0], cut, end))
                addItem(item.advanced());
    }

    // The steps that use up no input: completing a rule, and passing a nullable symbol.
    for (std::size_t done = 0; done < result.items.size();) {
        const Item item = result.items[done++];
        if (const SymbolSpan rest = afterDot(grammar_, item); rest.empty())
            addSymbol(grammar_.rule(item.rule).left);
        else if (nullable_[rest[0]])
            addItem(item.advanced());
    }
    budget_.spend(Budget::storingCost + result.items.size());
    std::ranges::sort(result.items);
    return result;
}

std::vector<Position> CykChart::startsOf(SymbolId nonterminal, Position end) const {
    std::vector<Position> starts;
    for (Position begin = 0; begin <= end; ++begin)
        if (derives(nonterminal, begin, end))
            starts.push_back(begin);
    return starts;
}

bool CykChart::has(Item item, Position begin, Position end) const {
    return std::ranges::binary_search(cell(begin, end).items, item);
}

} // namespace tric::grammar

// The parser of Cocke, Younger and Kasami: what derives each stretch of the input, short ones
// first.
//
// The textbook needs Chomsky normal form, which loses the user's rules and their trees. All that
// the method really needs is two parts at a time (Lange and Leiß, 2009). So the beginnings of
// rules, as items, serve as its helper symbols, and each cell is closed under the steps that use up
// no input. For a grammar in normal form the chart is the textbook's.
#pragma once

#include "grammar/general/forest.h"

namespace tric::grammar {

class CykChart : public Chart {
public:
    CykChart(const Grammar& grammar, SymbolSpan input, const Limits& limits);

    bool derives(SymbolId symbol, Position begin, Position end) const {
        return cell(begin, end).symbols[symbol];
    }

    std::vector<Position> startsOf(SymbolId nonterminal, Position end) const override;
    bool has(Item item, Position begin, Position end) const override;

private:
    struct Cell {
        llvm::BitVector symbols;
        /// Sorted once the cell is complete.
        std::vector<Item> items;
    };

    const Cell& cell(Position begin, Position end) const {
        return cells_[end - begin][begin == end ? 0 : begin];
    }
    Cell emptyCell() const;
    Cell fill(SymbolSpan input, Position begin, Position end);

    const Grammar& grammar_;
    Budget budget_;
    llvm::BitVector nullable_;
    /// For each symbol, the items that have it after the dot and only nullable symbols before.
    std::vector<std::vector<Item>> startedBy_;
    /// By length, then by beginning. All the empty stretches share one cell.
    std::vector<std::vector<Cell>> cells_;
};

} // namespace tric::grammar

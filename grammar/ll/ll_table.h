// The table of a predictive parser, and the stack machine that runs it. Read ll1_table.cpp first,
// which fills the cells for one token of lookahead.
//
// A "strong" table has a row for each nonterminal, and takes what may follow it from FOLLOW_k. For
// k = 1 that is all there is to LL(k). For more, a grammar can be LL(k) and not strong: then a
// nonterminal gets a row for each set of lookaheads that can follow it in some place (Aho and
// Ullman, The Theory of Parsing, section 5.1).
#pragma once

#include "grammar/parse/parse_run.h"

#include <map>

namespace tric::grammar {

struct LlRow {
    SymbolId nonterminal;
    /// The lookaheads that can follow the nonterminal.
    LookaheadSet context;
    /// More than one rule is a conflict.
    std::map<Lookahead, std::vector<RuleId>> cells;
    /// For each of its rules, the row of each nonterminal on the right.
    std::map<RuleId, std::vector<std::size_t>> rowsUsedBy;
};

struct LlConflict {
    std::size_t row;
    Lookahead lookahead;
};

struct LlTable {
    unsigned k = 1;
    bool isStrong = true;
    std::vector<LlRow> rows;
    std::size_t startRow = 0;

    std::vector<LlConflict> conflicts() const;
    /// "A" in a strong table, and "A#2" for row 2 of a full one.
    std::string rowName(const Grammar& grammar, std::size_t row) const;
};

LlTable buildStrongLlTable(const Grammar& grammar, unsigned k, const Limits& limits);

/// The strong table if that has no conflict or k is 1, and otherwise the full one.
LlTable buildLlTable(const Grammar& grammar, unsigned k, const Limits& limits);

/// In a conflict it takes the first rule, so then the grammar must not be left-recursive.
ParseRun parseByLlTable(const Grammar& grammar, const LlTable& table, SymbolSpan input,
                        const Limits& limits);

} // namespace tric::grammar

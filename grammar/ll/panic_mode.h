// Error recovery in a predictive parser, with FOLLOW as the synchronizing set (Aho, Lam, Sethi and
// Ullman, section 4.4.5).
#pragma once

#include "grammar/ll/ll_table.h"

namespace tric::grammar {

inline bool isSynchEntry(const LlRow& row, SymbolId token) {
    return row.context.contains({token}) && !row.cells.contains({token});
}

/// The table must have one token of lookahead.
Recovery parseInPanicMode(const Grammar& grammar, const LlTable& table, SymbolSpan input,
                          const Limits& limits);

} // namespace tric::grammar

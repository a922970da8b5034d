// Top-down parsing by trial and error: expand the leftmost nonterminal by its first rule, and on a
// mismatch go back to the latest choice that has another rule to try. It can take exponential time.
#pragma once

#include "grammar/analysis/defects.h"
#include "grammar/parse/parse_run.h"

namespace tric::grammar {

/// A left recursion that a top-down parser could run into, and would never get out of.
std::optional<Recursion> findEndlessDescent(const Grammar& grammar);

/// The grammar must have no endless descent.
ParseRun parseByBacktracking(const Grammar& grammar, SymbolSpan input, const Limits& limits);

} // namespace tric::grammar

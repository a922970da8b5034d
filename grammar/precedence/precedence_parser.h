#pragma once

#include "grammar/parse/parse_run.h"
#include "grammar/precedence/relations.h"

namespace tric::grammar {

/// Floyd's parser. The textbook's takes any nonterminal for any other, and so accepts too much.
/// This one keeps, for each phrase, a tree for every nonterminal that it can be. In a conflict it
/// shifts.
ParseRun parseByPrecedence(const Grammar& grammar, const PrecedenceTable& table, SymbolSpan input,
                           const Limits& limits);

} // namespace tric::grammar

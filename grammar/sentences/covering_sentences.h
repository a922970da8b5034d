// A small set of sentences that exercises a whole grammar, after Purdom (1972): for each
// nonterminal on the right of a rule, and each rule of that nonterminal, a shortest sentence that
// uses the one inside the other.
#pragma once

#include "grammar/grammar.h"

namespace tric::grammar {

/// Shortest first. Those of more than `maxLength` tokens are left out.
std::vector<SymbolString> findCoveringSentences(const Grammar& grammar, std::size_t maxLength);

} // namespace tric::grammar

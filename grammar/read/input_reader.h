// Reads the string that is to be parsed.
#pragma once

#include "grammar/grammar.h"

namespace tric::grammar {

struct Input {
    /// The given grammar, and a terminal that no rule uses for each word that it does not know. So
    /// every parser rejects such a word in its ordinary way.
    Grammar grammar;
    SymbolString tokens;
};

/// Tokens are separated by white space, unless `isCompact`, and may be in quotes. A final $ and a
/// lone ε stand for nothing.
Input readInput(const Grammar& grammar, std::string_view text, bool isCompact);

} // namespace tric::grammar

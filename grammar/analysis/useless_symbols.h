// The warning about useless symbols, which holds for a grammar in any notation.
#pragma once

#include "grammar/grammar.h"
#include "support/diagnostics.h"

namespace tric::grammar {

/// Gives whether all the rules are useful.
bool warnOfUselessSymbols(const Grammar& grammar, Diagnostics& diagnostics);

} // namespace tric::grammar

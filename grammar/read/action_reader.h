#pragma once

#include "grammar/grammar.h"
#include "grammar/read/words.h"

namespace tric::grammar {

/// Reads what follows `=>` in an alternative of `length` symbols:
///
///     action   → NAME | argument               a lone name gets all the symbols' values
///     argument → '$' NUMBER | none | NAME '(' (argument (',' argument)*)? ')'
Action readAction(const Word& word, unsigned length);

} // namespace tric::grammar

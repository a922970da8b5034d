// Error recovery as yacc does it, with rules such as  stmt → error ;  in the grammar.
#pragma once

#include "grammar/lr/lr_automaton.h"
#include "grammar/parse/parse_run.h"

namespace tric::grammar {

/// Gives nothing unless the grammar has the terminal `error` and the automaton has one token of
/// lookahead or none.
std::optional<Recovery> parseWithErrorToken(const Grammar& grammar, const LrAutomaton& automaton,
                                            SymbolSpan input, const Limits& limits);

} // namespace tric::grammar

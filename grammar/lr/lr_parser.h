#pragma once

#include "grammar/lr/lr_automaton.h"
#include "grammar/parse/parse_run.h"

namespace tric::grammar {

/// The shift/reduce machine that all the LR methods share. In a conflict it does as yacc does.
ParseRun parseByLrTable(const Grammar& grammar, const LrAutomaton& automaton, SymbolSpan input,
                        const Limits& limits);

} // namespace tric::grammar

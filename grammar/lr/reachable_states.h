// Declared precedence takes shifts out of the table, and so can cut off states and rules.
#pragma once

#include "grammar/lr/action_table.h"
#include "support/diagnostics.h"

namespace tric::grammar {

bool declaresPrecedence(const Grammar& grammar);

/// The states that the remaining shifts and the gotos lead to, which are those that Bison keeps.
llvm::BitVector findReachableStates(const Grammar& grammar, const LrAutomaton& automaton);

bool hasReachableConflict(const Grammar& grammar, const LrAutomaton& automaton);

/// Warns of each rule by which the parser could reduce without the declarations, and with them
/// cannot. That is a mistake in the declarations, even if no conflict remains.
void warnOfRulesLostToPrecedence(const Grammar& grammar, const LrAutomaton& automaton,
                                 Diagnostics& diagnostics);

} // namespace tric::grammar

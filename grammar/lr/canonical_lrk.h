// Canonical LR(k) (Knuth, 1965), for any k, as the textbook has it. canonical_lr1.cpp is a much
// quicker way to the same automaton for k = 1.
#pragma once

#include "grammar/analysis/lookahead_sets.h"
#include "grammar/lr/state_collection.h"

namespace tric::grammar {

LrAutomaton buildCanonicalLrk(const Grammar& grammar, unsigned k, const Limits& limits);

/// The lookaheads in each slot of a state whose items have them: the kernel's, then the closure's.
std::vector<LookaheadSet> closeLookaheads(const Grammar& grammar, const LrAutomaton& automaton,
                                          StateId state, const ItemRoutes& routes,
                                          LookaheadSets& sets);

} // namespace tric::grammar

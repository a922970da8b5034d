// The relations find a handle but say nothing of its nonterminals. These help to choose its rule.
#pragma once

#include "grammar/grammar.h"

namespace tric::grammar {

/// For each nonterminal B, the nonterminals that derive B by unit rules alone, B among them: all
/// that a phrase reduced to B can stand for.
std::vector<llvm::BitVector> findUnitAncestors(const Grammar& grammar);

/// The pairs of rules that can both match one handle, in its terminals and in what each of its
/// phrases can stand for.
std::vector<std::pair<RuleId, RuleId>> findRulesSharingHandles(const Grammar& grammar);

} // namespace tric::grammar

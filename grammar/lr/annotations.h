// The first half of IELR(1): which lookaheads can change the outcome of which LALR(1) conflict.
#pragma once

#include "grammar/lr/lookahead_flow.h"

#include <set>

namespace tric::grammar {

/// When a reduction is in a conflict's cell: always, or if one of these kernel items has the token.
struct Contribution {
    RuleId rule;
    bool isAlways = false;
    std::set<std::size_t> items = {};

    auto operator<=>(const Contribution&) const = default;
};

/// A note on a core from which the parser can get to a conflict. Its items are that core's.
struct Annotation {
    /// The conflict's cell in the LALR(1) table.
    StateId conflictState;
    SymbolId token;
    bool hasShift;
    std::vector<Contribution> contributions;

    /// What the parser would do in that cell, having come through a state with these lookaheads.
    /// Gives nothing if the cell would be empty.
    std::optional<CellOutcome> outcome(const Grammar& grammar,
                                       llvm::ArrayRef<TerminalSet> kernelLookaheads) const;

    auto operator<=>(const Annotation&) const = default;
};

/// By core. Conflicts that declared precedence settles count too, since merging states can change
/// what is there to settle.
std::vector<std::set<Annotation>> annotate(const Grammar& grammar, const LrAutomaton& lalr,
                                           LookaheadFlows& flows, const Limits& limits);

} // namespace tric::grammar

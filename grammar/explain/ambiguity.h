// Whether a grammar is ambiguous. That is undecidable, so a short search may end with no answer.
#pragma once

#include "grammar/methods.h"
#include "grammar/parse/parse_tree.h"

namespace tric::grammar {

/// With neither trees nor a proof, the question is open.
struct Ambiguity {
    /// Two trees of one sentence, if it is ambiguous.
    std::vector<ParseTree> trees;
    /// A method that has no conflict, which proves that it is not.
    std::optional<MethodChoice> proof;

    SymbolString sentence() const { return trees[0].yield(trees[0].root()); }
};

/// Declared precedence does not count. It uses a small part of the limits, and never exceeds them.
Ambiguity findAmbiguity(const Grammar& grammar, const Limits& limits);

} // namespace tric::grammar

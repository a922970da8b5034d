// The parts that the generated headers have in common.
#pragma once

#include "grammar/generate/cpp_tables.h"

namespace tric::grammar {

/// Opens the namespace, and lists the symbols and the rules as text.
void beginHeader(const Grammar& grammar, const CppTarget& target, llvm::raw_ostream& out);

/// Writes runAction(), and closes the namespace.
void endHeader(const Grammar& grammar, const CppTarget& target, llvm::raw_ostream& out);

/// The narrowest unsigned type that holds `largest`. Narrow tables stay in the cache.
std::string_view typeToHold(std::uint64_t largest);

/// Generated tables number the nonterminals from 0.
inline SymbolId nonterminalIndex(const Grammar& grammar, SymbolId nonterminal) {
    return nonterminal - grammar.addedStart();
}

} // namespace tric::grammar

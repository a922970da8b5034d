// Reads a grammar file. docs/grammar-notation.md describes the notation.
#pragma once

#include "grammar/grammar.h"
#include "support/diagnostics.h"

namespace tric::grammar {

enum class Notation : std::uint8_t {
    Whiteboard,
    /// Like Whiteboard, but each character is a symbol: `S -> aSb`.
    Compact,
};

/// Gives nothing after reporting an error.
std::optional<Grammar> readGrammar(const SourceFile& file, Notation notation,
                                   Diagnostics& diagnostics);

} // namespace tric::grammar

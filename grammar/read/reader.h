// Reads a grammar file. docs/grammar-notation.md describes the notation.
#pragma once

#include "grammar/grammar.h"
#include "support/diagnostics.h"

namespace tric::grammar {

enum class Notation : std::uint8_t {
    Whiteboard,
    /// Like Whiteboard, but each character is a symbol: `S -> aSb`.
    Compact,
    Yacc,
};

/// A file that is named .y or .yy is yacc.
Notation notationOf(std::string_view fileName, bool isCompact);

/// Gives nothing after reporting an error. Useless rules get a warning. In a yacc file they are
/// also dropped, as Bison drops them.
std::optional<Grammar> readGrammar(const SourceFile& file, Notation notation,
                                   Diagnostics& diagnostics);

} // namespace tric::grammar

#pragma once

#include "lexer/lexer.h"

#include <llvm/Support/raw_ostream.h>

namespace tric {

/// Prints the tokens that a parser would get, one a line, up to the end or the first error. Those
/// of bundled headers are left out.
void printTokens(Lexer& lexer, const Lexicon& lexicon, const SourceManager& sources,
                 llvm::raw_ostream& out);

/// A token as it might be written. For a number that is its value, since it may come from a macro.
std::string spelling(const Token& token, const Lexicon& lexicon);
std::string spelling(const Number& number, TokenKind kind);

} // namespace tric

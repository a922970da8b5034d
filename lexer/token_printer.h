#pragma once

#include "lexer/lexicon.h"

namespace tric {

/// Its range, its kind and its spelling, in columns.
std::string tokenLine(const Token& token, const Lexicon& lexicon, const SourceManager& sources);

/// A token as it might be written. For a number that is its value, since it may come from a macro.
std::string spelling(const Token& token, const Lexicon& lexicon);
std::string spelling(const Number& number, TokenKind kind);

} // namespace tric

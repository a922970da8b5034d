// Cuts one file into C's "preprocessing tokens". It judges nothing but an unclosed comment: a
// malformed number or a stray character may sit in a #pragma or an unused macro, where it is no
// error. Each token other than a punctuator has its spelling as its value.
#pragma once

#include "lexer/spliced_text.h"
#include "lexer/word_cache.h"
#include "support/encoding.h"

namespace tric {

class Scanner {
public:
    Scanner(const SourceFile& file, Lexicon& lexicon, Diagnostics& diagnostics);

    Token next();

    /// Whether nothing but spaces and comments remains on this line.
    bool atLineEnd();

private:
    /// Any token. next() has a shorter way to the commonest ones.
    Token scanToken();
    Token scanNewWord(unsigned length);
    /// Stops at the start of a token, or of a comment that is never closed.
    void skipSpace();
    TokenKind scanWord();
    TokenKind scanNumber();
    TokenKind scanQuoted();
    TokenKind scanOther();
    void scanLookalikes(const Lookalike& first);
    SourceRange placeOf(const char* begin);
    Token finish(TokenKind kind, Name spelling, SourceRange range);

    SplicedText source_;
    Lexicon& lexicon_;
    Diagnostics& diagnostics_;
    WordCache words_;
    const char* at_;
    const char* end_;
    /// The shorter way reads ahead in chunks, and knows nothing of spliced lines.
    const char* shortWayEnd_;
    bool startsLine_ = true;
    bool followsSpace_ = false;
};

} // namespace tric

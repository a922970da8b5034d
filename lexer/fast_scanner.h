// A fast path for the scanner, which gives the same tokens. It cuts the text into runs of like
// bytes, 64 bytes at a time, and looks each run up among the tokens that it has met before. The
// plain scanner reads all the rest, and only it interns a name or reports an error.
#pragma once

#include "lexer/scanner.h"
#include "lexer/word_cache.h"

namespace tric {

class FastScanner : Scanner {
public:
    FastScanner(const SourceFile& file, Lexicon& lexicon, Diagnostics& diagnostics)
        : Scanner(file, lexicon, diagnostics) {}

    [[gnu::always_inline]] Token next() {
        if (next_ == last_) [[unlikely]]
            refill();
        return *next_++;
    }
    bool atLineEnd() { return next_ == last_ ? Scanner::atLineEnd() : next_->startsLine; }
    bool goesOnWith(std::string_view prefix);

private:
    void refill();
    bool scanWindow();
    void remember(const Token& token);

    WordCache words_;
    /// The tokens from `next_` up to `last_` have been scanned, and are yet to be handed on.
    std::array<Token, 256> batch_;
    Token* next_ = nullptr;
    Token* last_ = nullptr;
    /// Whether the token after the batch is one for the plain scanner.
    bool isAtUnknownToken_ = false;
};

} // namespace tric

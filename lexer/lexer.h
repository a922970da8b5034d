// The lexer that feeds all three parsers. Text passes through four layers, a token at a time:
//
//     SplicedText    joins lines that end in a backslash
//     Scanner        cuts the text into tokens
//     Preprocessor   carries out directives and expands macros
//     Lexer          evaluates literals, joins strings, refuses what Tric lacks
#pragma once

#include "lexer/preprocessor.h"

#include <optional>
#include <utility>

namespace tric {

class Lexer {
public:
    Lexer(const SourceFile& file, SourceManager& sources, Lexicon& lexicon,
          Diagnostics& diagnostics);

    /// Reads `file` before the program; -D options arrive this way.
    void prepend(const SourceFile& file) { preprocessor_.include(file); }

    /// From now on a bundled header gives its macros, but none of its tokens.
    void dropHeaderTokens() { preprocessor_.dropHeaderTokens(); }

    /// Gives End for ever once the text is used up, and Invalid after reporting an error.
    [[gnu::always_inline]] Token next() {
        const Token token =
            pending_ ? *std::exchange(pending_, std::nullopt) : preprocessor_.next();
        return isFinished(token.kind) ? token : finish(token);
    }

private:
    static constexpr bool isFinished(TokenKind kind) {
        using enum TokenKind;
        return kind != Number && kind != Character && kind != String && kind != Reserved &&
               kind != Stray && kind != Hash;
    }

    Token finish(Token token);
    Token finishNumber(Token token);
    Token finishString(Token token);
    Token refuse(Token token);

    Preprocessor preprocessor_;
    Lexicon& lexicon_;
    Diagnostics& diagnostics_;
    /// The token that ended a run of strings.
    std::optional<Token> pending_;
    /// For each spelling, one more than its key among the lexicon's numbers, or 0 if it is new.
    std::vector<std::uint32_t> numberKeys_;
};

} // namespace tric

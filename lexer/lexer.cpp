#include "lexer/lexer.h"

#include "lexer/literals.h"
#include "lexer/messages.h"
#include "support/encoding.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSwitch.h>

namespace tric {
namespace {

std::string_view adviceFor(std::string_view reserved) {
    return llvm::StringSwitch<std::string_view>(reserved)
#define RESERVED_WORD(spelling, advice) .Case(spelling, advice)
#define RESERVED_SYMBOL(spelling, advice) .Case(spelling, advice)
#include "lexer/tokens.def"
        .Default("");
}

Token invalid(Token token) {
    token.kind = TokenKind::Invalid;
    return token;
}

} // namespace

Lexer::Lexer(const SourceFile& file, SourceManager& sources, Lexicon& lexicon,
             Diagnostics& diagnostics)
    : preprocessor_(sources, lexicon, diagnostics), lexicon_(lexicon), diagnostics_(diagnostics) {
    preprocessor_.include(file);
}

Token Lexer::finish(Token token) {
    switch (token.kind) {
    case TokenKind::Number:
    case TokenKind::Character: return finishNumber(token);
    case TokenKind::String: return finishString(token);
    default: return refuse(token);
    }
}

/// A program uses few distinct numbers, so each spelling is evaluated once.
Token Lexer::finishNumber(Token token) {
    if (token.value >= numberKeys_.size())
        numberKeys_.resize(lexicon_.size());
    std::uint32_t& key = numberKeys_[token.value];
    if (key == 0) {
        const auto read = token.kind == TokenKind::Number ? readNumber : readCharacter;
        const auto number = read(lexicon_.text(token.value), token.range, diagnostics_);
        if (!number)
            return invalid(token);
        key = lexicon_.addNumber(*number) + 1;
    }
    token.value = key - 1;
    return token;
}

Token Lexer::finishString(Token token) {
    std::string joined;
    Token piece = token;
    for (; piece.kind == TokenKind::String; piece = preprocessor_.next()) {
        const auto bytes = readString(lexicon_.text(piece.value), piece.range, diagnostics_);
        if (!bytes)
            return invalid(token);
        joined += *bytes;
        token.range.end = piece.range.end;
    }
    pending_ = piece;
    token.value = lexicon_.intern(joined);
    return token;
}

Token Lexer::refuse(Token token) {
    const std::string_view text =
        token.kind == TokenKind::Hash ? nameOf(token.kind) : lexicon_.text(token.value);
    const auto character = decodeUtf8(text);
    if (token.kind == TokenKind::Reserved)
        diagnostics_.report(token.range, diag::notInTric, text, adviceFor(text));
    else if (text[0] == '"' || text[0] == '\'')
        diagnostics_.report(token.range, diag::unterminatedQuote, text[0]);
    else if (llvm::isAlpha(text[0]))
        diagnostics_.report(token.range, diag::wideLiteral,
                            text.substr(0, text.find_first_of("'\"")));
    else if (!character)
        diagnostics_.report(token.range, diag::notUtf8);
    else if (llvm::isASCII(text))
        diagnostics_.report(token.range, diag::strayCharacter, text);
    else if (const Lookalike* lookalike = findLookalike(character->value))
        diagnostics_.report(token.range, diag::lookalike, lookalike->name,
                            static_cast<std::uint32_t>(character->value), lookalike->meant);
    else
        diagnostics_.report(token.range, diag::strayUnicode, text,
                            static_cast<std::uint32_t>(character->value));
    return invalid(token);
}

} // namespace tric

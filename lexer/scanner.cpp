#include "lexer/scanner.h"

#include "lexer/messages.h"
#include "lexer/name_characters.h"
#include "lexer/punctuators.h"
#include "support/encoding.h"

#include <llvm/ADT/StringExtras.h>

#include <utility>

namespace tric {

namespace {

/// Whether a run of name characters may be just the start of its token: `1.5`, `1e+3`, `L"…"`,
/// `café`.
bool mayExtend(char first, char after) {
    // A table, since the processor could not predict a row of comparisons.
    static constexpr auto mayGoOn = [] {
        std::array<bool, 256> result{};
        std::fill(result.begin() + 128, result.end(), true);
        for (const unsigned char character : {'.', '"', '\'', '+', '-'})
            result[character] = true;
        return result;
    }();
    return mayGoOn[static_cast<unsigned char>(after)] &&
           ((after != '+' && after != '-') || llvm::isDigit(first));
}

bool startsComment(const char* text) {
    return text[0] == '/' && (text[1] == '/' || text[1] == '*');
}

} // namespace

Scanner::Scanner(const SourceFile& file, Lexicon& lexicon, Diagnostics& diagnostics)
    : source_(file, diagnostics), lexicon_(lexicon), diagnostics_(diagnostics),
      at_(source_.text().data()), end_(at_ + source_.text().size()),
      shortWayEnd_(source_.isAltered()
                       ? at_
                       : end_ - std::min(source_.text().size(), std::size_t{3} * chunkSize)) {}

Token Scanner::next() {
    if (at_ >= shortWayEnd_) [[unlikely]]
        return scanToken();
    const char* begin = at_;
    if (*begin == '\n') {
        startsLine_ = true;
        begin += 1 + spaceRunAt(begin + 1);
    } else {
        begin += *begin == ' ' ? 1 : 0;
    }
    followsSpace_ |= begin != at_;
    at_ = begin;

    if (isAsciiNameCharacter(*begin)) {
        const unsigned length = nameRunAt(begin);
        if (length == chunkSize || mayExtend(*begin, begin[length])) [[unlikely]]
            return scanToken();
        const WordCache::Word* word = words_.find(begin, length);
        if (!word) [[unlikely]]
            return scanNewWord(length);
        at_ += length;
        return finish(word->kind, word->name, source_.unalteredRangeOf(begin, at_));
    }
    const auto match = punctuators.longestMatch(begin);
    if (match.length == 0 || match.kind == TokenKind::Reserved || startsComment(begin)) [[unlikely]]
        return scanToken();
    at_ += match.length;
    return finish(match.kind, Lexicon::noName, source_.unalteredRangeOf(begin, at_));
}

[[gnu::noinline]] Token Scanner::scanNewWord(unsigned length) {
    const char* const begin = at_;
    const Token token = scanToken();
    words_.add(begin, length, {token.value, token.kind});
    return token;
}

[[gnu::noinline]] Token Scanner::scanToken() {
    skipSpace();
    const char* const begin = at_;
    const char first = *begin;
    TokenKind kind = TokenKind::Stray;
    if (llvm::isDigit(first) || (first == '.' && llvm::isDigit(begin[1]))) {
        kind = scanNumber();
    } else if (isAsciiNameCharacter(first)) {
        kind = scanWord();
    } else if (const auto match = punctuators.longestMatch(begin);
               match.length > 0 && !startsComment(begin)) {
        at_ += match.length;
        if (match.kind != TokenKind::Reserved)
            return finish(match.kind, Lexicon::noName, placeOf(begin));
        kind = match.kind;
    } else {
        kind = scanOther();
    }
    const Name spelling = lexicon_.intern({begin, at_});
    return finish(kind == TokenKind::Name ? lexicon_.kindOfWord(spelling) : kind, spelling,
                  placeOf(begin));
}

inline SourceRange Scanner::placeOf(const char* begin) {
    const SourceRange range = source_.rangeOf(begin, at_);
    if (source_.isAltered())
        source_.warnOfTrigraphsIn(range, diagnostics_);
    return range;
}

inline Token Scanner::finish(TokenKind kind, Name spelling, SourceRange range) {
    return {kind, std::exchange(startsLine_, false), std::exchange(followsSpace_, false), spelling,
            range};
}

bool Scanner::atLineEnd() {
    skipSpace();
    return startsLine_ || at_ == end_;
}

[[gnu::always_inline]] inline void Scanner::skipSpace() {
    const char* at = at_;
    for (;;) {
        if (*at == ' ' || *at == '\t' || *at == '\f' || *at == '\v') {
            ++at;
        } else if (*at == '\n') {
            startsLine_ = true;
            ++at;
        } else if (at[0] == '/' && at[1] == '/') {
            const std::string_view rest(at, end_);
            at += std::min(rest.find('\n'), rest.size());
        } else if (at[0] == '/' && at[1] == '*') {
            const std::size_t close = std::string_view(at, end_).find("*/", 2);
            if (close == std::string_view::npos)
                break;
            at += close + 2;
        } else {
            break;
        }
    }
    followsSpace_ |= at != at_;
    at_ = at;
}

[[gnu::always_inline]] inline TokenKind Scanner::scanWord() {
    const char* at = at_;
    for (;;) {
        while (isAsciiNameCharacter(*at))
            ++at;
        const std::size_t length = llvm::isASCII(*at) ? 0 : letterLength({at, end_}, at == at_);
        if (length == 0)
            break;
        at += length;
    }
    const std::string_view word(std::exchange(at_, at), at);
    if ((*at != '"' && *at != '\'') || (word != "L" && word != "u" && word != "U" && word != "u8"))
        return TokenKind::Name;
    // A wide literal, which Tric does not have.
    scanQuoted();
    return TokenKind::Stray;
}

/// Takes all that looks like part of a number (C17 6.4.8), so "1x" is one bad token, not two.
TokenKind Scanner::scanNumber() {
    const auto isExponentSign = [](const char* at) {
        return (*at == '+' || *at == '-') &&
               (llvm::toLower(at[-1]) == 'e' || llvm::toLower(at[-1]) == 'p');
    };
    do
        ++at_;
    while (isAsciiNameCharacter(*at_) || *at_ == '.' || isExponentSign(at_));
    return TokenKind::Number;
}

TokenKind Scanner::scanQuoted() {
    const char quote = *at_++;
    while (at_ != end_ && *at_ != '\n') {
        const char character = *at_++;
        if (character == quote)
            return quote == '"' ? TokenKind::String : TokenKind::Character;
        if (character == '\\' && at_ != end_ && *at_ != '\n')
            ++at_;
    }
    return TokenKind::Stray;
}

TokenKind Scanner::scanOther() {
    if (at_ == end_)
        return TokenKind::End;
    if (*at_ == '"' || *at_ == '\'')
        return scanQuoted();
    if (*at_ == '/') {
        diagnostics_.report(source_.rangeOf(at_, at_ + 2), diag::unterminatedComment);
        at_ = end_;
        return TokenKind::Invalid;
    }
    if (letterLength({at_, end_}, /*startsName=*/true) > 0)
        return scanWord();
    const auto character = decodeUtf8({at_, end_});
    at_ += character ? character->length : 1;
    if (const Lookalike* lookalike = character ? findLookalike(character->value) : nullptr)
        scanLookalikes(*lookalike);
    // A word in another encoding is one mistake.
    while (!character && at_ != end_ && (isAsciiNameCharacter(*at_) || !decodeUtf8({at_, end_})))
        ++at_;
    return TokenKind::Stray;
}

/// A run of the same character is one mistake, and so is text in curly quotes.
void Scanner::scanLookalikes(const Lookalike& first) {
    const bool isQuote = first.meant == "\"" || first.meant == "'";
    while (at_ != end_ && *at_ != '\n') {
        const auto character = decodeUtf8({at_, end_});
        const Lookalike* next = character ? findLookalike(character->value) : nullptr;
        const bool isAlike = next ? next->meant == first.meant : isQuote && *at_ == first.meant[0];
        if (!isQuote && !isAlike)
            return;
        at_ += character ? character->length : 1;
        if (isQuote && isAlike)
            return;
    }
}

} // namespace tric

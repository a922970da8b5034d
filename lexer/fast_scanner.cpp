#include "lexer/fast_scanner.h"

#include "lexer/punctuators.h"

#include <llvm/ADT/StringExtras.h>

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

FastScanner::FastScanner(const SourceFile& file, Lexicon& lexicon, Diagnostics& diagnostics)
    : Scanner(file, lexicon, diagnostics),
      chunksEnd_(end_ - std::min(source_.text().size(), std::size_t{3} * chunkSize)) {}

Token FastScanner::next() {
    if (at_ >= chunksEnd_) [[unlikely]]
        return Scanner::next();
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
            return Scanner::next();
        const WordCache::Word* word = words_.find(begin, length);
        if (!word) [[unlikely]]
            return scanNewWord(length);
        at_ += length;
        return makeToken(word->kind, word->name, begin);
    }
    const auto match = punctuators.longestMatch(begin);
    // A '.' may begin a number.
    if (match.length == 0 || *begin == '.' || startsComment(begin) ||
        match.kind == TokenKind::Reserved) [[unlikely]]
        return Scanner::next();
    at_ += match.length;
    return makeToken(match.kind, Lexicon::noName, begin);
}

[[gnu::noinline]] Token FastScanner::scanNewWord(unsigned length) {
    const char* const begin = at_;
    const Token token = Scanner::next();
    words_.add(begin, length, {token.value, token.kind});
    return token;
}

} // namespace tric

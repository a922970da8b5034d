#include "support/encoding.h"

#include <fmt/format.h>
#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/ConvertUTF.h>
#include <llvm/Support/Unicode.h>

#include <algorithm>

namespace tric {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view littleEndianMark = "\xFF\xFE";
constexpr std::string_view bigEndianMark = "\xFE\xFF";

std::optional<std::string> fromUtf16(std::string_view bytes) {
    // Source text starts with an ASCII character, so its zero byte gives away an unmarked file.
    std::string marked;
    if (bytes.starts_with(littleEndianMark) || bytes.starts_with(bigEndianMark))
        marked = bytes;
    else if (bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0'))
        marked = std::string(bytes[0] == '\0' ? bigEndianMark : littleEndianMark).append(bytes);
    else
        return std::nullopt;
    std::string text;
    if (!llvm::convertUTF16ToUTF8String(llvm::ArrayRef<char>(marked.data(), marked.size()), text))
        return std::nullopt;
    return text;
}

std::string withNewlines(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text.substr(at).starts_with("\r\n"))
            ++at;
        result += text[at] == '\r' ? '\n' : text[at];
    }
    return result;
}

} // namespace

std::optional<std::string> normalizeText(std::string_view bytes) {
    if (const auto text = fromUtf16(bytes))
        return withNewlines(*text);
    if (bytes.starts_with(utf8Mark))
        return withNewlines(bytes.substr(utf8Mark.size()));
    if (bytes.find('\r') != std::string_view::npos)
        return withNewlines(bytes);
    return std::nullopt;
}

bool looksBinary(std::string_view bytes) {
    // A few stray control characters are better reported where they stand.
    constexpr std::size_t sampleSize = 1024;
    constexpr int strayLimit = 4;
    const std::string_view sample = bytes.substr(0, sampleSize);
    const auto controls = std::ranges::count_if(sample, [](char byte) {
        return (byte >= 0 && byte < '\a') || (byte >= 0x0E && byte < 0x1A);
    });
    return std::ranges::count(sample, '\0') > strayLimit ||
           controls > std::max<long>(strayLimit, std::ssize(sample) / 32);
}

std::optional<CodePoint> decodeUtf8(std::string_view text) {
    if (!text.empty() && llvm::isASCII(text[0]))
        return CodePoint{static_cast<char32_t>(text[0]), 1};
    const auto* begin = reinterpret_cast<const llvm::UTF8*>(text.data());
    const auto* at = begin;
    llvm::UTF32 value = 0;
    if (llvm::convertUTF8Sequence(&at, begin + text.size(), &value, llvm::strictConversion) !=
        llvm::conversionOK)
        return std::nullopt;
    return CodePoint{value, static_cast<std::size_t>(at - begin)};
}

const Lookalike* findLookalike(char32_t character) {
    static constexpr Lookalike lookalikes[] = {
        {0x00A0, "a no-break space", "an ordinary space"},
        {0x2002, "an en space", "an ordinary space"},
        {0x2003, "an em space", "an ordinary space"},
        {0x2009, "a thin space", "an ordinary space"},
        {0x200B, "a zero-width space", "an ordinary space"},
        {0x202F, "a narrow no-break space", "an ordinary space"},
        {0x3000, "an ideographic space", "an ordinary space"},
        {0x2010, "a typographic hyphen", "-"},
        {0x2011, "a no-break hyphen", "-"},
        {0x2013, "an en dash", "-"},
        {0x2014, "an em dash", "-"},
        {0x2212, "a minus sign", "-"},
        {0x2018, "a curly quote", "'"},
        {0x2019, "a curly quote", "'"},
        {0x201C, "a curly quote", "\""},
        {0x201D, "a curly quote", "\""},
        {0x201E, "a low curly quote", "\""},
        {0x2026, "an ellipsis", "..."},
        {0x2223, "a 'divides' sign", "|"},
        {0x037E, "a Greek question mark", ";"},
        {0xFF1B, "a full-width semicolon", ";"},
    };
    const auto* found = std::ranges::find(lookalikes, character, &Lookalike::value);
    return found == std::end(lookalikes) ? nullptr : found;
}

std::size_t displayWidth(std::string_view text) {
    const int width = llvm::sys::unicode::columnWidthUTF8(text);
    return width >= 0 ? width : text.size();
}

std::string printable(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const auto character = decodeUtf8(text);
        if (!character)
            result += fmt::format("<{:02X}>", static_cast<unsigned char>(text[0]));
        else if (!llvm::sys::unicode::isPrintable(static_cast<int>(character->value)))
            result += fmt::format("<U+{:04X}>", static_cast<std::uint32_t>(character->value));
        else
            result += text.substr(0, character->length);
        text.remove_prefix(character ? character->length : 1);
    }
    return result;
}

std::string cLiteral(std::string_view bytes, char quote) {
    std::string result(1, quote);
    while (!bytes.empty()) {
        const auto character = decodeUtf8(bytes);
        const bool isPlain =
            character && llvm::sys::unicode::isPrintable(static_cast<int>(character->value));
        // A second '?' could begin a trigraph.
        if (bytes[0] == quote || bytes[0] == '\\' || (bytes[0] == '?' && result.back() == '?'))
            result += '\\';
        if (isPlain)
            result += bytes.substr(0, character->length);
        else if (bytes[0] == '\n' || bytes[0] == '\t')
            result += bytes[0] == '\n' ? "\\n" : "\\t";
        else
            result += fmt::format("\\{:03o}", static_cast<unsigned char>(bytes[0]));
        bytes.remove_prefix(isPlain ? character->length : 1);
    }
    return result + quote;
}

} // namespace tric

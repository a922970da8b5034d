// Text as editors save it, and as terminals show it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace tric {

/// Converts UTF-16, a byte-order mark, CRLF and CR to plain UTF-8 with '\n'.
/// Gives nothing if the text is in that form already.
std::optional<std::string> normalizeText(std::string_view bytes);

bool looksBinary(std::string_view bytes);

struct CodePoint {
    char32_t value;
    std::size_t length; ///< In bytes.
};

/// The first character of `text`, unless it is malformed UTF-8.
std::optional<CodePoint> decodeUtf8(std::string_view text);

/// A character that slides and word processors put in place of an ASCII one.
struct Lookalike {
    char32_t value;
    std::string_view name;
    std::string_view meant;

    /// `meant` as text to type.
    std::string_view replacement() const { return meant.ends_with("space") ? " " : meant; }
};

const Lookalike* findLookalike(char32_t character);

/// The number of terminal columns that `text` takes.
std::size_t displayWidth(std::string_view text);

/// `text` with control characters and malformed bytes spelt out, as in <U+001B> and <FF>.
std::string printable(std::string_view text);

/// `bytes` as a C string or character literal.
std::string cLiteral(std::string_view bytes, char quote = '"');

} // namespace tric

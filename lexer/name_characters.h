// The characters that names are made of.
#pragma once

#include <array>
#include <string_view>

namespace tric {

inline bool isAsciiNameCharacter(char character) {
    static constexpr auto table = [] {
        std::array<bool, 256> result{};
        for (int code = 0; code < 128; ++code)
            result[code] = code == '_' || (code >= '0' && code <= '9') ||
                           (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
        return result;
    }();
    return table[static_cast<unsigned char>(character)];
}

/// The length in bytes of the non-ASCII letter that `text` starts with, or 0.
std::size_t letterLength(std::string_view text, bool startsName);

} // namespace tric

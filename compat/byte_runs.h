// lexer/byte_runs.h in version 0.1.
#pragma once

#include "lexer/byte_classes.h"
#include "lexer/name_characters.h"

#include <bit>

namespace tric {

/// Sixteen bytes. Each test gives a bit for each of them, the first byte's lowest.
class Chunk {
public:
    explicit Chunk(const char* text) { std::memcpy(bytes_.data(), text, chunkSize); }

    unsigned equal(char byte) const { return between(byte, byte); }
    unsigned between(char first, char last) const {
        unsigned bits = 0;
        for (unsigned index = 0; index < chunkSize; ++index)
            bits |= (first <= bytes_[index] && bytes_[index] <= last ? 1U : 0U) << index;
        return bits;
    }

private:
    std::array<char, chunkSize> bytes_{};
};

namespace portable {

inline unsigned spaceRunAt(const char* text) {
    return std::countr_one(Chunk(text).equal(' '));
}

inline unsigned nameRunAt(const char* text) {
    unsigned length = 0;
    while (length < chunkSize && isAsciiNameCharacter(text[length]))
        ++length;
    return length;
}

} // namespace portable

using portable::nameRunAt;
using portable::spaceRunAt;

} // namespace tric

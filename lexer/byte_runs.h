// A fast path for the scanner, which works just the same without it: how long a run of spaces, or
// of a name's characters, is. A loop over bytes ends at a place that the processor cannot predict.
// Vector instructions look at 16 bytes at once, with no branch at all.
#pragma once

#include "lexer/name_characters.h"

#include <bit>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace tric {

/// Each function here reads this many bytes, and gives no longer a run.
inline constexpr unsigned chunkSize = 16;

namespace portable {

inline unsigned spaceRunAt(const char* text) {
    unsigned length = 0;
    while (length < chunkSize && text[length] == ' ')
        ++length;
    return length;
}

/// Of ASCII letters, digits and '_'.
inline unsigned nameRunAt(const char* text) {
    unsigned length = 0;
    while (length < chunkSize && isAsciiNameCharacter(text[length]))
        ++length;
    return length;
}

} // namespace portable

#ifdef __SSE2__

/// Sixteen bytes. Each test gives a bit for each of them, the first byte's lowest.
class Chunk {
public:
    explicit Chunk(const char* text)
        : bytes_(_mm_loadu_si128(reinterpret_cast<const __m128i*>(text))) {}

    unsigned equal(char byte) const {
        return _mm_movemask_epi8(_mm_cmpeq_epi8(bytes_, _mm_set1_epi8(byte)));
    }

    unsigned between(char first, char last) const {
        // Slides the range down to the lowest signed values, where one comparison is enough.
        const __m128i slid = _mm_add_epi8(bytes_, _mm_set1_epi8(static_cast<char>(-128 - first)));
        return _mm_movemask_epi8(
            _mm_cmpgt_epi8(_mm_set1_epi8(static_cast<char>(-127 + last - first)), slid));
    }

private:
    __m128i bytes_;
};

inline unsigned spaceRunAt(const char* text) {
    return std::countr_one(Chunk(text).equal(' '));
}

inline unsigned nameRunAt(const char* text) {
    const Chunk chunk(text);
    return std::countr_one(chunk.between('a', 'z') | chunk.between('A', 'Z') |
                           chunk.between('0', '9') | chunk.equal('_'));
}

#else

using portable::nameRunAt;
using portable::spaceRunAt;

#endif

} // namespace tric

// A fast path for the scanner, which works just the same without it. A loop over bytes ends at a
// place that the processor cannot predict. Vector instructions classify 16 bytes at once, with no
// branch at all.
#pragma once

#include <cstdint>
#include <cstring>

namespace tric {

inline constexpr unsigned chunkSize = 16;

/// The classes of 64 bytes. Each class has a bit for each byte, the first byte's lowest.
struct ByteClasses {
    static constexpr unsigned size = 64;

    explicit ByteClasses(const char* text) {
        for (unsigned offset = 0; offset < size; offset += chunkSize) {
            Bytes bytes;
            std::memcpy(&bytes, text + offset, chunkSize);
            name |= bitsOf(isName(bytes)) << offset;
            lone |= bitsOf(isLone(bytes)) << offset;
            space |= bitsOf((bytes == ' ') | (bytes == '\t') | (bytes == '\n')) << offset;
            newline |= bitsOf(bytes == '\n') << offset;
            unusual |= bitsOf((bytes < 1) | (bytes == '.') | (bytes == '"') | (bytes == '\''))
                       << offset;
        }
    }

    // These take one byte or a vector of them. Bit 0x20 is all that parts `A` from `a`, and `[`
    // from `{`.
    template <class T>
    static auto isName(T byte) -> decltype(byte == 0) {
        const T folded = byte | 0x20;
        return ((folded > '`') & (folded < '{')) | ((byte > '/') & (byte < ':')) | (byte == '_');
    }
    template <class T>
    static auto isLone(T byte) -> decltype(byte == 0) {
        const T folded = byte | 0x20;
        return ((byte | 1) == ')') | (folded == '{') | (folded == '}') | (byte == ';') |
               (byte == ',');
    }

    /// ASCII letters, digits and '_'.
    std::uint64_t name = 0;
    /// Brackets and separators, each of which is a token of its own.
    std::uint64_t lone = 0;
    std::uint64_t space = 0;
    std::uint64_t newline = 0;
    /// A null byte, or one that may join the token before it, as in `1.5`, `L"…"` and `café`.
    std::uint64_t unusual = 0;

private:
    using Bytes = signed char __attribute__((vector_size(chunkSize)));

    /// A bit for each byte of the result of a comparison.
    static std::uint64_t bitsOf(auto compared) {
#ifdef __SSE2__
        using Chars = char __attribute__((vector_size(chunkSize)));
        return static_cast<unsigned>(__builtin_ia32_pmovmskb128(reinterpret_cast<Chars>(compared)));
#else
        std::uint64_t bits = 0;
        for (unsigned index = 0; index < chunkSize; ++index)
            bits |= (compared[index] & 1U) << index;
        return bits;
#endif
    }
};

} // namespace tric

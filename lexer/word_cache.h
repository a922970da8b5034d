// A fast path for the scanner, which works just the same without it. A program uses the same few
// words again and again. One of under 16 bytes fits in two machine words, and those can be hashed
// and compared with no loop, for keywords and names alike.
#pragma once

#include "lexer/byte_runs.h"
#include "lexer/lexicon.h"

#include <cstring>

namespace tric {

class WordCache {
public:
    /// The same as lexicon.intern(). `length` is under chunkSize, and so many bytes can be read.
    Name intern(const char* text, unsigned length, Lexicon& lexicon) {
        Key key = load(text);
        const Key mask = load(ones.data() + chunkSize - length);
        key = {key[0] & mask[0], key[1] & mask[1]};

        // Knuth's multiplicative hash.
        constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;
        Slot& slot = slots_[(key[0] + 3 * key[1]) * golden >> (64 - indexBits)];
        if (((slot.key[0] ^ key[0]) | (slot.key[1] ^ key[1])) != 0) [[unlikely]]
            slot = {key, lexicon.intern({text, length})};
        return slot.name;
    }

private:
    using Key = std::array<std::uint64_t, 2>;
    struct Slot {
        Key key;
        Name name;
    };

    static constexpr unsigned indexBits = 9;
    /// A chunk of ones and then one of zeros: each mask is a window on these.
    static constexpr auto ones = [] {
        std::array<char, std::size_t{2} * chunkSize> bytes{};
        std::fill_n(bytes.begin(), chunkSize, '\xFF');
        return bytes;
    }();

    static Key load(const char* text) {
        Key key;
        std::memcpy(key.data(), text, sizeof key);
        return key;
    }

    std::array<Slot, std::size_t{1} << indexBits> slots_{};
};

} // namespace tric

#include "lexer/word_cache.h"

#include <gtest/gtest.h>

#include <random>

namespace tric::test {
namespace {

TEST(ByteRuns, VectorsAgreeWithThePortableLoops) {
    for (const std::string_view run : {"azAZ09_azAZ09_az", "                "}) {
        for (unsigned length = 0; length <= chunkSize; ++length) {
            for (int last = 0; last <= UCHAR_MAX; ++last) {
                std::string text = std::string(run).append(run);
                text[length] = static_cast<char>(last);
                ASSERT_EQ(nameRunAt(text.data()), portable::nameRunAt(text.data())) << text;
                ASSERT_EQ(spaceRunAt(text.data()), portable::spaceRunAt(text.data())) << text;
            }
        }
    }
}

TEST(WordCache, GivesWhatTheLexiconDoes) {
    std::mt19937 random(1);
    Lexicon lexicon;
    WordCache cache;
    for (int count = 0; count < 20'000; ++count) {
        std::string text(chunkSize, 'a');
        for (char& letter : text)
            letter = "ab"[random() % 2];
        const unsigned length = 1 + random() % (chunkSize - 1);
        const Name name = lexicon.intern(text.substr(0, length));
        if (!cache.find(text.data(), length))
            cache.add(text.data(), length, {name, TokenKind::Name});
        ASSERT_EQ(cache.find(text.data(), length)->name, name);
    }
}

} // namespace
} // namespace tric::test

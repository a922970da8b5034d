// Precedence functions against trying every value.
#include "grammar/precedence/functions.h"
#include "test/unit/parsing.h"

#include <gtest/gtest.h>

#include <random>

namespace tric::test {
namespace {

using namespace grammar;
using Functions = PrecedenceFunctions;
using Values = std::vector<std::size_t>;

/// Looks only at the relations whose two functions have their values already.
bool fits(const RelationMatrix& matrix, const Values& values) {
    return llvm::all_of(matrix.entries, [&](const RelationMatrix::Entry& entry) {
        if (std::max(Functions::f(entry.row), Functions::g(entry.column)) >= values.size())
            return true;
        const std::size_t f = values[Functions::f(entry.row)];
        const std::size_t g = values[Functions::g(entry.column)];
        return entry.relation == (f < g    ? PrecedenceRelation::Less
                                  : f == g ? PrecedenceRelation::Equal
                                           : PrecedenceRelation::Greater);
    });
}

/// The first solution in lexical order, which has the least value everywhere.
bool complete(const RelationMatrix& matrix, Values& values) {
    const std::size_t count = 2 * matrix.terminals.size();
    if (values.size() == count)
        return true;
    for (values.push_back(0); values.back() < count; ++values.back())
        if (fits(matrix, values) && complete(matrix, values))
            return true;
    values.pop_back();
    return false;
}

TEST(PrecedenceFunctions, AreTheLeastThatFitOrThereAreNone) {
    std::mt19937 random(1);
    int cycles = 0;
    for (int count = 0; count < rounds(200); ++count) {
        RelationMatrix matrix{{"a", "b", "c"}};
        for (std::size_t cell = 0; cell < 9; ++cell)
            if (const auto draw = random() % 7; draw < 5)
                matrix.entries.push_back({cell / 3, cell % 3,
                                          draw < 2   ? PrecedenceRelation::Less
                                          : draw < 4 ? PrecedenceRelation::Greater
                                                     : PrecedenceRelation::Equal});
        const Functions functions(matrix, {});
        Values least;
        ASSERT_EQ(complete(matrix, least), !functions.cycle()) << count;
        for (const auto& [node, value] : llvm::enumerate(least))
            ASSERT_EQ(functions.value(node), value) << count;
        if (const auto& cycle = functions.cycle()) {
            ASSERT_EQ(cycle->edges.back().to, cycle->from);
            ASSERT_FALSE(llvm::all_of(cycle->edges, std::mem_fn(&Functions::Edge::isEquality)));
            ++cycles;
        }
    }
    EXPECT_GE(cycles, rounds(20));
    EXPECT_LE(cycles, rounds(150));
}

} // namespace
} // namespace tric::test

#include "test/unit/parsing.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

namespace tric::test {
namespace {

struct Recorder : ParseObserver {
    std::string log;
    void onStep(const ParseStep& step) override {
        constexpr std::string_view verbs[] = {"(",       ")",      "match ", "shift ",
                                              "reduce ", "accept", "error"};
        if (step.relation != 0)
            log += step.relation;
        log += fmt::format("{}{} ", verbs[static_cast<int>(step.kind)],
                           step.kind == ParseStep::Kind::Return ? "" : step.symbol);
    }
};

std::string traceOf(std::string_view parser, std::string_view text) {
    Recorder recorder;
    parseText(*findParser(parser), text, &recorder);
    return recorder.log;
}

TEST(Trace, RecursiveDescentShowsCallsAndMatches) {
    EXPECT_EQ(traceOf("rd", "int x;"),
              "(program (external (specifiers match int ) (declarator (pointers ) match NAME "
              "(dimensions ) ) (declaration_rest match ; ) ) ) accept ");
}

TEST(Trace, Lr1ShowsTheRightParse) {
    EXPECT_EQ(traceOf("lr1", "int x;"),
              "reduce externals shift int reduce specifier reduce specifiers reduce pointers "
              "shift NAME reduce object reduce declarator reduce init_declarator "
              "reduce declarators shift ; reduce declaration reduce external reduce externals "
              "reduce program accept ");
}

TEST(Trace, OperatorPrecedenceShowsRelations) {
    EXPECT_EQ(traceOf("op", "int x;"),
              "<shift BOF <shift int >reduce specifiers <shift OF <shift NAME@decl >reduce object "
              "=shift ; >reduce declaration =shift EOF >reduce program accept ");
}

TEST(Trace, EndsAtTheError) {
    for (const Parser& parser : allParsers())
        EXPECT_TRUE(traceOf(parser.name, "int x = ;").ends_with("error ")) << parser.name;
}

} // namespace
} // namespace tric::test

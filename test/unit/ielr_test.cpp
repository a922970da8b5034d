// IELR(1) against the two methods that it lies between.
#include "grammar/lr/action_table.h"
#include "test/unit/parsing.h"
#include "test/unit/random_grammars.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

namespace tric::test {
namespace {

using namespace grammar;

/// Phrases that begin alike and stand in several contexts, so that merging states often does harm.
std::string grammarWithContexts(std::mt19937& random) {
    const auto pick = [&](std::string_view choices) { return choices[random() % choices.size()]; };
    std::string text = random() % 2 == 0 ? "%left a\n%nonassoc b\n%right c x\n" : "";
    for (int count = 0; count < 4; ++count) {
        const std::string rule{pick("ab"), ' ', pick("ABC"), ' ', pick("abc ")};
        text += fmt::format("S -> {}\n", rule);
    }
    for (const char left : {'A', 'B', 'C', 'A', 'C'}) {
        const std::string rule{pick("xxxa"), ' ', pick("ABC    "), ' ', pick("abc    ")};
        text += fmt::format("{} -> {}\n", left, random() % 12 == 0 ? "ε" : rule);
    }
    return text;
}

/// Walks both automata in step. Wherever the canonical parser has an action, so must the other.
void expectSameActions(const Grammar& grammar, const LrAutomaton& canonical,
                       const LrAutomaton& ielr) {
    std::vector<std::pair<StateId, StateId>> pending{{0, 0}};
    std::set seen(pending.begin(), pending.end());
    while (!pending.empty()) {
        const auto [exact, merged] = pending.back();
        pending.pop_back();
        const ActionRow exactRow(grammar, canonical, exact);
        const ActionRow mergedRow(grammar, ielr, merged);
        const auto follow = [&, from = exact, other = merged](SymbolId symbol) {
            if (const auto target = canonical.successor(from, symbol))
                if (const std::pair next(*target, ielr.successor(other, symbol).value());
                    seen.insert(next).second)
                    pending.push_back(next);
        };
        for (const SymbolId token : grammar.terminals()) {
            const std::optional<LrAction> wanted = exactRow.choice(token);
            const std::optional<LrAction> found = mergedRow.choice(token);
            if (wanted && wanted->kind != LrAction::Kind::Shift) {
                ASSERT_EQ(found, wanted) << "state " << merged << " on " << grammar.name(token);
                continue;
            }
            ASSERT_EQ(found && found->kind == LrAction::Kind::Shift, wanted.has_value())
                << "state " << merged << " on " << grammar.name(token);
            if (wanted)
                follow(token);
        }
        llvm::for_each(grammar.nonterminals(), follow);
    }
}

TEST(Ielr, ActsAsCanonicalLr1AndSplitsOnlyForConflicts) {
    int split = 0;
    const auto check = [&](const Grammar& grammar) {
        const LrAutomaton lalr = buildLalr1(grammar, {});
        const LrAutomaton ielr = buildIelr1(grammar, {});
        const LrAutomaton canonical = buildCanonicalLr1(grammar, {});
        expectSameActions(grammar, canonical, ielr);
        EXPECT_EQ(countConflicts(grammar, ielr).any(), countConflicts(grammar, canonical).any());
        EXPECT_LE(ielr.states.size(), canonical.states.size());
        EXPECT_EQ(ielr.states.size(), lalr.states.size() + ielr.splits.size());
        const ConflictCounts counts = countConflicts(grammar, lalr);
        EXPECT_TRUE(ielr.splits.empty() || counts.any() || counts.settled > 0);
        split += ielr.splits.empty() ? 0 : 1;
    };
    forRandomGrammars(1, 1500, check);
    forRandomGrammars(2, 1500, check, grammarWithContexts);
    forRandomGrammars(3, 200, check, randomDeclaredGrammarText);
    EXPECT_GE(split, rounds(100));
}

} // namespace
} // namespace tric::test

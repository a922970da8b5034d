#include "grammar/explain/ambiguity.h"

#include "grammar/explain/lr_search.h"
#include "grammar/general/earley.h"
#include "grammar/sentences/shortest_sentences.h"
#include "grammar/transform/transforms.h"

namespace tric::grammar {
namespace {

/// An LR(k) grammar is unambiguous. Useless rules could hide that, and are in no tree.
Ambiguity proveByLr(const Grammar& grammar, MethodChoice choice, const Limits& limits) {
    TransformContext context{limits};
    const Grammar useful = removeUselessRules(grammar, context);
    if (useful.rulesOf(useful.start()).empty() ||
        !countConflicts(useful, buildAutomaton(useful, choice, limits)).any())
        return {.proof = choice};
    return {};
}

/// This finds the shortest ambiguous sentence, if that is short.
Ambiguity tryShortestSentences(const Grammar& grammar, const Limits& limits) {
    constexpr std::size_t count = 200;
    constexpr std::size_t longest = 15;
    for (const SymbolString& sentence : findShortestSentences(grammar, count, longest, limits)) {
        Parses parses =
            findParses(grammar, EarleyChart(grammar, sentence, limits), sentence.size(), limits);
        if (parses.trees.size() > 1)
            return {.trees = std::move(parses.trees)};
    }
    return {};
}

/// Every ambiguity shows as an LR conflict, so those say where to look for a longer one.
Ambiguity followConflicts(const Grammar& grammar, const Limits& limits) {
    constexpr std::size_t mostFollowed = 30;
    const LrAutomaton automaton = buildLalr1(grammar, limits);
    const LrSearch search(grammar, automaton);
    const std::vector<LrConflict> conflicts = findConflicts(grammar, automaton);
    // Neighbours mostly have one cause, so those that are followed are spread out.
    const std::size_t stride = conflicts.size() / mostFollowed + 1;
    for (std::size_t index = 0; index < conflicts.size(); index += stride) {
        const auto& [state, token, actions] = conflicts[index];
        const SearchResult result =
            search.run({state, static_cast<SymbolId>(token), {actions[0], actions[1]}},
                       {std::nullopt, searchBudget(mostFollowed, limits)});
        if (provesAmbiguity(grammar, result))
            return {.trees = {result.readings->trees.begin(), result.readings->trees.end()}};
    }
    return {};
}

} // namespace

Ambiguity findAmbiguity(const Grammar& grammar, const Limits& limits) {
    constexpr unsigned share = 25;
    const Limits brief = limits.dividedBy(share);
    const Grammar plain = grammar.withoutPrecedence();
    const std::function<Ambiguity()> attempts[] = {
        [&] { return proveByLr(plain, MethodChoice::named("lalr1"), brief); },
        [&] { return tryShortestSentences(plain, brief); },
        [&] { return followConflicts(plain, brief); },
        [&] { return proveByLr(plain, MethodChoice::named("lr1"), brief); },
        [&] { return proveByLr(plain, MethodChoice::named("lrk", 2), brief); },
        [&] { return proveByLr(plain, MethodChoice::named("lrk", 3), brief); },
    };
    for (const auto& attempt : attempts) {
        try {
            if (Ambiguity found = attempt(); found.proof || !found.trees.empty())
                return found;
        } catch (const LimitExceeded&) {
            continue;
        }
    }
    return {};
}

} // namespace tric::grammar

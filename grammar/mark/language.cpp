// A rewritten grammar. Whether two grammars have the same language is undecidable, so their
// sentences are compared, shortest first, for as long as the limits allow.
#include "grammar/analysis/defects.h"
#include "grammar/analysis/first_follow.h"
#include "grammar/general/earley.h"
#include "grammar/ll/ll_table.h"
#include "grammar/lr/action_table.h"
#include "grammar/mark/marking.h"
#include "grammar/sentences/random_sentences.h"
#include "grammar/sentences/shortest_sentences.h"

#include <fmt/format.h>

namespace tric::grammar {
namespace {

/// By the terminals' names, since the two grammars number them differently.
using Sentence = std::vector<std::string>;

struct Difference {
    Sentence sentence;
    bool isInOriginal;
};

Sentence named(const Grammar& grammar, SymbolSpan symbols) {
    Sentence sentence;
    for (const SymbolId symbol : symbols)
        sentence.push_back(grammar.name(symbol));
    return sentence;
}

struct Comparison {
    std::optional<Difference> difference;
    std::optional<std::size_t> agreesUpTo;
};

/// Compares the first `count` sentences.
Comparison compareShortest(const Grammar& original, const Grammar& answer, std::size_t count,
                           std::size_t maxLength, const Limits& limits) {
    const auto listOf = [&](const Grammar& grammar) {
        std::vector<std::pair<std::size_t, Sentence>> list;
        for (const SymbolString& each : findShortestSentences(grammar, count, maxLength, limits))
            list.emplace_back(each.size(), named(grammar, each));
        return list;
    };
    const auto wanted = listOf(original);
    const auto given = listOf(answer);
    // Both lists are in one order, so at a mismatch the earlier sentence is absent from the other.
    const auto [one, other] = std::ranges::mismatch(wanted, given);
    if (one != wanted.end() && (other == given.end() || *one < *other))
        return {Difference{one->second, true}, {}};
    if (other != given.end())
        return {Difference{other->second, false}, {}};
    return {{}, wanted.size() < count ? maxLength : wanted.back().first - 1};
}

bool derives(const Grammar& grammar, const Sentence& sentence, const Limits& limits) {
    SymbolString tokens;
    for (const std::string& name : sentence) {
        const auto terminal = grammar.findTerminal(name);
        if (!terminal)
            return false;
        tokens.push_back(*terminal);
    }
    return !EarleyChart(grammar, tokens, limits).rejection();
}

/// With many terminals the listing ends early, and a slip in a long rule would go unseen.
std::optional<Difference> sampleLonger(const Grammar& original, const Grammar& answer,
                                       std::size_t maxLength, const Limits& limits) {
    constexpr std::size_t sampleCount = 600;
    constexpr std::size_t longestSample = 30;
    std::optional<Difference> shortest;
    for (const bool fromOriginal : {true, false}) {
        const Grammar& source = fromOriginal ? original : answer;
        RandomSentences sentences(source, /*seed=*/1);
        for (std::size_t count = 0; count < sampleCount; ++count) {
            const auto symbols = sentences.next(
                1 + count % std::min(std::max<std::size_t>(maxLength, 1), longestSample));
            if (!symbols || symbols->size() > maxLength ||
                (shortest && symbols->size() >= shortest->sentence.size()))
                continue;
            if (const Sentence sentence = named(source, *symbols);
                !derives(fromOriginal ? answer : original, sentence, limits))
                shortest = {sentence, fromOriginal};
        }
    }
    return shortest;
}

Mistake aboutRule(const Grammar& grammar, RuleId rule, std::string reason) {
    return {grammar.rule(rule).place.begin, grammar.ruleText(rule), std::move(reason)};
}

std::optional<Mistake> findRule(const Grammar& grammar, std::string_view reason, auto isOffending) {
    for (const RuleId id : grammar.userRules())
        if (isOffending(id))
            return aboutRule(grammar, id, std::string(reason));
    return std::nullopt;
}

/// Only a start symbol that is on no right side may keep its empty rule.
bool isForbiddenEmpty(const Grammar& grammar, RuleId id) {
    const Rule& rule = grammar.rule(id);
    return rule.right.empty() &&
           (rule.left != grammar.start() || llvm::any_of(grammar.userRules(), [&](RuleId other) {
                return llvm::is_contained(grammar.rule(other).right, rule.left);
            }));
}

constexpr Goal goals[] = {
    {"useless",
     [](const Grammar& grammar, const Limits&) {
         const llvm::BitVector useful = findUsefulRules(grammar);
         return findRule(grammar, "is in the derivation of no sentence",
                         [&](RuleId id) { return !useful[id]; });
     }},
    {"epsilon",
     [](const Grammar& grammar, const Limits&) {
         return findRule(grammar, "is still an empty rule",
                         [&](RuleId id) { return isForbiddenEmpty(grammar, id); });
     }},
    {"unit",
     [](const Grammar& grammar, const Limits&) {
         return findRule(grammar, "is still a unit rule",
                         [&](RuleId id) { return grammar.isUnitRule(id); });
     }},
    {"left-recursion",
     [](const Grammar& grammar, const Limits&) -> std::optional<Mistake> {
         for (const Recursion& recursion : findLeftRecursion(grammar))
             return aboutRule(grammar, recursion.chain[0].rule,
                              "is still left-recursive: " + chainText(grammar, recursion));
         return std::nullopt;
     }},
    {"left-factor",
     [](const Grammar& grammar, const Limits&) -> std::optional<Mistake> {
         for (const CommonPrefix& common : findCommonPrefixes(grammar))
             return aboutRule(grammar, common.rules[1],
                              "still begins like " + grammar.ruleText(common.rules[0]));
         return std::nullopt;
     }},
    {"cnf",
     [](const Grammar& grammar, const Limits&) {
         return findRule(grammar, "is neither A → B C nor A → a", [&](RuleId id) {
             const SymbolSpan right = grammar.rule(id).right;
             const std::size_t terminals =
                 llvm::count_if(right, [&](SymbolId each) { return grammar.isTerminal(each); });
             return right.empty() ? isForbiddenEmpty(grammar, id)
                                  : right.size() + terminals != 2 || right.size() > 2;
         });
     }},
    {"precedence",
     [](const Grammar& grammar, const Limits& limits) -> std::optional<Mistake> {
         const Grammar plain = grammar.withoutPrecedence();
         if (!countConflicts(plain, buildCanonicalLr1(plain, limits)).any())
             return std::nullopt;
         return Mistake{grammar.rule(1).place.begin, "the grammar",
                        "is not LR(1) without declarations; 'explain --method=lr1' shows why"};
     }},
    {"ll1",
     [](const Grammar& grammar, const Limits& limits) -> std::optional<Mistake> {
         const LlTable table = buildLlTable(grammar, 1, limits);
         for (const auto& [row, lookahead] : table.conflicts()) {
             const std::vector<RuleId>& rules = table.rows[row].cells.at(lookahead);
             return aboutRule(grammar, rules[1],
                              fmt::format("is chosen on {}, but so is {}", grammar.text(lookahead),
                                          grammar.ruleText(rules[0])));
         }
         return std::nullopt;
     }},
};

} // namespace

llvm::ArrayRef<Goal> allGoals() {
    return goals;
}

Marks markLanguage(const Grammar& original, const Grammar& answer, std::size_t maxLength,
                   const Limits& limits) {
    constexpr std::size_t firstCount = 16;
    Comparison known = compareShortest(original, answer, firstCount, maxLength, limits);
    try {
        for (std::size_t count = 4 * firstCount; !known.difference && known.agreesUpTo != maxLength;
             count *= 4)
            known = compareShortest(original, answer, count, maxLength, limits);
    } catch (const LimitExceeded&) {
        known.difference = sampleLonger(original, answer, maxLength, limits);
    }

    Marks marks{.agreesUpTo = known.agreesUpTo};
    if (known.agreesUpTo == SIZE_MAX) {
        marks.agreesUpTo.reset();
        marks.remark = "Both languages are finite, and they are the same.";
    } else if (known.agreesUpTo) {
        marks.remark = fmt::format("The two grammars agree on all sentences of up to {} tokens.",
                                   *known.agreesUpTo);
    }
    if (const auto& difference = known.difference) {
        marks.difference = difference->sentence;
        marks.mistakes.push_back(
            {answer.symbol(answer.start()).place.begin, "the language",
             fmt::format(fmt::runtime(difference->isInOriginal
                                          ? "lacks {}, which the original derives"
                                          : "has {}, which the original does not derive"),
                         difference->sentence.empty()
                             ? "ε"
                             : fmt::format("“{}”", fmt::join(difference->sentence, " ")))});
        if (!known.agreesUpTo)
            marks.remark = "No shorter sentence tells the two apart.";
    }
    return marks;
}

} // namespace tric::grammar

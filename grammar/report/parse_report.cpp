#include "grammar/general/earley.h"
#include "grammar/read/input_reader.h"
#include "grammar/report/reports.h"

#include <fmt/ranges.h>

namespace tric::grammar {
namespace {

/// A derivation and an outline both take space as the square of this.
constexpr std::size_t maxRulesShown = 1000;

void addDerivation(const Grammar& grammar, const ParseTree& tree, bool isRightmost,
                   Document& document) {
    Table table{{"Rule", "Sentential form"}, {{Cell(), grammar.name(grammar.start())}}};
    json::Array forms;
    forms.push_back(namesJson(grammar, grammar.start()));
    for (const auto& [rule, form] : derivationOf(grammar, tree, isRightmost)) {
        table.rows.push_back({std::to_string(rule), "⇒ " + grammar.text(form)});
        forms.push_back(namesJson(grammar, form));
    }
    document.add(Heading{isRightmost ? "Rightmost derivation" : "Leftmost derivation"});
    document.add(std::move(table));
    document.json["derivation"] = std::move(forms);
}

void addAcceptance(const Grammar& grammar, const std::vector<ParseTree>& trees, bool isBottomUp,
                   Document& document) {
    const std::vector<RuleId> rules = isBottomUp ? trees[0].rightParse() : trees[0].leftParse();
    document.add(Paragraph{fmt::format("Accepted. {} parse: {}", isBottomUp ? "Right" : "Left",
                                       fmt::join(rules, " "))});
    document.json["rules"] = rules;
    if (trees.size() > 1)
        document.json["other_rules"] = trees[1].leftParse();

    document::Trees drawn;
    document.graph.emplace();
    for (const ParseTree& tree : trees)
        document.graph->addTree(drawn.trees.emplace_back(treeBlock(grammar, tree, tree.root())));
    if (rules.size() > maxRulesShown)
        return document.add(Paragraph{fmt::format(
            "The derivation and tree are left out past {} rules; --format=dot has the tree.",
            maxRulesShown)});
    addDerivation(grammar, trees[0], isBottomUp, document);
    document.add(Heading{trees.size() > 1 ? "Two of the parse trees" : "Parse tree"});
    document.add(std::move(drawn));
}

/// Some methods notice an error late, or know only some of the tokens that could have come.
/// Earley's knows both exactly, except where declared precedence makes a table reject more than the
/// grammar.
Rejection pinDown(const Grammar& grammar, const Method& method, MethodChoice choice,
                  SymbolSpan input, const Rejection& noticed, const Limits& limits) {
    const EarleyChart chart(grammar, input, limits);
    const bool tableIsStricter =
        !method.verdict().isMember ||
        (choice.isBottomUp() && llvm::any_of(grammar.terminals(), [&](SymbolId terminal) {
             return bool(grammar.symbol(terminal).precedence);
         }));
    std::size_t position = chart.setCount() - 1;
    if (tableIsStricter)
        position = std::min(position, noticed.position);

    Rejection rejection{position, chart.expectedAt(position)};
    rejection.expected.erase(lookaheadAt(input, position, 1)[0]);
    if (tableIsStricter && choice.k <= 1) {
        std::erase_if(rejection.expected, [&](SymbolId token) {
            const SymbolSpan prefix = input.take_front(position);
            const ParseRun retry =
                method.run(token == endMarker ? prefix.vec() : concatenate(prefix, token)).value();
            return !retry.tree && retry.rejection.position <= position;
        });
    }
    return rejection;
}

void addRejection(const Grammar& grammar, SymbolSpan input, const Rejection& rejection,
                  Document& document) {
    LookaheadSet expected;
    for (const SymbolId terminal : rejection.expected)
        expected.insert({terminal});
    const bool isAtEnd = rejection.position == input.size();
    document.add(Paragraph{fmt::format(
        "Rejected at position {} (counting from 0): found {}, expected one of {}.",
        rejection.position, isAtEnd ? "the end" : grammar.name(input[rejection.position]),
        setText(grammar, expected))});
    const auto isUsed = [&](const Rule& rule) {
        return llvm::is_contained(rule.right, input[rejection.position]);
    };
    if (!isAtEnd && llvm::none_of(grammar.rules(), isUsed))
        document.add(Paragraph{fmt::format("{} is not a terminal of this grammar.",
                                           grammar.name(input[rejection.position]))});
    document.json["position"] = rejection.position;
    document.json["expected"] = setJson(grammar, expected);
}

} // namespace

bool reportParse(const Grammar& original, const ParseRequest& request, const Limits& limits,
                 Document& document) {
    const auto [grammar, input] = readInput(original, request.input, request.isCompact);
    const std::unique_ptr<Method> method = makeMethod(grammar, request.method, limits);
    if (!method->verdict().isMember) {
        // The input's unknown words must not count in the figures.
        reportVerdict(*makeMethod(original, request.method, limits), request.method, document);
        if (!method->obstacle().empty() || !request.resolvesConflicts) {
            document.add(
                Paragraph{method->obstacle().empty()
                              ? "So the input was not parsed. --resolve takes the first action in "
                                "each conflict, and --method=earley takes any grammar."
                              : "So the input was not parsed. --method=earley takes any grammar."});
            return false;
        }
    }

    addRules(grammar, request.method.kind->family == Family::Earley, document);
    if (request.recovers)
        if (std::optional<Recovery> recovery = method->runWithRecovery(input))
            return showRecovery(grammar, input, std::move(*recovery), document);
    const ParseOutcome outcome = method->parse(input, document);
    document.json["accepted"] = !outcome.trees.empty();
    if (outcome.trees.empty())
        addRejection(grammar, input,
                     pinDown(grammar, *method, request.method, input, outcome.rejection, limits),
                     document);
    else
        addAcceptance(grammar, outcome.trees, request.method.isBottomUp(), document);
    return !outcome.trees.empty();
}

} // namespace tric::grammar

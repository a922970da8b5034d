// The reports on a grammar's language: its sentences, and other grammars for it.
#include "grammar/generate/grammar_text.h"
#include "grammar/report/reports.h"
#include "grammar/sentences/random_sentences.h"
#include "grammar/sentences/shortest_sentences.h"

#include <fmt/format.h>

namespace tric::grammar {

bool reportTransform(const Grammar& grammar, llvm::ArrayRef<Transformation> steps,
                     TransformContext context, Document& document) {
    const auto isEmpty = [](const Grammar& candidate) {
        return candidate.rulesOf(candidate.start()).empty();
    };
    // All but the result is in comments, so that the whole text reads back as a grammar.
    Lines text;
    json::Array shownSteps;
    Grammar result = grammar;
    for (const Transformation& step : steps) {
        if (!isEmpty(result))
            result = step.apply(result, context);
        for (const auto& [description, rules] : std::exchange(context.steps, {})) {
            text.lines.push_back(fmt::format("// {}: {}", step.name, description));
            for (const std::string& rule : rules)
                text.lines.push_back("//     " + rule);
            shownSteps.push_back(json::Object{
                {"step", std::string(step.name)}, {"description", description}, {"rules", rules}});
        }
    }
    if (isEmpty(result))
        context.notes.emplace_back("The language is empty, so no rules are left.");
    for (const std::string& note : context.notes)
        text.lines.push_back("// " + note);

    json::Array rules;
    if (!isEmpty(result)) {
        llvm::append_range(text.lines, grammarLines(result));
        for (const SymbolId left : startFirst(result))
            for (const RuleId id : result.rulesOf(left))
                rules.push_back(
                    json::Array{result.name(left), namesJson(result, result.rule(id).right)});
    }
    document.add(std::move(text));
    document.json["rules"] = std::move(rules);
    document.json["notes"] = context.notes;
    if (context.showsSteps)
        document.json["steps"] = std::move(shownSteps);
    return !isEmpty(result);
}

bool reportSentences(const Grammar& grammar, const SentenceRequest& request, const Limits& limits,
                     Document& document) {
    std::vector<SymbolString> sentences;
    if (request.seed) {
        constexpr std::size_t usualSpare = 20;
        const std::uint64_t shortest = ShortestYields(grammar).length(grammar.start());
        const std::uint64_t maxLength = request.maxLength.value_or(shortest + usualSpare);
        RandomSentences random(grammar, *request.seed);
        Budget budget(limits, "making sentences");
        while (sentences.size() < request.count && shortest != ShortestYields::none &&
               shortest <= maxLength) {
            budget.spend(Budget::storingCost + maxLength);
            sentences.push_back(random.next(maxLength).value());
        }
    } else {
        sentences = findShortestSentences(grammar, request.count,
                                          request.maxLength.value_or(SIZE_MAX), limits);
    }

    Lines text;
    json::Array list;
    for (const SymbolString& sentence : sentences) {
        text.lines.push_back(grammar.text(sentence));
        list.push_back(namesJson(grammar, sentence));
    }
    if (sentences.empty())
        document.add(
            Paragraph{request.maxLength ? "No sentence is that short." : "The language is empty."});
    else
        document.add(std::move(text));
    document.json["sentences"] = std::move(list);
    return !sentences.empty();
}

} // namespace tric::grammar

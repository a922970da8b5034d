#include "grammar/mark/blank_sheet.h"

#include "grammar/generate/grammar_text.h"
#include "grammar/mark/sheet.h"
#include "grammar/report/notation.h"
#include "support/encoding.h"

#include <fmt/format.h>

namespace tric::grammar {
namespace {

std::vector<std::string> namesOf(const Grammar& grammar, const auto& symbols) {
    std::vector<std::string> names;
    for (const SymbolId symbol : symbols) {
        const llvm::StringRef name = grammar.name(symbol);
        const bool isPlain = findSymbol(grammar, name) == symbol && !name.contains("//") &&
                             (!grammar.isTerminal(symbol) || name == "'$'" ||
                              name.find_first_of("|'\" ") == llvm::StringRef::npos);
        names.push_back(
            isPlain ? name.str()
                    : fmt::format("{0}{1}{0}", name.contains('\'') ? '"' : '\'', name.str()));
    }
    return names;
}

std::string grid(llvm::ArrayRef<std::string> rows, llvm::ArrayRef<std::string> columns) {
    constexpr std::size_t narrowest = 3;
    std::size_t nameWidth = 0;
    for (const std::string& row : rows)
        nameWidth = std::max(nameWidth, displayWidth(row));
    std::string text;
    const auto addLine = [&](const std::string& name, bool isHead) {
        text += fmt::format("| {:{}} |", name, nameWidth);
        for (const std::string& column : columns)
            text += fmt::format(" {:{}} |", isHead ? column : "",
                                std::max(narrowest, displayWidth(column)));
        text += '\n';
    };
    addLine("", /*isHead=*/true);
    for (const std::string& row : rows)
        addLine(row, /*isHead=*/false);
    return text;
}

} // namespace

BlankSection::BlankSection(const Grammar& grammar, std::string_view kind) : heading(kind) {
    const std::vector<std::string> terminals = namesOf(grammar, terminalsInBookOrder(grammar));
    const std::vector<std::string> nonterminals = namesOf(grammar, grammar.nonterminals());
    if (kind == "grammar") {
        hint = "Rewrite these rules.";
        draft = grammarLines(grammar);
    } else if (kind == "sets") {
        hint = "As in { a, b, ε }. The end marker is $.";
        for (const std::string_view set : {"FIRST", "FOLLOW"})
            for (const std::string& name : nonterminals)
                prompts.push_back(fmt::format("{}({}) =", set, name));
    } else if (kind == "ll1") {
        hint = "A rule's number or its right side; 1/2 for a conflict.";
        rows = nonterminals;
        columns = terminals;
    } else if (kind == "op") {
        hint = "<, = or >. A row is the terminal on the stack, and a column the next one.";
        rows = columns = terminals;
    } else {
        hint =
            "s3, r2, acc, or s3/r2 for a conflict; a goto is a number. Add a row for each state.";
        rows = {"0", "1", "2"};
        needsMoreRows = true;
        columns = terminals;
        llvm::append_range(columns, nonterminals);
    }
}

std::string BlankSection::text() const {
    std::string result = fmt::format("\n[{}]\n// {}\n", heading, hint);
    for (const std::string& line : llvm::concat<const std::string>(prompts, draft))
        result += line + '\n';
    return columns.empty() ? result : result + grid(rows, columns);
}

llvm::json::Object BlankSection::json() const {
    return llvm::json::Object{{"heading", heading}, {"hint", hint},
                              {"rows", rows},       {"needs_more_rows", needsMoreRows},
                              {"columns", columns}, {"prompts", prompts},
                              {"draft", draft}};
}

std::string blankSection(const Grammar& grammar, std::string_view kind) {
    return BlankSection(grammar, kind).text();
}

std::string sheetHeading(const Grammar& grammar) {
    std::string text;
    for (const RuleId id : grammar.userRules())
        text += fmt::format("// {:2}  {}\n", id, grammar.ruleText(id));
    return text;
}

} // namespace tric::grammar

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

std::string bodyOf(const Grammar& grammar, std::string_view kind) {
    const std::vector<std::string> terminals = namesOf(grammar, terminalsInBookOrder(grammar));
    const std::vector<std::string> nonterminals = namesOf(grammar, grammar.nonterminals());
    if (kind == "grammar")
        return fmt::format("// Rewrite these rules.\n{}\n", fmt::join(grammarLines(grammar), "\n"));
    if (kind == "ll1")
        return "// A rule's number or its right side; 1/2 for a conflict.\n" +
               grid(nonterminals, terminals);
    if (kind == "op")
        return "// <, = or >. A row is the terminal on the stack, and a column the next one.\n" +
               grid(terminals, terminals);
    if (kind == "sets") {
        std::string text = "// As in { a, b, ε }. The end marker is $.\n";
        for (const std::string_view set : {"FIRST", "FOLLOW"})
            for (const std::string& name : nonterminals)
                text += fmt::format("{}({}) =\n", set, name);
        return text;
    }
    std::vector<std::string> columns = terminals;
    llvm::append_range(columns, nonterminals);
    return "// s3, r2, acc, or s3/r2 for a conflict; a goto is a number. Add a row for each "
           "state.\n" +
           grid({"0", "1", "2"}, columns);
}

} // namespace

std::string blankSection(const Grammar& grammar, std::string_view kind) {
    return fmt::format("\n[{}]\n{}", kind, bodyOf(grammar, kind));
}

std::string sheetHeading(const Grammar& grammar) {
    std::string text;
    for (const RuleId id : grammar.userRules())
        text += fmt::format("// {:2}  {}\n", id, grammar.ruleText(id));
    return text;
}

} // namespace tric::grammar

#include "grammar/generate/cpp_header.h"
#include "support/encoding.h"

#include <fmt/format.h>

namespace tric::grammar {

void writeLlTables(const Grammar& grammar, const LlTable& table, const CppTarget& target,
                   llvm::raw_ostream& out) {
    beginHeader(grammar, target, out);
    out << R"(struct Symbol {
    bool isTerminal;
    /// In terminalNames or nonterminalNames.
    unsigned index;
};

)";
    std::string rightSides;
    for (const auto& [id, rule] : llvm::enumerate(grammar.rules())) {
        rightSides += rule.right.empty() ? "    {},\n" : fmt::format("    right{},\n", id);
        if (rule.right.empty())
            continue;
        out << fmt::format("inline constexpr Symbol right{}[] = {{", id);
        for (const SymbolId symbol : rule.right)
            out << fmt::format("{{{}, {}}}, ", grammar.isTerminal(symbol),
                               grammar.isTerminal(symbol) ? symbol
                                                          : nonterminalIndex(grammar, symbol));
        out << "}; // " << cLiteral(grammar.ruleText(id)) << '\n';
    }
    out << fmt::format(R"(
/// By rule.
inline constexpr std::span<const Symbol> rightSides[] = {{
{}}};

/// The rule by which to expand a nonterminal when a terminal comes next, or 0 for an error.
inline constexpr {} predictions[nonterminalCount][terminalCount] = {{
)",
                       rightSides, typeToHold(grammar.rules().size()));
    for (SymbolId nonterminal = grammar.addedStart(); nonterminal < grammar.symbolCount();
         ++nonterminal) {
        const auto row = std::ranges::find(table.rows, nonterminal, &LlRow::nonterminal);
        out << "    {";
        for (const SymbolId terminal : grammar.terminals())
            out << (row != table.rows.end() && row->cells.contains({terminal})
                        ? row->cells.at({terminal})[0]
                        : 0)
                << ',';
        out << "},\n";
    }
    out << "};\n\n";
    endHeader(grammar, target, out);
}

} // namespace tric::grammar

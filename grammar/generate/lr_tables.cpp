#include "grammar/analysis/first_follow.h"
#include "grammar/generate/cpp_header.h"
#include "grammar/lr/action_table.h"
#include "support/encoding.h"

#include <fmt/format.h>
#include <llvm/ADT/StringExtras.h>

namespace tric::grammar {
namespace {

void writeTypes(const Grammar& grammar, const LrAutomaton& automaton, llvm::raw_ostream& out) {
    constexpr unsigned kindBits = 2;
    const std::size_t largest = std::max(automaton.states.size(), grammar.rules().size());
    std::size_t longest = 0;
    for (const Rule& rule : grammar.rules())
        longest = std::max(longest, rule.right.size());
    out << fmt::format(R"(using State = {0};
inline constexpr unsigned stateCount = {1};

struct Action {{
    using Bits = {2};
    enum Kind : Bits {{ Error, Shift, Reduce, Accept }};
    Kind kind : {3};
    /// The state to shift to, or the rule to reduce by.
    Bits target : 8 * sizeof(Bits) - {3};
}};

struct Rule {{
    {4} left;
    {5} length;
    /// Whether it has one symbol and no action.
    bool passesValueOn;
}};

)",
                       typeToHold(automaton.states.size()), automaton.states.size(),
                       typeToHold(largest << kindBits), kindBits, typeToHold(grammar.symbolCount()),
                       typeToHold(longest));
}

void writeRules(const Grammar& grammar, llvm::raw_ostream& out) {
    out << "inline constexpr Rule rules[] = {\n";
    for (const auto& [id, rule] : llvm::enumerate(grammar.rules()))
        out << fmt::format("    {{{}, {}, {}}}, // {}: {}\n", nonterminalIndex(grammar, rule.left),
                           rule.right.size(), rule.right.size() == 1 && !rule.action, id,
                           cLiteral(grammar.ruleText(id)));
    out << "};\n\n";
}

std::string actionText(LrAction action) {
    switch (action.kind) {
    case LrAction::Kind::Shift: return fmt::format("{{Action::Shift,{}}}", action.target);
    case LrAction::Kind::Reduce: return fmt::format("{{Action::Reduce,{}}}", action.target);
    case LrAction::Kind::Accept: break;
    }
    return "{Action::Accept,0}";
}

/// C++ fills in the empty cells at the end of a row, and compiles the table sooner without them.
void writeRow(std::vector<std::string> cells, std::string_view empty, llvm::raw_ostream& out) {
    while (!cells.empty() && cells.back() == empty)
        cells.pop_back();
    out << "    {" << llvm::join(cells, ",") << "},\n";
}

void writeActions(const Grammar& grammar, const LrAutomaton& automaton, llvm::raw_ostream& out) {
    out << "inline constexpr Action actions[stateCount][terminalCount] = {\n";
    for (StateId state = 0; state < automaton.states.size(); ++state) {
        const ActionRow row(grammar, automaton, state);
        std::vector<std::string> cells;
        for (const SymbolId terminal : grammar.terminals()) {
            const auto action = row.choice(terminal);
            cells.push_back(action ? actionText(*action) : "{}");
        }
        writeRow(std::move(cells), "{}", out);
    }
    out << "};\n\n";
}

void writeGotos(const Grammar& grammar, const LrAutomaton& automaton, llvm::raw_ostream& out) {
    out << "inline constexpr State gotos[stateCount][nonterminalCount] = {\n";
    for (StateId state = 0; state < automaton.states.size(); ++state) {
        std::vector<std::string> cells;
        for (SymbolId symbol = grammar.addedStart(); symbol < grammar.symbolCount(); ++symbol)
            cells.push_back(std::to_string(automaton.successor(state, symbol).value_or(0)));
        writeRow(std::move(cells), "0", out);
    }
    out << "};\n\n";
}

/// For error recovery.
void writeFirstAndFollow(const Grammar& grammar, llvm::raw_ostream& out) {
    const auto write = [&](std::string_view name, auto setOf) {
        out << fmt::format("inline constexpr bool {}[nonterminalCount][terminalCount] = {{\n",
                           name);
        for (SymbolId symbol = grammar.addedStart(); symbol < grammar.symbolCount(); ++symbol) {
            out << "    {";
            for (const SymbolId terminal : grammar.terminals())
                out << (setOf(symbol)[terminal] ? "1," : "0,");
            out << "},\n";
        }
        out << "};\n\n";
    };
    const FirstSets first(grammar);
    const std::vector<TerminalSet> follow = findFollow(grammar, first);
    write("isInFirst", [&](SymbolId symbol) -> const TerminalSet& { return first.of(symbol); });
    write("isInFollow", [&](SymbolId symbol) -> const TerminalSet& { return follow[symbol]; });
}

} // namespace

void writeLrTables(const Grammar& grammar, const LrAutomaton& automaton, const CppTarget& target,
                   llvm::raw_ostream& out) {
    beginHeader(grammar, target, out);
    writeTypes(grammar, automaton, out);
    writeRules(grammar, out);
    writeActions(grammar, automaton, out);
    writeGotos(grammar, automaton, out);
    writeFirstAndFollow(grammar, out);
    endHeader(grammar, target, out);
}

} // namespace tric::grammar

#include "grammar/generate/cpp_header.h"
#include "grammar/messages.h"
#include "grammar/precedence/handles.h"
#include "support/encoding.h"

#include <fmt/ranges.h>

namespace tric::grammar {
namespace {

/// A set of nonterminals is one machine word in the generated tables.
constexpr unsigned maxNonterminals = 63;

constexpr std::string_view types =
    R"(enum class Relation : std::uint8_t { None, Less, Equal, Greater };

/// A set of nonterminals, a bit each.
using Kinds = std::uint64_t;

/// A terminal, or a phrase that can be any of `kinds`.
struct Symbol {
    Kinds kinds = 0;
    Terminal terminal = 0;

    constexpr bool isPhrase() const { return kinds != 0; }
};

struct Rule {
    std::uint32_t number;
    std::uint32_t left;
    /// The left side, and all that derives it by unit rules.
    Kinds kinds;
    std::span<const Symbol> right;
};

)";

std::string_view relationName(std::optional<PrecedenceRelation> relation) {
    if (!relation)
        return "{}";
    switch (*relation) {
    case PrecedenceRelation::Less: return "Relation::Less";
    case PrecedenceRelation::Equal: return "Relation::Equal";
    case PrecedenceRelation::Greater: break;
    }
    return "Relation::Greater";
}

void writeRelations(const Grammar& grammar, const PrecedenceTable& table, llvm::raw_ostream& out) {
    out << "/// By the top terminal on the stack, then the next one in the input.\n"
           "inline constexpr Relation relations[terminalCount][terminalCount] = {\n";
    for (const SymbolId top : grammar.terminals()) {
        out << "    {";
        for (const SymbolId next : grammar.terminals())
            out << relationName(table.between(top, next)) << ',';
        out << "},\n";
    }
    out << "};\n\n";
}

std::uint64_t bitOf(const Grammar& grammar, SymbolId nonterminal) {
    return std::uint64_t{1} << nonterminalIndex(grammar, nonterminal);
}

void writeRulesByLastTerminal(const Grammar& grammar, llvm::raw_ostream& out) {
    std::vector<std::vector<RuleId>> endingIn(grammar.terminalCount());
    for (const RuleId id : grammar.userRules()) {
        if (grammar.isUnitRule(id))
            continue;
        SymbolId last = endMarker;
        out << fmt::format("inline constexpr Symbol right{}[] = {{", id);
        for (const SymbolId symbol : grammar.rule(id).right) {
            if (grammar.isTerminal(symbol))
                out << fmt::format("{{0, {}}}, ", last = symbol);
            else
                out << fmt::format("{{{:#x}, 0}}, ", bitOf(grammar, symbol));
        }
        out << "}; // " << cLiteral(grammar.ruleText(id)) << '\n';
        endingIn[last].push_back(id);
    }

    const std::vector<llvm::BitVector> ancestors = findUnitAncestors(grammar);
    std::vector<std::size_t> starts{0};
    out << "\n/// In the order of their last terminals. Unit rules are left out.\n"
           "inline constexpr Rule rules[] = {\n";
    for (const std::vector<RuleId>& rules : endingIn) {
        for (const RuleId id : rules) {
            const SymbolId left = grammar.rule(id).left;
            std::uint64_t kinds = 0;
            for (const SymbolId ancestor : ancestors[left].set_bits())
                kinds |= bitOf(grammar, ancestor);
            out << fmt::format("    {{{0}, {1}, {2:#x}, right{0}}},\n", id,
                               nonterminalIndex(grammar, left), kinds);
        }
        starts.push_back(starts.back() + rules.size());
    }
    out << fmt::format(R"(}};

inline constexpr {} firstRuleEndingIn[] = {{{}}};

constexpr std::span<const Rule> rulesEndingIn(Terminal last) {{
    return {{rules + firstRuleEndingIn[last], rules + firstRuleEndingIn[last + 1]}};
}}

)",
                       typeToHold(starts.back()), fmt::join(starts, ", "));
}

} // namespace

bool checkPrecedenceActions(const Grammar& grammar, Diagnostics& diagnostics) {
    if (grammar.nonterminals().size() > maxNonterminals)
        diagnostics.report(grammar.symbol(grammar.symbolCount() - 1).place,
                           diag::tooManyNonterminals, maxNonterminals);
    for (const RuleId id : grammar.userRules())
        if (grammar.isUnitRule(id) && grammar.rule(id).action)
            diagnostics.report(grammar.rule(id).place, diag::actionOnUnitRule);
    for (const auto& [one, other] : findRulesSharingHandles(grammar))
        if (grammar.rule(one).action != grammar.rule(other).action)
            diagnostics.report(
                Diagnostic(grammar.rule(other).place, diag::sharedHandle, grammar.ruleText(other))
                    .attach(grammar.rule(one).place, diag::otherRule, grammar.ruleText(one)));
    return !diagnostics.hasErrors();
}

void writePrecedenceTables(const Grammar& grammar, const PrecedenceTable& table,
                           const CppTarget& target, llvm::raw_ostream& out) {
    beginHeader(grammar, target, out);
    out << types;
    writeRelations(grammar, table, out);
    writeRulesByLastTerminal(grammar, out);
    endHeader(grammar, target, out);
}

} // namespace tric::grammar

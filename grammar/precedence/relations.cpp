#include "grammar/precedence/relations.h"

#include "grammar/analysis/digraph.h"

#include <fmt/format.h>
#include <llvm/ADT/STLExtras.h>

namespace tric::grammar {
namespace {

/// LEADING, or TRAILING if `fromTheRight`. A rule contributes its first terminal, and LEADING of
/// each nonterminal before that.
std::vector<TerminalSet> findOutermostTerminals(const Grammar& grammar, bool fromTheRight) {
    std::vector<TerminalSet> sets(grammar.symbolCount(), TerminalSet(grammar.terminalCount()));
    Relation includes(grammar.symbolCount());
    for (const SymbolId terminal : grammar.terminals())
        sets[terminal].set(terminal);
    for (const Rule& rule : grammar.rules()) {
        SymbolString symbols = rule.right;
        if (fromTheRight)
            std::ranges::reverse(symbols);
        for (const SymbolId symbol : symbols) {
            includes[rule.left].push_back(symbol);
            if (grammar.isTerminal(symbol))
                break;
        }
    }
    closeOver(includes, sets);
    return sets;
}

/// Whether the rules have `terminal` both next to an operand on one side, and outermost on that
/// side. On the left that is a minus, both binary and unary; on the right, a ++ both prefix and
/// postfix.
bool hasTwoRoles(const Grammar& grammar, SymbolId terminal, bool onTheRight) {
    bool isOutermost = false;
    bool hasOperand = false;
    for (const Rule& rule : grammar.rules()) {
        for (std::size_t at = 0; at < rule.right.size(); ++at) {
            if (rule.right[at] != terminal)
                continue;
            const bool isAtEdge = at == (onTheRight ? rule.right.size() - 1 : 0);
            isOutermost |= isAtEdge;
            hasOperand |=
                !isAtEdge && !grammar.isTerminal(rule.right[onTheRight ? at + 1 : at - 1]);
        }
    }
    return isOutermost && hasOperand;
}

void applyDeclaredPrecedence(const Grammar& grammar, RelationCell& cell, SymbolId top,
                             SymbolId next) {
    const auto isReduce = [](PrecedenceRelation relation) {
        return relation == PrecedenceRelation::Greater;
    };
    if (!cell.isConflict() || llvm::none_of(cell.relations, isReduce))
        return;
    // A prefix operator has to be shifted and a postfix one reduced, whatever is declared. If the
    // terminal has another role too, one relation cannot serve both, and the conflict stays.
    const Preference choice =
        prefer(grammar.symbol(top).precedence, grammar.symbol(next).precedence);
    if ((choice != Preference::Shift && hasTwoRoles(grammar, next, /*onTheRight=*/false)) ||
        (choice != Preference::Reduce && hasTwoRoles(grammar, top, /*onTheRight=*/true)))
        return;
    switch (choice) {
    case Preference::Reduce: cell.relations = {PrecedenceRelation::Greater}; break;
    case Preference::Shift: llvm::erase_if(cell.relations, isReduce); break;
    case Preference::Error: cell.relations.clear(); break;
    case Preference::Undecided: break;
    }
}

} // namespace

std::vector<TerminalSet> findLeading(const Grammar& grammar) {
    return findOutermostTerminals(grammar, /*fromTheRight=*/false);
}

std::vector<TerminalSet> findTrailing(const Grammar& grammar) {
    return findOutermostTerminals(grammar, /*fromTheRight=*/true);
}

std::vector<RuleId> findNonOperatorRules(const Grammar& grammar) {
    std::vector<RuleId> rules;
    for (const RuleId id : grammar.userRules()) {
        const SymbolString& right = grammar.rule(id).right;
        const auto neighbours = std::ranges::adjacent_find(right, [&](SymbolId a, SymbolId b) {
            return !grammar.isTerminal(a) && !grammar.isTerminal(b);
        });
        if (right.empty() || neighbours != right.end())
            rules.push_back(id);
    }
    return rules;
}

PrecedenceTable::PrecedenceTable(const Grammar& grammar) {
    const std::vector<TerminalSet> leading = findLeading(grammar);
    const std::vector<TerminalSet> trailing = findTrailing(grammar);
    for (const SymbolId first : leading[grammar.start()].set_bits())
        add(endMarker, first, {PrecedenceRelation::Less, startRule});
    for (const SymbolId last : trailing[grammar.start()].set_bits())
        add(last, endMarker, {PrecedenceRelation::Greater, startRule});

    for (const RuleId id : grammar.userRules()) {
        const SymbolString& right = grammar.rule(id).right;
        for (std::uint32_t at = 0; at + 1 < right.size(); ++at) {
            const SymbolId one = right[at];
            const SymbolId other = right[at + 1];
            if (!grammar.isTerminal(one)) {
                for (const SymbolId last : trailing[one].set_bits())
                    add(last, other, {PrecedenceRelation::Greater, id});
            } else if (grammar.isTerminal(other)) {
                add(one, other, {PrecedenceRelation::Equal, id});
            } else {
                for (const SymbolId first : leading[other].set_bits())
                    add(one, first, {PrecedenceRelation::Less, id});
                if (at + 2 < right.size())
                    add(one, right[at + 2], {PrecedenceRelation::Equal, id});
            }
        }
    }
    for (auto& [pair, cell] : cells_)
        applyDeclaredPrecedence(grammar, cell, pair.first, pair.second);
}

void PrecedenceTable::add(SymbolId top, SymbolId next, RelationSource source) {
    RelationCell& cell = cells_[{top, next}];
    if (!llvm::is_contained(cell.relations, source.relation)) {
        cell.called.push_back(source);
        cell.relations.push_back(source.relation);
        llvm::sort(cell.relations);
    }
}

std::optional<PrecedenceRelation> PrecedenceTable::between(SymbolId top, SymbolId next) const {
    const auto found = cells_.find({top, next});
    if (found == cells_.end() || found->second.relations.empty())
        return std::nullopt;
    return found->second.relations.front();
}

std::vector<PrecedenceTable::Pair> PrecedenceTable::conflicts() const {
    std::vector<Pair> pairs;
    for (const auto& [pair, cell] : cells_)
        if (cell.isConflict())
            pairs.push_back(pair);
    return pairs;
}

std::vector<std::string> PrecedenceTable::describeSources(const Grammar& grammar, Pair pair) const {
    std::vector<std::string> lines;
    for (const RelationSource& source : cells_.at(pair).called)
        lines.push_back(fmt::format("{} {} {} by rule {}: {}", grammar.name(pair.first),
                                    static_cast<char>(source.relation), grammar.name(pair.second),
                                    source.rule, grammar.ruleText(source.rule)));
    return lines;
}

} // namespace tric::grammar

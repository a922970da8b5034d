#include "grammar/ll/ll_table.h"

#include "grammar/ll/ll1_table.h"

#include <fmt/format.h>

namespace tric::grammar {
namespace {

/// `rowFor(rest, context)` gives the row for the nonterminal with which `rest` of a rule begins.
LlRow makeRow(const Grammar& grammar, LookaheadSets& sets, SymbolId nonterminal,
              const LookaheadSet& context, auto rowFor) {
    LlRow row{nonterminal, context, {}, {}};
    for (const RuleId id : grammar.rulesOf(nonterminal)) {
        if (sets.k() > 1)
            for (const Lookahead& lookahead : sets.first(grammar.rule(id).right, context))
                row.cells[lookahead].push_back(id);
        std::vector<std::size_t>& used = row.rowsUsedBy[id];
        for (SymbolSpan rest = grammar.rule(id).right; !rest.empty(); rest = rest.drop_front())
            if (!grammar.isTerminal(rest[0]))
                used.push_back(rowFor(rest, context));
    }
    return row;
}

LlTable buildStrong(const Grammar& grammar, LookaheadSets& sets) {
    const auto rowFor = [&](SymbolSpan rest, const LookaheadSet&) -> std::size_t {
        return rest[0] - *grammar.nonterminals().begin();
    };
    LlTable table{.k = sets.k(), .startRow = rowFor(grammar.start(), {})};
    for (const SymbolId nonterminal : grammar.nonterminals())
        table.rows.push_back(makeRow(grammar, sets, nonterminal, sets.follow(nonterminal), rowFor));
    if (sets.k() == 1)
        for (auto& [nonterminal, cells] : buildLl1Table(grammar, sets.allFirst(), sets.allFollow()))
            table.rows[rowFor(nonterminal, {})].cells = std::move(cells);
    return table;
}

LlTable buildFull(const Grammar& grammar, LookaheadSets& sets, const Limits& limits) {
    using Key = std::pair<SymbolId, LookaheadSet>;
    std::map<Key, std::size_t> known;
    std::vector<const Key*> keys;
    const auto rowFor = [&](SymbolSpan rest, const LookaheadSet& context) {
        const auto [entry, isNew] =
            known.try_emplace({rest[0], sets.first(rest.drop_front(), context)}, keys.size());
        if (isNew) {
            keys.push_back(&entry->first);
            limits.checkStates(keys.size());
        }
        return entry->second;
    };
    LlTable table{
        .k = sets.k(), .isStrong = false, .startRow = rowFor(grammar.start(), {{endMarker}})};
    while (table.rows.size() < keys.size()) {
        const auto& [nonterminal, context] = *keys[table.rows.size()];
        table.rows.push_back(makeRow(grammar, sets, nonterminal, context, rowFor));
    }
    return table;
}

} // namespace

std::vector<LlConflict> LlTable::conflicts() const {
    std::vector<LlConflict> found;
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (const auto& [lookahead, rules] : rows[row].cells)
            if (rules.size() > 1)
                found.push_back({row, lookahead});
    return found;
}

std::string LlTable::rowName(const Grammar& grammar, std::size_t row) const {
    const std::string& name = grammar.name(rows[row].nonterminal);
    return isStrong ? name : fmt::format("{}#{}", name, row);
}

LlTable buildStrongLlTable(const Grammar& grammar, unsigned k, const Limits& limits) {
    LookaheadSets sets(grammar, k, limits);
    return buildStrong(grammar, sets);
}

LlTable buildLlTable(const Grammar& grammar, unsigned k, const Limits& limits) {
    LookaheadSets sets(grammar, k, limits);
    LlTable strong = buildStrong(grammar, sets);
    return k == 1 || strong.conflicts().empty() ? std::move(strong)
                                                : buildFull(grammar, sets, limits);
}

} // namespace tric::grammar

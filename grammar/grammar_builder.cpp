#include "grammar/grammar_builder.h"

namespace tric::grammar {

SymbolId GrammarBuilder::find(llvm::StringMap<SymbolId>& names, std::string_view name,
                              SourceRange place) {
    const auto [entry, isNew] = names.try_emplace(name, symbols_.size());
    if (isNew) {
        symbols_.push_back({std::string(name), {}, place});
        isTerminal_.push_back(&names == &terminals_);
    }
    return entry->second;
}

SymbolId GrammarBuilder::terminal(std::string_view name, SourceRange place) {
    // The user's own dollar sign keeps its quotes, to tell it from the end marker.
    return find(terminals_, name == "$" ? "'$'" : name, place);
}

SymbolId GrammarBuilder::nonterminal(std::string_view name, SourceRange place) {
    return find(nonterminals_, name, place);
}

SymbolId GrammarBuilder::freshNonterminal(std::string base, SourceRange place) {
    return nonterminal(unusedName(std::move(base)), place);
}

std::string GrammarBuilder::unusedName(std::string base) const {
    const bool isBracketed = base.starts_with('<') && base.ends_with('>');
    while (terminals_.contains(base) || nonterminals_.contains(base))
        base.insert(base.size() - (isBracketed ? 1 : 0), "'");
    return base;
}

Grammar GrammarBuilder::build(SymbolId start) const {
    Grammar grammar;
    // No symbol gets the end marker's number, so that can mean "not yet".
    std::vector<SymbolId> renumbered(symbols_.size(), endMarker);
    const auto admit = [&](SymbolId id, bool asTerminal) {
        if (isTerminal_[id] == asTerminal && renumbered[id] == endMarker) {
            renumbered[id] = grammar.symbols_.size();
            grammar.symbols_.push_back(symbols_[id]);
        }
    };
    const auto admitRightSides = [&](bool asTerminals) {
        for (const Rule& rule : rules_)
            for (const SymbolId symbol : rule.right)
                admit(symbol, asTerminals);
    };

    grammar.symbols_.push_back({"$", {}, {}});
    admitRightSides(true);

    grammar.terminalCount_ = grammar.symbols_.size();

    grammar.symbols_.push_back({unusedName(symbols_[start].name), {}, symbols_[start].place});
    for (const Rule& rule : rules_)
        admit(rule.left, false);
    admit(start, false);
    admitRightSides(false);

    grammar.rules_.push_back({.left = grammar.addedStart(), .right = {renumbered[start]}});
    for (Rule rule : rules_) {
        rule.left = renumbered[rule.left];
        for (SymbolId& symbol : rule.right)
            symbol = renumbered[symbol];

        grammar.rules_.push_back(std::move(rule));
    }
    grammar.rulesOf_.resize(grammar.symbolCount());
    for (RuleId id = 0; id < grammar.rules_.size(); ++id)
        grammar.rulesOf_[grammar.rules_[id].left].push_back(id);
    return grammar;
}

} // namespace tric::grammar

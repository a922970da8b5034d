// The precedence relations of an operator grammar (Floyd, 1963). For terminals a and b:
//
//     a = b   if a rule has  … a b …  or  … a B b …
//     a < b   if a rule has  … a B …  and b is in LEADING(B)
//     a > b   if a rule has  … A b …  and a is in TRAILING(A)
//
// LEADING(B) is the terminals that can be the first one in a string that B derives, with only
// nonterminals before it, and TRAILING is its mirror image. The input lies between two $ signs.
#pragma once

#include "grammar/grammar.h"

#include <llvm/ADT/SmallVector.h>

#include <map>

namespace tric::grammar {

std::vector<TerminalSet> findLeading(const Grammar& grammar);
std::vector<TerminalSet> findTrailing(const Grammar& grammar);

/// The rules that keep this from being an operator grammar: those that are empty, or have two
/// nonterminals side by side.
std::vector<RuleId> findNonOperatorRules(const Grammar& grammar);

enum class PrecedenceRelation : char { Less = '<', Equal = '=', Greater = '>' };

/// A relation, and the first rule that calls for it.
struct RelationSource {
    PrecedenceRelation relation;
    RuleId rule;
};

struct RelationCell {
    /// What the rules call for, each relation once.
    llvm::SmallVector<RelationSource, 1> called;
    /// What is left after declared precedence. More than one is a conflict.
    llvm::SmallVector<PrecedenceRelation, 1> relations;

    bool isConflict() const { return relations.size() > 1; }
};

class PrecedenceTable {
public:
    using Pair = std::pair<SymbolId, SymbolId>;

    /// The grammar must be an operator grammar. Declared precedence is used only for the pairs to
    /// which the rules give more than one relation.
    explicit PrecedenceTable(const Grammar& grammar);

    /// By the top terminal and the next. A pair with no relation has no cell.
    const std::map<Pair, RelationCell>& cells() const { return cells_; }
    /// In a conflict, the first.
    std::optional<PrecedenceRelation> between(SymbolId top, SymbolId next) const;
    std::vector<Pair> conflicts() const;
    /// A line for each relation that the rules call for, as in "+ < * by rule 1: E → E + E".
    std::vector<std::string> describeSources(const Grammar& grammar, Pair pair) const;

private:
    void add(SymbolId top, SymbolId next, RelationSource source);

    std::map<Pair, RelationCell> cells_;
};

} // namespace tric::grammar

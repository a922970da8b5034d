#include "grammar/precedence/handles.h"

#include "grammar/analysis/digraph.h"

#include <llvm/ADT/STLExtras.h>

#include <map>
#include <set>

namespace tric::grammar {

std::vector<llvm::BitVector> findUnitAncestors(const Grammar& grammar) {
    std::vector ancestors(grammar.symbolCount(), llvm::BitVector(grammar.symbolCount()));
    Relation includes(grammar.symbolCount());
    for (const SymbolId nonterminal : grammar.nonterminals())
        ancestors[nonterminal].set(nonterminal);
    for (const RuleId id : grammar.userRules())
        if (grammar.isUnitRule(id))
            includes[grammar.rule(id).right[0]].push_back(grammar.rule(id).left);
    closeOver(includes, ancestors);
    return ancestors;
}

std::vector<std::pair<RuleId, RuleId>> findRulesSharingHandles(const Grammar& grammar) {
    // A rule's skeleton is its right side with all nonterminals made alike.
    std::map<SymbolString, std::vector<RuleId>> bySkeleton;
    for (const RuleId id : grammar.userRules()) {
        SymbolString skeleton = grammar.rule(id).right;
        for (SymbolId& symbol : skeleton)
            symbol = std::min(symbol, grammar.addedStart());
        if (!grammar.isUnitRule(id))
            bySkeleton[skeleton].push_back(id);
    }

    // Two nonterminals overlap if one phrase can stand for both. That is so when rules of theirs
    // share a handle, which in turn takes nonterminals that overlap.
    const std::vector<llvm::BitVector> ancestors = findUnitAncestors(grammar);
    std::vector overlaps(grammar.symbolCount(), llvm::BitVector(grammar.symbolCount()));
    const auto overlap = [&](SymbolId a, SymbolId b) { return a == b || overlaps[a][b]; };
    std::set<std::pair<RuleId, RuleId>> sharing;
    for (std::size_t known = -1; known != sharing.size();) {
        known = sharing.size();
        for (const auto& rules : llvm::make_second_range(bySkeleton)) {
            for (const RuleId one : rules) {
                for (const RuleId other : rules) {
                    if (!std::ranges::equal(grammar.rule(one).right, grammar.rule(other).right,
                                            overlap))
                        continue;
                    sharing.emplace(one, other);
                    for (const SymbolId ancestor : ancestors[grammar.rule(one).left].set_bits())
                        overlaps[ancestor] |= ancestors[grammar.rule(other).left];
                }
            }
        }
    }
    std::erase_if(sharing, [](const auto& pair) { return pair.first >= pair.second; });
    return {sharing.begin(), sharing.end()};
}

} // namespace tric::grammar

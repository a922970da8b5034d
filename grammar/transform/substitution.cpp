// Left factoring sees only the symbols that are written. In  Z → n | Q,  Q → n y  the common prefix
// n hides behind Q, and substituting Q's rules brings it out:  Z → n | n y.
#include "grammar/analysis/defects.h"
#include "grammar/analysis/first_follow.h"
#include "grammar/transform/transforms.h"

namespace tric::grammar {
namespace {

class HiddenPrefixFinder {
public:
    explicit HiddenPrefixFinder(const Grammar& grammar)
        : grammar_(grammar), first_(grammar), leftRecursive_(findLeftRecursive(grammar)),
          corners_(findDescendants(grammar, Side::Left)) {}

    /// A nonterminal that begins one of `alternatives` and hides a prefix.
    std::optional<SymbolId> find(const std::vector<SymbolString>& alternatives,
                                 Budget& budget) const {
        for (const SymbolSpan one : alternatives) {
            if (!canExpand(one))
                continue;
            budget.spend(alternatives.size());
            // In A β with A nullable, a token may begin both A and β.
            if (first_.isNullable(one[0]) && beginAlike(one[0], one.drop_front()))
                return one[0];
            // If the other rule leads to this one's nonterminal, expanding the other is enough.
            for (const SymbolSpan other : alternatives)
                if (!beginsWith(other, one[0]) && beginAlike(one, other) &&
                    !(canExpand(other) && corners_[other[0]][one[0]]))
                    return one[0];
        }
        return std::nullopt;
    }

private:
    /// Substituting a left-recursive nonterminal would never end.
    bool canExpand(SymbolSpan right) const {
        return !right.empty() && !grammar_.isTerminal(right[0]) && !leftRecursive_[right[0]];
    }

    bool beginAlike(SymbolSpan one, SymbolSpan other) const {
        return first_.of(one).anyCommon(first_.of(other));
    }

    const Grammar& grammar_;
    FirstSets first_;
    llvm::BitVector leftRecursive_;
    std::vector<llvm::BitVector> corners_;
};

/// Those that were out of reach to begin with are for the step `useless`.
void dropReplacedNonterminals(const Grammar& grammar, Draft& draft) {
    const llvm::BitVector wasReachable = findReachable(grammar);
    std::set<SymbolId> kept;
    SymbolString pending{draft.start()};
    for (const SymbolId left : grammar.nonterminals())
        if (!wasReachable[left])
            pending.push_back(left);
    while (!pending.empty()) {
        const SymbolId symbol = pending.back();
        pending.pop_back();
        if (!draft.isTerminal(symbol) && kept.insert(symbol).second)
            for (const SymbolString& right : draft.alternatives(symbol))
                llvm::append_range(pending, right);
    }
    for (const SymbolId left : grammar.nonterminals()) {
        if (kept.contains(left))
            continue;
        draft.take(left);
        draft.record("Drop " + draft.name(left) + ", which is no longer used.");
    }
}

} // namespace

Grammar substituteHiddenPrefixes(const Grammar& grammar, TransformContext& context) {
    const HiddenPrefixFinder finder(grammar);
    Budget budget(context.limits, "substituting");
    Draft original(grammar, context);
    Draft draft(grammar, context);
    for (const SymbolId left : grammar.nonterminals())
        while (const auto hiding = finder.find(draft.alternatives(left), budget))
            draft.substitute(left, *hiding, original.alternatives(*hiding));
    dropReplacedNonterminals(grammar, draft);
    return draft.finish();
}

} // namespace tric::grammar

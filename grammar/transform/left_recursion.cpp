// Paull's algorithm. The nonterminals are taken in order. Where a rule begins with an earlier one,
// that one's rules are substituted, until any recursion is direct; then
//
//     A → A α | β    becomes    A → β A',  A' → α A' | ε
//
// It is sure to work only without empty rules and cycles. Most grammars can keep their empty rules
// all the same, and stay far more readable for it, so those go only if it fails.
#include "grammar/analysis/defects.h"
#include "grammar/precedence/handles.h"
#include "grammar/transform/transforms.h"

#include <fmt/format.h>

namespace tric::grammar {
namespace {

void removeDirectRecursion(Draft& draft, SymbolId left) {
    const SymbolId rest = draft.addNonterminal(draft.name(left), left);
    for (const SymbolString& right : draft.take(left)) {
        if (beginsWith(right, left))
            draft.add(rest, concatenate(SymbolSpan(right).drop_front(), rest));
        else
            draft.add(left, concatenate(right, rest));
    }
    draft.add(rest, {});
    draft.record(fmt::format("Turn the direct left recursion of {} into right recursion of {}.",
                             draft.name(left), draft.name(rest)),
                 {left, rest});
}

Grammar applyPaull(const Grammar& grammar, TransformContext& context) {
    const std::vector<llvm::BitVector> descendants = findDescendants(grammar, Side::Left);
    Draft draft(grammar, context);
    for (const SymbolId left : grammar.nonterminals()) {
        // Only a nonterminal that leads back to this one needs to be substituted.
        for (SymbolId earlier = *grammar.nonterminals().begin(); earlier < left; ++earlier)
            if (descendants[earlier][left])
                draft.substitute(left, earlier, draft.alternatives(earlier));
        if (draft.hasRuleBeginningWith(left, left))
            removeDirectRecursion(draft, left);
    }
    return draft.finish();
}

/// The nonterminals on a cycle of unit rules all derive the same. Other cycles need empty rules.
Grammar mergeCycles(const Grammar& grammar, TransformContext& context) {
    const std::vector<llvm::BitVector> ancestors = findUnitAncestors(grammar);
    const auto representative = [&](SymbolId symbol) {
        for (const SymbolId ancestor : ancestors[symbol].set_bits())
            if (ancestors[ancestor][symbol])
                return ancestor;
        return symbol;
    };
    Draft draft(grammar, context);
    for (const SymbolId left : grammar.nonterminals())
        draft.take(left);
    for (const RuleId id : grammar.userRules()) {
        const SymbolId left = representative(grammar.rule(id).left);
        SymbolString right = grammar.rule(id).right;
        std::ranges::transform(right, right.begin(), representative);
        if (right != SymbolString{left})
            draft.add(left, std::move(right));
    }
    draft.setStart(representative(grammar.start()));
    for (const SymbolId left : grammar.nonterminals())
        if (const SymbolId kept = representative(left); kept != left)
            draft.record(fmt::format("{} and {} derive each other, so merge them.",
                                     draft.name(kept), draft.name(left)),
                         kept);
    return draft.finish();
}

} // namespace

Grammar removeLeftRecursion(const Grammar& grammar, TransformContext& context) {
    const auto attempt = [&](const Grammar& from) -> std::optional<Grammar> {
        const std::size_t stepCount = context.steps.size();
        Grammar result = applyPaull(mergeCycles(from, context), context);
        if (findLeftRecursion(result).empty())
            return result;
        context.steps.resize(stepCount);
        return std::nullopt;
    };
    if (std::optional<Grammar> result = attempt(grammar))
        return std::move(*result);
    context.notes.emplace_back(
        "Nullable symbols hide some of the left recursion, so the empty rules were removed first.");
    // The conventions are for the normal forms. This step always keeps the language.
    const Conventions conventions = std::exchange(context.conventions, {});
    const Grammar withoutEmptyRules = removeEmptyRules(grammar, context);
    context.conventions = conventions;
    return attempt(withoutEmptyRules).value();
}

} // namespace tric::grammar

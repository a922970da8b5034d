// Greibach normal form, in which each rule begins with a terminal (Hopcroft and Ullman, 1979,
// section 4.6). The grammar first loses its empty rules and unit rules. Then, with the nonterminals
// numbered A1 … An:
//
//     1. For i from 1 up, substitute each earlier Aj where a rule of Ai begins with it, and turn
//        Ai → Ai α | β  into  Ai → β | β Zi,  Zi → α | α Zi.
//     2. Now the rules of An begin with terminals. For i from n down, substitute the later Aj.
//     3. Substitute in the rules of each Zi.
#include "grammar/analysis/defects.h"
#include "grammar/transform/normal_forms.h"

#include <fmt/format.h>

namespace tric::grammar {
namespace {

void substituteAll(Draft& draft, SymbolId left, SymbolSpan firsts) {
    for (const SymbolId first : firsts)
        draft.substitute(left, first, draft.alternatives(first));
}

/// Unlike the step `left-recursion`, this makes no empty rule. It gives the new nonterminal.
SymbolId turnRecursionRound(Draft& draft, SymbolId left) {
    const SymbolId rest = draft.addNonterminal(draft.name(left), left);
    for (const SymbolString& right : draft.take(left)) {
        const bool isRecursive = beginsWith(right, left);
        const SymbolSpan kept = SymbolSpan(right).drop_front(isRecursive ? 1 : 0);
        draft.add(isRecursive ? rest : left, kept);
        draft.add(isRecursive ? rest : left, concatenate(kept, rest));
    }
    draft.record(fmt::format("Turn the direct left recursion of {} into right recursion of {}, "
                             "with no empty rule.",
                             draft.name(left), draft.name(rest)),
                 {left, rest});
    return rest;
}

Grammar bySubstitution(const Grammar& grammar, TransformContext& context) {
    Draft draft(grammar, context);
    const SymbolString all = draft.nonterminals();
    draft.record(fmt::format("Take the nonterminals in the order {}.", draft.text(all)));
    SymbolString added;
    for (const auto [index, left] : llvm::enumerate(all)) {
        substituteAll(draft, left, SymbolSpan(all).take_front(index));
        if (draft.hasRuleBeginningWith(left, left))
            added.push_back(turnRecursionRound(draft, left));
    }
    for (std::size_t index = all.size(); index-- > 0;)
        substituteAll(draft, all[index], SymbolSpan(all).drop_front(index + 1));
    for (const SymbolId left : added)
        substituteAll(draft, left, all);
    return draft.finish();
}

/// Substitution can grow exponentially, and this cannot (Rosenkrantz, 1967). For each left corner B
/// of A, the new nonterminal A_B derives what is left of an A after a B at its beginning.
Grammar byLeftCorners(const Grammar& grammar, TransformContext& context) {
    const std::vector<llvm::BitVector> corners = findDescendants(grammar, Side::Left);
    Draft draft(grammar, context);
    const SymbolString all = draft.nonterminals();
    SymbolString added;
    for (const SymbolId whole : all) {
        std::map<SymbolId, SymbolId> restAfter;
        SymbolString changed{whole};
        for (const SymbolId corner : all)
            if (corners[whole][corner])
                changed.push_back(
                    restAfter[corner] = draft.addNonterminal(
                        subscripted(draft.name(whole), std::to_string(changed.size())), whole));
        if (restAfter.empty())
            continue;
        draft.take(whole);
        for (const RuleId id : grammar.userRules()) {
            const Rule& rule = grammar.rule(id);
            if (rule.left != whole && !restAfter.contains(rule.left))
                continue;
            const bool hasCorner = !rule.right.empty() && !grammar.isTerminal(rule.right[0]);
            const SymbolId owner = hasCorner ? restAfter[rule.right[0]] : whole;
            const SymbolSpan rest = SymbolSpan(rule.right).drop_front(hasCorner ? 1 : 0);
            if (rule.left == whole)
                draft.add(owner, rest);
            if (restAfter.contains(rule.left))
                draft.add(owner, concatenate(rest, restAfter[rule.left]));
        }
        draft.record(fmt::format("Build {} up from its first terminal, with a nonterminal for what "
                                 "is left after each of its left corners.",
                                 draft.name(whole)),
                     changed);
        llvm::append_range(added, llvm::drop_begin(changed));
    }
    for (const SymbolId left : added)
        substituteAll(draft, left, all);
    return draft.finish();
}

Grammar bringTerminalsFirst(const Grammar& grammar, TransformContext& context) {
    // Nobody works out more rules than this by hand, so past it the textbook's result is of no use.
    constexpr std::uint64_t mostByHand = 2000;
    TransformContext trial = context;
    trial.limits.rules = std::min(trial.limits.rules, mostByHand);
    try {
        Grammar result = bySubstitution(grammar, trial);
        context.steps = std::move(trial.steps);
        return result;
    } catch (const LimitExceeded&) {
        context.notes.push_back(fmt::format("Substitution gives more than {} rules, so the "
                                            "left-corner construction was used instead.",
                                            trial.limits.rules));
        return byLeftCorners(grammar, context);
    }
}

} // namespace

Grammar toGreibachNormalForm(const Grammar& grammar, TransformContext& context) {
    return convertAroundEmptyString(grammar, context, [&] {
        Grammar result = removeUselessRules(grammar, context);
        if (context.conventions.newStart)
            result = addStartSymbol(result, context);
        for (const auto step : {removeEmptyRules, removeUnitRules, removeUselessRules,
                                bringTerminalsFirst, removeUselessRules})
            result = step(result, context);
        Draft draft(result, context);
        putStandIns(draft, 1);
        return draft.finish();
    });
}

} // namespace tric::grammar

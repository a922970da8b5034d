// Chomsky normal form. All textbooks use the same steps, each in its own order.
//
// Unless a book is named, long rules are cut up before the empty rules go: a rule of two symbols
// has at most three variants, so the grammar cannot grow exponentially (Lange and Leiß, 2009).
#include "grammar/transform/normal_forms.h"
#include "support/unreachable.h"

#include <fmt/format.h>

namespace tric::grammar {
namespace {

void separateStart(Draft& draft, NewStart newStart, Book book) {
    const SymbolId old = draft.start();
    if (newStart == NewStart::Never || (newStart == NewStart::IfUsed && !draft.isUsed(old)))
        return;
    draft.setStart(draft.addNonterminal(
        book == Book::Sipser ? subscripted(draft.name(old), "0") : draft.name(old), old));
    draft.add(draft.start(), {old});
    draft.record("Add a start symbol that is on no right side.", draft.start());
}

/// A → X1 X2 … Xn becomes A → X1 A_1, where A_1 stands for the tail X2 … Xn, and so on.
void cutLongRules(Draft& draft, bool sharesTails) {
    std::map<SymbolString, SymbolId> tails;
    for (const SymbolId left : SymbolString(draft.nonterminals())) {
        SymbolString changed{left};
        bool hasCut = false;
        for (const SymbolString& right : draft.take(left)) {
            SymbolId owner = left;
            SymbolSpan rest = right;
            hasCut |= rest.size() > 2;
            for (; rest.size() > 2 && !tails.contains(rest.drop_front());
                 rest = rest.drop_front()) {
                const SymbolId tail = changed.emplace_back(draft.addNonterminal(
                    subscripted(draft.name(left), std::to_string(changed.size())), left));
                if (sharesTails)
                    tails[rest.drop_front()] = tail;
                draft.add(std::exchange(owner, tail), {rest[0], tail});
            }
            draft.add(owner, rest.size() > 2 ? SymbolString{rest[0], tails[rest.drop_front()]}
                                             : rest.vec());
        }
        if (hasCut)
            draft.record(fmt::format("Cut the long rules of {} into pairs.", draft.name(left)),
                         changed);
    }
}

Grammar cutFirst(const Grammar& grammar, TransformContext& context) {
    Draft draft(removeUselessRules(grammar, context), context);
    separateStart(draft, context.conventions.newStart.value_or(NewStart::IfUsed), Book::None);
    putStandIns(draft, 0);
    cutLongRules(draft, /*sharesTails=*/false);
    return draft.finish();
}

using Step = Grammar (*)(const Grammar&, TransformContext&);

std::vector<Step> stepsOf(Book book) {
    switch (book) {
    case Book::None: return {cutFirst, removeEmptyRules, removeUnitRules, removeUselessRules};
    case Book::Sipser:
        return {addStartSymbol, removeEmptyRules, removeUnitRules, cutIntoPairs, separateTerminals};
    case Book::Hopcroft:
    case Book::Linz:
    case Book::Sudkamp:
        return {addStartSymbol,     removeEmptyRules,  removeUnitRules,
                removeUselessRules, separateTerminals, cutIntoPairs};
    }
    unreachable("an unknown book");
}

} // namespace

Grammar addStartSymbol(const Grammar& grammar, TransformContext& context) {
    Draft draft(grammar, context);
    separateStart(draft, context.conventions.newStart.value_or(NewStart::Always),
                  context.conventions.book);
    return draft.finish();
}

Grammar separateTerminals(const Grammar& grammar, TransformContext& context) {
    Draft draft(grammar, context);
    putStandIns(draft, 0);
    return draft.finish();
}

Grammar cutIntoPairs(const Grammar& grammar, TransformContext& context) {
    Draft draft(grammar, context);
    cutLongRules(draft, /*sharesTails=*/true);
    return draft.finish();
}

Grammar toChomskyNormalForm(const Grammar& grammar, TransformContext& context) {
    return convertAroundEmptyString(grammar, context, [&] {
        Grammar result = grammar;
        for (const Step step : stepsOf(context.conventions.book))
            result = step(result, context);
        return result;
    });
}

} // namespace tric::grammar

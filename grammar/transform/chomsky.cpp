// Chomsky normal form. Long rules are cut up before the empty rules go, and not after, as in some
// books: a rule of two symbols has at most three variants, so the grammar cannot grow
// exponentially.
#include "grammar/transform/transforms.h"

#include <fmt/format.h>
#include <llvm/ADT/StringExtras.h>

namespace tric::grammar {
namespace {

void separateStart(Draft& draft) {
    const SymbolId old = draft.start();
    if (!draft.isUsed(old))
        return;
    draft.setStart(draft.addNonterminal(draft.name(old), old));
    draft.add(draft.start(), {old});
    draft.record("Add a start symbol that is on no right side.", draft.start());
}

void separateTerminals(Draft& draft) {
    std::map<SymbolId, SymbolId> standIns;
    const auto standInFor = [&](SymbolId terminal) {
        if (!standIns.contains(terminal)) {
            const std::string name = draft.name(terminal);
            const bool isPlain = llvm::all_of(name, llvm::isAlnum);
            standIns[terminal] = draft.addNonterminal(
                isPlain ? "T_" + name : fmt::format("T_{}", terminal), draft.nonterminals().back());
            draft.add(standIns[terminal], {terminal});
        }
        return standIns[terminal];
    };
    for (const SymbolId left : SymbolString(draft.nonterminals())) {
        for (SymbolString& right : draft.take(left)) {
            for (SymbolId& symbol : right)
                if (right.size() > 1 && draft.isTerminal(symbol))
                    symbol = standInFor(symbol);
            draft.add(left, std::move(right));
        }
    }
    if (!standIns.empty())
        draft.record("In the rules of two or more symbols, put a nonterminal for each terminal.",
                     draft.nonterminals());
}

void cutLongRules(Draft& draft) {
    for (const SymbolId left : SymbolString(draft.nonterminals())) {
        const std::string base = llvm::StringRef(draft.name(left)).trim("<>").str();
        const bool isPlain =
            llvm::all_of(base, [](char c) { return llvm::isAlnum(c) || c == '_'; });
        SymbolString changed{left};
        for (const SymbolString& right : draft.take(left)) {
            SymbolId owner = left;
            SymbolSpan rest = right;
            for (; rest.size() > 2; rest = rest.drop_front()) {
                changed.push_back(draft.addNonterminal(
                    fmt::format("{}_{}", isPlain ? base : "X", changed.size()), left));
                draft.add(std::exchange(owner, changed.back()), {rest[0], changed.back()});
            }
            draft.add(owner, rest);
        }
        if (changed.size() > 1)
            draft.record(fmt::format("Cut the long rules of {} into pairs.", draft.name(left)),
                         changed);
    }
}

} // namespace

Grammar toChomskyNormalForm(const Grammar& grammar, TransformContext& context) {
    Draft draft(removeUselessRules(grammar, context), context);
    separateStart(draft);
    separateTerminals(draft);
    cutLongRules(draft);
    return removeUselessRules(removeUnitRules(removeEmptyRules(draft.finish(), context), context),
                              context);
}

} // namespace tric::grammar

#include "grammar/transform/normal_forms.h"

#include "grammar/analysis/first_follow.h"

#include <fmt/format.h>
#include <llvm/ADT/StringExtras.h>

namespace tric::grammar {

void putStandIns(Draft& draft, std::size_t symbolsKept) {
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
            for (std::size_t index = symbolsKept; index < right.size(); ++index)
                if (right.size() > 1 && draft.isTerminal(right[index]))
                    right[index] = standInFor(right[index]);
            draft.add(left, std::move(right));
        }
    }
    if (!standIns.empty())
        draft.record(
            symbolsKept == 0
                ? "In the rules of two or more symbols, put a nonterminal for each terminal."
                : "Put a nonterminal for each terminal that does not begin its rule.",
            draft.nonterminals());
}

Grammar convertAroundEmptyString(const Grammar& grammar, TransformContext& context,
                                 llvm::function_ref<Grammar()> convert) {
    Conventions& conventions = context.conventions;
    if (conventions.newStart != NewStart::Never || !conventions.keepsEmptyString ||
        !findNullable(grammar)[grammar.start()])
        return convert();

    const std::vector<std::string> notes = context.notes;
    conventions.keepsEmptyString = false;
    Draft draft(convert(), context);
    conventions.keepsEmptyString = true;
    context.notes = notes;
    draft.add(draft.start(), {});
    draft.record("The language holds ε, so give it back to the start symbol.", draft.start());
    return draft.finish();
}

std::string subscripted(llvm::StringRef name, std::string_view subscript) {
    llvm::StringRef base = name.trim("<>");
    base.consume_back("_0");
    const bool isPlain = llvm::all_of(base, [](char c) { return llvm::isAlnum(c) || c == '_'; });
    return fmt::format("{}_{}", isPlain ? base.str() : "X", subscript);
}

} // namespace tric::grammar

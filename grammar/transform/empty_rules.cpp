// Each rule is replaced by all its variants with some nullable symbols left out.
#include "grammar/analysis/first_follow.h"
#include "grammar/transform/transforms.h"

#include <fmt/format.h>
#include <llvm/ADT/STLExtras.h>

namespace tric::grammar {
namespace {

/// Longest first. The number can double with each nullable symbol.
std::vector<SymbolString> variantsOf(SymbolSpan right, const llvm::BitVector& nullable,
                                     const Limits& limits) {
    std::vector<SymbolString> variants(1);
    for (const SymbolId symbol : right) {
        std::set<SymbolString> seen;
        std::vector<SymbolString> longer;
        for (const SymbolString& variant : variants) {
            if (SymbolString with = concatenate(variant, symbol); seen.insert(with).second)
                longer.push_back(std::move(with));
            if (nullable[symbol] && seen.insert(variant).second)
                longer.push_back(variant);
        }
        variants = std::move(longer);
        limits.checkRules(variants.size());
    }
    return variants;
}

} // namespace

Grammar removeEmptyRules(const Grammar& grammar, TransformContext& context) {
    const llvm::BitVector nullable = findNullable(grammar);
    Draft draft(grammar, context);
    for (const SymbolId left : grammar.nonterminals()) {
        SymbolString erasable;
        const std::vector<SymbolString> before = draft.take(left);
        for (const SymbolString& right : before) {
            for (SymbolString& variant : variantsOf(right, nullable, context.limits))
                if (!variant.empty() && variant != SymbolString{left})
                    draft.add(left, std::move(variant));
            for (const SymbolId symbol : right)
                if (nullable[symbol] && !llvm::is_contained(erasable, symbol))
                    erasable.push_back(symbol);
        }
        if (!erasable.empty())
            draft.record(
                fmt::format(
                    "Write the rules of {} with and without the nullable {}, and none empty.",
                    draft.name(left), draft.text(erasable)),
                left);
        else if (nullable[left])
            draft.record(fmt::format("Drop the empty rule of {}.", draft.name(left)), left);
    }

    if (nullable[grammar.start()] && !context.conventions.keepsEmptyString) {
        context.notes.emplace_back("The language holds ε, and the result leaves it out.");
    } else if (nullable[grammar.start()] && context.conventions.newStart == NewStart::Never) {
        draft.add(draft.start(), {});
        draft.record("The language holds ε, so the start symbol keeps it.", draft.start());
    } else if (nullable[grammar.start()]) {
        if (draft.isUsed(grammar.start())) {
            draft.setStart(draft.addNonterminal(draft.name(grammar.start()), grammar.start()));
            draft.add(draft.start(), {grammar.start()});
        }
        draft.add(draft.start(), {});
        draft.record("The language holds ε. A start symbol that is on no right side keeps it.",
                     draft.start());
    }
    return draft.finish();
}

} // namespace tric::grammar

// A → α β | α γ  becomes  A → α A',  A' → β | γ,  with α as long as it can be.
#include "grammar/analysis/defects.h"
#include "grammar/transform/transforms.h"

#include <fmt/ranges.h>
#include <llvm/ADT/MapVector.h>

namespace tric::grammar {

Grammar leftFactor(const Grammar& grammar, TransformContext& context) {
    Draft draft(grammar, context);
    // A new nonterminal is listed after the current one, and so gets its own turn.
    for (std::size_t next = 0; next < draft.nonterminals().size(); ++next) {
        const SymbolId left = draft.nonterminals()[next];
        llvm::MapVector<SymbolId, std::vector<SymbolString>> byFirstSymbol;
        for (SymbolString& right : draft.take(left))
            byFirstSymbol[right.empty() ? endMarker : right[0]].push_back(std::move(right));

        SymbolString changed{left};
        std::vector<std::string> prefixes;
        for (const std::vector<SymbolString>& group : llvm::make_second_range(byFirstSymbol)) {
            SymbolSpan prefix = group[0];
            if (group.size() == 1) {
                draft.add(left, prefix);
                continue;
            }
            for (const SymbolString& right : group)
                prefix = prefix.take_front(commonPrefixLength(prefix, right));
            const SymbolId rest =
                changed.emplace_back(draft.addNonterminal(draft.name(left), left));
            draft.add(left, concatenate(prefix, rest));
            for (const SymbolString& right : group)
                draft.add(rest, SymbolSpan(right).drop_front(prefix.size()));
            prefixes.push_back(draft.text(prefix));
        }
        if (!prefixes.empty())
            draft.record(fmt::format("Factor {} out of the rules of {}.",
                                     fmt::join(prefixes, " and "), draft.name(left)),
                         changed);
    }
    return draft.finish();
}

} // namespace tric::grammar

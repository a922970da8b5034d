#include "grammar/methods.h"

#include "grammar/lr/canonical_lrk.h"

#include <fmt/format.h>

namespace tric::grammar {

MethodChoice MethodChoice::named(std::string_view name, unsigned k) {
    const MethodKind* kind = std::ranges::find(methodKinds, name, &MethodKind::name);
    return {kind, kind->fixedK.value_or(k)};
}

std::string MethodChoice::title() const {
    return fmt::format(fmt::runtime(kind->title), k);
}

LlTable buildLlTable(const Grammar& grammar, MethodChoice choice, const Limits& limits) {
    return choice.kind->name == "strong-ll" ? buildStrongLlTable(grammar, choice.k, limits)
                                            : buildLlTable(grammar, choice.k, limits);
}

LrAutomaton buildAutomaton(const Grammar& grammar, MethodChoice choice, const Limits& limits) {
    if (choice.kind->name == "slr1")
        return buildSlr1(grammar, limits);
    if (choice.kind->name == "lalr1")
        return buildLalr1(grammar, limits);
    if (choice.kind->name == "ielr1")
        return buildIelr1(grammar, limits);
    if (choice.k > 1)
        return buildCanonicalLrk(grammar, choice.k, limits);
    return choice.k == 1 ? buildCanonicalLr1(grammar, limits) : buildLr0(grammar, limits);
}

} // namespace tric::grammar

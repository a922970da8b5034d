#include "grammar/lr/lr_automaton.h"

namespace tric::grammar {

LrAutomaton::LrAutomaton(const Grammar& grammar, const Limits& limits)
    : cores(buildLr0Automaton(grammar, limits)) {
    for (const SymbolId terminal : grammar.terminals())
        columns.push_back({terminal});
}

std::optional<StateId> LrAutomaton::successor(StateId state, SymbolId symbol) const {
    const auto index = coreOf(state).findTransition(symbol);
    return index ? std::optional(states[state].targets[*index]) : std::nullopt;
}

} // namespace tric::grammar

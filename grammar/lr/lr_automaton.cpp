#include "grammar/lr/lr_automaton.h"

namespace tric::grammar {

LrAutomaton::LrAutomaton(const Grammar& grammar, const Limits& limits)
    : cores(buildLr0Automaton(grammar, limits)) {
    for (const SymbolId terminal : grammar.terminals())
        columns.push_back({terminal});
}

void LrAutomaton::addStateForEachCore() {
    for (StateId core = 0; core < cores.size(); ++core) {
        LrState& state = states.emplace_back(LrState{.core = core});
        state.targets.reserve(cores[core].transitions.size());
        for (const Transition& transition : cores[core].transitions)
            state.targets.push_back(transition.target);
    }
}

std::optional<StateId> LrAutomaton::successor(StateId state, SymbolId symbol) const {
    const auto index = coreOf(state).findTransition(symbol);
    return index ? std::optional(states[state].targets[*index]) : std::nullopt;
}

} // namespace tric::grammar

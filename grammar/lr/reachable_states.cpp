#include "grammar/lr/reachable_states.h"

#include "grammar/messages.h"

namespace tric::grammar {
namespace {

/// Only a state that can shift, and reduce by a rule with a precedence, has anything settled.
std::optional<ActionRow> rowIfSettled(const Grammar& grammar, const LrAutomaton& automaton,
                                      StateId state) {
    const Lr0State& core = automaton.coreOf(state);
    if (core.transitions.empty() && !llvm::is_contained(core.reductions, startRule))
        return std::nullopt;
    if (llvm::none_of(core.reductions,
                      [&](RuleId rule) { return bool(grammar.precedenceOf(rule)); }))
        return std::nullopt;
    return ActionRow(grammar, automaton, state);
}

} // namespace

bool declaresPrecedence(const Grammar& grammar) {
    return llvm::any_of(grammar.terminals(),
                        [&](SymbolId each) { return bool(grammar.symbol(each).precedence); });
}

llvm::BitVector findReachableStates(const Grammar& grammar, const LrAutomaton& automaton) {
    llvm::BitVector reached(automaton.states.size(), !declaresPrecedence(grammar));
    llvm::SmallVector<StateId> pending(reached[0] ? 0 : 1, 0);
    for (reached.set(0); !pending.empty();) {
        const StateId state = pending.pop_back_val();
        const std::optional<ActionRow> row = rowIfSettled(grammar, automaton, state);
        const TerminalSet shifted = row ? row->shiftedTokens(grammar) : TerminalSet();
        for (const auto& [transition, target] :
             llvm::zip(automaton.coreOf(state).transitions, automaton.states[state].targets)) {
            if (reached[target] ||
                (row && grammar.isTerminal(transition.symbol) && !shifted[transition.symbol]))
                continue;
            reached.set(target);
            pending.push_back(target);
        }
    }
    return reached;
}

bool hasReachableConflict(const Grammar& grammar, const LrAutomaton& automaton) {
    const llvm::BitVector reachable = findReachableStates(grammar, automaton);
    return llvm::any_of(reachable.set_bits(), [&](StateId state) {
        return ActionRow(grammar, automaton, state).conflictColumns().any();
    });
}

void warnOfRulesLostToPrecedence(const Grammar& grammar, const LrAutomaton& automaton,
                                 Diagnostics& diagnostics) {
    if (!declaresPrecedence(grammar))
        return;
    const llvm::BitVector reachable = findReachableStates(grammar, automaton);
    llvm::BitVector lost(grammar.rules().size());
    llvm::BitVector kept(grammar.rules().size());
    for (StateId state = 0; state < automaton.states.size(); ++state) {
        const std::optional<ActionRow> row = rowIfSettled(grammar, automaton, state);
        for (const auto [rule, set] :
             llvm::zip(automaton.coreOf(state).reductions, automaton.states[state].reduceOn))
            if (automaton.sets[set].any())
                (reachable[state] && (!row || row->reducesBy(rule)) ? kept : lost).set(rule);
    }
    lost.reset(kept);
    lost.reset(startRule);
    for (const RuleId id : lost.set_bits())
        diagnostics.report(grammar.rule(id).place, diag::lostToPrecedence, grammar.ruleText(id));
}

} // namespace tric::grammar

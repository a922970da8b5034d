#include "grammar/explain/lr_judge.h"

#include <fmt/format.h>

namespace tric::grammar {
namespace {

std::vector<std::string> describeCompetitors(const Grammar& grammar, const Lr0State& core,
                                             SymbolId token, llvm::ArrayRef<LrAction> actions) {
    std::vector<std::string> lines;
    for (const LrAction action : actions)
        for (const Item item : itemsBehind(grammar, core, token, action))
            lines.push_back(fmt::format("{:<7}{}: {}",
                                        action.kind == LrAction::Kind::Shift    ? "shift"
                                        : action.kind == LrAction::Kind::Reduce ? "reduce"
                                                                                : "accept",
                                        item.rule, itemText(grammar, item)));
    return lines;
}

/// Conflicts that one precedence table would cure have one cause. Otherwise the reductions make it.
std::string causeOf(const Grammar& grammar, const LrConflict& conflict, const Finding& finding) {
    if (finding.pattern == Pattern::Operators)
        return "operators of " + grammar.name(grammar.rule(conflict.actions.back().target).left);
    std::string cause;
    for (const LrAction action : conflict.actions)
        cause += action.kind == LrAction::Kind::Reduce ? fmt::format("r{}", action.target) : "s";
    return cause;
}

} // namespace

std::vector<Explanation> explainLr(const Grammar& grammar, MethodChoice choice,
                                   const LrAutomaton& automaton, const Limits& limits) {
    const std::vector<LrConflict> conflicts = findConflicts(grammar, automaton);
    if (conflicts.empty())
        return {};

    // All but canonical LR(1) are judged in the LALR(1) automaton, which has the same cores.
    const bool isCanonical = choice.k == 1 && automaton.states.size() > automaton.cores.size();
    const LrAutomaton slr = buildSlr1(grammar, limits);
    const LrAutomaton lalr = buildLalr1(grammar, limits);
    const bool isStrongest =
        choice.kind->name == "lr1" || (choice.kind->name == "lrk" && choice.k > 0);
    LrJudge judge(grammar, isCanonical ? automaton : lalr, isStrongest ? "lr1" : "lalr1", limits);
    const std::size_t budget = searchBudget(conflicts.size(), limits);

    const auto findingFor = [&](StateId state, StateId core, SymbolId token,
                                llvm::ArrayRef<LrAction> actions) -> Finding {
        if (isStrongest)
            return judge.judge(state, token, actions, budget);
        if (ActionRow(grammar, slr, core).cell(token).size() < 2)
            return {.kind = ConflictKind::Method, .method = "slr1"};
        const auto remaining = ActionRow(grammar, lalr, core).cell(token);
        if (remaining.size() < 2)
            return {.kind = ConflictKind::Method, .method = "lalr1"};
        return judge.judge(core, token, remaining, budget);
    };

    Budget kept(limits, "keeping the examples");
    std::vector<Explanation> explanations;
    for (const LrConflict& conflict : conflicts) {
        const StateId core = automaton.states[conflict.state].core;
        const StateId judged = isCanonical ? conflict.state : core;
        const SymbolString& lookahead = automaton.columns[conflict.column];
        Finding finding = findingFor(judged, core, lookahead[0], conflict.actions);
        kept.spend(finding.storingCost());
        // With k tokens there is a conflict, whatever a search that saw only the first may say.
        if (choice.k > 1 && finding.kind == ConflictKind::Lookahead && finding.k <= choice.k)
            finding.kind = ConflictKind::Unknown;
        explanations.push_back({.state = conflict.state,
                                .token = lookahead,
                                .prefix = finding.readings ? finding.readings->prefix
                                                           : judge.search().shortestPrefix(judged),
                                .competitors = describeCompetitors(grammar, automaton.cores[core],
                                                                   lookahead[0], conflict.actions),
                                .finding = finding,
                                .cause = causeOf(grammar, conflict, finding)});
    }
    return explanations;
}

} // namespace tric::grammar

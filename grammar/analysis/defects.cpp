#include "grammar/analysis/defects.h"

#include "grammar/analysis/digraph.h"
#include "grammar/analysis/first_follow.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/MapVector.h>

namespace tric::grammar {
namespace {

/// For each nonterminal, the steps that leave it.
using CornerGraph = std::vector<std::vector<LeftCorner>>;

SymbolId targetOf(const Grammar& grammar, LeftCorner step) {
    return grammar.rule(step.rule).right[step.position];
}

/// If `wholeRule`, the symbols after a corner must be nullable too.
CornerGraph findCorners(const Grammar& grammar, bool wholeRule) {
    const llvm::BitVector nullable = findNullable(grammar);
    const auto isNullable = [&](SymbolId symbol) { return nullable[symbol]; };
    CornerGraph graph(grammar.symbolCount());
    for (const RuleId id : grammar.userRules()) {
        const SymbolSpan right = grammar.rule(id).right;
        for (std::uint32_t at = 0; at < right.size() && !grammar.isTerminal(right[at]); ++at) {
            if (!wholeRule || llvm::all_of(right.drop_front(at + 1), isNullable))
                graph[grammar.rule(id).left].push_back({id, at});
            if (!nullable[right[at]])
                break;
        }
    }
    return graph;
}

/// A breadth-first search for the shortest way back to `origin` through other nonterminals.
std::vector<LeftCorner> shortestLoop(const Grammar& grammar, const CornerGraph& graph,
                                     SymbolId origin) {
    llvm::DenseMap<SymbolId, LeftCorner> reachedBy;
    SymbolString queue{origin};
    for (std::size_t next = 0; next < queue.size() && !reachedBy.contains(origin); ++next)
        for (const LeftCorner step : graph[queue[next]])
            if (const SymbolId target = targetOf(grammar, step);
                target != queue[next] && reachedBy.try_emplace(target, step).second)
                queue.push_back(target);

    std::vector<LeftCorner> chain;
    for (SymbolId at = origin; reachedBy.contains(at) && (chain.empty() || at != origin);) {
        chain.push_back(reachedBy[at]);
        at = grammar.rule(chain.back().rule).left;
    }
    std::ranges::reverse(chain);
    return chain;
}

std::vector<Recursion> findLoops(const Grammar& grammar, const CornerGraph& graph) {
    std::vector<Recursion> loops;
    llvm::BitVector onAChain(grammar.symbolCount());
    for (const SymbolId nonterminal : grammar.nonterminals()) {
        for (const LeftCorner step : graph[nonterminal])
            if (targetOf(grammar, step) == nonterminal &&
                (loops.empty() || !loops.back().isDirect() ||
                 loops.back().chain[0].rule != step.rule))
                loops.push_back({{step}});
        if (onAChain[nonterminal])
            continue;
        const std::vector<LeftCorner> chain = shortestLoop(grammar, graph, nonterminal);
        for (const LeftCorner step : chain)
            onAChain.set(targetOf(grammar, step));
        if (!chain.empty())
            loops.push_back({chain});
    }
    return loops;
}

} // namespace

llvm::BitVector findReachable(const Grammar& grammar, const llvm::BitVector& usable) {
    llvm::BitVector reached(grammar.symbolCount());
    for (SymbolString pending{grammar.addedStart()}; !pending.empty();) {
        const SymbolId symbol = pending.back();
        pending.pop_back();
        if (reached[symbol])
            continue;
        reached.set(symbol);
        for (const RuleId id : grammar.rulesOf(symbol))
            if (usable[id])
                llvm::append_range(pending, grammar.rule(id).right);
    }
    return reached;
}

llvm::BitVector findReachable(const Grammar& grammar) {
    return findReachable(grammar, llvm::BitVector(grammar.rules().size(), true));
}

/// The order matters: dropping the unproductive rules can put more symbols out of reach.
llvm::BitVector findUsefulRules(const Grammar& grammar) {
    const llvm::BitVector productive = findProductive(grammar);
    llvm::BitVector useful(grammar.rules().size());
    for (const auto& [id, rule] : llvm::enumerate(grammar.rules()))
        useful[id] = llvm::all_of(rule.right, [&](SymbolId symbol) { return productive[symbol]; });
    const llvm::BitVector reachable = findReachable(grammar, useful);
    for (const auto& [id, rule] : llvm::enumerate(grammar.rules()))
        useful[id] = useful[id] && reachable[rule.left];
    return useful;
}

bool Recursion::isHidden() const {
    return llvm::any_of(chain, [](LeftCorner step) { return step.position > 0; });
}

std::vector<Recursion> findLeftRecursion(const Grammar& grammar) {
    return findLoops(grammar, findCorners(grammar, /*wholeRule=*/false));
}

std::vector<Recursion> findCycles(const Grammar& grammar) {
    return findLoops(grammar, findCorners(grammar, /*wholeRule=*/true));
}

std::string chainText(const Grammar& grammar, const Recursion& recursion) {
    std::string text;
    for (const LeftCorner step : recursion.chain) {
        text.append(text.empty() ? "" : ", ").append(grammar.ruleText(step.rule));
        if (step.position > 0)
            text +=
                " (" +
                grammar.text(SymbolSpan(grammar.rule(step.rule).right).take_front(step.position)) +
                " ⇒* ε)";
    }
    return text;
}

std::string_view kindText(const Recursion& recursion) {
    return recursion.isHidden() ? "hidden" : recursion.isDirect() ? "direct" : "indirect";
}

std::size_t commonPrefixLength(SymbolSpan one, SymbolSpan other) {
    return std::ranges::mismatch(one, other).in1 - one.begin();
}

std::vector<CommonPrefix> findCommonPrefixes(const Grammar& grammar) {
    std::vector<CommonPrefix> prefixes;
    for (const SymbolId nonterminal : grammar.nonterminals()) {
        llvm::MapVector<SymbolId, std::vector<RuleId>> byFirstSymbol;
        for (const RuleId id : grammar.rulesOf(nonterminal))
            if (!grammar.rule(id).right.empty())
                byFirstSymbol[grammar.rule(id).right[0]].push_back(id);
        for (const std::vector<RuleId>& rules : llvm::make_second_range(byFirstSymbol)) {
            SymbolSpan prefix = grammar.rule(rules[0]).right;
            for (const RuleId id : rules)
                prefix = prefix.take_front(commonPrefixLength(prefix, grammar.rule(id).right));
            if (rules.size() > 1)
                prefixes.push_back({rules, prefix.size()});
        }
    }
    return prefixes;
}

llvm::BitVector findLeftRecursive(const Grammar& grammar) {
    llvm::BitVector found(grammar.symbolCount());
    for (const Recursion& recursion : findLeftRecursion(grammar))
        for (const LeftCorner step : recursion.chain)
            found.set(grammar.rule(step.rule).left);
    return found;
}

std::vector<llvm::BitVector> findDescendants(const Grammar& grammar, Side side) {
    std::vector sets(grammar.symbolCount(), llvm::BitVector(grammar.symbolCount()));
    Relation includes(grammar.symbolCount());
    for (const Rule& rule : grammar.rules()) {
        const SymbolSpan right = rule.right;
        for (const SymbolId child : side == Side::Left    ? right.take_front()
                                    : side == Side::Right ? right.take_back()
                                                          : right) {
            sets[rule.left].set(child);
            includes[rule.left].push_back(child);
        }
    }
    closeOver(includes, sets);
    return sets;
}

} // namespace tric::grammar

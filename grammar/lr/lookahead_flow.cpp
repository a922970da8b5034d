#include "grammar/lr/lookahead_flow.h"

#include "grammar/analysis/digraph.h"

namespace tric::grammar {

LookaheadFlow::LookaheadFlow(const Grammar& grammar, const FirstSets& first,
                             const std::vector<Lr0State>& cores, StateId core)
    : routes(grammar, cores, core) {
    // Each kernel item's lookaheads are stood in for by one extra bit, past the terminals.
    const std::size_t kernelSize = cores[core].kernel.size();
    const std::size_t terminalCount = grammar.terminalCount();
    std::vector<llvm::BitVector> sets(routes.slotCount(),
                                      llvm::BitVector(terminalCount + kernelSize));
    for (std::size_t index = 0; index < kernelSize; ++index)
        sets[index].set(terminalCount + index);

    // [A → α • B β, L] gives the items of B the lookaheads FIRST(β), and L too if β is nullable.
    Relation includes(routes.slotCount());
    for (const Item item : routes.items()) {
        const SymbolSpan rest = afterDot(grammar, item);
        if (rest.empty() || grammar.isTerminal(rest[0]))
            continue;
        sets[routes.slotOf(rest[0])] |= first.of(rest.drop_front());
        if (first.isNullable(rest.drop_front()))
            includes[routes.slotOf(rest[0])].push_back(routes.slotOf(item));
    }
    closeOver(includes, sets);

    for (llvm::BitVector& set : sets) {
        LookaheadSource& source = sources.emplace_back();
        for (std::size_t index = 0; index < kernelSize; ++index)
            if (set[terminalCount + index])
                source.inheritedFrom.push_back(index);
        set.resize(terminalCount);
        source.spontaneous = std::move(set);
    }
}

} // namespace tric::grammar

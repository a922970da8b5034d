// The bookkeeping that canonical LR(1) and LR(k) share. They differ only in how they work out the
// lookaheads of a closure.
#pragma once

#include "grammar/lr/lr_automaton.h"

#include <llvm/ADT/DenseSet.h>

namespace tric::grammar {

/// Where the lookaheads of one core's items go: to the kernels of its successors, and to its
/// reductions. Lookaheads are kept in slots, one for each kernel item and then one for each
/// nonterminal of the closure, whose items all share it.
class ItemRoutes {
public:
    ItemRoutes(const Grammar& grammar, const std::vector<Lr0State>& cores, StateId core);

    /// The kernel and its closure.
    const std::vector<Item>& items() const { return items_; }
    std::size_t slotCount() const { return core_->kernel.size() + nonterminalSlots_.size(); }
    std::uint32_t slotOf(SymbolId nonterminal) const { return nonterminalSlots_.at(nonterminal); }
    std::uint32_t slotOf(Item item) const;

    struct Route {
        std::size_t transition;
        /// The slot from which each item of the successor's kernel takes its lookaheads.
        std::vector<std::uint32_t> slots;
    };
    /// In the order of the items, which is the order in which textbooks number new states.
    const std::vector<Route>& routes() const { return routes_; }
    const std::vector<std::uint32_t>& reductionSlots() const { return reductionSlots_; }

private:
    const Grammar* grammar_;
    const Lr0State* core_;
    std::vector<Item> items_;
    llvm::DenseMap<SymbolId, std::uint32_t> nonterminalSlots_;
    std::vector<Route> routes_;
    std::vector<std::uint32_t> reductionSlots_;
};

class StateCollection {
public:
    StateCollection(LrAutomaton& automaton, const Limits& limits)
        : automaton_(automaton), limits_(limits), known_(automaton.cores.size()) {}

    ~StateCollection();
    StateCollection(const StateCollection&) = delete;
    StateCollection& operator=(const StateCollection&) = delete;

    /// Finds the state, or adds it to the automaton.
    StateId stateWith(StateId core, llvm::ArrayRef<SetId> kernelLookaheads);

    /// Gives `state` its successors and reductions, from the lookaheads in each slot.
    void complete(StateId state, const ItemRoutes& routes, llvm::ArrayRef<SetId> slots);

private:
    static constexpr std::size_t progressInterval = 10'000;

    LrAutomaton& automaton_;
    const Limits& limits_;
    bool hasShownProgress_ = false;
    /// For each core, its states by their kernel lookaheads. The keys point into those states.
    std::vector<llvm::DenseMap<llvm::ArrayRef<SetId>, StateId>> known_;
};

} // namespace tric::grammar

#include "grammar/lr/canonical_lrk.h"

#include <map>

namespace tric::grammar {
namespace {

/// Gives each lookahead a column of the table when it first turns up.
class ColumnNumbering {
public:
    ColumnNumbering(LrAutomaton& automaton, const Limits& limits)
        : automaton_(automaton), budget_(limits, "building the automaton") {
        for (const auto& [column, lookahead] : llvm::enumerate(automaton.columns))
            columns_.emplace(lookahead, column);
    }

    SetId intern(const LookaheadSet& lookaheads) {
        // A set ends at its last member, so it stays equal to itself as columns are added. It has
        // one bit at least, since DenseMap keeps the vector of none for itself.
        ColumnSet set(1);
        for (const Lookahead& lookahead : lookaheads) {
            const auto [entry, isNew] = columns_.try_emplace(lookahead, automaton_.columns.size());
            if (isNew)
                automaton_.columns.push_back(lookahead);
            set.resize(std::max<std::size_t>(set.size(), entry->second + 1));
            set.set(entry->second);
        }
        budget_.spend(lookaheads.size() * automaton_.k + set.getMemorySize() / sizeof(SymbolId));
        return automaton_.sets.intern(set);
    }

private:
    LrAutomaton& automaton_;
    Budget budget_;
    std::map<Lookahead, std::size_t> columns_;
};

} // namespace

std::vector<LookaheadSet> closeLookaheads(const Grammar& grammar, const LrAutomaton& automaton,
                                          StateId state, const ItemRoutes& routes,
                                          LookaheadSets& sets) {
    std::vector<LookaheadSet> slots(routes.slotCount());
    for (const auto& [slot, set] : llvm::enumerate(automaton.states[state].kernelLookaheads))
        for (const unsigned column : automaton.sets[set].set_bits())
            slots[slot].insert(automaton.columns[column]);

    // [A → α • B β, L] gives the items of B the lookaheads FIRST_k(β L).
    std::vector<std::optional<std::size_t>> sizeWhenUsed(routes.items().size());
    for (bool isSettled = false; !std::exchange(isSettled, true);) {
        for (const auto& [item, used] : llvm::zip(routes.items(), sizeWhenUsed)) {
            const SymbolSpan rest = afterDot(grammar, item);
            const LookaheadSet& own = slots[routes.slotOf(item)];
            if (rest.empty() || grammar.isTerminal(rest[0]) || used == own.size())
                continue;
            used = own.size();
            slots[routes.slotOf(rest[0])].merge(sets.first(rest.drop_front(), own));
            isSettled = false;
        }
    }
    return slots;
}

LrAutomaton buildCanonicalLrk(const Grammar& grammar, unsigned k, const Limits& limits) {
    LrAutomaton automaton(grammar, limits);
    automaton.k = k;
    LookaheadSets sets(grammar, k, limits);
    ColumnNumbering numbering(automaton, limits);
    std::vector<std::optional<ItemRoutes>> routesOf(automaton.cores.size());

    StateCollection collection(automaton, limits);
    collection.stateWith(0, {numbering.intern({{endMarker}})});
    for (StateId state = 0; state < automaton.states.size(); ++state) {
        std::optional<ItemRoutes>& routes = routesOf[automaton.states[state].core];
        if (!routes)
            routes.emplace(grammar, automaton.cores, automaton.states[state].core);
        const std::vector<LookaheadSet> slots =
            closeLookaheads(grammar, automaton, state, *routes, sets);

        // [A → α • a β, L] shifts on FIRST_k(a β L).
        LookaheadSet shifts;
        for (const Item item : routes->items())
            if (const SymbolSpan rest = afterDot(grammar, item);
                !rest.empty() && grammar.isTerminal(rest[0]))
                shifts.merge(sets.first(rest, slots[routes->slotOf(item)]));
        automaton.states[state].shiftOn = numbering.intern(shifts);

        std::vector<SetId> slotIds;
        slotIds.reserve(slots.size());
        for (const LookaheadSet& slot : slots)
            slotIds.push_back(numbering.intern(slot));
        collection.complete(state, *routes, slotIds);
    }
    return automaton;
}

} // namespace tric::grammar

// How lookaheads flow from a state's kernel into its closure. That depends on the core alone.
#pragma once

#include "grammar/analysis/first_follow.h"
#include "grammar/lr/state_collection.h"

namespace tric::grammar {

/// The lookaheads of one slot: some terminals that it has in any case, and the lookaheads of some
/// kernel items.
struct LookaheadSource {
    TerminalSet spontaneous;
    std::vector<std::size_t> inheritedFrom;
};

struct LookaheadFlow {
    LookaheadFlow(const Grammar& grammar, const FirstSets& first,
                  const std::vector<Lr0State>& cores, StateId core);

    ItemRoutes routes;
    /// By slot.
    std::vector<LookaheadSource> sources;
};

/// Works out each core's flow when it is first wanted.
class LookaheadFlows {
public:
    LookaheadFlows(const Grammar& grammar, const std::vector<Lr0State>& cores)
        : grammar_(grammar), first_(grammar), cores_(cores), flows_(cores.size()) {}

    const LookaheadFlow& of(StateId core) {
        std::optional<LookaheadFlow>& flow = flows_[core];
        return flow ? *flow : flow.emplace(grammar_, first_, cores_, core);
    }

private:
    const Grammar& grammar_;
    FirstSets first_;
    const std::vector<Lr0State>& cores_;
    std::vector<std::optional<LookaheadFlow>> flows_;
};

} // namespace tric::grammar

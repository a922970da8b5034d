#include "grammar/analysis/digraph.h"

#include <algorithm>
#include <limits>

namespace tric::grammar {

void closeOver(const Relation& relation, std::vector<llvm::BitVector>& sets) {
    constexpr std::uint32_t unvisited = 0;
    constexpr std::uint32_t finished = std::numeric_limits<std::uint32_t>::max();
    struct Visit {
        std::uint32_t node;
        std::uint32_t depth;
        std::size_t nextEdge = 0;
    };

    // The least depth in `open` that each node is known to reach.
    std::vector<std::uint32_t> lowest(relation.size(), unvisited);
    std::vector<std::uint32_t> open;
    // The walk keeps its own stack, since a chain of rules may be very long.
    std::vector<Visit> path;
    const auto enter = [&](std::uint32_t node) {
        open.push_back(node);
        lowest[node] = open.size();
        path.push_back({node, lowest[node]});
    };

    for (std::uint32_t root = 0; root < relation.size(); ++root) {
        if (lowest[root] == unvisited)
            enter(root);
        while (!path.empty()) {
            auto& [node, depth, nextEdge] = path.back();
            if (nextEdge < relation[node].size()) {
                const std::uint32_t next = relation[node][nextEdge];
                if (lowest[next] == unvisited) {
                    enter(next);
                    continue;
                }
                lowest[node] = std::min(lowest[node], lowest[next]);
                sets[node] |= sets[next];
                ++nextEdge;
                continue;
            }
            // A node that reaches nothing above it closes a cycle, which shares its set.
            if (lowest[node] == depth) {
                for (; open.size() >= depth; open.pop_back()) {
                    lowest[open.back()] = finished;
                    if (open.back() != node)
                        sets[open.back()] = sets[node];
                }
            }
            path.pop_back();
        }
    }
}

} // namespace tric::grammar

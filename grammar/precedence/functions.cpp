#include "grammar/precedence/functions.h"

#include <llvm/ADT/MapVector.h>

namespace tric::grammar {

RelationMatrix relationsOf(const Grammar& grammar) {
    // The end marker comes last.
    const auto indexOf = [&](SymbolId terminal) {
        return (terminal == endMarker ? grammar.terminalCount() : terminal) - 1;
    };
    RelationMatrix matrix{std::vector<std::string>(grammar.terminalCount()), {}};
    for (const SymbolId terminal : grammar.terminals())
        matrix.terminals[indexOf(terminal)] = grammar.name(terminal);
    const PrecedenceTable table(grammar);
    for (const auto& [pair, cell] : table.cells())
        for (const PrecedenceRelation relation : cell.relations)
            if (pair != PrecedenceTable::Pair(endMarker, endMarker))
                matrix.entries.push_back({indexOf(pair.first), indexOf(pair.second), relation});
    return matrix;
}

PrecedenceFunctions::PrecedenceFunctions(const RelationMatrix& matrix, const Limits& limits)
    : edges_(2 * matrix.terminals.size()), values_(edges_.size()), next_(edges_.size()) {
    for (const auto& [row, column, relation] : matrix.entries) {
        const bool isEquality = relation == PrecedenceRelation::Equal;
        if (relation != PrecedenceRelation::Less)
            edges_[f(row)].push_back({g(column), isEquality});
        if (relation != PrecedenceRelation::Greater)
            edges_[g(column)].push_back({f(row), isEquality});
    }
    // Without a cycle no path has as many edges as there are nodes, so that many rounds are enough.
    Budget budget(limits, "finding the longest paths");
    for (std::size_t round = 0; const std::optional<Node> raised = raiseValues(); ++round) {
        budget.spend(matrix.entries.size());
        if (round == edges_.size()) {
            cycle_ = shortCycleBehind(*raised);
            break;
        }
    }
}

std::optional<PrecedenceFunctions::Node> PrecedenceFunctions::raiseValues() {
    std::optional<Node> raised;
    for (Node node = 0; node < edges_.size(); ++node) {
        for (const Edge edge : edges_[node]) {
            if (const std::size_t length = values_[edge.to] + (edge.isEquality ? 0 : 1);
                length > values_[node]) {
                values_[node] = length;
                next_[node] = edge;
                raised = node;
            }
        }
    }
    return raised;
}

PrecedenceFunctions::Path PrecedenceFunctions::longestPath(Node from) const {
    Path path{from, {}};
    for (std::optional<Edge> edge = next_[from]; edge; edge = next_[edge->to])
        path.edges.push_back(*edge);
    return path;
}

PrecedenceFunctions::Path PrecedenceFunctions::shortCycleBehind(Node node) const {
    // The path of a node that is still rising runs into a cycle. Stop at one of its > edges.
    for (std::size_t steps = 0; steps < edges_.size() || next_[node].value().isEquality; ++steps)
        node = next_[node].value().to;
    const Edge first = next_[node].value();

    // Then search breadth first for the shortest way back.
    llvm::MapVector<Node, std::vector<Edge>> ways;
    ways[first.to] = {first};
    for (std::size_t index = 0; !ways.contains(node); ++index) {
        const auto [reached, way] = *(ways.begin() + static_cast<std::ptrdiff_t>(index));
        for (const Edge edge : edges_[reached])
            if (const auto [entry, isNew] = ways.insert({edge.to, way}); isNew)
                entry->second.push_back(edge);
    }
    return {node, ways[node]};
}

} // namespace tric::grammar

// The shortest string of terminals that each symbol derives, by Knuth's generalisation of
// Dijkstra's algorithm (1977): a rule is ready once all its symbols are settled, and the cheapest
// ready rule settles its left side.
#pragma once

#include "grammar/grammar.h"

namespace tric::grammar {

class ShortestYields {
public:
    /// The length for a symbol that derives nothing.
    static constexpr std::uint64_t none = std::uint64_t{1} << 60;

    /// A string that has the terminal `avoided` is chosen only where there is no other.
    explicit ShortestYields(const Grammar& grammar, std::optional<SymbolId> avoided = {});

    /// Lengths can double with each rule, so they stop growing at `none - 1`.
    std::uint64_t length(SymbolId symbol) const { return lengths_[symbol]; }
    std::uint64_t length(SymbolSpan symbols) const;
    /// The number of nodes in that derivation's tree, which stops growing in the same way.
    std::uint64_t treeSize(SymbolId symbol) const { return treeSizes_[symbol]; }
    /// The rule with which that derivation begins. Following these rules always ends.
    RuleId rule(SymbolId nonterminal) const { return rules_[nonterminal]; }
    /// Whether each string that `symbols` derive has the avoided terminal.
    bool needsAvoided(SymbolSpan symbols) const;

private:
    llvm::BitVector needsAvoided_;
    std::vector<std::uint64_t> lengths_;
    std::vector<std::uint64_t> treeSizes_;
    std::vector<RuleId> rules_;
};

} // namespace tric::grammar

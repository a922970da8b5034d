// Many sets of grammar theory are the least solution of equations of one form:
//
//     F(x) = F₀(x) ∪ ⋃ { F(y) | x R y }
//
// Repeating them until nothing changes works, but may take a round for each symbol. The "digraph"
// algorithm of DeRemer and Pennello (1982) needs one depth-first walk: the members of a cycle of R
// all have the same set, and Tarjan's method finds the cycles on the way.
#pragma once

#include <llvm/ADT/BitVector.h>

#include <cstdint>
#include <vector>

namespace tric::grammar {

/// For each x, the y with x R y.
using Relation = std::vector<std::vector<std::uint32_t>>;

/// Takes F₀ in `sets`, and leaves F there.
void closeOver(const Relation& relation, std::vector<llvm::BitVector>& sets);

} // namespace tric::grammar

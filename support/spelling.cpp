#include "support/spelling.h"

#include <llvm/ADT/StringRef.h>

#include <algorithm>

namespace tric {

std::optional<unsigned> misspellingDistance(std::string_view written, std::string_view meant) {
    constexpr unsigned mostSlips = 3;
    constexpr std::size_t lettersPerSlip = 3;
    const unsigned distance = llvm::StringRef(written).edit_distance_insensitive(
        meant, /*AllowReplacements=*/true, mostSlips);
    if (distance == 2 && std::ranges::is_permutation(written, meant))
        return 1;
    if (distance > mostSlips || distance > std::max(written.size(), meant.size()) / lettersPerSlip)
        return std::nullopt;
    return distance;
}

} // namespace tric

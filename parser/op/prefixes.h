// The beginnings of the rules, by their last terminal: `if`, `if (`, `if ( expr )@if`, and so on.
//
// The textbook parser looks at a handle only when it is complete, which can be long after it went
// wrong. With these it can check at each shift that the handle so far may still become a rule.
#pragma once

#include "parser/op/terminals.h"

#include <numeric>
#include <utility>

namespace tric::op {

using Prefix = std::span<const Symbol>;

/// Short ones first, as those are the common ones.
constexpr void forEachPrefix(auto&& visit) {
    bool anyIsLonger = true;
    for (std::size_t length = 1; std::exchange(anyIsLonger, false); ++length) {
        for (const Rule& rule : rules) {
            anyIsLonger |= rule.right.size() > length;
            if (rule.right.size() >= length && !rule.right[length - 1].isPhrase())
                visit(rule.right.first(length));
        }
    }
}

inline constexpr std::size_t prefixCount = [] {
    std::size_t count = 0;
    forEachPrefix([&](Prefix) { ++count; });
    return count;
}();

class RulePrefixes {
public:
    consteval RulePrefixes() {
        // A counting sort.
        forEachPrefix([&](Prefix prefix) { ++starts_[prefix.back().terminal + 1]; });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        auto next = starts_;
        forEachPrefix([&](Prefix prefix) {
            const Terminal last = prefix.back().terminal;
            prefixes_[next[last]++] = prefix;
            canBeFirst_[last] |= prefix.size() == 1;
            leftOperands_[last] |= prefix.size() == 2 ? prefix.front().kinds : 0;
        });
    }

    constexpr std::span<const Prefix> endingIn(Terminal last) const {
        return {prefixes_.data() + starts_[last], prefixes_.data() + starts_[last + 1]};
    }

    bool has(Prefix soFar) const {
        const Terminal last = soFar.back().terminal;
        // Most shifts begin a handle, and those take no search.
        if (soFar.size() <= 2 &&
            (soFar.size() == 1 ? canBeFirst_[last]
                               : (leftOperands_[last] & soFar.front().kinds) != 0))
            return true;
        return std::ranges::any_of(
            endingIn(last), [&](Prefix prefix) { return std::ranges::equal(prefix, soFar, fits); });
    }

private:
    std::array<bool, terminalCount> canBeFirst_{};
    std::array<Kinds, terminalCount> leftOperands_{};
    std::array<Prefix, prefixCount> prefixes_{};
    std::array<std::uint16_t, terminalCount + 1> starts_{};
};

inline constexpr RulePrefixes rulePrefixes;

} // namespace tric::op

// Random sentences of bounded length.
//
// Choosing rules blindly either stops at once or never does. Here a symbol is given a budget of
// tokens, picks among the rules that fit it, and shares out what is to spare among their symbols.
#pragma once

#include "grammar/analysis/shortest.h"

#include <random>

namespace tric::grammar {

class RandomSentences {
public:
    RandomSentences(const Grammar& grammar, std::uint64_t seed)
        : grammar_(grammar), shortest_(grammar), engine_(seed) {}

    /// Gives nothing if no sentence is that short.
    std::optional<SymbolString> next(std::uint64_t maxLength);

private:
    RuleId chooseRule(SymbolId nonterminal, std::uint64_t budget);
    /// The standard's distributions differ between libraries, and a seed must not.
    std::uint64_t below(std::uint64_t bound) { return engine_() % bound; }

    const Grammar& grammar_;
    ShortestYields shortest_;
    std::mt19937_64 engine_;
};

} // namespace tric::grammar

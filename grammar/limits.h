// Bounds on the algorithms that can explode. They count work, not time, so a run that stops does so
// at the same place on every machine.
#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>

namespace tric::grammar {

/// The message says what grew too large, and which option raises the limit.
struct LimitExceeded : std::runtime_error {
    LimitExceeded(std::string_view what, std::uint64_t limit, std::string_view option)
        : std::runtime_error("stopped at " + std::to_string(limit) + " " + std::string(what) +
                             "; raise the limit with " + std::string(option)) {}
};

struct Limits {
    /// The states of an automaton.
    std::uint64_t states = 200'000;
    /// Told the number of states now and then, while a large automaton is built.
    std::function<void(std::size_t)> onProgress;

    void checkStates(std::size_t count) const {
        constexpr std::size_t progressInterval = 10'000;
        if (count > states)
            throw LimitExceeded("states", states, "--max-states");
        if (onProgress && count % progressInterval == 0)
            onProgress(count);
    }
};

} // namespace tric::grammar

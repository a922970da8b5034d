// "Did you mean …?"
#pragma once

#include <optional>
#include <string_view>

namespace tric {

/// How many slips of the finger turn `meant` into `written`, if they are few enough for their
/// length. Two letters swapped are one slip, and the wrong case is none.
std::optional<unsigned> misspellingDistance(std::string_view written, std::string_view meant);

} // namespace tric

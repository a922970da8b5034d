// What each fuzz target defines. Any crash, sanitizer report or exception is a finding.
#pragma once

#include <string_view>

namespace tric::test {

#ifdef TRIC_FUZZ
inline constexpr bool isFuzzing = true;
#else
inline constexpr bool isFuzzing = false;
#endif

void tryInput(std::string_view bytes);

} // namespace tric::test

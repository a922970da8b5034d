// What the parsers can report.
#pragma once

#include "support/diagnostics.h"

namespace tric::diag {

inline constexpr auto expected = error("expected {}, found {}");
inline constexpr auto unexpected = error("did not expect {} here");
inline constexpr auto unexpectedAfter = error("did not expect {} after {}");
inline constexpr auto wrongPhrase = error("expected {} here");
inline constexpr auto nestingTooDeep = error("this is nested more than {} levels deep");

} // namespace tric::diag

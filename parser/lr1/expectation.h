#pragma once

#include <string>

namespace tric::lr1 {

/// Sums up the tokens that have an action in `state`, as in "an expression or ')'". Canonical LR(1)
/// never reduces on a wrong token, so these are exactly the tokens that could come next.
/// Gives "" if there is no short way to say it.
std::string describeExpectation(unsigned state);

} // namespace tric::lr1

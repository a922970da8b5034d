#pragma once

#include <stdexcept>

namespace tric {

/// Marks a place that the code should never reach. Unlike llvm_unreachable it says so in a release
/// build too, which is what a student with a half-finished lab needs.
[[noreturn]] inline void unreachable(const char* why) {
    throw std::logic_error(why);
}

} // namespace tric

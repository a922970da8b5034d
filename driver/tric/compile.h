#pragma once

#include "driver/tric/options.h"

namespace tric {

/// Takes one source file through the stages, as far as `options` say, and prints its diagnostics.
/// Gives what the last stage made, which is object code if it is to be linked or run; or nothing if
/// there were errors.
std::optional<std::string> compile(const std::string& path, const Options& options);

} // namespace tric

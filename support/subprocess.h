#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>

#include <string>

namespace tric {

/// Runs `command`, whose first word is a path, and gives whether it succeeded. If it could not run
/// or it crashed, `problem` says so.
///
/// An interrupt ends the command first, and this process only then. Otherwise the command could
/// write its output after the temporary files had been cleared away.
bool runToCompletion(llvm::ArrayRef<llvm::StringRef> command, std::string& problem);

} // namespace tric

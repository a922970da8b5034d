// Prints diagnostics in clang's form:
//
//     sum.c:3:14: error: use of undeclared name 'totl'
//         3 |     return 1 + totl;
//           |                ^~~~
//
// llvm::SourceMgr would do this, but it drops the caret on any line with non-ASCII text and prints
// a line whole however long it is.
#pragma once

#include "support/diagnostics.h"

#include <llvm/Support/raw_ostream.h>

namespace tric {

/// Uses colours if `out` has them enabled.
void printDiagnostics(const Diagnostics& diagnostics, const SourceManager& sources,
                      llvm::raw_ostream& out);

/// Prints a message that has no place in a source file, as in "tric: error: no input files".
void printMessage(std::string_view origin, Severity severity, std::string_view message,
                  llvm::raw_ostream& out);

/// Standard error, with colours if it is a terminal and NO_COLOR is not set.
llvm::raw_ostream& errorStream();

} // namespace tric

// Diagnostics for editors and scripts. docs/errors.md describes the fields.
#pragma once

#include "support/diagnostics.h"

#include <llvm/Support/JSON.h>

namespace tric {

llvm::json::Array diagnosticsAsJson(const Diagnostics& diagnostics, const SourceManager& sources);

/// Writes one JSON object, on one line.
void printDiagnosticsAsJson(const Diagnostics& diagnostics, const SourceManager& sources,
                            llvm::raw_ostream& out);

} // namespace tric

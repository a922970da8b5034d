// Puts a syntax error into words, once its repair is known.
#pragma once

#include "parser/recovery/impasse.h"

namespace tric {

Diagnostic explain(const Impasse& impasse, const Repair& repair);

/// For --compare: "inserted ';'", "skipped 7 tokens".
std::string summarize(const Impasse& impasse, const Repair& repair);

} // namespace tric

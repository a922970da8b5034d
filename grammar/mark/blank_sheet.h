#pragma once

#include "grammar/grammar.h"

namespace tric::grammar {

/// A section to fill in. `kind` is one of sectionKinds. It gives away nothing of the answer, not
/// even the number of states.
std::string blankSection(const Grammar& grammar, std::string_view kind);

/// The numbered rules, as a comment for the top of a sheet.
std::string sheetHeading(const Grammar& grammar);

} // namespace tric::grammar

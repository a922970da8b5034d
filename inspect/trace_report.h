// A recorded run in the forms that textbooks use.
#pragma once

#include "inspect/recorder.h"
#include "support/document/document.h"

namespace tric {

/// Indented calls for recursive descent; a table of stack, lookahead and action for the others.
document::Document reportTrace(const Recording& recording, const SourceManager& sources);

/// The concrete tree, with a node for each call or reduction, in the parser's own grammar.
document::Document reportParseTree(const Recording& recording);

/// Leftmost for recursive descent, and rightmost for the others.
document::Document reportDerivation(const Recording& recording);

} // namespace tric

// Records a real parser's steps through its trace hook. It decides nothing: it only keeps the stack
// and the tree that those steps imply.
#pragma once

#include "inspect/front_end.h"
#include "viewer/replay.h"

namespace tric {

struct Recording {
    /// The steps in focus.
    viewer::Replay replay;
    /// Beside replay.steps.
    std::vector<ParseStep> steps;
    /// The tokens that those steps look at, without the end of the file.
    std::vector<Token> tokens;
    std::optional<Diagnostic> error;
};

/// Throws std::runtime_error, which says how to narrow the focus, past `maxSteps`.
Recording record(const Unit& unit, const Parser& parser, std::size_t maxSteps);

} // namespace tric

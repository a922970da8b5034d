// The yardstick for tric's three parsers: the same language by flex and Bison, building the same
// tree through the same builder. It has no preprocessor, and gives null for any error.
#pragma once

#include "ast/builder.h"
#include "ast/semantic_value.h"
#include "support/diagnostics.h"

namespace tric::peer {

Program* parse(Ast& ast);

/// What the scanner's and the parser's actions share.
struct State {
    Ast& ast;
    AstBuilder build{ast};
    Diagnostics diagnostics{};
    /// The start of the scanner's copy of the text.
    const char* text = nullptr;
    /// By spelling, as in tric's lexer: one more than the number's key, or 0.
    std::vector<std::uint32_t> numberKeys{};
    Program* program = nullptr;
};

} // namespace tric::peer

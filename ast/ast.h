#pragma once

#include "ast/nodes.h"

namespace tric {

/// The tree of one source file, and all that its nodes point to.
struct Ast {
    explicit Ast(const SourceFile& file) : file(file) {}

    const SourceFile& file;
    Arena arena;
    Lexicon lexicon;
    TypeTable types{arena};
    Program* program = nullptr;
    std::uint32_t symbolCount = 0;
    /// Whether syntax errors have cost the tree some declarations, so that names may be unknown
    /// through no further fault.
    bool mayLackDeclarations = false;
};

} // namespace tric

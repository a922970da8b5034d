// Prints a tree, a node a line:
//
//     Binary + <1:1-1:5> 'int'
//     |-NameExpr a <1:1-1:1> 'int'
//     `-IntegerLiteral 1 <1:5-1:5> 'int'
//
// A range gives the line and column of its first and last byte. Types appear once the tree has been
// checked. Declarations from bundled headers are left out.
#pragma once

#include "ast/ast.h"

#include <llvm/Support/raw_ostream.h>

namespace tric {

void printTree(const Node& root, const Ast& ast, const SourceManager& sources,
               llvm::raw_ostream& out);

/// On one line, as nested objects with `kind`, `role`, `detail`, `range`, `type` and `children`.
void printTreeAsJson(const Node& root, const Ast& ast, const SourceManager& sources,
                     llvm::raw_ostream& out);

} // namespace tric

#include "sema/check.h"

#include "sema/checker.h"
#include "sema/warnings/warnings.h"

namespace tric {

void check(Ast& ast, Diagnostics& diagnostics) {
    Checker(ast, diagnostics).checkProgram();
    if (!diagnostics.ignoresAllWarnings())
        Warnings(ast, diagnostics).aboutProgram();
    diagnostics.sortBySource(&ast.file);
}

} // namespace tric

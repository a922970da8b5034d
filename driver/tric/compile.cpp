#include "driver/tric/compile.h"

#include "driver/tric/views.h"
#include "sema/check.h"
#include "support/diagnostic_json.h"
#include "support/diagnostic_printer.h"

#include <llvm/ADT/ScopeExit.h>

namespace tric {
namespace {

void runStages(const Unit& unit, const Options& options, Diagnostics& diagnostics,
               llvm::raw_ostream& out) {
    FrontEnd frontEnd(unit, diagnostics);
    Ast& ast = frontEnd.ast();
    if ((frontEnd.parse(*options.parser) || frontEnd.salvage()) && options.goal != Goal::Ast)
        check(ast, diagnostics);
    if (diagnostics.hasErrors() || options.goal == Goal::Check)
        return;
    if (options.goal == Goal::Ast || options.goal == Goal::TypedAst)
        return showTree(ast, unit, options, out);

    Module module(ast, {.optimizationLevel = options.optimizationLevel,
                        .readableNames = options.goal == Goal::ControlFlow ||
                                         options.codeKind != OutputKind::Object});
    module.optimize();
    if (options.goal == Goal::ControlFlow)
        return showControlFlow(module, ast, unit, options, out);
    out << module.emit(options.codeKind);
}

void print(const Diagnostics& diagnostics, const SourceManager& sources, const Options& options) {
    llvm::raw_ostream& out = errorStream();
    if (options.colorsDiagnostics)
        out.enable_colors(*options.colorsDiagnostics);
    (options.wantsJsonDiagnostics ? printDiagnosticsAsJson : printDiagnostics)(diagnostics, sources,
                                                                               out);
}

} // namespace

Compiled compile(const std::string& path, const Options& options) {
    SourceManager sources;
    Diagnostics diagnostics(options.diagnostics);
    const auto report = llvm::make_scope_exit([&] { print(diagnostics, sources, options); });
    const Unit unit = loadUnit(path, options, sources);

    std::string output;
    llvm::raw_string_ostream out(output);
    bool isClean = true;
    if (options.goal <= Goal::Compare)
        isClean = showParsing(unit, options, diagnostics, out);
    else
        runStages(unit, options, diagnostics, out);
    isClean = isClean && !diagnostics.hasErrors();
    const bool hasOutput = isClean || options.goal == Goal::Trace || options.goal == Goal::Compare;
    return {hasOutput ? std::optional(std::move(output)) : std::nullopt, isClean};
}

} // namespace tric

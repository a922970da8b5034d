#include "driver/tric/compile.h"

#include "ast/printer.h"
#include "lexer/token_printer.h"
#include "sema/check.h"
#include "support/diagnostic_printer.h"

#include <llvm/ADT/ScopeExit.h>

namespace tric {
namespace {

std::string runStages(const SourceFile& file, const Options& options, SourceManager& sources,
                      Diagnostics& diagnostics) {
    std::string text;
    llvm::raw_string_ostream out(text);
    Ast ast(file);

    Lexer lexer(file, sources, ast.lexicon, diagnostics);
    if (!options.definitions.empty())
        lexer.prepend(sources.add("<command line>", options.definitions));
    if (options.goal == Goal::Tokens) {
        printTokens(lexer, ast.lexicon, sources, out);
        return text;
    }

    AstBuilder builder(ast);
    ast.program = options.parser->parse({lexer, builder, diagnostics});
    if (ast.program && options.goal != Goal::Ast)
        check(ast, diagnostics);
    if (diagnostics.hasErrors() || options.goal == Goal::Check)
        return text;
    if (options.goal == Goal::Ast || options.goal == Goal::TypedAst) {
        printTree(*ast.program, ast, sources, out);
        return text;
    }

    Module module(ast, {.optimizationLevel = options.optimizationLevel,
                        .readableNames = options.codeKind != OutputKind::Object});
    module.optimize();
    return module.emit(options.codeKind);
}

} // namespace

std::optional<std::string> compile(const std::string& path, const Options& options) {
    SourceManager sources;
    Diagnostics diagnostics(options.warnings);
    const auto report =
        llvm::make_scope_exit([&] { printDiagnostics(diagnostics, sources, errorStream()); });
    std::string result = runStages(sources.load(path), options, sources, diagnostics);
    return diagnostics.hasErrors() ? std::nullopt : std::optional(std::move(result));
}

} // namespace tric

// Usage: text-to-ast [BENCHMARK OPTIONS] FILE...
//
// Times each parser and the flex and Bison peer from text to tree. The files must have no
// directives.
#include "ast/printer.h"
#include "bench/peer/peer.h"
#include "parser/parser.h"

#include <benchmark/benchmark.h>

namespace tric {
namespace {

using Parse = std::function<Program*(Ast&)>;

std::string treeOf(const Parse& parse, const SourceFile& file, const SourceManager& sources) {
    Ast ast(file);
    std::string text;
    llvm::raw_string_ostream out(text);
    if (const Program* program = parse(ast))
        printTree(*program, ast, sources, out);
    return text;
}

/// Gives false unless all of them build the same tree, without which their times would mean
/// nothing.
bool addBenchmarks(const SourceFile& file, SourceManager& sources) {
    std::vector<std::pair<std::string, Parse>> contestants{{"flex+bison", peer::parse}};
    for (const Parser& parser : allParsers())
        contestants.emplace_back(parser.name, [&](Ast& ast) {
            Diagnostics diagnostics;
            Lexer lexer(ast.file, sources, ast.lexicon, diagnostics);
            AstBuilder builder(ast);
            return parser.parse({lexer, builder, diagnostics});
        });

    const std::string tree = treeOf(peer::parse, file, sources);
    for (const auto& [name, parse] : contestants) {
        if (tree.empty() || treeOf(parse, file, sources) != tree)
            return false;
        const auto run = [&file, parse = parse](benchmark::State& state) {
            for ([[maybe_unused]] const auto round : state) {
                Ast ast(file);
                benchmark::DoNotOptimize(parse(ast));
            }
            state.SetBytesProcessed(state.iterations() * std::ssize(file.text()));
        };
        benchmark::RegisterBenchmark((name + " " + file.name()).c_str(), run)
            ->Unit(benchmark::kMillisecond);
    }
    return true;
}

} // namespace
} // namespace tric

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    tric::SourceManager sources;
    for (const char* path : llvm::ArrayRef(argv, argc).drop_front()) {
        if (!tric::addBenchmarks(sources.load(path), sources)) {
            llvm::errs() << path << " does not get one tree from all the parsers\n";
            return 1;
        }
    }
    benchmark::RunSpecifiedBenchmarks();
}

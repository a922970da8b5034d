// tric-grammar: reads a grammar, and runs one of the commands in commands.cpp on it.
#include "driver/command_line.h"
#include "driver/grammar/commands.h"
#include "grammar/read/reader.h"
#include "support/diagnostic_printer.h"
#include "support/heap.h"

#include <fmt/format.h>

namespace tric::grammar {
namespace {

int run(Options options) {
    SourceManager sources;
    const SourceFile& file = sources.load(options.grammarPath);
    Diagnostics ofReading;
    const std::optional<Grammar> grammar =
        readGrammar(file, notationOf(file.name(), options.isCompact), ofReading);
    printDiagnostics(ofReading, sources, errorStream());
    if (!grammar)
        return WrongUsage;

    if (llvm::errs().is_displayed())
        options.limits.onProgress = [most = options.limits.states](std::size_t states) {
            // Each count overwrites the last, and the line is cleared at the end.
            llvm::errs() << "\r\x1B[K"
                         << (states > 0 ? fmt::format("{} states, of at most {}", states, most)
                                        : "");
        };
    Diagnostics ofCommand;
    const bool answer = options.command->run({options, file, *grammar, ofCommand});
    printDiagnostics(ofCommand, sources, errorStream());
    return answer ? Success : Failure;
}

} // namespace
} // namespace tric::grammar

int main(int argc, char** argv) {
    using namespace tric;
    reserveHugePages();
    return runGuarded("tric-grammar", WrongUsage, [&] {
        auto options = grammar::parseOptions(llvm::ArrayRef(argv, argc).drop_front());
        return options ? grammar::run(std::move(*options)) : Success;
    });
}

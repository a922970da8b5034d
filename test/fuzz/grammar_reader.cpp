// A reader gives either a located error, or a grammar that the algorithms can work on. The build
// makes two targets of this file, and TRIC_READS_YACC tells them apart.
#include "grammar/analysis/first_follow.h"
#include "grammar/read/reader.h"
#include "support/diagnostic_printer.h"
#include "test/fuzz/fuzzer.h"

namespace tric::test {
namespace {

void read(std::string_view bytes, grammar::Notation notation) {
    SourceManager sources;
    Diagnostics diagnostics;
    const auto grammar = readGrammar(sources.add("input", bytes), notation, diagnostics);
    printDiagnostics(diagnostics, sources, llvm::nulls());
    if (grammar.has_value() == diagnostics.hasErrors())
        throw std::logic_error("the result and the diagnostics disagree");
    if (!grammar)
        return;
    const grammar::FirstSets sets(*grammar);
    for (const grammar::RuleId rule : grammar->userRules())
        llvm::nulls() << grammar->ruleText(rule);
}

} // namespace

void tryInput(std::string_view bytes) {
    if (TRIC_READS_YACC)
        return read(bytes, grammar::Notation::Yacc);
    read(bytes, grammar::Notation::Whiteboard);
    read(bytes, grammar::Notation::Compact);
}

} // namespace tric::test

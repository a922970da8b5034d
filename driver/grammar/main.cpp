// tric-grammar, the parser generator.
#include "driver/command_line.h"
#include "grammar/generate/cpp_tables.h"
#include "grammar/lr/action_table.h"
#include "grammar/read/reader.h"
#include "support/diagnostic_printer.h"
#include "support/files.h"

#include <fmt/format.h>
#include <llvm/ADT/ScopeExit.h>

namespace tric::grammar {
namespace {

#define TRIC_OPTIONS "driver/grammar/options.inc"
#include "driver/option_table.inc"

void printConflicts(const Grammar& grammar, const LrAutomaton& automaton) {
    for (StateId state = 0; state < automaton.states.size(); ++state) {
        const ActionRow row(grammar, automaton, state);
        const ColumnSet conflicts = row.conflictColumns();
        for (const SymbolId token : conflicts.set_bits()) {
            llvm::errs() << fmt::format("conflict in state {} on {}:\n", state,
                                        grammar.name(token));
            for (const Item item : closure(grammar, automaton.coreOf(state).kernel)) {
                const SymbolSpan rest = afterDot(grammar, item);
                const LrAction reduction{LrAction::Kind::Reduce, item.rule};
                if (rest.empty() ? llvm::is_contained(row.cell(token), reduction)
                                 : rest[0] == token)
                    llvm::errs() << (rest.empty() ? "  reduce " : "  shift  ")
                                 << itemText(grammar, item) << '\n';
            }
        }
    }
}

bool qualifies(const Grammar& grammar) {
    const std::vector<RuleId> offenders = findNonOperatorRules(grammar);
    for (const RuleId rule : offenders)
        llvm::errs() << "not an operator rule: " << grammar.ruleText(rule) << '\n';
    if (!offenders.empty())
        return false;
    const PrecedenceTable table(grammar);
    for (const auto& pair : table.conflicts())
        for (const RelationSource& source : table.cells().at(pair).called)
            llvm::errs() << fmt::format("conflict: {} {} {} by {}\n", grammar.name(pair.first),
                                        static_cast<char>(source.relation),
                                        grammar.name(pair.second), grammar.ruleText(source.rule));
    return table.conflicts().empty();
}

int generate(llvm::ArrayRef<const char*> arguments) {
    const OptionTable table(optionInfos);
    const InputArgList list = table.parse(arguments);
    const std::vector<std::string> words = list.getAllArgValues(OPT_INPUT);
    if (list.hasArg(OPT_help) || words.size() != 2 || words[0] != "generate") {
        table.printHelp(llvm::outs(), "tric-grammar generate FILE [options]", "a parser generator");
        return list.hasArg(OPT_help) ? Success : WrongUsage;
    }
    const bool isLr = choose("method", list.getLastArgValue(OPT_method, "lr1"), {"lr1", "op"}) == 0;
    const std::string output = list.getLastArgValue(OPT_output, "-").str();
    protectInput(words[1], output);

    SourceManager sources;
    Diagnostics diagnostics;
    const auto report =
        llvm::make_scope_exit([&] { printDiagnostics(diagnostics, sources, errorStream()); });
    const CppTarget target{list.getLastArgValue(OPT_namespace, "tables").str(),
                           sources.load(words[1])};
    const auto grammar = readGrammar(
        target.grammarFile, list.hasArg(OPT_compact) ? Notation::Compact : Notation::Whiteboard,
        diagnostics);
    if (!grammar)
        return WrongUsage;

    if (isLr) {
        const LrAutomaton automaton = buildCanonicalLr1(*grammar, {});
        printConflicts(*grammar, automaton);
        if (countConflicts(*grammar, automaton).any())
            return Failure;
        writeFile(output, [&](auto& out) { writeLrTables(*grammar, automaton, target, out); });
    } else {
        if (!qualifies(*grammar) || !checkPrecedenceActions(*grammar, diagnostics))
            return Failure;
        writeFile(output, [&](auto& out) {
            writePrecedenceTables(*grammar, PrecedenceTable(*grammar), target, out);
        });
    }
    return Success;
}

} // namespace
} // namespace tric::grammar

int main(int argc, char** argv) {
    return tric::runGuarded("tric-grammar", tric::WrongUsage, [&] {
        return tric::grammar::generate(llvm::ArrayRef(argv, argc).drop_front());
    });
}

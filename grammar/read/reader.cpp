#include "grammar/read/reader.h"

#include "grammar/analysis/defects.h"
#include "grammar/analysis/first_follow.h"
#include "grammar/messages.h"
#include "grammar/read/written_grammar.h"
#include "grammar/read/yacc_reader.h"
#include "grammar/transform/transforms.h"

namespace tric::grammar {
namespace {

/// Gives whether all the rules are useful.
bool warnOfUselessSymbols(const Grammar& grammar, Diagnostics& diagnostics) {
    const llvm::BitVector useful = findUsefulRules(grammar);
    if (useful.all())
        return true;
    const llvm::BitVector productive = findProductive(grammar);
    const llvm::BitVector reachable = findReachable(grammar, useful);
    for (const SymbolId symbol : grammar.nonterminals()) {
        // If the start is unproductive, nothing is reachable, and saying so would only distract.
        if (!productive[symbol] || (!reachable[symbol] && productive[grammar.start()]))
            diagnostics.report(grammar.symbol(symbol).place,
                               productive[symbol] ? diag::unreachable : diag::unproductive,
                               grammar.name(symbol));
    }
    return false;
}

} // namespace

Notation notationOf(std::string_view fileName, bool isCompact) {
    if (fileName.ends_with(".y") || fileName.ends_with(".yy"))
        return Notation::Yacc;
    return isCompact ? Notation::Compact : Notation::Whiteboard;
}

std::optional<Grammar> readGrammar(const SourceFile& file, Notation notation,
                                   Diagnostics& diagnostics) {
    try {
        Grammar grammar = notation == Notation::Yacc
                              ? readYacc(file, diagnostics)
                              : readWhiteboard(file, notation == Notation::Compact, diagnostics);
        if (notation == Notation::Yacc && !findProductive(grammar)[grammar.start()])
            failAt(grammar.symbol(grammar.start()).place, diag::emptyLanguage,
                   grammar.name(grammar.start()));
        if (warnOfUselessSymbols(grammar, diagnostics) || notation != Notation::Yacc)
            return grammar;
        TransformContext context;
        return removeUselessRules(grammar, context);
    } catch (const ReadError& error) {
        diagnostics.report(error.diagnostic);
        return std::nullopt;
    }
}

} // namespace tric::grammar

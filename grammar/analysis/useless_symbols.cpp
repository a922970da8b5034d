#include "grammar/analysis/useless_symbols.h"

#include "grammar/analysis/defects.h"
#include "grammar/analysis/first_follow.h"
#include "grammar/messages.h"

namespace tric::grammar {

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

} // namespace tric::grammar

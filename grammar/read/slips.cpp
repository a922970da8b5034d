// Any word without a rule is a terminal, so most slips still make a grammar, only not the one that
// was meant. These checks catch the common ones.
#include "grammar/messages.h"
#include "grammar/read/written_grammar.h"

#include <llvm/ADT/StringExtras.h>

namespace tric::grammar {
namespace {

/// Whether `word` looks like `aABe` or `(E)`: several symbols run together.
bool looksRunTogether(llvm::StringRef word, const WrittenGrammar& written) {
    bool hasNonterminal = false;
    for (std::size_t at = 0; at < word.size(); ++at) {
        if (!llvm::isUpper(word[at]))
            continue;
        if (!written.leftSides.contains(word.substr(at, 1)))
            return false;
        hasNonterminal = true;
    }
    return hasNonterminal && word.rtrim('\'').size() > 1;
}

void checkCompactness(const WrittenGrammar& written, Diagnostics& diagnostics) {
    const auto isLetter = [](const auto& name) { return name.getKey().rtrim('\'').size() == 1; };
    if (!llvm::all_of(written.leftSides, isLetter))
        return;
    const bool usesSpaces = llvm::any_of(written.alternatives, [](const auto& alternative) {
        return alternative.symbols.size() > 1;
    });
    for (const WrittenAlternative& alternative : written.alternatives) {
        for (const Word& word : alternative.symbols) {
            if (word.kind != Word::Kind::Bare || written.isNonterminal(word) ||
                !looksRunTogether(word.text, written))
                continue;
            if (!usesSpaces)
                failAt(word.range, diag::looksCompact, word.text);
            return diagnostics.report(word.range, diag::mayBeCompact, word.text);
        }
    }
}

void checkBracketedNames(const WrittenGrammar& written, Diagnostics& diagnostics) {
    llvm::StringSet<> reported;
    for (const WrittenAlternative& alternative : written.alternatives)
        for (const Word& word : alternative.symbols)
            if (word.kind == Word::Kind::Bare && word.text.size() > 2 && word.text[0] == '<' &&
                llvm::isAlpha(word.text[1]) && word.text.back() == '>' &&
                !written.isNonterminal(word) && reported.insert(word.text).second)
                diagnostics.report(word.range, diag::bracketedTerminal, word.text);
}

void checkYaccSemicolons(const WrittenGrammar& written, Diagnostics& diagnostics) {
    const std::vector<Word>& last = written.alternatives.back().symbols;
    if (written.usesColonArrows && !last.empty() && last.back().kind == Word::Kind::Bare &&
        last.back().text.ends_with(';'))
        diagnostics.report(last.back().range, diag::semicolonIsTerminal);
}

} // namespace

void checkForSlips(const WrittenGrammar& written, Diagnostics& diagnostics) {
    checkCompactness(written, diagnostics);
    checkBracketedNames(written, diagnostics);
    checkYaccSemicolons(written, diagnostics);
}

} // namespace tric::grammar

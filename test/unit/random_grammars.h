// Small random grammars, and an oracle for them that shares no code with the library's parsers.
#pragma once

#include "grammar/grammar.h"

#include <functional>
#include <random>
#include <set>

namespace tric::test {

/// In the whiteboard notation, over the terminals a, b and c. Empty rules, unit rules, cycles and
/// useless symbols are all common.
std::string randomGrammarText(std::mt19937& random);

/// Runs `check(grammar)` on seeded random grammars, and names the one on which it fails.
void forRandomGrammars(unsigned seed, int count,
                       const std::function<void(const grammar::Grammar&)>& check,
                       std::string (*makeText)(std::mt19937&) = randomGrammarText);

/// An expression grammar with binary, prefix and postfix operators, all with declared precedence.
std::string randomOperatorGrammarText(std::mt19937& random);

/// The same, with juxtaposition, %prec, dangling tokens, brackets, and operands that are reached
/// through other nonterminals. The declarations need not settle every conflict.
std::string randomDeclaredGrammarText(std::mt19937& random);

/// The sentences of at most `maxLength` tokens, each as its terminals' names run together.
std::set<std::string> languageOf(const grammar::Grammar& grammar, std::size_t maxLength);

/// Every string of the grammar's terminals that has at most `maxLength` tokens.
std::vector<grammar::SymbolString> allStrings(const grammar::Grammar& grammar,
                                              std::size_t maxLength);

std::string runTogether(const grammar::Grammar& grammar, grammar::SymbolSpan symbols);

} // namespace tric::test

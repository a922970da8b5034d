#include "test/unit/random_grammars.h"

#include "test/unit/parsing.h"

#include <gtest/gtest.h>

namespace tric::test {

using grammar::Grammar;
using grammar::SymbolId;
using grammar::SymbolString;

std::string randomGrammarText(std::mt19937& random) {
    const std::string nonterminals = std::string("SABC").substr(0, 1 + random() % 4);
    // With few nonterminals on the right, the deterministic methods get their share of grammars.
    const unsigned terminalPercent = 30 + random() % 50;
    const unsigned shortest = random() % 3 == 0 ? 1 : 0;
    std::string text;
    for (const char left : nonterminals) {
        if (left == 'C' && terminalPercent % 4 == 0) {
            text += "%nterm C\n";
            continue;
        }
        for (unsigned rules = 1 + random() % 3; rules > 0; --rules) {
            text += std::string{left} + " ->";
            for (unsigned length = shortest + random() % 4; length > 0; --length)
                text += {' ', random() % 100 < terminalPercent
                                  ? "abc"[random() % 3]
                                  : nonterminals[random() % nonterminals.size()]};
            text += '\n';
        }
    }
    return text;
}

void forRandomGrammars(unsigned seed, int count,
                       const std::function<void(const grammar::Grammar&)>& check,
                       std::string (*makeText)(std::mt19937&)) {
    std::mt19937 random(seed);
    for (count = rounds(count); count > 0 && !testing::Test::HasFailure(); --count) {
        const std::string text = makeText(random);
        SCOPED_TRACE("\n" + text);
        check(grammarFrom(text));
    }
}

std::string randomOperatorGrammarText(std::mt19937& random) {
    constexpr const char* directives[] = {"\n%left", "\n%right", "\n%nonassoc"};
    std::string declarations;
    std::string rules = "\nE -> i";
    for (const char op : {'a', 'b', 'c'}) {
        declarations += declarations.empty() || random() % 4 != 0 ? directives[random() % 3] : "";
        declarations += {' ', op};
        const unsigned shape = random() % 4;
        rules += std::string(shape == 0 ? " | " : " | E ") + op + (shape == 1 ? "" : " E");
    }
    return declarations + rules;
}

std::string randomDeclaredGrammarText(std::mt19937& random) {
    constexpr const char* directives[] = {"\n%left", "\n%right", "\n%left", "\n%right",
                                          "\n%nonassoc"};
    std::string tokens = "abceijPQ";
    for (std::size_t index = tokens.size(); index > 1; --index)
        std::swap(tokens[index - 1], tokens[random() % index]);
    std::string text;
    for (const char token : tokens)
        text += (text.empty() || random() % 4 != 0 ? directives[random() % 5] : "") +
                std::string{' ', token};

    constexpr const char* shapes[] = {"E a E",
                                      "E b E",
                                      "E E %prec P",
                                      "a E %prec Q",
                                      "E c",
                                      "b E",
                                      "c E | c E e E",
                                      "j E %prec Q | j E e E",
                                      "E a E e E",
                                      "j E e",
                                      "E O E %prec P\nO -> a | b",
                                      "W\nW -> j E",
                                      "c E T\nT -> e E | %prec Q",
                                      "E N b E\nN -> c | %prec P"};
    text += "\nE -> i";
    std::set<std::size_t> chosen;
    for (unsigned count = 2 + random() % 2; count > 0; --count)
        chosen.insert(random() % std::size(shapes));
    for (const std::size_t shape : chosen)
        text += std::string("\nE -> ") + shapes[shape];
    return text;
}

std::set<std::string> languageOf(const Grammar& grammar, std::size_t maxLength) {
    std::vector<std::set<std::string>> strings(grammar.symbolCount());
    for (const SymbolId terminal : grammar.terminals())
        strings[terminal] = {grammar.name(terminal)};
    for (bool hasGrown = true; std::exchange(hasGrown, false);) {
        for (const grammar::Rule& rule : grammar.rules()) {
            std::set<std::string> heads{""};
            for (const SymbolId symbol : rule.right) {
                std::set<std::string> longer;
                for (const std::string& head : heads)
                    for (const std::string& tail : strings[symbol])
                        if (head.size() + tail.size() <= maxLength)
                            longer.insert(head + tail);
                heads = std::move(longer);
            }
            for (const std::string& string : heads)
                hasGrown |= strings[rule.left].insert(string).second;
        }
    }
    return strings[grammar.start()];
}

std::vector<SymbolString> allStrings(const Grammar& grammar, std::size_t maxLength) {
    std::vector<SymbolString> strings(1);
    for (std::size_t next = 0; next < strings.size() && strings[next].size() < maxLength; ++next)
        for (SymbolId terminal = 1; terminal < grammar.terminalCount(); ++terminal)
            strings.emplace_back(SymbolString(strings[next])).push_back(terminal);
    return strings;
}

std::string runTogether(const Grammar& grammar, grammar::SymbolSpan symbols) {
    std::string text;
    for (const SymbolId symbol : symbols)
        text += grammar.name(symbol);
    return text;
}

} // namespace tric::test

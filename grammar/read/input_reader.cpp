#include "grammar/read/input_reader.h"

#include "grammar/grammar_builder.h"
#include "support/encoding.h"

#include <llvm/ADT/StringExtras.h>

namespace tric::grammar {

Input readInput(const Grammar& grammar, std::string_view text, bool isCompact) {
    // The longest spelling wins, since a terminal may have spaces in it. Quotes come last.
    std::vector<std::pair<std::string, SymbolId>> spellings;
    for (const std::string quote : {"", "'", "\""})
        for (const SymbolId terminal : llvm::drop_begin(grammar.terminals()))
            spellings.emplace_back(llvm::join_items("", quote, grammar.name(terminal), quote),
                                   terminal);
    if (const auto dollar = grammar.findTerminal("$"))
        spellings.emplace_back("$", *dollar);

    GrammarBuilder builder(grammar);
    SymbolString tokens;
    llvm::StringRef rest = llvm::StringRef(text).trim();
    for (; !rest.empty(); rest = rest.ltrim()) {
        std::size_t length = 0;
        SymbolId token = endMarker;
        for (const auto& [spelling, terminal] : spellings) {
            if (spelling.size() > length && rest.starts_with(spelling) &&
                (isCompact || rest.size() == spelling.size() ||
                 llvm::isSpace(rest[spelling.size()]))) {
                length = spelling.size();
                token = terminal;
            }
        }
        if (length == 0 && (rest == "$" || (rest == "ε" && tokens.empty())))
            break;
        if (length == 0) {
            length = isCompact ? decodeUtf8(rest).value_or(CodePoint{0, 1}).length
                               : rest.take_until(llvm::isSpace).size();
            token = builder.terminal(printable(rest.take_front(length)));
        }
        tokens.push_back(token);
        rest = rest.drop_front(length);
    }

    for (const RuleId id : grammar.userRules())
        builder.addRule(grammar.rule(id));
    Input input{builder.build(grammar.start(), tokens), {}};
    for (const SymbolId token : tokens)
        input.tokens.push_back(input.grammar.findTerminal(builder.name(token)).value());
    return input;
}

} // namespace tric::grammar

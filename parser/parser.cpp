#include "parser/parser.h"

#include "parser/messages.h"

#include <algorithm>

namespace tric {

std::span<const Parser> allParsers() {
    static constexpr Parser parsers[] = {
        {"rd", "Recursive descent", parseByRecursiveDescent},
        {"lr1", "Canonical LR(1)", parseByLr1, sizeOfLr1Tables},
        {"op", "Operator precedence", parseByOperatorPrecedence, sizeOfPrecedenceTable},
    };
    return parsers;
}

const Parser* findParser(std::string_view name) {
    const auto found = std::ranges::find(allParsers(), name, &Parser::name);
    return found == allParsers().end() ? nullptr : &*found;
}

Program* Parser::parse(const ParseContext& context) const {
    try {
        return run(context);
    } catch (const SyntaxError& error) {
        // The lexer has said what is wrong with an invalid token.
        if (error.token.kind != TokenKind::Invalid)
            context.diagnostics.report(error.diagnostic);
    } catch (const NestingTooDeep& error) {
        context.diagnostics.report(error.range, diag::nestingTooDeep, AstBuilder::nestingLimit);
    }
    return nullptr;
}

} // namespace tric

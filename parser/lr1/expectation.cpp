#include "parser/lr1/expectation.h"

#include "ast/operators.h"
#include "parser/lr1/tables.h"

#include <fmt/ranges.h>

#include <vector>

namespace tric::lr1 {
namespace {

using T = TokenKind;

bool startsExpression(TokenKind kind) {
    return canBegin("expr", kind);
}

/// These can go on with what came before, but they are seldom what the writer forgot.
bool continuesOperand(TokenKind kind) {
    return binaryOperator(kind) || compoundOperator(kind) || postfixOperator(kind) ||
           kind == T::Equal || kind == T::Question || kind == T::LeftParen ||
           kind == T::LeftBracket;
}

} // namespace

std::string describeExpectation(unsigned state) {
    std::vector<TokenKind> tokens;
    for (const TokenInfo& token : tokenTable)
        if (const Terminal column = columnOf(token.kind);
            column != terminalCount && actions[state][column].kind != Action::Error)
            tokens.push_back(token.kind);
    const auto allows = [&](TokenKind kind) { return std::ranges::count(tokens, kind) > 0; };

    if (allows(T::If))
        return allows(T::RightBrace) ? "a statement or '}'" : "a statement";
    if (allows(T::End))
        return "a declaration";

    std::vector<std::string_view> parts;
    if (allows(T::Int) && !allows(T::Star))
        parts.emplace_back("a type");
    std::erase_if(tokens, isSpecifier);
    if (allows(T::Number)) {
        parts.emplace_back("an expression");
        std::erase_if(tokens, startsExpression);
    } else if (!std::ranges::all_of(tokens, continuesOperand)) {
        std::erase_if(tokens, continuesOperand);
    }
    for (const TokenKind kind : tokens)
        parts.push_back(describe(kind));

    constexpr std::size_t maxParts = 3;
    return parts.size() > maxParts ? "" : fmt::format("{}", fmt::join(parts, " or "));
}

} // namespace tric::lr1

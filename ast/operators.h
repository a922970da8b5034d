// The operators of operators.def, and the mappings between them and tokens.
#pragma once

#include "lexer/token.h"

#include <optional>

namespace tric {

enum class BinaryOp : std::uint8_t {
#define BINARY(Op, Token, Operands) Op,
#include "ast/operators.def"
};

enum class UnaryOp : std::uint8_t {
#define UNARY(Op, Token) Op,
#include "ast/operators.def"
};

/// The families of binary operators that share a typing rule.
enum class Operands : std::uint8_t {
    Arithmetic,
    Integer,
    Additive,
    Shift,
    Relational,
    Equality,
    Logical,
    Any,
};

constexpr Operands operandsOf(BinaryOp op) {
    constexpr Operands table[] = {
#define BINARY(Op, Token, Family) Operands::Family,
#include "ast/operators.def"
    };
    return table[static_cast<std::size_t>(op)];
}

constexpr bool isComparison(BinaryOp op) {
    return operandsOf(op) == Operands::Relational || operandsOf(op) == Operands::Equality;
}

constexpr std::string_view spelling(BinaryOp op) {
    constexpr TokenKind table[] = {
#define BINARY(Op, Token, Operands) TokenKind::Token,
#include "ast/operators.def"
    };
    return nameOf(table[static_cast<std::size_t>(op)]);
}

constexpr std::string_view spelling(UnaryOp op) {
    constexpr TokenKind table[] = {
#define UNARY(Op, Token) TokenKind::Token,
#include "ast/operators.def"
    };
    return nameOf(table[static_cast<std::size_t>(op)]);
}

/// By token kind.
inline constexpr auto binaryOperators = [] {
    std::array<std::optional<BinaryOp>, tokenTable.size()> table{};
    const auto add = [&](TokenKind token, BinaryOp op) {
        if (table[static_cast<std::size_t>(token)])
            throw "ast/operators.def has two binary operators with the same token";
        table[static_cast<std::size_t>(token)] = op;
    };
#define BINARY(Op, Token, Operands) add(TokenKind::Token, BinaryOp::Op);
#include "ast/operators.def"
    return table;
}();

constexpr std::optional<BinaryOp> binaryOperator(TokenKind token) {
    return binaryOperators[static_cast<std::size_t>(token)];
}

/// The operator within a compound assignment: Add for `+=`.
constexpr std::optional<BinaryOp> compoundOperator(TokenKind token) {
    switch (token) {
#define COMPOUND(Op, Token)                                                                        \
    case TokenKind::Token: return BinaryOp::Op;
#include "ast/operators.def"
    default: return std::nullopt;
    }
}

constexpr std::optional<UnaryOp> prefixOperator(TokenKind token) {
    switch (token) {
#define PREFIX(Op, Token)                                                                          \
    case TokenKind::Token: return UnaryOp::Op;
#include "ast/operators.def"
    default: return std::nullopt;
    }
}

constexpr std::optional<UnaryOp> postfixOperator(TokenKind token) {
    switch (token) {
#define POSTFIX(Op, Token)                                                                         \
    case TokenKind::Token: return UnaryOp::Op;
#include "ast/operators.def"
    default: return std::nullopt;
    }
}

constexpr bool changesOperand(UnaryOp op) {
    return op == UnaryOp::PreIncrement || op == UnaryOp::PreDecrement ||
           op == UnaryOp::PostIncrement || op == UnaryOp::PostDecrement;
}

constexpr bool isPostfix(UnaryOp op) {
    switch (op) {
#define POSTFIX(Op, Token) case UnaryOp::Op:
#include "ast/operators.def"
        return true;
    default: return false;
    }
}

} // namespace tric

// The interface of the three parsers. They share the lexer and the builder and nothing else, accept
// the same programs, and build the same tree.
#pragma once

#include "ast/builder.h"
#include "lexer/lexer.h"
#include "parser/trace.h"

#include <span>

namespace tric {

struct ParseContext {
    Lexer& lexer;
    AstBuilder& builder;
    Diagnostics& diagnostics;
    /// Sees every step, if set.
    ParseObserver* observer = nullptr;
};

struct TableSize {
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::size_t bytes = 0;
};

struct Parser {
    std::string_view name;
    std::string_view description;
    /// Throws SyntaxError or NestingTooDeep at the first error.
    Program* (*run)(const ParseContext&);

    TableSize (*tableSize)() = [] { return TableSize(); };

    /// Gives null after reporting an error.
    Program* parse(const ParseContext& context) const;
};

/// The default parser comes first.
std::span<const Parser> allParsers();

/// Null if there is none of that name.
const Parser* findParser(std::string_view name);

Program* parseByRecursiveDescent(const ParseContext& context);
Program* parseByLr1(const ParseContext& context);
Program* parseByOperatorPrecedence(const ParseContext& context);

TableSize sizeOfLr1Tables();
TableSize sizeOfPrecedenceTable();

struct SyntaxError {
    /// The token at which the parser noticed.
    Token token;
    Diagnostic diagnostic;
};

} // namespace tric

// The interface of the three parsers. They share the lexer, the builder and the frame of error
// recovery. They accept the same programs, and build the same tree.
#pragma once

#include "ast/builder.h"
#include "lexer/lexer.h"
#include "parser/trace.h"

#include <span>

namespace tric {

class Impasse;
struct Repair;
struct SynchronizingSet;

/// What recovery made of a text with syntax errors.
struct Salvage {
    struct Error {
        SourceLocation noticedAt;
        std::string message;
        std::string repair;
    };
    std::vector<Error> errors;
    /// The parts that needed no repair, or null if recovery gave up.
    Program* program = nullptr;
    bool lostDeclarations = false;
};

struct ParseContext {
    Lexer& lexer;
    AstBuilder& builder;
    Diagnostics& diagnostics;
    /// Sees every step up to the first error, if set.
    ParseObserver* observer = nullptr;
    /// Is filled after an error, if set.
    Salvage* salvage = nullptr;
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

    /// Its own way of getting past an error. A parser that has none stops at the first.
    std::optional<Repair> (*recover)(const Impasse&) = nullptr;

    /// Gives null after reporting the errors.
    Program* parse(const ParseContext& context) const;
};

/// The default parser comes first.
std::span<const Parser> allParsers();

/// Null if there is none of that name.
const Parser* findParser(std::string_view name);

Program* parseByRecursiveDescent(const ParseContext& context);
Program* parseByLr1(const ParseContext& context);
Program* parseByOperatorPrecedence(const ParseContext& context);

std::optional<Repair> recoverByRecursiveDescent(const Impasse& impasse);
std::optional<Repair> recoverByLr1(const Impasse& impasse);
std::optional<Repair> recoverByOperatorPrecedence(const Impasse& impasse);

TableSize sizeOfLr1Tables();
TableSize sizeOfPrecedenceTable();

struct SyntaxError {
    /// The token at which the parser noticed.
    Token token;
    Diagnostic diagnostic;

    // What the parser's own recovery goes by.
    /// Tokens that it was waiting for.
    std::vector<TokenKind> wanted = {};
    /// The phrases under way that can be skipped, innermost first, and where each begins.
    std::vector<std::pair<SourceLocation, const SynchronizingSet*>> phrases = {};
};

} // namespace tric

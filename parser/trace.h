// The hook through which a parser's steps can be watched.
//
// Each parser is a template, compiled once with Tracing and once with NoTracing. The second copy
// holds no trace code at all, not even a test of whether to trace.
#pragma once

#include "lexer/token.h"

namespace tric {

struct ParseStep {
    enum class Kind : std::uint8_t {
        Call,   ///< Recursive descent enters the function for `symbol`,
        Return, ///< leaves it,
        Match,  ///< or consumes the lookahead.
        Shift,  ///< A bottom-up parser pushes the lookahead, as the terminal `symbol`,
        Reduce, ///< or replaces the top `length` symbols by `symbol`, following `rule`.
        Accept,
        Error,
    };

    Kind kind;
    Token lookahead;
    std::string_view symbol = {};
    /// The height of the call stack or the parse stack after the step.
    std::size_t depth = 0;
    /// Counted from 1 in the parser's grammar file.
    unsigned rule = 0;
    unsigned length = 0;
    /// That rule, or the production of the function that is called.
    std::string_view ruleText = {};
    /// LR(1): the state on top after the step.
    unsigned state = 0;
    /// Operator precedence: the two terminals that were compared, and '<', '=' or '>' between them.
    std::string_view topTerminal = {};
    std::string_view nextTerminal = {};
    char relation = 0;
    /// Whether the shifted terminal is one that the refiner made up, so that no token is used.
    bool isInserted = false;
};

class ParseObserver {
public:
    virtual ~ParseObserver() = default;
    virtual void onStep(const ParseStep& step) = 0;
};

struct Tracing {
    ParseObserver& observer;
    void operator()(const ParseStep& step) const { observer.onStep(step); }
};

struct NoTracing {
    void operator()(const ParseStep&) const {}
};

} // namespace tric

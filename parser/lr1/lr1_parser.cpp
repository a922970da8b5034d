// The LR(1) parser (Knuth, 1965). It knows nothing of Tric: the language is all in the tables,
// which the build generates from tric.grammar.
//
// The stack holds the symbols of a viable prefix, each with the state that the automaton reaches on
// it. The top state and one token of lookahead choose the next action.
#include "ast/semantic_value.h"
#include "parser/lr1/expectation.h"
#include "parser/lr1/tables.h"
#include "parser/lr1/unit_shortcuts.h"
#include "parser/messages.h"
#include "parser/parser.h"

#include <llvm/ADT/SmallVector.h>

namespace tric {
namespace {

using namespace lr1;

template <class Trace>
class Lr1Parser {
public:
    Lr1Parser(const ParseContext& context, Trace trace)
        : lexer_(context.lexer), builder_(context.builder), trace_(trace) {}

    Program* parse() {
        push(0, SemanticValue());
        lookahead_ = lexer_.next();
        for (;;) {
            const Terminal column = columnOf(lookahead_.kind);
            if (column == terminalCount)
                fail();
            if constexpr (std::is_same_v<Trace, NoTracing>)
                shortcuts_.skipUnitReductions(states_, column);
            const Action action = actions[states_.back()][column];
            switch (action.kind) {
            case Action::Shift: shift(action.target); break;
            case Action::Reduce: reduce(action.target); break;
            case Action::Accept: report(ParseStep::Kind::Accept); return values_.back();
            case Action::Error: fail();
            }
        }
    }

private:
    void shift(State target) {
        push(target, lookahead_);
        report(ParseStep::Kind::Shift, nameOf(lookahead_.kind));
        lookahead_ = lexer_.next();
    }

    /// Replaces the rule's right side, the handle, by its left side.
    void reduce(unsigned number) {
        const Rule& rule = rules[number];
        const std::size_t below = states_.size() - rule.length;
        // The left side takes the place of the handle's first symbol, so there must be one.
        if (rule.length == 0)
            push(0, NodeList());
        values_[below] = blamingRule(ruleTexts[number],
                                     [&] { return runAction(number, builder_, &values_[below]); });
        states_[below] = gotos[states_[below - 1]][rule.left];
        states_.truncate(below + 1);
        values_.truncate(below + 1);
        report(ParseStep::Kind::Reduce, nonterminalNames[rule.left], number);
    }

    void push(State state, auto value) {
        states_.push_back(state);
        values_.emplace_back(value);
    }

    [[noreturn]] void fail() {
        report(ParseStep::Kind::Error);
        const std::string_view found = describe(lookahead_.kind);
        const std::string expected = describeExpectation(states_.back());
        if (expected.empty())
            throw SyntaxError{lookahead_, {lookahead_.range, diag::unexpected, found}};
        throw SyntaxError{lookahead_, {lookahead_.range, diag::expected, expected, found}};
    }

    void report(ParseStep::Kind kind, std::string_view symbol = {}, unsigned rule = 0) {
        trace_({.kind = kind,
                .lookahead = lookahead_,
                .symbol = symbol,
                .depth = states_.size() - 1,
                .rule = rule,
                .length = rule != 0 ? rules[rule].length : 0U,
                .ruleText = rule != 0 ? ruleTexts[rule] : "",
                .state = states_.back()});
    }

    Lexer& lexer_;
    AstBuilder& builder_;
    [[no_unique_address]] Trace trace_;
    Token lookahead_;
    llvm::SmallVector<State, 64> states_;
    llvm::SmallVector<SemanticValue, 64> values_;
    UnitShortcuts shortcuts_;
};

} // namespace

TableSize sizeOfLr1Tables() {
    return {stateCount, terminalCount + nonterminalCount, sizeof actions + sizeof gotos};
}

Program* parseByLr1(const ParseContext& context) {
    if (context.observer)
        return Lr1Parser(context, Tracing{*context.observer}).parse();
    return Lr1Parser(context, NoTracing{}).parse();
}

} // namespace tric

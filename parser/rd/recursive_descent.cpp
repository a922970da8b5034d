// The recursive-descent parser: one function for each nonterminal, which opens with its production.
//
// Read from program() down. A function looks at the current token to choose an alternative, and
// calls the functions of the nonterminals in it. Precedence is the order of those calls. A loop
// makes an operator left-associative, and a call to itself makes it right-associative.
#include "parser/rd/token_cursor.h"
#include "parser/recovery/skipping.h"

#include <llvm/ADT/SmallVector.h>

namespace tric {
namespace {

template <class Trace>
class RecursiveDescent : TokenCursor<Trace> {
    using Cursor = TokenCursor<Trace>;
    using Cursor::at, Cursor::peek, Cursor::peekSecond, Cursor::take, Cursor::takeIf;
    using Cursor::expect, Cursor::fail, Cursor::enter, Cursor::nested, Cursor::report;
    using Cursor::expectAfterList, Cursor::synchronized;
    using T = TokenKind;

public:
    RecursiveDescent(const ParseContext& context, Trace trace)
        : Cursor(context.lexer, trace), build_(context.builder) {}

    Program* parse() {
        Program* const result = program();
        report(ParseStep::Kind::Accept);
        return result;
    }

private:
    //===--- Declarations ---===//

    Program* program() {
        const auto call = enter("program → external*");
        NodeList externals;
        while (!at(T::End))
            externals = build_.append(externals, external());
        return build_.program(externals);
    }

    // Functions and declarations begin alike, so the grammar is left-factored here.
    Node* external() {
        const auto call = enter("external → specifiers declarator (block | declaration_rest)");
        const NodeList specs = specifiers("a declaration");
        Declarator* const first = declarator();
        if (at(T::LeftBrace))
            return build_.function(specs, first, block());
        return declarationRest(specs, first);
    }

    Stmt* declaration() {
        const auto call = enter("declaration → specifiers declarator declaration_rest");
        const NodeList specs = specifiers("a declaration");
        return declarationRest(specs, declarator());
    }

    Stmt* declarationRest(NodeList specs, Declarator* first) {
        const auto call =
            enter("declaration_rest → ('=' initializer)? (',' declarator ('=' initializer)?)* ';'");
        NodeList declarators;
        for (Declarator* next = first;; next = declarator()) {
            if (takeIf(T::Equal))
                next = build_.addInitializer(next, initializer());
            declarators = build_.append(declarators, next);
            if (!takeIf(T::Comma))
                return build_.declaration(specs, declarators, expectAfterList(T::Semicolon));
        }
    }

    NodeList specifiers(std::string_view expected) {
        const auto call = enter("specifiers → (void | int | const | static | …)+");
        NodeList list;
        while (isSpecifier(peek()))
            list = build_.append(list, build_.specifier(take()));
        if (list.empty())
            fail(expected, {T::Int});
        return list;
    }

    Declarator* declarator() {
        const auto call = enter("declarator → pointers NAME (dimensions | '(' parameters? ')')");
        Declarator* soFar = pointers();
        soFar = build_.addName(soFar, expect(T::Name));
        if (!takeIf(T::LeftParen))
            return dimensions(soFar);
        const NodeList list = at(T::RightParen) ? NodeList() : parameters();
        return build_.addParameters(soFar, list, expectAfterList(T::RightParen));
    }

    Declarator* pointers() {
        const auto call = enter("pointers → ('*' const?)*");
        Declarator* soFar = nullptr;
        while (at(T::Star)) {
            soFar = build_.addPointer(soFar, take());
            if (at(T::Const))
                soFar = build_.addConst(soFar, take());
        }
        return soFar;
    }

    Declarator* dimensions(Declarator* soFar) {
        const auto call = enter("dimensions → ('[' conditional? ']')*");
        while (at(T::LeftBracket)) {
            const Token open = take();
            Expr* const length =
                at(T::RightBracket) ? nullptr : nested([&] { return conditional(); });
            soFar = build_.addDimension(soFar, open, length, expect(T::RightBracket));
        }
        return soFar;
    }

    NodeList parameters() {
        const auto call = enter("parameters → parameter (',' parameter)* (',' '...')?");
        NodeList list = parameter();
        while (takeIf(T::Comma)) {
            if (at(T::Ellipsis))
                return build_.append(list, build_.ellipsis(take()));
            list = build_.append(list, parameter());
        }
        return list;
    }

    Node* parameter() {
        const auto call = enter("parameter → specifiers pointers NAME? dimensions");
        const NodeList specs = specifiers("a parameter's type");
        Declarator* soFar = pointers();
        if (at(T::Name))
            soFar = build_.addName(soFar, take());
        return build_.parameter(specs, dimensions(soFar));
    }

    TypeName* typeName() {
        const auto call = enter("type_name → specifiers pointers dimensions");
        const NodeList specs = specifiers("a type");
        return build_.typeName(specs, dimensions(pointers()));
    }

    Expr* initializer() {
        const auto call =
            enter("initializer → assignment | '{' (initializer (',' initializer)* ','?)? '}'");
        if (!at(T::LeftBrace))
            return assignment();
        const Token open = take();
        NodeList elements;
        while (!at(T::RightBrace)) {
            elements = build_.append(elements, nested([&] { return initializer(); }));
            if (!takeIf(T::Comma))
                break;
        }
        return build_.initList(open, elements, expectAfterList(T::RightBrace));
    }

    //===--- Statements ---===//

    Block* block() {
        const auto call = enter("block → '{' (declaration | statement)* '}'");
        const Token open = expect(T::LeftBrace);
        NodeList items;
        while (!at(T::RightBrace, T::End))
            items = build_.append(items, synchronized(afterStatement, [&] {
                                      return isSpecifier(peek()) ? declaration() : body();
                                  }));
        return build_.block(open, items, expect(T::RightBrace));
    }

    /// A statement within another.
    Stmt* body() {
        return nested([&] { return statement(); });
    }

    Stmt* statement() {
        const auto call = enter("statement → block | if_statement | … | break ';' | continue ';' | "
                                "expression_statement");
        switch (peek()) {
        case T::LeftBrace: return block();
        case T::If: return ifStatement();
        case T::While: return whileStatement();
        case T::Do: return doStatement();
        case T::For: return forStatement();
        case T::Switch: return switchStatement();
        case T::Case:
        case T::Default: return labeledStatement();
        case T::Return: return returnStatement();
        case T::Break: {
            const Token keyword = take();
            return build_.breakStatement(keyword, expect(T::Semicolon));
        }
        case T::Continue: {
            const Token keyword = take();
            return build_.continueStatement(keyword, expect(T::Semicolon));
        }
        default: return expressionStatement();
        }
    }

    // The innermost call sees an `else` first and takes it: that settles the dangling else. The
    // loop keeps a long ladder of else-ifs off the call stack.
    Stmt* ifStatement() {
        const auto call = enter("if_statement → if condition statement (else if condition "
                                "statement)* (else statement)?");
        struct Rung {
            Token keyword;
            Expr* condition;
            Stmt* then;
        };
        llvm::SmallVector<Rung, 4> ladder;
        bool hasElse = false;
        do {
            ladder.push_back({take(), condition(), body()});
            hasElse = takeIf(T::Else);
        } while (hasElse && at(T::If));

        Stmt* result = hasElse ? body() : nullptr;
        for (const Rung& rung : llvm::reverse(ladder))
            result = build_.ifStatement(rung.keyword, rung.condition, rung.then, result);
        return result;
    }

    Stmt* whileStatement() {
        const auto call = enter("while_statement → while condition statement");
        const Token keyword = take();
        Expr* const test = condition();
        return build_.whileStatement(keyword, test, body());
    }

    Stmt* doStatement() {
        const auto call = enter("do_statement → do statement while condition ';'");
        const Token keyword = take();
        Stmt* const repeated = body();
        expect(T::While);
        Expr* const test = condition();
        return build_.doStatement(keyword, repeated, test, expect(T::Semicolon));
    }

    Stmt* forStatement() {
        const auto call = enter("for_statement → for '(' (declaration | expression_statement) "
                                "expr? ';' expr? ')' statement");
        const Token keyword = take();
        expect(T::LeftParen);
        Stmt* const start = isSpecifier(peek()) ? declaration() : expressionStatement();
        Expr* const test = at(T::Semicolon) ? nullptr : expr();
        expect(T::Semicolon);
        Expr* const step = at(T::RightParen) ? nullptr : expr();
        expect(T::RightParen);
        return build_.forStatement(keyword, start, test, step, body());
    }

    Stmt* switchStatement() {
        const auto call = enter("switch_statement → switch condition statement");
        const Token keyword = take();
        Expr* const subject = condition();
        return build_.switchStatement(keyword, subject, body());
    }

    Stmt* labeledStatement() {
        const auto call =
            enter("labeled_statement → ((case conditional | default) ':')+ statement");
        llvm::SmallVector<std::pair<Token, Expr*>, 4> labels;
        while (at(T::Case, T::Default)) {
            const Token keyword = take();
            labels.emplace_back(keyword, keyword.kind == T::Case ? conditional() : nullptr);
            expect(T::Colon);
        }
        Stmt* result = body();
        for (const auto& [keyword, value] : llvm::reverse(labels))
            result = build_.caseLabel(keyword, value, result);
        return result;
    }

    Stmt* returnStatement() {
        const auto call = enter("return_statement → return expr? ';'");
        const Token keyword = take();
        Expr* const value = at(T::Semicolon) ? nullptr : expr();
        return build_.returnStatement(keyword, value, expect(T::Semicolon));
    }

    Stmt* expressionStatement() {
        const auto call = enter("expression_statement → expr? ';'");
        Expr* const value = at(T::Semicolon) ? nullptr : expr();
        return build_.expressionStatement(value, expect(T::Semicolon));
    }

    Expr* condition() {
        const auto call = enter("condition → '(' expr ')'");
        return synchronized(afterCondition, [&] {
            expect(T::LeftParen);
            Expr* const inside = expr();
            expect(T::RightParen);
            return inside;
        });
    }

    //===--- Expressions, loosest first ---===//

    using Self = RecursiveDescent;

    // The shape of every left-associative level:  level → operand (operator operand)*
    template <Expr* (Self::*Operand)(), TokenKind... Operators>
    Expr* leftAssociative(std::string_view production) {
        const auto call = enter(production);
        Expr* left = (this->*Operand)();
        while (at(Operators...))
            left = operatorAndOperand<Operand>(left);
        return left;
    }

    // Every operand descends through all the levels. The attributes here, on assignment() and on
    // cast() only tell the C++ compiler to make one call of that descent.
    template <Expr* (Self::*Operand)()>
    [[gnu::flatten, gnu::noinline]] Expr* operatorAndOperand(Expr* left) {
        const Token op = take();
        return build_.binary(left, op, (this->*Operand)());
    }

    Expr* expr() {
        return leftAssociative<&Self::assignment, T::Comma>("expr → assignment (',' assignment)*");
    }

    [[gnu::flatten, gnu::noinline]] Expr* assignment() {
        const auto call = enter("assignment → conditional (('=' | '+=' | …) assignment)?");
        Expr* const target = conditional();
        if (!at(T::Equal) && !compoundOperator(peek()))
            return target;
        const Token op = take();
        return build_.assignment(target, op, nested([&] { return assignment(); }));
    }

    Expr* conditional() {
        const auto call = enter("conditional → logical_or ('?' expr ':' conditional)?");
        Expr* const test = logicalOr();
        if (!takeIf(T::Question))
            return test;
        Expr* const ifTrue = nested([&] { return expr(); });
        expect(T::Colon);
        return build_.conditional(test, ifTrue, nested([&] { return conditional(); }));
    }

    Expr* logicalOr() {
        return leftAssociative<&Self::logicalAnd, T::PipePipe>(
            "logical_or → logical_and ('||' logical_and)*");
    }
    Expr* logicalAnd() {
        return leftAssociative<&Self::bitOr, T::AmpAmp>("logical_and → bit_or ('&&' bit_or)*");
    }
    Expr* bitOr() {
        return leftAssociative<&Self::bitXor, T::Pipe>("bit_or → bit_xor ('|' bit_xor)*");
    }
    Expr* bitXor() {
        return leftAssociative<&Self::bitAnd, T::Caret>("bit_xor → bit_and ('^' bit_and)*");
    }
    Expr* bitAnd() {
        return leftAssociative<&Self::equality, T::Amp>("bit_and → equality ('&' equality)*");
    }
    Expr* equality() {
        return leftAssociative<&Self::relational, T::EqualEqual, T::BangEqual>(
            "equality → relational (('==' | '!=') relational)*");
    }
    Expr* relational() {
        return leftAssociative<&Self::shift, T::Less, T::Greater, T::LessEqual, T::GreaterEqual>(
            "relational → shift (('<' | '>' | '<=' | '>=') shift)*");
    }
    Expr* shift() {
        return leftAssociative<&Self::additive, T::LessLess, T::GreaterGreater>(
            "shift → additive (('<<' | '>>') additive)*");
    }
    Expr* additive() {
        return leftAssociative<&Self::multiplicative, T::Plus, T::Minus>(
            "additive → multiplicative (('+' | '-') multiplicative)*");
    }
    Expr* multiplicative() {
        return leftAssociative<&Self::cast, T::Star, T::Slash, T::Percent>(
            "multiplicative → cast (('*' | '/' | '%') cast)*");
    }

    /// Only a second token of lookahead tells `(int)` from `(x)`.
    bool atParenthesizedType() { return at(T::LeftParen) && isSpecifier(peekSecond()); }

    [[gnu::noinline]] Expr* cast() {
        const auto call = enter("cast → '(' type_name ')' cast | unary");
        if (!atParenthesizedType())
            return unary();
        const Token open = take();
        TypeName* const target = typeName();
        expect(T::RightParen);
        return build_.cast(open, target, nested([&] { return cast(); }));
    }

    Expr* unary() {
        const auto call = enter("unary → ('++' | '--') unary | ('+' | '-' | '!' | '~' | '*' | '&') "
                                "cast | sizeof unary | sizeof '(' type_name ')' | postfix");
        if (prefixOperator(peek())) {
            const bool isStep = at(T::PlusPlus, T::MinusMinus);
            const Token op = take();
            return build_.prefix(op, nested([&] { return isStep ? unary() : cast(); }));
        }
        if (!at(T::Sizeof))
            return postfix();
        const Token keyword = take();
        if (!atParenthesizedType())
            return build_.sizeofExpression(keyword, nested([&] { return unary(); }));
        take();
        TypeName* const operand = typeName();
        return build_.sizeofType(keyword, operand, expect(T::RightParen));
    }

    Expr* postfix() {
        const auto call = enter("postfix → primary ('[' expr ']' | '++' | '--')*");
        Expr* operand = primary();
        for (;;) {
            if (takeIf(T::LeftBracket)) {
                Expr* const index = nested([&] { return expr(); });
                operand = build_.index(operand, index, expect(T::RightBracket));
            } else if (postfixOperator(peek())) {
                operand = build_.postfix(operand, take());
            } else {
                return operand;
            }
        }
    }

    Expr* primary() {
        const auto call =
            enter("primary → NAME ('(' arguments? ')')? | NUMBER | CHAR | STRING | '(' expr ')'");
        if (at(T::Name)) {
            const Token name = take();
            if (!takeIf(T::LeftParen))
                return build_.name(name);
            const NodeList list = at(T::RightParen) ? NodeList() : arguments();
            return build_.call(name, list, expectAfterList(T::RightParen));
        }
        if (at(T::Number, T::Character, T::String))
            return build_.literal(take());
        if (!at(T::LeftParen))
            fail("an expression", {T::Name});
        const Token open = take();
        Expr* const inside = nested([&] { return expr(); });
        return build_.paren(open, inside, expect(T::RightParen));
    }

    NodeList arguments() {
        const auto call = enter("arguments → assignment (',' assignment)*");
        NodeList list;
        do
            list = build_.append(list, nested([&] { return assignment(); }));
        while (takeIf(T::Comma));
        return list;
    }

    AstBuilder& build_;
};

} // namespace

Program* parseByRecursiveDescent(const ParseContext& context) {
    if (context.observer)
        return RecursiveDescent(context, Tracing{*context.observer}).parse();
    return RecursiveDescent(context, NoTracing{}).parse();
}

} // namespace tric

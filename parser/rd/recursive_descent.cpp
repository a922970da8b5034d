// The recursive-descent parser: one function for each nonterminal, with its production above it.
//
// Read from program() down. A function looks at the current token to choose an alternative, and
// calls the functions of the nonterminals in it. Precedence is the order of those calls. A loop
// makes an operator left-associative, and a call to itself makes it right-associative.
#include "parser/rd/token_cursor.h"

#include <llvm/ADT/SmallVector.h>

namespace tric {
namespace {

template <class Trace>
class RecursiveDescent : TokenCursor<Trace> {
    using Cursor = TokenCursor<Trace>;
    using Cursor::at, Cursor::peek, Cursor::peekSecond, Cursor::take, Cursor::takeIf;
    using Cursor::expect, Cursor::fail, Cursor::enter, Cursor::nested, Cursor::report;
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

    // program → external*
    Program* program() {
        const auto call = enter("program");
        NodeList externals;
        while (!at(T::End))
            externals = build_.append(externals, external());
        return build_.program(externals);
    }

    // external → specifiers declarator (block | declaration_rest)
    // Functions and declarations begin alike, so the grammar is left-factored here.
    Node* external() {
        const auto call = enter("external");
        const NodeList specs = specifiers("a declaration");
        Declarator* const first = declarator();
        if (at(T::LeftBrace))
            return build_.function(specs, first, block());
        return declarationRest(specs, first);
    }

    // declaration → specifiers declarator declaration_rest
    Stmt* declaration() {
        const auto call = enter("declaration");
        const NodeList specs = specifiers("a declaration");
        return declarationRest(specs, declarator());
    }

    // declaration_rest → ('=' initializer)? (',' declarator ('=' initializer)?)* ';'
    Stmt* declarationRest(NodeList specs, Declarator* first) {
        const auto call = enter("declaration_rest");
        NodeList declarators;
        for (Declarator* next = first;; next = declarator()) {
            if (takeIf(T::Equal))
                next = build_.addInitializer(next, initializer());
            declarators = build_.append(declarators, next);
            if (!takeIf(T::Comma))
                return build_.declaration(specs, declarators, expect(T::Semicolon));
        }
    }

    // specifiers → (void | int | const | static | …)+
    NodeList specifiers(std::string_view expected) {
        const auto call = enter("specifiers");
        NodeList list;
        while (isSpecifier(peek()))
            list = build_.append(list, build_.specifier(take()));
        if (list.empty())
            fail(expected);
        return list;
    }

    // declarator → pointers NAME (dimensions | '(' parameters? ')')
    Declarator* declarator() {
        const auto call = enter("declarator");
        Declarator* soFar = pointers();
        soFar = build_.addName(soFar, expect(T::Name));
        if (!takeIf(T::LeftParen))
            return dimensions(soFar);
        const NodeList list = at(T::RightParen) ? NodeList() : parameters();
        return build_.addParameters(soFar, list, expect(T::RightParen));
    }

    // pointers → ('*' const?)*
    Declarator* pointers() {
        const auto call = enter("pointers");
        Declarator* soFar = nullptr;
        while (at(T::Star)) {
            soFar = build_.addPointer(soFar, take());
            if (at(T::Const))
                soFar = build_.addConst(soFar, take());
        }
        return soFar;
    }

    // dimensions → ('[' conditional? ']')*
    Declarator* dimensions(Declarator* soFar) {
        const auto call = enter("dimensions");
        while (at(T::LeftBracket)) {
            const Token open = take();
            Expr* const length =
                at(T::RightBracket) ? nullptr : nested([&] { return conditional(); });
            soFar = build_.addDimension(soFar, open, length, expect(T::RightBracket));
        }
        return soFar;
    }

    // parameters → parameter (',' parameter)* (',' '...')?
    NodeList parameters() {
        const auto call = enter("parameters");
        NodeList list = parameter();
        while (takeIf(T::Comma)) {
            if (at(T::Ellipsis))
                return build_.append(list, build_.ellipsis(take()));
            list = build_.append(list, parameter());
        }
        return list;
    }

    // parameter → specifiers pointers NAME? dimensions
    Node* parameter() {
        const auto call = enter("parameter");
        const NodeList specs = specifiers("a parameter's type");
        Declarator* soFar = pointers();
        if (at(T::Name))
            soFar = build_.addName(soFar, take());
        return build_.parameter(specs, dimensions(soFar));
    }

    // type_name → specifiers pointers dimensions
    TypeName* typeName() {
        const auto call = enter("type_name");
        const NodeList specs = specifiers("a type");
        return build_.typeName(specs, dimensions(pointers()));
    }

    // initializer → assignment | '{' (initializer (',' initializer)* ','?)? '}'
    Expr* initializer() {
        const auto call = enter("initializer");
        if (!at(T::LeftBrace))
            return assignment();
        const Token open = take();
        NodeList elements;
        while (!at(T::RightBrace)) {
            elements = build_.append(elements, nested([&] { return initializer(); }));
            if (!takeIf(T::Comma))
                break;
        }
        return build_.initList(open, elements, expect(T::RightBrace));
    }

    //===--- Statements ---===//

    // block → '{' (declaration | statement)* '}'
    Block* block() {
        const auto call = enter("block");
        const Token open = expect(T::LeftBrace);
        NodeList items;
        while (!at(T::RightBrace, T::End))
            items = build_.append(items, isSpecifier(peek()) ? declaration() : body());
        return build_.block(open, items, expect(T::RightBrace));
    }

    /// A statement within another.
    Stmt* body() {
        return nested([&] { return statement(); });
    }

    // statement → block | if_statement | … | break ';' | continue ';' | expression_statement
    Stmt* statement() {
        const auto call = enter("statement");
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

    // if_statement → if condition statement (else if condition statement)* (else statement)?
    // The innermost call sees an `else` first and takes it: that settles the dangling else. The
    // loop keeps a long ladder of else-ifs off the call stack.
    Stmt* ifStatement() {
        const auto call = enter("if_statement");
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

    // while_statement → while condition statement
    Stmt* whileStatement() {
        const auto call = enter("while_statement");
        const Token keyword = take();
        Expr* const test = condition();
        return build_.whileStatement(keyword, test, body());
    }

    // do_statement → do statement while condition ';'
    Stmt* doStatement() {
        const auto call = enter("do_statement");
        const Token keyword = take();
        Stmt* const repeated = body();
        expect(T::While);
        Expr* const test = condition();
        return build_.doStatement(keyword, repeated, test, expect(T::Semicolon));
    }

    // for_statement → for '(' (declaration | expression_statement) expr? ';' expr? ')' statement
    Stmt* forStatement() {
        const auto call = enter("for_statement");
        const Token keyword = take();
        expect(T::LeftParen);
        Stmt* const start = isSpecifier(peek()) ? declaration() : expressionStatement();
        Expr* const test = at(T::Semicolon) ? nullptr : expr();
        expect(T::Semicolon);
        Expr* const step = at(T::RightParen) ? nullptr : expr();
        expect(T::RightParen);
        return build_.forStatement(keyword, start, test, step, body());
    }

    // switch_statement → switch condition statement
    Stmt* switchStatement() {
        const auto call = enter("switch_statement");
        const Token keyword = take();
        Expr* const subject = condition();
        return build_.switchStatement(keyword, subject, body());
    }

    // labeled_statement → ((case conditional | default) ':')+ statement
    Stmt* labeledStatement() {
        const auto call = enter("labeled_statement");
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

    // return_statement → return expr? ';'
    Stmt* returnStatement() {
        const auto call = enter("return_statement");
        const Token keyword = take();
        Expr* const value = at(T::Semicolon) ? nullptr : expr();
        return build_.returnStatement(keyword, value, expect(T::Semicolon));
    }

    // expression_statement → expr? ';'
    Stmt* expressionStatement() {
        const auto call = enter("expression_statement");
        Expr* const value = at(T::Semicolon) ? nullptr : expr();
        return build_.expressionStatement(value, expect(T::Semicolon));
    }

    // condition → '(' expr ')'
    Expr* condition() {
        const auto call = enter("condition");
        expect(T::LeftParen);
        Expr* const inside = expr();
        expect(T::RightParen);
        return inside;
    }

    //===--- Expressions, loosest first ---===//

    // The shape of every left-associative level:  level → operand (operator operand)*
    template <Expr* (RecursiveDescent::*Operand)(), TokenKind... Operators>
    Expr* leftAssociative(std::string_view level) {
        const auto call = enter(level);
        Expr* left = (this->*Operand)();
        while (at(Operators...)) {
            const Token op = take();
            left = build_.binary(left, op, (this->*Operand)());
        }
        return left;
    }

    using Self = RecursiveDescent;

    // expr → assignment (',' assignment)*
    Expr* expr() { return leftAssociative<&Self::assignment, T::Comma>("expr"); }

    // assignment → conditional (('=' | '+=' | …) assignment)?
    Expr* assignment() {
        const auto call = enter("assignment");
        Expr* const target = conditional();
        if (!at(T::Equal) && !compoundOperator(peek()))
            return target;
        const Token op = take();
        return build_.assignment(target, op, nested([&] { return assignment(); }));
    }

    // conditional → logical_or ('?' expr ':' conditional)?
    Expr* conditional() {
        const auto call = enter("conditional");
        Expr* const test = logicalOr();
        if (!takeIf(T::Question))
            return test;
        Expr* const ifTrue = nested([&] { return expr(); });
        expect(T::Colon);
        return build_.conditional(test, ifTrue, nested([&] { return conditional(); }));
    }

    // logical_or → logical_and ('||' logical_and)*, and so on down.
    Expr* logicalOr() { return leftAssociative<&Self::logicalAnd, T::PipePipe>("logical_or"); }
    Expr* logicalAnd() { return leftAssociative<&Self::bitOr, T::AmpAmp>("logical_and"); }
    Expr* bitOr() { return leftAssociative<&Self::bitXor, T::Pipe>("bit_or"); }
    Expr* bitXor() { return leftAssociative<&Self::bitAnd, T::Caret>("bit_xor"); }
    Expr* bitAnd() { return leftAssociative<&Self::equality, T::Amp>("bit_and"); }
    Expr* equality() {
        return leftAssociative<&Self::relational, T::EqualEqual, T::BangEqual>("equality");
    }
    Expr* relational() {
        return leftAssociative<&Self::shift, T::Less, T::Greater, T::LessEqual, T::GreaterEqual>(
            "relational");
    }
    Expr* shift() {
        return leftAssociative<&Self::additive, T::LessLess, T::GreaterGreater>("shift");
    }
    Expr* additive() {
        return leftAssociative<&Self::multiplicative, T::Plus, T::Minus>("additive");
    }
    Expr* multiplicative() {
        return leftAssociative<&Self::cast, T::Star, T::Slash, T::Percent>("multiplicative");
    }

    /// Only a second token of lookahead tells `(int)` from `(x)`.
    bool atParenthesizedType() { return at(T::LeftParen) && isSpecifier(peekSecond()); }

    // cast → '(' type_name ')' cast | unary
    Expr* cast() {
        const auto call = enter("cast");
        if (!atParenthesizedType())
            return unary();
        const Token open = take();
        TypeName* const target = typeName();
        expect(T::RightParen);
        return build_.cast(open, target, nested([&] { return cast(); }));
    }

    // unary → ('++' | '--') unary | ('+' | '-' | '!' | '~' | '*' | '&') cast
    //       | sizeof unary | sizeof '(' type_name ')' | postfix
    Expr* unary() {
        const auto call = enter("unary");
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

    // postfix → primary ('[' expr ']' | '++' | '--')*
    Expr* postfix() {
        const auto call = enter("postfix");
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

    // primary → NAME ('(' arguments? ')')? | NUMBER | CHAR | STRING | '(' expr ')'
    Expr* primary() {
        const auto call = enter("primary");
        if (at(T::Name)) {
            const Token name = take();
            if (!takeIf(T::LeftParen))
                return build_.name(name);
            const NodeList list = at(T::RightParen) ? NodeList() : arguments();
            return build_.call(name, list, expect(T::RightParen));
        }
        if (at(T::Number, T::Character, T::String))
            return build_.literal(take());
        if (!at(T::LeftParen))
            fail("an expression");
        const Token open = take();
        Expr* const inside = nested([&] { return expr(); });
        return build_.paren(open, inside, expect(T::RightParen));
    }

    // arguments → assignment (',' assignment)*
    NodeList arguments() {
        const auto call = enter("arguments");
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

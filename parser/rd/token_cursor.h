// The machinery under the recursive-descent parser: the current token, a look at the one after it,
// and the bookkeeping of calls.
#pragma once

#include "parser/messages.h"
#include "parser/parser.h"

#include <optional>
#include <utility>

namespace tric {

template <class Trace>
class TokenCursor {
protected:
    TokenCursor(Lexer& lexer, Trace trace) : lexer_(lexer), trace_(trace), current_(lexer.next()) {}

    TokenKind peek() const { return current_.kind; }
    bool at(std::same_as<TokenKind> auto... kinds) const { return ((peek() == kinds) || ...); }

    TokenKind peekSecond() {
        if (!second_)
            second_ = lexer_.next();
        return second_->kind;
    }

    [[gnu::always_inline]] Token take() {
        report(ParseStep::Kind::Match, nameOf(peek()));
        const Token taken = current_;
        current_ = second_ ? *std::exchange(second_, std::nullopt) : lexer_.next();
        return taken;
    }

    [[gnu::always_inline]] bool takeIf(TokenKind kind) {
        if (!at(kind))
            return false;
        take();
        return true;
    }

    [[gnu::always_inline]] Token expect(TokenKind kind) {
        if (!at(kind)) [[unlikely]]
            fail(describe(kind), {kind});
        return take();
    }

    /// After a list, what is missing may as well be a comma.
    Token expectAfterList(TokenKind closer) {
        if (!at(closer))
            fail(fmt::format("',' or {}", describe(closer)), {closer, TokenKind::Comma});
        return take();
    }

    /// `wanted` has tokens that would have done.
    [[noreturn, gnu::noinline]] void fail(std::string_view expected,
                                          std::initializer_list<TokenKind> wanted = {}) {
        report(ParseStep::Kind::Error);
        throw SyntaxError{
            current_, {current_.range, diag::expected, expected, describe(peek())}, wanted};
    }

    /// Calls `parse` for a phrase that recovery may skip, up to a token of `set`.
    auto synchronized(const SynchronizingSet& set, auto parse) {
        constexpr std::size_t maxPhrases = 3;
        const SourceLocation start = current_.range.begin;
        try {
            return parse();
        } catch (SyntaxError& error) {
            if (error.phrases.size() < maxPhrases)
                error.phrases.emplace_back(start, &set);
            throw;
        }
    }

    void report(ParseStep::Kind kind, std::string_view symbol = {},
                std::string_view production = {}) {
        trace_({.kind = kind,
                .lookahead = current_,
                .symbol = symbol,
                .depth = callDepth_,
                .ruleText = production});
    }

    /// Reports a nonterminal's function being called and, unless an error unwinds it, returning.
    class TracedCall {
    public:
        TracedCall(TokenCursor& cursor, [[maybe_unused]] std::string_view production)
            : cursor_(cursor) {
            if constexpr (isTracing) {
                name_ = production.substr(0, production.find(' '));
                ++cursor_.callDepth_;
                cursor_.report(ParseStep::Kind::Call, name_, production);
            }
        }
        ~TracedCall() {
            if constexpr (isTracing) {
                --cursor_.callDepth_;
                if (std::uncaught_exceptions() == 0)
                    cursor_.report(ParseStep::Kind::Return, name_);
            }
        }
        TracedCall(const TracedCall&) = delete;
        TracedCall& operator=(const TracedCall&) = delete;

    private:
        TokenCursor& cursor_;
        std::string_view name_;
    };

    TracedCall enter(std::string_view production) { return {*this, production}; }

    /// Calls `parse` for a phrase that lies a level deeper in the tree. The builder checks the
    /// height on the way back up, but by then a million open brackets have overflowed the stack.
    auto nested(auto parse) {
        if (++nesting_ > AstBuilder::nestingLimit)
            throw NestingTooDeep{current_.range};
        auto* const node = parse();
        --nesting_;
        return node;
    }

private:
    static constexpr bool isTracing = !std::is_same_v<Trace, NoTracing>;

    Lexer& lexer_;
    [[no_unique_address]] Trace trace_;
    Token current_;
    std::optional<Token> second_;
    std::size_t callDepth_ = 0;
    unsigned nesting_ = 0;
};

} // namespace tric

// The operator-precedence parser (Floyd, 1963). It has no states. It compares the topmost terminal
// on its stack with the next one in the input, in a table generated from tric.grammar:
//
//     top < next    a new handle begins: mark the place and shift
//     top = next    the same handle goes on: shift
//     top > next    the handle is complete, back to the last mark: reduce it
//
// The textbook parser ignores which nonterminal a phrase is, and so would accept `int x = if (y);`.
// Here each phrase carries its kinds, the set of nonterminals that it can be, and a handle must
// match a rule in its kinds too. That also does the work of unit rules, which have no terminal to
// compare.
#include "ast/semantic_value.h"
#include "parser/op/diagnosis.h"
#include "parser/op/prefixes.h"
#include "parser/op/refiner.h"
#include "parser/parser.h"

namespace tric::op {
namespace {

template <class Trace>
class PrecedenceParser {
public:
    PrecedenceParser(const ParseContext& context, Trace trace)
        : refiner_(context.lexer), builder_(context.builder), trace_(trace) {}

    Program* parse() {
        symbols_.push_back({.terminal = "$"_t});
        values_.emplace_back();
        lookahead_ = refiner_.next();
        while (topTerminal_ != "$"_t || lookahead_.terminal != "$"_t) {
            compared_ = topTerminal_;
            switch (relationBetween(topTerminal_, lookahead_.terminal)) {
            case Relation::Less: beginHandle(); [[fallthrough]];
            case Relation::Equal: shift(); break;
            case Relation::Greater: reduce(); break;
            case Relation::None:
                fail(diagnoseGap(symbols_.back(), values_.back(), lookahead_.token));
            }
        }
        compared_ = topTerminal_;
        report(ParseStep::Kind::Accept);
        return values_.back();
    }

private:
    /// The textbook's < on the stack.
    struct Mark {
        std::uint32_t position;
        Terminal terminalBelow;
    };

    /// A phrase on top of the stack belongs to the new handle: it is the operator's left operand.
    void beginHandle() {
        const auto size = static_cast<std::uint32_t>(symbols_.size());
        marks_.push_back({symbols_.back().isPhrase() ? size - 1 : size, topTerminal_});
    }

    [[gnu::always_inline]] void shift() {
        topTerminal_ = lookahead_.terminal;
        symbols_.emplace_back().terminal = topTerminal_;
        values_.emplace_back(lookahead_.token);
        checkHandleSoFar();
        report(ParseStep::Kind::Shift, terminalNames[topTerminal_]);
        refiner_.advance(lookahead_);
    }

    /// Not needed for the verdict, but it finds most errors at the very token that is wrong.
    void checkHandleSoFar() {
        const std::size_t start = marks_.back().position;
        if (!rulePrefixes.has(std::span(symbols_).subspan(start))) [[unlikely]]
            failInHandle(start);
    }

    [[noreturn, gnu::noinline]] void failInHandle(std::size_t start) {
        const Diagnostic diagnostic = diagnosePrefix(llvm::ArrayRef(symbols_).drop_front(start),
                                                     &values_[start], lookahead_.token);
        symbols_.pop_back();
        fail(diagnostic);
    }

    void reduce() {
        const Mark mark = marks_.pop_back_val();
        const auto handle = llvm::ArrayRef(symbols_).drop_front(mark.position);

        // Several rules may match. The generator has made sure that they share their action.
        const Rule* matched = nullptr;
        Kinds kinds = 0;
        for (const Rule& rule : rulesEndingIn(topTerminal_)) {
            if (std::ranges::equal(rule.right, handle, fits)) {
                matched = &rule;
                kinds |= rule.kinds;
            }
        }
        if (!matched)
            fail(diagnoseHandle(handle, &values_[mark.position], lookahead_.token));

        SemanticValue* const values = &values_[mark.position];
        values[0] = blamingRule(ruleTexts[matched->number],
                                [&] { return runAction(matched->number, builder_, values); });
        symbols_[mark.position] = {.kinds = kinds};
        symbols_.truncate(mark.position + 1);
        values_.truncate(mark.position + 1);
        topTerminal_ = mark.terminalBelow;
        report(ParseStep::Kind::Reduce, nonterminalNames[matched->left], matched);
    }

    [[noreturn]] void fail(Diagnostic diagnostic) {
        report(ParseStep::Kind::Error);
        throw SyntaxError{lookahead_.token, std::move(diagnostic), awaitedTokens(symbols_)};
    }

    void report(ParseStep::Kind kind, std::string_view symbol = {}, const Rule* rule = nullptr) {
        constexpr char signs[] = {0, '<', '=', '>'};
        trace_(
            {.kind = kind,
             .lookahead = lookahead_.token,
             .symbol = symbol,
             .depth = symbols_.size() - 1,
             .rule = rule ? rule->number : 0U,
             .length = rule ? static_cast<unsigned>(rule->right.size()) : 0U,
             .ruleText = rule ? ruleTexts[rule->number] : "",
             .topTerminal = terminalNames[compared_],
             .nextTerminal = lookahead_.terminal != noTerminal ? terminalNames[lookahead_.terminal]
                                                               : nameOf(lookahead_.token.kind),
             .relation = signs[static_cast<int>(relationBetween(compared_, lookahead_.terminal))],
             .isInserted = isInserted(lookahead_.terminal)});
    }

    Refiner refiner_;
    AstBuilder& builder_;
    [[no_unique_address]] Trace trace_;
    RefinedToken lookahead_{};
    Terminal topTerminal_ = "$"_t;
    /// The top terminal as it was before this step, for the trace.
    Terminal compared_ = "$"_t;
    llvm::SmallVector<Symbol, 64> symbols_;
    llvm::SmallVector<SemanticValue, 64> values_;
    llvm::SmallVector<Mark, 64> marks_;
};

} // namespace
} // namespace tric::op

tric::TableSize tric::sizeOfPrecedenceTable() {
    return {op::terminalCount, op::terminalCount, sizeof op::relations};
}

tric::Program* tric::parseByOperatorPrecedence(const ParseContext& context) {
    if (context.observer)
        return op::PrecedenceParser(context, Tracing{*context.observer}).parse();
    return op::PrecedenceParser(context, NoTracing{}).parse();
}

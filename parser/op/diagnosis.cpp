#include "parser/op/diagnosis.h"

#include "parser/messages.h"
#include "parser/op/prefixes.h"

#include <llvm/ADT/STLExtras.h>

#include <optional>

namespace tric::op {
namespace {

std::string_view describePhrase(Symbol wanted) {
    const auto isOneOf = [&](std::initializer_list<std::string_view> names) {
        return llvm::is_contained(names, nonterminalNames[std::countr_zero(wanted.kinds)]);
    };
    if (isOneOf({"externals", "external"}))
        return "a declaration";
    if (isOneOf({"items", "item", "statement"}))
        return "a statement";
    if (isOneOf({"declarators", "init_declarator", "declarator", "object"}))
        return "a name to declare";
    if (isOneOf({"specifiers", "type_name", "abstract", "pointers"}))
        return "a type";
    return isOneOf({"parameters", "parameter_list", "parameter"}) ? "a parameter's type"
                                                                  : "an expression";
}

struct Comparison {
    int differenceCount = 0;
    std::optional<Diagnostic> firstDifference;
    /// The number of symbols that fit before that.
    std::size_t agreement = 0;

    bool isNearerThan(const Comparison& other) const {
        return std::pair(differenceCount, other.agreement) <
               std::pair(other.differenceCount, agreement);
    }
};

/// Compares the operands of `handle` with those of `rule`, if the two have the same terminals.
std::optional<Comparison> compare(std::span<const Symbol> rule, llvm::ArrayRef<Symbol> handle,
                                  const SemanticValue* values, Token lookahead) {
    Comparison result;
    std::size_t at = 0;
    const auto differ = [&](Diagnostic diagnostic) {
        if (result.differenceCount++ > 0)
            return;
        result.firstDifference = std::move(diagnostic);
        result.agreement = at;
    };
    const auto atPhrase = [&] { return at < handle.size() && handle[at].isPhrase(); };
    const auto token = [&] { return at < handle.size() ? Token(values[at]) : lookahead; };

    for (const Symbol wanted : rule) {
        if (wanted.isPhrase() && !atPhrase()) {
            differ({token().range, diag::expected, describePhrase(wanted), describe(token().kind)});
            continue;
        }
        if (wanted.isPhrase() && !fits(wanted, handle[at])) {
            const NodeList nodes = values[at];
            differ({nodes.empty()
                        ? lookahead.range
                        : SourceRange{nodes.begin()[0]->range.begin, nodes.end()[-1]->range.end},
                    diag::wrongPhrase, describePhrase(wanted)});
        } else if (!wanted.isPhrase()) {
            if (atPhrase()) {
                ++at;
                differ({token().range, diag::unexpected, describe(token().kind)});
            }
            if (at == handle.size() || !fits(wanted, handle[at]))
                return std::nullopt;
        }
        ++at;
    }
    return at == handle.size() ? std::optional(std::move(result)) : std::nullopt;
}

/// Names the first difference from the nearest of `rightSides`.
Diagnostic diagnoseByNearest(const auto& rightSides, llvm::ArrayRef<Symbol> handle,
                             const SemanticValue* values, Token lookahead) {
    std::optional<Comparison> nearest;
    for (const std::span<const Symbol> right : rightSides) {
        auto comparison = compare(right, handle, values, lookahead);
        if (comparison && (!nearest || comparison->isNearerThan(*nearest)))
            nearest = std::move(comparison);
    }
    if (nearest && nearest->firstDifference)
        return *nearest->firstDifference;
    return {lookahead.range, diag::unexpected, describe(lookahead.kind)};
}

} // namespace

Diagnostic diagnoseGap(Symbol top, const SemanticValue& topValue, Token lookahead) {
    if (top.isPhrase() || isInserted(top.terminal))
        return {lookahead.range, diag::unexpected, describe(lookahead.kind)};
    return {lookahead.range, diag::unexpectedAfter, describe(lookahead.kind),
            describe(Token(topValue).kind)};
}

Diagnostic diagnoseHandle(llvm::ArrayRef<Symbol> handle, const SemanticValue* values,
                          Token lookahead) {
    const Symbol last = handle.back().isPhrase() ? handle.end()[-2] : handle.back();
    return diagnoseByNearest(
        llvm::map_range(rulesEndingIn(last.terminal), std::mem_fn(&Rule::right)), handle, values,
        lookahead);
}

Diagnostic diagnosePrefix(llvm::ArrayRef<Symbol> soFar, const SemanticValue* values,
                          Token lookahead) {
    return diagnoseByNearest(rulePrefixes.endingIn(soFar.back().terminal), soFar, values,
                             lookahead);
}

std::vector<TokenKind> awaitedTokens(llvm::ArrayRef<Symbol> stack) {
    constexpr std::size_t depth = 12;
    std::vector<TokenKind> awaited;
    for (const Symbol symbol : llvm::reverse(stack.take_back(depth))) {
        for (Terminal next = 0; next < terminalCount && !symbol.isPhrase(); ++next) {
            if (isInserted(next) || relationBetween(symbol.terminal, next) != Relation::Equal)
                continue;
            const std::string_view name = terminalNames[next];
            const TokenKind kind =
                std::ranges::find(tokenTable, name.substr(0, name.find('@', 1)), &TokenInfo::name)
                    ->kind;
            if (!llvm::is_contained(awaited, kind))
                awaited.push_back(kind);
        }
    }
    return awaited;
}

} // namespace tric::op

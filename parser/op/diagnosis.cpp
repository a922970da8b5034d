#include "parser/op/diagnosis.h"

#include "parser/messages.h"

#include <llvm/ADT/StringSwitch.h>

#include <optional>

namespace tric::op {
namespace {

std::string_view describePhrase(Symbol wanted) {
    return llvm::StringSwitch<std::string_view>(nonterminalNames[std::countr_zero(wanted.kinds)])
        .Cases("externals", "external", "a declaration")
        .Cases("items", "item", "statement", "a statement")
        .Cases("declarators", "init_declarator", "declarator", "object", "a name to declare")
        .Cases("specifiers", "type_name", "abstract", "pointers", "a type")
        .Cases("parameters", "parameter_list", "parameter", "a parameter's type")
        .Default("an expression");
}

struct Comparison {
    int differenceCount = 0;
    std::optional<Diagnostic> firstDifference;
};

/// Compares the operands of `handle` with those of `rule`, if the two have the same terminals.
std::optional<Comparison> compare(const Rule& rule, llvm::ArrayRef<Symbol> handle,
                                  const SemanticValue* values, Token lookahead) {
    Comparison result;
    const auto differ = [&](Diagnostic diagnostic) {
        if (result.differenceCount++ == 0)
            result.firstDifference = std::move(diagnostic);
    };
    std::size_t at = 0;
    const auto atPhrase = [&] { return at < handle.size() && handle[at].isPhrase(); };
    const auto token = [&] { return at < handle.size() ? Token(values[at]) : lookahead; };

    for (const Symbol wanted : rule.right) {
        if (wanted.isPhrase() && !atPhrase()) {
            differ({token().range, diag::expected, describePhrase(wanted), describe(token().kind)});
            continue;
        }
        if (wanted.isPhrase() && !fits(wanted, handle[at])) {
            const NodeList nodes = values[at];
            differ({SourceRange{nodes.begin()[0]->range.begin, nodes.end()[-1]->range.end},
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
    std::optional<Comparison> nearest;
    for (const Rule& rule : rulesEndingIn(last.terminal)) {
        auto comparison = compare(rule, handle, values, lookahead);
        if (comparison && (!nearest || comparison->differenceCount < nearest->differenceCount))
            nearest = std::move(comparison);
    }
    if (nearest && nearest->firstDifference)
        return *nearest->firstDifference;
    return {lookahead.range, diag::unexpected, describe(lookahead.kind)};
}

} // namespace tric::op

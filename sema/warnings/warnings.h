// The classic slips: legal C that seldom means what its writer meant. The checker calls these on
// nodes that it has checked without an error.
#pragma once

#include "ast/ast.h"
#include "support/diagnostics.h"
#include "support/llvm_versions.h"

namespace tric {

class Warnings {
public:
    Warnings(const Ast& ast, Diagnostics& diagnostics) : ast_(ast), diagnostics_(diagnostics) {}

    /// While this lives, what is checked runs only if `condition` lets it.
    [[nodiscard]] auto guardedBy(const Expr* condition) {
        if (condition)
            guards_.push_back(condition);
        return onScopeExit([this, condition] { guards_.pop_back_n(condition ? 1 : 0); });
    }

    //===--- expressions.cpp ---===//
    void aboutCondition(const Expr& condition);
    void aboutOperator(const Binary& node);
    void aboutDivisor(BinaryOp op, const Expr& divisor, SourceLocation opLocation);
    /// `&a[n]` may point just past the end.
    void aboutIndex(const Expr& pointer, const Expr& offset, bool isAddressOnly);

    //===--- layout.cpp ---===//
    void aboutIf(const If& node);
    void aboutNeighbours(const Stmt& first, const Stmt& second);

    //===--- formats.cpp ---===//
    void aboutFormat(const Call& call);

    //===--- flow.cpp ---===//
    void aboutEnd(const Function& function);

private:
    bool mayBeDeadCode() const;
    void aboutEmptyBody(std::string_view keyword, const Stmt& body);
    void aboutElse(const If& outer, const If& inner);
    void suggestParentheses(Diagnostic& diagnostic, const DiagnosticKind& note, SourceRange range,
                            std::string_view op);

    const Ast& ast_;
    Diagnostics& diagnostics_;
    llvm::SmallVector<const Expr*> guards_;
};

} // namespace tric

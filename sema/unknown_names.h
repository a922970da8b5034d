// What to say about a name that is not declared.
#pragma once

#include "ast/ast.h"
#include "sema/scopes.h"
#include "support/diagnostics.h"

#include <set>

namespace tric {

class UnknownNames {
public:
    UnknownNames(const Ast& ast, const Scopes& scopes) : ast_(ast), scopes_(scopes) {}

    /// Gives nothing if the cause has been reported: a missing header is one mistake, and so is a
    /// name within one function.
    std::optional<Diagnostic> explain(const NameExpr& use, bool isCalled);

    void enterFunction() { reportedHere_.clear(); }

private:
    /// Its declaration at file scope, which must come later.
    const Declarator* findLater(Name name) const;
    std::optional<std::string_view> findSimilar(std::string_view written, bool isCalled) const;

    const Ast& ast_;
    const Scopes& scopes_;
    /// Headers, and names that are wrong in every function.
    std::set<std::string_view> reported_;
    std::set<std::string_view> reportedHere_;
};

} // namespace tric

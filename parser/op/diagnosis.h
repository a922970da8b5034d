// The operator-precedence parser can fail in three ways: two terminals have no relation, a handle
// so far begins no rule, or a whole handle matches none. This puts each into words.
#pragma once

#include "ast/semantic_value.h"
#include "parser/op/terminals.h"
#include "support/diagnostics.h"

#include <llvm/ADT/ArrayRef.h>

namespace tric::op {

/// `top` is the topmost symbol on the stack, terminal or not.
Diagnostic diagnoseGap(Symbol top, const SemanticValue& topValue, Token lookahead);

/// `values` runs beside `handle`.
Diagnostic diagnoseHandle(llvm::ArrayRef<Symbol> handle, const SemanticValue* values,
                          Token lookahead);

/// The same for a handle so far, whose last symbol is the lookahead.
Diagnostic diagnosePrefix(llvm::ArrayRef<Symbol> soFar, const SemanticValue* values,
                          Token lookahead);

/// The tokens that would go on with the handles nearest the top of `stack`.
std::vector<TokenKind> awaitedTokens(llvm::ArrayRef<Symbol> stack);

} // namespace tric::op

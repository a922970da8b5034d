// An operator-precedence parser can fail in two ways: two terminals have no relation, or a handle
// matches no rule. This puts each into words.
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

} // namespace tric::op

// C's operators and conversions on constants. Each gives nothing where the result is no constant.
// Signed overflow wraps, as it does in clang's constants.
#pragma once

#include "ast/operators.h"
#include "ast/symbol.h"

#include <optional>

namespace tric {

bool isTrue(const Constant& value, const Type& type);

std::optional<Constant> convertConstant(Constant value, const Type& from, const Type& to);

/// For + - ! and ~.
std::optional<Constant> applyUnary(UnaryOp op, Constant operand, const Type& type);

/// For all but && || and the comma. The operands have been converted already.
std::optional<Constant> applyBinary(BinaryOp op, const Constant& left, const Type& leftType,
                                    const Constant& right, const Type& rightType);

} // namespace tric

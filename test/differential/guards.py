"""Rewrites operands until an operation on them is defined, leaving safe ones as they are."""

import math
from random import Random

import ranges
import syntax
from literals import number
from ranges import Value
from scalars import (DOUBLE, INT, LONG, NARROW_INTEGERS, PROMOTED_INTEGERS, SCALARS, UNSIGNED_SHORT,
                     UNSIGNED_TWIN, Scalar, common_type, promoted)

INTEGER_ONLY = ("%", *ranges.SHIFTS, *ranges.BITWISE)

# The sign of a NaN is unspecified, so it must not be printed.
SUPPORT_FUNCTIONS = """\
static double within(double x, double low, double high) { return x >= low && x <= high ? x : high; }
static double unless_nan(double x) { return x != x ? -12345 : x; }
"""


def certainly(result: Value | None) -> Value:
    assert result
    return result


class Guards:
    def __init__(self, random: Random, is_constant: bool) -> None:
        self.random = random
        self.is_constant = is_constant

    def convertible(self, value: Value, scalar: Scalar) -> Value:
        """`value`, made fit for conversion to `scalar`."""
        if ranges.can_convert(value, scalar):
            return value
        if self.is_constant:
            return certainly(ranges.binary(value, ">", number(1)))
        low, high = ranges.portable_range(scalar)
        # Three quarters of the range is exact in a double, and still reaches the top bit.
        return self.clamped(value, int(low) // 4 * 3, (int(high) + 1) // 4 * 3)

    @staticmethod
    def clamped(value: Value, low: int, high: int) -> Value:
        bounds = [syntax.Code(f"{bound}.0") for bound in (low, high)]
        return Value(syntax.call("within", [value.code, *bounds]), DOUBLE, low, high)

    @staticmethod
    def printable(value: Value) -> Value:
        if value.high < math.inf:
            return value
        return ranges.any_value(syntax.call("unless_nan", [value.code]), DOUBLE)

    def cast(self, value: Value) -> Value:
        scalar = self.random.choice(SCALARS)
        return ranges.cast(self.convertible(value, scalar), scalar)

    def integer(self, value: Value) -> Value:
        if not value.type.is_floating:
            return value
        scalar = self.random.choice(PROMOTED_INTEGERS)
        return ranges.cast(self.convertible(value, scalar), scalar)

    def between(self, value: Value, low: int, high: int) -> Value:
        """An integer in `low`..`high` that depends on `value`."""
        value = self.integer(value)
        if value.is_within(low, high):
            return value
        if high > 0:
            bits = (high + 1).bit_length() - 1
            excess = max(int(max(value.high, -value.low)).bit_length() - bits, 0)
            candidates = [
                ranges.binary(value, "%", number(high + 1)),
                ranges.binary(value, "&", number(2 ** bits - 1)),
                ranges.binary(value, ">>", number(excess)) if bits > 8 else None,
                ranges.cast(value, self.random.choice((*NARROW_INTEGERS, INT)))]
            fitting = [each for each in candidates if each and each.is_within(low, high)]
            if fitting:
                return self.random.choice(fitting)
        offset = certainly(ranges.binary(ranges.cast(value, UNSIGNED_SHORT), "%",
                                         number(min(high - low + 1, int(LONG.high)))))
        if low == 0:
            return offset
        return certainly(ranges.binary(offset, "+" if low > 0 else "-", number(abs(low))))

    def unary(self, operator: str, operand: Value) -> Value:
        if operator == "~":
            operand = self.integer(operand)
        while not (result := ranges.unary(operator, operand)):
            limit = int(operand.type.high) // 2
            operand = self.between(operand, -limit, limit)
        return result

    def right_operand(self, left_type: Scalar, operator: str, right: Value) -> Value:
        """`right`, made a valid shift count or divisor where `operator` needs one."""
        if operator in INTEGER_ONLY:
            right = self.integer(right)
        if operator in ranges.SHIFTS:
            return self.between(right, 0, promoted(left_type).bits - 1)
        if operator not in ("/", "%") or not right.may_equal(0):
            return right
        if common_type(left_type, right.type).is_floating and operator == "/":
            # Dividing by zero now and then brings infinities and NaNs into comparisons.
            if right.type.is_floating or self.random.random() < 0.5:
                return right
        if right.low == 0:
            return certainly(ranges.binary(right, "|", number(1)))
        return self.between(right, *self.random.choice(((1, 9), (1, 1000), (-20, -1))))

    def binary(self, left: Value, operator: str, right: Value) -> Value:
        if operator in INTEGER_ONLY:
            left = self.integer(left)
        right = self.right_operand(left.type, operator, right)
        while not (result := ranges.binary(left, operator, right)):
            left, right = self.tamed(left, operator, right)
        # Compilers disagree on whether an expression that overflows to infinity is constant.
        return left if self.is_constant and result.high == math.inf else result

    def tamed(self, left: Value, operator: str, right: Value) -> tuple[Value, Value]:
        """Operands nearer to those for which signed `operator` cannot overflow."""
        if operator == "<<":
            if self.random.random() < 0.5:
                return ranges.cast(left, UNSIGNED_TWIN[promoted(left.type)]), right
            return self.between(left, 0, 2 ** 16 - 1), self.between(right, 0, 15)
        largest = int(common_type(left.type, right.type).high)
        limit = math.isqrt(largest) if operator == "*" else largest // 2
        if operator not in ("/", "%"):
            right = self.between(right, -limit, limit)
        return self.between(left, -limit, limit), right

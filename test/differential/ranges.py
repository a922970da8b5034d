"""Interval arithmetic over C's operators, to tell which operations are certainly defined.

Floating arithmetic follows IEEE 754 (Annex F), so it is always defined. An infinite range means
that the value may also be an infinity or a NaN.
"""

import math
from dataclasses import dataclass, replace

import syntax
from scalars import BOOL, CHAR, INT, Scalar, common_type, promoted
from syntax import Code

COMPARISONS = ("==", "!=", "<", ">", "<=", ">=")
SHIFTS = ("<<", ">>")
BITWISE = ("&", "|", "^")
# Comfortably more than float's relative rounding error, and less than its largest value.
ROUNDING_MARGIN = 1e-6
LARGEST_TRACKED = 1e30


@dataclass(frozen=True)
class Value:
    code: Code
    type: Scalar
    low: float
    high: float

    def is_within(self, low: float, high: float) -> bool:
        return low <= self.low and self.high <= high

    def may_equal(self, number: int) -> bool:
        return self.low <= number <= self.high

    def written_as(self, code: Code) -> "Value":
        return replace(self, code=code)


def any_value(code: Code, scalar: Scalar) -> Value:
    return Value(code, scalar, scalar.low, scalar.high)


def truth_value(code: Code) -> Value:
    return Value(code, INT, 0, 1)


def stored(code: Code, scalar: Scalar, low: float, high: float) -> Value:
    """What becomes of the exact range `low`..`high` once rounded or wrapped to `scalar`."""
    if scalar.is_floating:
        if max(-low, high) > LARGEST_TRACKED:
            return any_value(code, scalar)
        return Value(code, scalar, low - abs(low) * ROUNDING_MARGIN,
                     high + abs(high) * ROUNDING_MARGIN)
    if scalar == BOOL or (scalar == CHAR and not 0 <= low <= high <= 127):
        return any_value(code, scalar)
    low, high = math.trunc(low), math.trunc(high)
    wrap = (low - scalar.low) // 2 ** scalar.bits * 2 ** scalar.bits
    if high - wrap > scalar.high:
        return any_value(code, scalar)
    return Value(code, scalar, low - wrap, high - wrap)


def portable_range(scalar: Scalar) -> tuple[float, float]:
    return (0, 127) if scalar == CHAR else (scalar.low, scalar.high)


def can_convert(value: Value, scalar: Scalar) -> bool:
    return (not value.type.is_floating or scalar == BOOL
            or value.is_within(*portable_range(scalar)))


def converted(value: Value, scalar: Scalar) -> Value:
    assert can_convert(value, scalar)
    return value if value.type == scalar else stored(value.code, scalar, value.low, value.high)


def cast(value: Value, scalar: Scalar) -> Value:
    return converted(value, scalar).written_as(syntax.cast(scalar.name, value.code))


def conditional(test: Code, if_true: Value, if_false: Value) -> Value:
    scalar = common_type(if_true.type, if_false.type)
    first, second = converted(if_true, scalar), converted(if_false, scalar)
    return Value(syntax.conditional(test, first.code, second.code), scalar,
                 min(first.low, second.low), max(first.high, second.high))


def unary(operator: str, operand: Value) -> Value | None:
    """The result, or None if the operation might be undefined."""
    code = syntax.prefix(operator, operand.code)
    if operator == "!":
        return truth_value(code)
    scalar = promoted(operand.type)
    if operator == "+":
        return Value(code, scalar, operand.low, operand.high)
    offset = -1 if operator == "~" else 0
    return unless_overflowing(code, scalar, [offset - operand.high, offset - operand.low])


def binary(left: Value, operator: str, right: Value) -> Value | None:
    """The result, or None if the operation might be undefined."""
    code = syntax.binary(left.code, operator, right.code)
    if operator in COMPARISONS:
        return truth_value(code)
    if operator in SHIFTS:
        return shifted(code, left, operator, right)
    scalar = common_type(left.type, right.type)
    left, right = converted(left, scalar), converted(right, scalar)
    if math.inf in (left.high, right.high):
        return any_value(code, scalar)
    if operator in BITWISE:
        return masked(code, left, operator, right)
    if operator in ("/", "%"):
        return divided(code, left, operator, right)
    return unless_overflowing(code, scalar, [
        a + b if operator == "+" else a - b if operator == "-" else a * b
        for a, b in corners(left, right)])


def corners(left: Value, right: Value) -> list[tuple[float, float]]:
    return [(a, b) for a in (left.low, left.high) for b in (right.low, right.high)]


def unless_overflowing(code: Code, scalar: Scalar, extremes: list[float]) -> Value | None:
    low, high = min(extremes), max(extremes)
    if not scalar.is_unsigned and (low < scalar.low or high > scalar.high):
        return None
    return stored(code, scalar, low, high)


def shifted(code: Code, left: Value, operator: str, count: Value) -> Value | None:
    scalar = promoted(left.type)
    if not count.is_within(0, scalar.bits - 1) or (operator == "<<" and left.low < 0):
        return None
    return unless_overflowing(code, scalar, [
        int(a) << int(b) if operator == "<<" else int(a) >> int(b)
        for a, b in corners(left, count)])


def masked(code: Code, left: Value, operator: str, right: Value) -> Value:
    masks = [operand.high for operand in (left, right) if operand.low >= 0]
    if operator == "&" and masks:
        return Value(code, left.type, 0, min(masks))
    bits = int(max(left.high, right.high, -left.low - 1, -right.low - 1)).bit_length()
    if len(masks) < 2:
        return Value(code, left.type, -2 ** bits, 2 ** bits - 1)
    return Value(code, left.type, max(left.low, right.low) if operator == "|" else 0, 2 ** bits - 1)


def divided(code: Code, left: Value, operator: str, right: Value) -> Value | None:
    scalar = left.type
    if scalar.is_floating:
        if right.low < ROUNDING_MARGIN and right.high > -ROUNDING_MARGIN:
            return any_value(code, scalar)
        return unless_overflowing(code, scalar, [a / b for a, b in corners(left, right)])
    if right.may_equal(0) or (left.low == scalar.low and right.may_equal(-1)):
        return None
    if operator == "/":
        return unless_overflowing(code, scalar, [
            a // b if (a < 0) == (b < 0) else -(-a // b) for a, b in corners(left, right)])
    largest = max(right.high, -right.low) - 1
    return Value(code, scalar, max(-largest, min(left.low, 0)), min(largest, max(left.high, 0)))

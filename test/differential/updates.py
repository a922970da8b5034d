"""Expressions that change a variable: assignments, compound assignments, ++ and --."""

from random import Random

import ranges
import syntax
from guards import INTEGER_ONLY, Guards
from literals import number
from places import Places
from ranges import Value
from scalars import Scalar
from symbols import Limits, Pointer, Symbols, Variable
from syntax import Code

COMPOUND_OPERATORS = ("+", "-", "*", "/", *INTEGER_ONLY)
# So small that sums and products of two such numbers fit even in a char.
SMALL = 11


def is_defined(target: Value, operator: str, source: Value) -> bool:
    result = ranges.binary(target, operator, source)
    return result is not None and ranges.can_convert(result, target.type)


class Updates:
    def __init__(self, random: Random, symbols: Symbols, places: Places) -> None:
        self.random = random
        self.symbols = symbols
        self.places = places
        self.guards = Guards(random, is_constant=False)

    def update(self, limits: Limits) -> Value | None:
        writable = [variable for variable in self.symbols.visible() if limits.may_write(variable)]
        if not writable:
            return None
        variable = self.random.choice(writable)
        limits = limits.preserving(variable)
        if isinstance(variable.element, Pointer):
            return self.pointer_update(variable, variable.element, limits)
        target = ranges.any_value(self.places.place(variable, True, limits), variable.element)
        update = self.random.choice((self.assignment, self.assignment, self.compound_assignment,
                                     self.compound_assignment, self.increment))
        code = update(target, limits.beside(target.code.effects))
        return target.written_as(code.having(self.symbols.record_write(variable)))

    def assignment(self, target: Value, limits: Limits) -> Code:
        source = self.guards.convertible(self.places.value(limits), target.type)
        return syntax.assignment(target.code, "=", source.code)

    def compound_assignment(self, target: Value, limits: Limits) -> Code:
        operator = self.random.choice(COMPOUND_OPERATORS[:4] if target.type.is_floating
                                      else COMPOUND_OPERATORS)
        source = self.guards.right_operand(target.type, operator, self.places.value(limits))
        if is_defined(target, operator, source):
            return syntax.assignment(target.code, operator + "=", source.code)
        if source.type.is_floating:
            source = self.guards.clamped(source, 1, SMALL - 1)
        else:
            source = self.guards.between(source, 1, SMALL - 1)
        for low in (0,) if target.type.is_unsigned else (-SMALL, 0):
            if is_defined(Value(target.code, target.type, low, SMALL), operator, source):
                return self.when_small(
                    target, low, syntax.assignment(target.code, operator + "=", source.code))
        return self.assignment(target, limits)

    def increment(self, target: Value, limits: Limits) -> Code:
        sign = self.random.choice("+-")
        code = self.random.choice((syntax.prefix(sign * 2, target.code),
                                   syntax.postfix(target.code, sign * 2)))
        if is_defined(target, sign, number(1)):
            return code
        return self.when_small(target, -SMALL, code)

    @staticmethod
    def when_small(target: Value, low: int, update: Code) -> Code:
        """Runs `update` only if `target` is in `low`..SMALL, and otherwise makes it smaller."""
        place = target.code
        shrink = syntax.assignment(place, "%=", number(SMALL).code)
        if place.effects.writes:
            # Evaluating this place twice might give two different elements.
            return shrink
        is_small = syntax.binary(syntax.binary(place, ">=", number(low).code), "&&",
                                 syntax.binary(place, "<=", number(SMALL).code))
        return syntax.conditional(is_small, update, shrink)

    def pointer_update(self, holder: Variable, held: Pointer, limits: Limits) -> Value:
        """Changes a pointer, and gives what it points to where that may be read."""
        limits = limits.preserving(held.target)
        if held.low < held.high and not holder.dimensions and self.random.random() < 0.6:
            code = self.places.stepped(holder, held, limits)
        else:
            place = self.places.place(holder, True, limits)
            address = self.places.address(held, limits.beside(place.effects))
            code = syntax.assignment(place, "=", address).having(self.symbols.record_write(holder))
        if isinstance(held.target.element, Scalar) and limits.may_read(held.target):
            code = syntax.prefix("*", code).having(self.symbols.record_read(held.target))
            return ranges.any_value(code, held.target.element)
        return ranges.truth_value(syntax.prefix("!", code))

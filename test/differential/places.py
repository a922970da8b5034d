"""Lvalues and pointers that stay inside their objects."""

from collections.abc import Callable
from random import Random

import syntax
from guards import Guards
from literals import number
from ranges import Value
from symbols import Limits, Pointer, Symbols, Variable
from syntax import Code


class Places:
    def __init__(self, random: Random, symbols: Symbols, value: Callable[[Limits], Value]) -> None:
        self.random = random
        self.symbols = symbols
        self.value = value

    def index(self, low: int, high: int, limits: Limits) -> Code:
        if low == high or limits.depth <= 0 or self.random.random() < 0.3:
            return number(self.random.randint(low, high)).code
        guards = Guards(self.random, limits.is_constant)
        return guards.between(self.value(limits.deeper()), low, high).code

    def element_of(self, base: Code, low: int, high: int, limits: Limits) -> Code:
        index = self.index(low, high, limits.beside(base.effects))
        form = self.random.random()
        if form < 0.8:
            return syntax.subscript(base, index)
        if form < 0.85:
            return syntax.subscript(index, base)
        return syntax.prefix("*", syntax.binary(base, "+", index))

    def by_name(self, variable: Variable, subscripts: int, limits: Limits) -> Code:
        code = Code(variable.name)
        for length in variable.dimensions[:subscripts]:
            code = self.element_of(code, 0, length - 1, limits)
        return code

    def place(self, variable: Variable, is_written: bool, limits: Limits) -> Code:
        """An lvalue for one element of `variable`, by name or through a pointer."""
        limits = limits.preserving(variable)
        last = variable.row_length - 1
        if self.random.random() < (0.6 if variable.is_pointed_to else 0.03):
            low = self.random.randint(0, last)
            high = self.random.choice((low, last))
            address = self.address(Pointer(variable, low, high, not is_written), limits)
            if self.random.random() < 0.5:
                return syntax.prefix("*", address)
            return self.element_of(address, -low, last - high, limits)
        return self.by_name(variable, len(variable.dimensions), limits)

    def load(self, variable: Variable, limits: Limits) -> Code:
        return self.place(variable, False, limits).having(self.symbols.record_read(variable))

    def address(self, wanted: Pointer, limits: Limits) -> Code:
        """An expression that may be stored in a pointer of the `wanted` kind."""
        if limits.is_constant:
            return self.address_by_name(wanted, limits)
        form = self.random.random()
        if form < 0.1 and limits.depth > 0:
            inner = limits.deeper()
            return syntax.conditional(self.value(inner).code, self.address(wanted, inner),
                                      self.address(wanted, inner))
        if form < 0.15:
            untyped = syntax.cast("const void *" if wanted.to_const else "void *",
                                  self.address(wanted, limits))
            return syntax.cast(wanted.target.type_name(wanted.to_const) + " *", untyped)
        holders = [(variable, held) for variable in self.symbols.visible()
                   if isinstance(held := variable.element, Pointer)
                   and held.target is wanted.target and limits.may_read(variable)
                   and held.high - held.low <= wanted.high - wanted.low
                   and (wanted.to_const or not held.to_const)]
        if form < 0.9 and holders:
            holder, held = self.random.choice(holders)
            return self.moved(self.load(holder, limits.deeper()), wanted.low - held.low,
                              wanted.high - held.high, limits)
        return self.address_by_name(wanted, limits)

    def address_by_name(self, wanted: Pointer, limits: Limits) -> Code:
        target = wanted.target
        if not target.dimensions:
            return self.moved(syntax.prefix("&", Code(target.name)), wanted.low, wanted.high,
                              limits)
        row = self.by_name(target, len(target.dimensions) - 1, limits)
        if self.random.random() < 0.5:
            return self.moved(row, wanted.low, wanted.high, limits)
        return syntax.prefix("&", self.element_of(row, wanted.low, wanted.high, limits))

    def moved(self, pointer: Code, low: int, high: int, limits: Limits) -> Code:
        """`pointer` advanced by between `low` and `high` elements."""
        if low <= 0 <= high and self.random.random() < 0.7:
            return pointer
        limits = limits.beside(pointer.effects)
        form = self.random.random()
        if form < (0.8 if low < 0 else 0.1):
            return syntax.binary(pointer, "-", self.index(-high, -low, limits))
        if form < 0.85:
            return syntax.binary(pointer, "+", self.index(low, high, limits))
        return syntax.binary(self.index(low, high, limits), "+", pointer)

    def stepped(self, holder: Variable, held: Pointer, limits: Limits) -> Code:
        """Sets `holder` with room to move, then moves it: `p = a + 1, p++`."""
        is_forward = self.random.random() < 0.5
        start = Pointer(held.target, held.low + (not is_forward), held.high - is_forward,
                        held.to_const)
        sign = "+" if is_forward else "-"
        name = Code(holder.name).having(self.symbols.record_write(holder))
        step = self.random.choice((syntax.prefix(sign * 2, name), syntax.postfix(name, sign * 2),
                                   syntax.assignment(name, sign + "=", Code("1"))))
        reset = syntax.assignment(name, "=", self.address(start, limits.preserving(holder)))
        return syntax.binary(reset, ",", step)

"""Declarations of variables, with their initializers."""

import math
from random import Random

import literals
import ranges
from expressions import Expressions
from scalars import CHARACTERS, INT, SCALARS, Scalar
from symbols import Limits, Pointer, Symbols, Variable
from syntax import Level


def base_and_stars(variable: Variable, is_const: bool) -> tuple[Scalar, bool, str]:
    """Splits a type into what declarators share (a scalar, perhaps const) and their own part."""
    if isinstance(variable.element, Scalar):
        return variable.element, is_const, ""
    base, is_base_const, stars = base_and_stars(variable.element.target, variable.element.to_const)
    return base, is_base_const, stars + ("*const " if is_const else "*")


class Initializer:
    """One variable's initializer. Its expressions are evaluated in no fixed order."""

    def __init__(self, expressions: Expressions, variable: Variable, limits: Limits) -> None:
        self.random = expressions.random
        self.expressions = expressions
        self.variable = variable
        self.limits = limits
        # Zero fill would make null pointers.
        self.may_omit = isinstance(variable.element, Scalar)

    def text(self, must_give_length: bool) -> str:
        dimensions = self.variable.dimensions
        if not dimensions:
            return "{" + self.element() + "}" if self.random.random() < 0.05 else self.element()
        if must_give_length and self.is_string(dimensions):
            return literals.string(self.random, dimensions[0] - 1).text
        return self.braced(dimensions, must_give_length)

    def element(self) -> str:
        element = self.variable.element
        if isinstance(element, Pointer):
            code = self.expressions.places.address(element, self.limits)
        else:
            value = self.expressions.value_for(element, self.limits)
            code = value.code
            if self.is_named_constant():
                stored = ranges.converted(value, element)
                self.variable.known_range = (stored.low, stored.high)
        self.limits = self.limits.beside(code.effects)
        return code.at(Level.ASSIGNMENT)

    def is_named_constant(self) -> bool:
        return self.limits.is_constant and self.variable.is_const and not self.variable.dimensions

    def is_string(self, dimensions: tuple[int, ...]) -> bool:
        return (len(dimensions) == 1 and self.variable.element in CHARACTERS
                and self.random.random() < 0.6)

    def braced(self, dimensions: tuple[int, ...], is_full: bool) -> str:
        if not is_full and self.is_string(dimensions):
            # A string as long as the array loses its terminator.
            return literals.string(self.random, self.random.randint(0, dimensions[0])).text
        items = self.items(dimensions, is_full, is_elided=False)
        return "{" + ", ".join(items) + self.random.choice(("}", "}", "}", ",}"))

    def items(self, dimensions: tuple[int, ...], is_full: bool, is_elided: bool) -> list[str]:
        if not dimensions:
            return [self.element()]
        length, inner = dimensions[0], dimensions[1:]
        count = length if is_full or not self.may_omit else self.random.randint(1, length)
        items: list[str] = []
        for position in range(count):
            # A brace at the start of an elided array would be taken for that array's own.
            if inner and not (is_elided and position == 0) and self.random.random() < 0.6:
                items.append(self.braced(inner, is_full=False))
            else:
                is_followed = position < count - 1 or (is_elided and is_full)
                items += self.items(inner, is_full=is_followed, is_elided=True)
        return items


class Declarations:
    def __init__(self, random: Random, symbols: Symbols, expressions: Expressions) -> None:
        self.random = random
        self.symbols = symbols
        self.expressions = expressions

    def scalar(self) -> Scalar:
        return self.random.choice((*SCALARS, INT, INT))

    def specifiers(self, scalar: Scalar, is_const: bool, storage: str = "") -> str:
        words = [self.random.choice(scalar.spellings), "const" if is_const else "", storage]
        self.random.shuffle(words)
        return " ".join(word for word in words if word)

    def name(self, stem: str) -> str:
        shadowable = self.symbols.shadowable_names()
        if shadowable and self.random.random() < 0.25:
            return self.random.choice(shadowable)
        return self.symbols.fresh_name(stem)

    def declaration(self, limits: Limits) -> str:
        is_global = len(self.symbols.scopes) == 1
        storage = "static" if self.random.random() < (0.4 if is_global else 0.15) else ""
        is_static = is_global or bool(storage)
        if is_static:
            limits = Limits(depth=limits.depth, is_constant=True)
        variable = self.variable(is_static)
        base, is_base_const, _ = base_and_stars(variable, variable.is_const)
        declarators = [self.declarator(variable, limits)]
        while self.random.random() < 0.3:
            sibling = Variable(self.name("v"), base, self.dimensions(), is_base_const, is_static)
            declarators.append(self.declarator(sibling, limits))
        text = f"{self.specifiers(base, is_base_const, storage)} {', '.join(declarators)};"
        if is_global and self.random.random() < 0.2:
            return f"{self.forward_declaration(variable, storage)} {text}"
        return text

    def forward_declaration(self, variable: Variable, storage: str) -> str:
        """An extern declaration or a tentative definition."""
        base, is_base_const, stars = base_and_stars(variable, variable.is_const)
        specifiers = self.specifiers(base, is_base_const,
                                     storage or self.random.choice(("extern", "")))
        lengths = "".join(f"[{length}]" for length in variable.dimensions)
        return f"{specifiers} {stars}{variable.name}{lengths};"

    def dimensions(self) -> tuple[int, ...]:
        rank = self.random.choice((0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 3))
        return tuple(self.random.randint(1, (8, 4, 3)[rank - 1]) for _ in range(rank))

    def variable(self, is_static: bool) -> Variable:
        is_const = self.random.random() < 0.15
        targets = [variable for variable in self.symbols.visible()
                   if not variable.is_counter and (variable.is_static or not is_static)]
        if not targets or self.random.random() < 0.7:
            return Variable(self.name("v"), self.scalar(), self.dimensions(), is_const, is_static)
        target, = self.random.choices(targets, [variable.row_length for variable in targets])
        target.is_pointed_to = True
        low, high = sorted(self.random.randrange(target.row_length) for _ in range(2))
        pointer = Pointer(target, low, high, target.is_const or self.random.random() < 0.2)
        dimensions = self.random.choice(((), (), (), (2,), (3,)))
        return Variable(self.name("p"), pointer, dimensions, is_const, is_static)

    def declarator(self, variable: Variable, limits: Limits) -> str:
        _, _, stars = base_and_stars(variable, variable.is_const)
        lengths = [literals.spelled_out(self.random, length) for length in variable.dimensions]
        is_zeroed = (variable.is_static and isinstance(variable.element, Scalar)
                     and self.random.random() < 0.1)
        initializer = ""
        if not is_zeroed:
            omits_length = bool(lengths) and self.random.random() < 0.3
            if omits_length:
                lengths[0] = ""
            if math.prod(variable.dimensions) > 4:
                limits = limits.deeper()
            # The new name already hides the old one in its own initializer.
            with self.symbols.hiding(variable.name):
                initializer = " = " + Initializer(self.expressions, variable, limits).text(
                    must_give_length=omits_length)
        self.symbols.declare(variable)
        return stars + variable.name + "".join(f"[{length}]" for length in lengths) + initializer

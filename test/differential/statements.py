"""Random statements. Each is a list of lines."""

from dataclasses import dataclass, replace
from random import Random

import literals
import ranges
import syntax
from declarations import Declarations
from expressions import Expressions
from guards import Guards
from scalars import BOOL, SCALARS, Scalar
from symbols import OUTPUT, Limits, Pointer, Symbols, Variable
from syntax import Code

COUNTER_TYPES = [scalar for scalar in SCALARS if scalar != BOOL]


@dataclass(frozen=True)
class Position:
    """Where in a function a statement stands."""
    limits: Limits
    result: Scalar | None
    depth: int
    jumps: tuple[str, ...]

    def inside(self, *jumps: str) -> "Position":
        return replace(self, depth=self.depth - 1, jumps=self.jumps + jumps)


def indented(lines: list[str]) -> list[str]:
    return ["    " + line for line in lines]


def headed(head: str, body: list[str]) -> list[str]:
    return [head + " {", *body[1:]] if body[0] == "{" else [head, *indented(body)]


def braced(lines: list[str]) -> list[str]:
    return ["{", *indented(lines), "}"]


class Statements:
    def __init__(self, random: Random, symbols: Symbols) -> None:
        self.random = random
        self.symbols = symbols
        self.expressions = Expressions(random, symbols)
        self.declarations = Declarations(random, symbols, self.expressions)
        self.guards = Guards(random, is_constant=False)

    def statement(self, position: Position) -> list[str]:
        self.symbols.cost += self.symbols.repetitions
        weights = {self.update: 30, self.print_values: 20, self.call: 8, self.jump: 5,
                   self.discarded: 2, self.print_string: 1}
        if position.depth > 0:
            weights |= {self.if_else: 14, self.dangling_else: 3, self.switch: 5, self.block: 2,
                        self.for_loop: 6, self.other_loop: 6, self.pointer_loop: 3}
        make, = self.random.choices(list(weights), list(weights.values()))
        return make(position) or [";"]

    def sequence(self, position: Position, length: int) -> list[str]:
        """Declarations and statements in the current scope, then the state they leave there."""
        lines = []
        for _ in range(length):
            if self.random.random() < 0.25:
                lines.append(self.declarations.declaration(position.limits.deeper()))
            lines += self.statement(position)
        for variable in self.symbols.scopes[-1].values():
            lines += self.print_variable(variable, position.limits)
        return lines

    def block(self, position: Position) -> list[str]:
        with self.symbols.scope():
            return braced(self.sequence(position.inside(), self.random.randint(1, 3)))

    def body(self, position: Position, *jumps: str) -> list[str]:
        if self.random.random() < 0.6:
            return self.block(replace(position, jumps=position.jumps + jumps))
        return self.statement(position.inside(*jumps))

    def update(self, position: Position) -> list[str]:
        update = self.expressions.updates.update(position.limits)
        return [update.code.text + ";"] if update else []

    def discarded(self, position: Position) -> list[str]:
        return [syntax.cast("void", self.expressions.value(position.limits).code).text + ";"]

    def call(self, position: Position) -> list[str]:
        functions = self.expressions.affordable_functions()
        if not functions:
            return []
        code = self.expressions.call_to(self.random.choice(functions), position.limits)
        return [code.text + ";"] if code else []

    def printf(self, label: str, formats: list[str], arguments: list[Code]) -> str:
        self.symbols.record_write(OUTPUT)
        format_string = Code(f'"{label}: {" ".join(formats)}\\n"')
        return syntax.call("printf", [format_string, *arguments]).text + ";"

    def print_values(self, position: Position) -> list[str]:
        limits = position.limits
        if not limits.may_write(OUTPUT):
            return self.update(position)
        values = []
        for _ in range(self.random.randint(1, 3)):
            values.append(self.guards.printable(self.expressions.value(limits)))
            limits = limits.beside(values[-1].code.effects)
        return [self.printf(self.symbols.fresh_name("at"),
                            [value.type.printf_format for value in values],
                            [value.code for value in values])]

    def print_string(self, position: Position) -> list[str]:
        if not position.limits.may_write(OUTPUT):
            return []
        string = literals.string(self.random, self.random.randint(0, 12))
        return [self.printf(self.symbols.fresh_name("at"), ["%s"], [string])]

    def print_variable(self, variable: Variable, limits: Limits) -> list[str]:
        if not (isinstance(variable.element, Scalar) and limits.may_read(variable)
                and limits.may_write(OUTPUT)):
            return []
        indices = list(zip("ijk", variable.dimensions))
        element = Code(variable.name + "".join(f"[{index}]" for index, _ in indices))
        value = self.guards.printable(ranges.any_value(element, variable.element))
        self.symbols.record_read(variable)
        self.symbols.cost += self.symbols.repetitions * variable.row_length
        lines = [self.printf(variable.name, [value.type.printf_format], [value.code])]
        for index, length in reversed(indices):
            lines = headed(f"for (int {index} = 0; {index} < {length}; {index}++)", lines)
        return lines

    def if_head(self, position: Position) -> str:
        return f"if ({self.expressions.condition(position.limits.deeper()).text})"

    def return_statement(self, position: Position) -> str:
        if not position.result:
            return "return;"
        return f"return {self.expressions.value_for(position.result, position.limits).code.text};"

    def jump(self, position: Position) -> list[str]:
        if not position.jumps:
            return []
        jump = self.random.choice(position.jumps)
        return headed(self.if_head(position),
                      [self.return_statement(position) if jump == "return" else jump + ";"])

    def if_else(self, position: Position) -> list[str]:
        # If the first branch ends in an open `if`, that takes the `else`. Either way is defined.
        lines = headed(self.if_head(position), self.body(position))
        if self.random.random() < 0.5:
            lines += headed("else", self.body(position))
        return lines

    def dangling_else(self, position: Position) -> list[str]:
        inner = headed(self.if_head(position), self.body(position))
        return headed(self.if_head(position), inner) + headed("else", self.body(position))

    def switch(self, position: Position) -> list[str]:
        subject = self.guards.between(self.expressions.value(position.limits), -4, 7)
        labels = [f"case {literals.spelled_out(self.random, value)}:"
                  for value in self.random.sample(range(-2, 8), self.random.randint(1, 5))]
        if self.random.random() < 0.7:
            labels.insert(self.random.randint(0, len(labels)), "default:")
        lines = []
        for label in labels:
            lines.append(label)
            if label == labels[-1] or self.random.random() < 0.8:
                lines += indented(self.statement(position.inside("break")))
                if self.random.random() < 0.6:
                    lines += indented(["break;"])
        return [f"switch ({subject.code.text}) {{", *lines, "}"]

    def counter(self, trips: int) -> tuple[str, str]:
        """Declares a variable that stays in 0..trips, and gives its type and name."""
        scalar = self.random.choice(COUNTER_TYPES)
        name = self.declarations.name("n")
        self.symbols.declare(Variable(name, scalar, is_counter=True, known_range=(0, trips)))
        return scalar.name, name

    def for_loop(self, position: Position) -> list[str]:
        trips = self.random.randint(1, 5)
        with self.symbols.scope(trips):
            scalar, name = self.counter(trips)
            clauses = self.random.choice((
                f"0; {name} < {trips}; {name}++", f"0; {name} != {trips}; ++{name}",
                f"{trips}; {name}; {name}--", f"0; {name} <= {trips - 1}; {name} += 2"))
            return headed(f"for ({scalar} {name} = {clauses})",
                          self.body(position, "break", "continue"))

    def other_loop(self, position: Position) -> list[str]:
        trips = self.random.randint(1, 5)
        with self.symbols.scope(trips):
            scalar, name = self.counter(trips)
            body = self.body(position, "break", "continue")
        loop = self.random.choice((
            headed(f"while ({name}++ < {trips})", body),
            [*headed("do", body), f"while (++{name} < {trips});"],
            headed("for (;;)", braced([f"if (++{name} > {trips}) break;", *body]))))
        return braced([f"{scalar} {name} = 0;", *loop])

    def pointer_loop(self, position: Position) -> list[str]:
        arrays = [variable for variable in self.symbols.visible() if len(variable.dimensions) == 1]
        if not arrays:
            return []
        array = self.random.choice(arrays)
        array.is_pointed_to = True
        length, name = array.row_length, self.symbols.fresh_name("p")
        with self.symbols.scope(length):
            self.symbols.declare(Variable(name, Pointer(array, 0, length - 1, array.is_const),
                                          is_counter=True))
            head = (f"for ({array.type_name(array.is_const)} *{name} = {array.name}; "
                    f"{name} < {array.name} + {length}; {name}++)")
            return headed(head, self.body(position, "break", "continue"))

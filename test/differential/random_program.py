#!/usr/bin/env python3
"""Writes the random Tric program that belongs to a seed.

The program has no undefined or unspecified behaviour, so all correct compilers for one target
agree on its output. ranges.py and guards.py keep arithmetic defined, places.py keeps pointers in
bounds, and the limits in symbols.py keep evaluation order from mattering.
"""

import argparse
from random import Random

from guards import SUPPORT_FUNCTIONS
from ranges import any_value
from scalars import INT, Scalar
from statements import Position, Statements, braced
from symbols import OUTPUT, Effects, Function, Limits, Symbols, Variable
from syntax import Code

HEADERS = ("stdbool.h", "stddef.h", "stdio.h")
EXPRESSION_DEPTH = 3


class Program:
    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        self.symbols = Symbols()
        self.statements = Statements(self.random, self.symbols)
        self.declarations = self.statements.declarations

    def lines(self) -> list[str]:
        lines = [f"#include <{header}>" for header in HEADERS] + ["", SUPPORT_FUNCTIONS]
        lines += self.global_variables(self.random.randint(8, 14))
        # A function with a prototype is defined after main, so calls see only the prototype.
        late_definitions = []
        for _ in range(self.random.randint(3, 7)):
            head, *body = self.function()
            if self.random.random() < 0.3:
                lines += ["", head + ";"]
                late_definitions += ["", head, *body]
            else:
                lines += ["", head, *body]
            lines += self.global_variables(self.random.randint(0, 1))
        return [*lines, "", *self.main(), *late_definitions]

    def global_variables(self, count: int) -> list[str]:
        return [self.declarations.declaration(Limits(EXPRESSION_DEPTH - 1)) for _ in range(count)]

    def function(self) -> list[str]:
        name = self.symbols.fresh_name("f")
        result = self.declarations.scalar() if self.random.random() < 0.8 else None
        global_variables = self.symbols.visible()
        limits = Limits(EXPRESSION_DEPTH)
        if result and self.random.random() < 0.4:
            # A function that leaves the globals alone can be called from almost any operand.
            limits = limits.beside(Effects(reads=frozenset([OUTPUT, *global_variables])))
        # Each array parameter takes after a global that the body avoids, so callers can pass it.
        models = [variable for variable in global_variables
                  if variable.dimensions and isinstance(variable.element, Scalar)
                  and not variable.is_const and self.random.random() < 0.15]
        limits = limits.beside(Effects(writes=frozenset(models)))
        self.symbols.effects, self.symbols.cost = Effects(), 1
        with self.symbols.scope():
            declared = [self.array_parameter(model) for model in models]
            declared += [self.scalar_parameter()
                         for _ in range(self.random.choice((0, 1, 2, 3, 4, 9, 14)))]
            self.random.shuffle(declared)
            position = Position(limits, result, depth=2, jumps=("return",))
            body = self.statements.sequence(position, self.random.randint(2, 5))
            if result:
                body.append(self.statements.return_statement(position))
        self.symbols.functions.append(Function(name, result, [variable for variable, _ in declared],
                                               self.symbols.effects.on_statics(),
                                               self.symbols.cost))
        storage = self.random.choice(("", "", "static ", "extern "))
        parameters = ", ".join(text for _, text in declared) or "void"
        return [f"{storage}{result.name if result else 'void'} {name}({parameters})", *braced(body)]

    def scalar_parameter(self) -> tuple[Variable, str]:
        scalar = self.declarations.scalar()
        variable = Variable(self.declarations.name("a"), scalar,
                            is_const=self.random.random() < 0.1)
        self.symbols.declare(variable)
        specifiers = self.declarations.specifiers(scalar, variable.is_const)
        return variable, f"{specifiers} {variable.name}"

    def array_parameter(self, model: Variable) -> tuple[Variable, str]:
        length, rows = self.random.randint(1, model.dimensions[0]), model.dimensions[1:]
        # Before C23 a pointer to an array does not convert to a pointer to a const array.
        is_const = not rows and self.random.random() < 0.3
        name = self.symbols.fresh_name("a")
        variable = Variable(name, model.element, (length, *rows), is_const)
        self.symbols.declare(variable)
        inner = "".join(f"[{row}]" for row in rows)
        declarators = [f"{name}[]{inner}", f"{name}[{length}]{inner}"]
        if not rows:
            declarators.append(f"*{name}")
        return variable, f"{variable.type_name(is_const)} {self.random.choice(declarators)}"

    def main(self) -> list[str]:
        limits = Limits(EXPRESSION_DEPTH)
        expressions = self.statements.expressions
        body = []
        with self.symbols.scope():
            for function in self.symbols.functions * 2:
                if call := expressions.call_to(function, limits):
                    body.append(self.reported(function, call))
            body += self.statements.sequence(Position(limits, INT, depth=3, jumps=()),
                                             self.random.randint(8, 14))
        # The block ends here so that no local hides a global from the final report.
        body = braced(body)
        for variable in self.symbols.visible():
            body += self.statements.print_variable(variable, limits)
        if self.random.random() < 0.7:
            status = self.statements.guards.between(expressions.value(limits), 0, 100)
            body.append(f"return {status.code.text};")
        return ["int main(void)", *braced(body)]

    def reported(self, function: Function, call: Code) -> str:
        if not function.result:
            return call.text + ";"
        value = self.statements.guards.printable(any_value(call, function.result))
        return self.statements.printf(function.name, [value.type.printf_format], [value.code])


def random_program(seed: int) -> str:
    return "\n".join([f"// Random program for seed {seed}.", *Program(seed).lines(), ""])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seed", type=int)
    print(random_program(parser.parse_args().seed), end="")


if __name__ == "__main__":
    main()

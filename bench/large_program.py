#!/usr/bin/env python3
"""Writes a large, valid Tric program in the style of course exercises, to time compilers on.

The program is also safe to run: every int stays within LIMIT, every index within its array.
"""

import argparse
from random import Random

VERBS = ("count", "sum", "scan", "merge", "score", "update", "rank", "balance", "filter", "weigh")
NOUNS = ("grades", "prices", "votes", "samples", "scores", "orders", "routes", "pixels", "stock")
LOCAL_NAMES = ("total", "count", "best", "lowest", "highest", "offset", "previous", "current",
               "step", "carry", "width", "height", "balance", "remainder", "weight", "margin")
PARAMETER_NAMES = ("threshold", "target", "scale", "bonus", "minimum", "maximum")
COMMENTS = (
    "Keep the running {} small, so that the next step cannot overflow.",
    "The {} from the last pass is still valid here, so there is no need to reset it.",
    "Handle the unusual cases first, and only then adjust the {}.",
    "Later entries matter more than earlier ones, which is why the {} changes.",
)
PRELUDE = """\
#include <stdio.h>

#define LIMIT 1009
#define SIZE 8

static int table[SIZE][SIZE];
static const int primes[SIZE] = {2, 3, 5, 7, 11, 13, 17, 19};
static const char message[] = "the quick brown fox jumps over the lazy dog";
static long calls_made;

static int larger(int left, int right) {
    return left > right ? left : right;
}

static int distance(int from, int to) {
    return (from < to ? to - from : from - to) % LIMIT;
}
""".splitlines()
CALLS_IN_MAIN = 20


def block(head: str, body: list[str]) -> list[str]:
    return [head + " {", *("    " + line for line in body), "}"]


class FunctionWriter:
    """Writes one function of an array, its length and a few more ints."""

    def __init__(self, random: Random, number: int, callees: list["FunctionWriter"]) -> None:
        self.random = random
        self.name = f"{random.choice(VERBS)}_{random.choice(NOUNS)}_{number}"
        self.array = random.choice(NOUNS)
        self.parameters = random.sample(PARAMETER_NAMES, random.randint(1, 3))
        self.callees = callees
        self.variables = list(self.parameters)
        self.indices: list[str] = []

    def operand(self) -> str:
        kind = self.random.random()
        if kind < 0.5:
            return self.random.choice(self.variables)
        if kind < 0.65:
            return str(self.random.randint(1, 99))
        if kind < 0.7:
            function = self.random.choice(("larger", "distance"))
            return f"{function}({self.operand()}, {self.operand()})"
        return self.random.choice((self.element(), self.element(), f"primes[{self.index()}]"))

    def index(self) -> str:
        if not self.indices:
            return self.random.choice(("0", "1", "length - 1", "length / 2"))
        index = self.random.choice(self.indices)
        return self.random.choice((index, index, index, f"({index} + 1) % length"))

    def element(self) -> str:
        if self.random.random() < 0.75:
            return f"{self.array}[{self.index()}]"
        return f"table[{self.index()}][{self.index()}]"

    def term(self) -> str:
        left, right, constant = self.operand(), self.operand(), self.random.randint(2, 16)
        return self.random.choice((
            left, left, f"{left} * {right}", f"{constant} * {left}", f"{left} / {constant}",
            f"({left} - {right}) * {constant}", f"({left} & 0x{constant * 15:X})"))

    def expression(self) -> str:
        text = self.term()
        for _ in range(self.random.choice((1, 1, 1, 1, 2))):
            text += f" {self.random.choice('++-')} {self.term()}"
        return f"({text}) % LIMIT"

    def comparison(self) -> str:
        left, right = self.random.sample(self.variables, 2)
        operator = self.random.choice(("<", ">", "<=", ">=", "==", "!="))
        return self.random.choice((
            f"{left} {operator} {right}", f"{self.element()} {operator} {right}",
            f"{left} + {self.term()} {operator} {right}",
            f"{left} % {self.random.randint(2, 7)} == 0"))

    def condition(self) -> str:
        if self.random.random() < 0.5:
            return self.comparison()
        return f"{self.comparison()} {self.random.choice(('&&', '||'))} {self.comparison()}"

    def assignment(self) -> list[str]:
        target = self.random.choice((*self.variables, self.element(), self.element()))
        kind = self.random.random()
        if kind < 0.1:
            return [f"{target} /= {self.random.randint(2, 5)};"]
        if kind < 0.25:
            return [f"{target} = {self.comparison()} ? {self.operand()} : {self.operand()};"]
        return [f"{target} = {self.expression()};"]

    def call(self, array: str, length: str, arguments: list[str]) -> str:
        return f"{self.name}({', '.join([array, length, *arguments[:len(self.parameters)]])})"

    def call_statement(self) -> list[str]:
        if not self.callees:
            return self.assignment()
        call = self.random.choice(self.callees).call(self.array, "length",
                                                     [self.operand() for _ in range(3)])
        return [f"{self.random.choice(self.variables)} = {call};"]

    def if_statement(self, depth: int) -> list[str]:
        lines = block(f"if ({self.condition()})", self.statements(depth - 1))
        if self.random.random() < 0.2:
            lines[-1:] = block(f"}} else if ({self.condition()})", self.statements(depth - 1))
        if self.random.random() < 0.4:
            lines[-1:] = block("} else", self.statements(depth - 1))
        return lines

    def for_loop(self, depth: int) -> list[str]:
        index = "ijk"[len(self.indices)]
        self.indices.append(index)
        body = self.statements(depth - 1)
        if self.random.random() < 0.2:
            jump = self.random.choice(("break", "continue"))
            body = [f"if ({self.condition()})", f"    {jump};", *body]
        self.indices.pop()
        clauses = self.random.choice((f"0; {index} < length; {index}++",
                                      f"1; {index} < SIZE; ++{index}",
                                      f"length - 1; {index} >= 0; {index}--"))
        return block(f"for (int {index} = {clauses})", body)

    def switch(self) -> list[str]:
        lines = [f"switch ({self.random.choice(self.variables)} % 5) {{"]
        for label in [*(f"case {value}" for value in range(self.random.randint(2, 4))), "default"]:
            lines += [f"{label}:", "    " + self.assignment()[0], "    break;"]
        return [*lines, "}"]

    def idiom(self) -> list[str]:
        """One of the small loops that every beginner writes."""
        result, source = self.random.sample(self.variables, 2)
        return self.random.choice((
            block(f"while ({source} > 0)",
                  [f"{result} = ({result} * 10 + {source} % 10) % LIMIT;", f"{source} /= 10;"]),
            block("for (const char *letter = message; *letter != '\\0'; letter++)",
                  [f"if (*letter >= 'a' && *letter <= '{self.random.choice('fmtz')}')",
                   f"    {result} = ({result} * 31 + (*letter - 'a')) % LIMIT;"]),
            block(f"for (int *low = {self.array}, *high = low + length - 1; low < high; low++)",
                  ["int saved = *low;", "*low = *high;", "*high-- = saved;"]),
            block(f"if ({source} != 0)",
                  [f"double ratio = (double){self.operand()} / {source};",
                   f"{result} = (int)(ratio * 0.{self.random.randint(10, 99)} + 0.5) % LIMIT;"]),
            ["if (calls_made < 0)",
             f'    printf("{self.name}: {result} = %d, {source} = %d\\n", {result}, {source});']))

    def statement(self, depth: int) -> list[str]:
        kind = self.random.random()
        if depth > 0 and kind < 0.4:
            return self.if_statement(depth) if kind < 0.22 else self.for_loop(depth)
        if depth > 1 and kind < 0.5:
            return self.switch() if kind < 0.43 else self.idiom()
        return self.call_statement() if kind > 0.9 and not self.indices else self.assignment()

    def statements(self, depth: int, most: int = 3) -> list[str]:
        lines = []
        for _ in range(self.random.randint(most // 2, most)):
            if self.random.random() < 0.05:
                comment = self.random.choice(COMMENTS).format(self.random.choice(self.variables))
                lines.append("// " + comment)
            lines += self.statement(depth)
        return lines

    def definition(self) -> list[str]:
        body = []
        for name in self.random.sample(LOCAL_NAMES, self.random.randint(2, 4)):
            value = self.random.choice(("0", self.operand(), self.expression()))
            body.append(f"int {name} = {value};")
            self.variables.append(name)
        body += ["calls_made++;", *self.statements(2, most=6), f"return {self.expression()};"]
        parameters = "".join(f", int {name}" for name in self.parameters)
        return ["", f"/* Finds the {self.variables[-1]} of the {self.array}. */",
                *block(f"int {self.name}(int {self.array}[], int length{parameters})", body)]


def main_function(functions: list[FunctionWriter]) -> list[str]:
    calls = [f"checksum = {function.call('data', 'SIZE', ['checksum', '7', '42'])};"
             for function in functions]
    return ["", *block("int main(void)", [
        "int data[SIZE] = {31, 41, 59, 26, 53, 58, 97, 93};",
        "int checksum = distance(data[0], larger(primes[0], message[0]));",
        "table[0][0] = checksum;",
        *calls,
        'printf("checksum %d after %ld calls\\n", checksum, calls_made);',
        "return 0;"])]


def large_program(line_count: int, seed: int = 1) -> str:
    """A program of exactly `line_count` lines, unless that is too few for its fixed parts."""
    random = Random(seed)
    lines = list(PRELUDE)
    functions: list[FunctionWriter] = []
    leaves: list[FunctionWriter] = []
    room = line_count - len(main_function([]))
    while True:
        # Only functions that make no calls are called, which keeps the run short.
        is_leaf = random.random() < 0.3
        function = FunctionWriter(random, len(functions), [] if is_leaf else leaves[-50:])
        definition = function.definition()
        if len(lines) + len(definition) + min(len(functions) + 1, CALLS_IN_MAIN) > room:
            break
        lines += definition
        functions.append(function)
        if is_leaf:
            leaves.append(function)
    ending = main_function(random.sample(functions, min(len(functions), CALLS_IN_MAIN)))
    padding = [""] * (line_count - len(lines) - len(ending))
    return "\n".join([*lines, *padding, *ending, ""])


def positive_integer(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lines", type=positive_integer)
    parser.add_argument("--seed", type=int, default=1, metavar="N")
    parser.add_argument("-o", "--output", type=argparse.FileType("w"), default="-", metavar="FILE")
    arguments = parser.parse_args()
    arguments.output.write(large_program(arguments.lines, arguments.seed))


if __name__ == "__main__":
    main()

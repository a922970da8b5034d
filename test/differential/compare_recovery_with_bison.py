#!/usr/bin/env python3
"""Checks that recovery by the token `error` reports the errors that Bison's parsers report."""

import argparse
import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

STATEMENTS = ["e ';'", "'i' '=' e ';'", "'{' list '}'", "'w' '(' e ')' s"]
ERROR_RULES = ["s: error ';'", "s: '{' error '}'", "t: '(' error ')'", "s: error", "t: error",
               "list: list error ';'", "s: 'w' error s"]
PHRASES = ["i;", "i=i+i;", "(i);", "{i;}", "w(i)i;"]
TOKENS = "i;=+(){}w"
PROLOGUE = """%{
#include <stdio.h>
static const char *input;
static int next;
static int yylex(void) { return input[next++]; }
static void yyerror(const char *message) { printf("%d ", next - 1); }
%}
%%
"""
EPILOGUE = """%%
int main(int count, char **words) {
    while (--count) input = *++words, next = 0, puts(yyparse() ? "stopped" : "recovered");
}
"""


def random_rules(dice: random.Random) -> str:
    rules = [dice.choice(["list: %empty | list s", "list: s | list s", "list: %empty | s list"]),
             "s: " + " | ".join(STATEMENTS), "e: e '+' t | t", "t: 'i' | '(' e ')'"]
    return "".join(f"{rule};\n" for rule in rules + dice.sample(ERROR_RULES, dice.randint(1, 3)))


def damaged_input(dice: random.Random) -> str:
    tokens = list("".join(dice.choices(PHRASES, k=dice.randint(2, 5))))
    for _ in range(dice.randint(1, 3)):
        place = dice.randrange(len(tokens))
        tokens[place:place + dice.randint(0, 1)] = dice.choices(TOKENS, k=dice.randint(0, 2))
    return "".join(tokens)


def output_of(command: list[str | Path], folder: str) -> str:
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=60,
                          check=False).stdout


def main() -> int:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--tric-grammar", required=True)
    options.add_argument("--bison", required=True)
    options.add_argument("--count", type=int, default=10, help="random grammars")
    arguments = options.parse_args()
    differences = repeated = 0
    for seed in range(arguments.count):
        dice = random.Random(seed)
        rules = random_rules(dice)
        inputs = [damaged_input(dice) for _ in range(20)]
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "g.y").write_text(PROLOGUE + rules + EPILOGUE)
            output_of([arguments.bison, "g.y"], folder)
            output_of(["cc", "g.tab.c"], folder)
            answers = output_of(["./a.out", *inputs], folder).splitlines()
            for text, expected in zip(inputs, answers, strict=True):
                run = json.loads(output_of(
                    [arguments.tric_grammar, "parse", "g.y", "--method=lalr1", "--recover",
                     "--resolve", "--format=json", "--input", " ".join(text)], folder))
                found = " ".join([*map(str, run["errors"]),
                                  "recovered" if run["recovered"] else "stopped"])
                repeated += len(run["errors"]) > 1
                if found != expected:
                    differences += 1
                    print(f"{rules}{text}: {found}, but Bison has {expected}\n")
    print(f"{differences} differences; {repeated} inputs had several errors")
    return 1 if differences or repeated == 0 else 0


if __name__ == "__main__":
    sys.exit(main())

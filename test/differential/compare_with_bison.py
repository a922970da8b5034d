#!/usr/bin/env python3
"""Checks that tric-grammar counts the states and conflicts of yacc grammars as Bison does."""

import argparse
import json
import random
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

METHODS = {"lalr1": "lalr", "ielr1": "ielr", "lr1": "canonical-lr"}
Figures = tuple[int, int, int] | None


class Unreliable(Exception):
    """Useless rules change Bison 3.8's figures, except for LALR(1). Its IELR(1) can also abort."""


def random_grammar(seed: int) -> str:
    dice = random.Random(seed)
    tokens = ["A", "B", "'+'", "'*'", '"=="']
    nonterminals = list("stuv")[:dice.randint(1, 4)]
    lines = ["%token A B"]
    ranked = dice.sample([*tokens, "HIGH"], dice.randint(0, 6))
    while ranked:
        directive = dice.choice(["%left", "%right", "%nonassoc", "%precedence"])
        count = dice.randint(1, 2)
        lines.append(" ".join([directive, *ranked[:count]]))
        del ranked[:count]
    lines += ["%token HIGH", "%no-default-prec" if dice.random() < 0.1 else "", "%%"]
    for left in nonterminals:
        alternatives = [dice.choice(tokens)] if dice.random() < 0.7 else []
        for _ in range(dice.randint(1, 4)):
            words = dice.choices([*tokens, "error", "{}", *nonterminals * 3], k=dice.randint(0, 4))
            if dice.random() < 0.2:
                words += ["%prec", dice.choice([*tokens, "HIGH"])]
            alternatives.append(" ".join(words))
        lines.append(f"{left}: {' | '.join(alternatives)}{dice.choice(['', ';'])}")
    return "\n".join(lines) + "\n"


def by_bison(bison: str, grammar: Path, method: str) -> Figures:
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report")
        # The report is complete before m4 writes the parser, which would take most of the time.
        environment = {"LC_ALL": "C", "M4": shutil.which("true") or "m4"}
        done = subprocess.run([bison, "-Wnone", f"-Flr.type={METHODS[method]}",
                               "-Flr.keep-unreachable-state=true", "--report=states",
                               f"--report-file={report}", grammar],
                              cwd=folder, capture_output=True, env=environment, check=False)
        if done.returncode == -signal.SIGABRT:
            raise Unreliable
        if not report.exists():
            return None
        text = report.read_text()
    if method != "lalr1" and "useless in grammar" in text:
        raise Unreliable
    conflicts = "".join(re.findall(r"^State \d+ conflicts:.*", text, re.MULTILINE))
    shift, reduce = (sum(map(int, re.findall(rf"(\d+) {kind}/reduce", conflicts)))
                     for kind in ("shift", "reduce"))
    # Bison has one more state, after the end marker.
    return len(re.findall(r"^State \d+$", text, re.MULTILINE)) - 1, shift, reduce


def by_tric(tool: str, grammar: Path, method: str) -> Figures:
    done = subprocess.run([tool, "check", grammar, f"--method={method}", "--format=json"],
                          capture_output=True, text=True, check=False)
    if done.returncode == 2:
        return None
    answer = json.loads(done.stdout)
    return answer["states"], answer["shift_reduce"], answer["reduce_reduce"]


def compare(arguments: argparse.Namespace, grammar: Path) -> tuple[Figures, list[str]]:
    problems, expected = [], None
    for method in METHODS:
        try:
            expected = by_bison(arguments.bison, grammar, method)
        except Unreliable:
            continue
        found = by_tric(arguments.tric_grammar, grammar, method)
        # Where conflicts remain, how many states IELR(1) splits depends on the order of the work.
        if method == "ielr1" and found and expected and any(found[1:]) and any(expected[1:]):
            continue
        if found != expected:
            problems.append(f"{grammar}, {method}: {found}, but Bison has {expected}\n"
                            + grammar.read_text()[:1000])
    return expected, problems


def main() -> int:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--tric-grammar", required=True)
    options.add_argument("--bison", required=True)
    options.add_argument("--count", type=int, default=300, help="random grammars to add")
    options.add_argument("grammars", nargs="*", type=Path)
    arguments = options.parse_args()
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
        grammars = [grammar.resolve() for grammar in arguments.grammars]
        for seed in range(arguments.count):
            grammars.append(Path(folder, f"seed_{seed}.y"))
            grammars[-1].write_text(random_grammar(seed))
        results = list(pool.map(partial(compare, arguments), grammars))
    problems = [problem for _, found in results for problem in found]
    valid = sum(figures is not None for figures, _ in results)
    print(*problems, f"{valid} valid of {len(results)}, {len(problems)} differences", sep="\n")
    return 1 if problems or valid < len(results) / 2 else 0


if __name__ == "__main__":
    sys.exit(main())

#!/usr/bin/env python3
"""Times tric-grammar against Bison on the given yacc grammars."""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from large_program import positive_integer
from measure import CommandFailed, measure

DEFAULT_TOOL = Path(__file__).resolve().parent.parent / "build" / "bin" / "tric-grammar"
BISON_TYPES = {"lalr1": "lalr", "ielr1": "ielr", "lr1": "canonical-lr"}


def time_tables(tool: str, bison: str, grammar: str, method: str, rounds: int) -> str:
    # Without -fsyntax-only, most of Bison's time would go to m4. Status 1 means conflicts.
    results = measure({"tric": [tool, "check", grammar, f"--method={method}"],
                       "bison": [bison, "-fsyntax-only", "-Wnone",
                                 f"-Flr.type={BISON_TYPES[method]}", grammar]},
                      rounds, highest_status=1)
    ours, theirs = results["tric"].seconds, results["bison"].seconds
    return (f"tric-grammar {ours * 1000:.0f} ms, Bison {theirs * 1000:.0f} ms: "
            f"{theirs / ours:.1f} times as fast")


def time_explanations(tool: str, bison: str, grammar: str, patience: int) -> str:
    start = time.perf_counter()
    answer = subprocess.run([tool, "explain", grammar, "--format=json"], capture_output=True)
    ours = time.perf_counter() - start
    if answer.returncode > 1:
        raise CommandFailed(answer.stderr.decode())
    kinds = [conflict["kind"] for conflict in json.loads(answer.stdout)["conflicts"]]

    with tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        with subprocess.Popen([bison, "-fsyntax-only", "-Wcounterexamples", grammar],
                              stderr=log, env={"LC_ALL": "C", "PATH": "/usr/bin:/bin"}) as process:
            try:
                process.wait(patience)
            except subprocess.TimeoutExpired:
                process.kill()
        theirs = time.perf_counter() - start
        log.seek(0)
        report = log.read()
    # Bison gives one "Example" for an ambiguity, and a first and a second one otherwise.
    proven = report.count("  Example: ")
    return (f"tric-grammar {len(kinds)} in {ours:.1f} s, {kinds.count('ambiguous')} ambiguous; "
            f"Bison {proven + report.count('First example')} in {theirs:.1f} s, {proven} ambiguous")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", choices=[*BISON_TYPES, "explain"])
    parser.add_argument("grammars", nargs="+", metavar="GRAMMAR")
    parser.add_argument("--tric-grammar", default=str(DEFAULT_TOOL), metavar="PATH")
    parser.add_argument("--bison", default="bison", metavar="PATH")
    parser.add_argument("--rounds", type=positive_integer, default=7, metavar="N")
    parser.add_argument("--patience", type=positive_integer, default=100, metavar="SECONDS",
                        help="how long Bison may take to explain")
    arguments = parser.parse_args()

    for grammar in arguments.grammars:
        common = (arguments.tric_grammar, arguments.bison, grammar)
        try:
            if arguments.work == "explain":
                result = time_explanations(*common, arguments.patience)
            else:
                result = time_tables(*common, arguments.work, arguments.rounds)
        except CommandFailed as failure:
            sys.exit(str(failure))
        print(f"{grammar}, {arguments.work}: {result}")


if __name__ == "__main__":
    main()

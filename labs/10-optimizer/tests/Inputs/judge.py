"""Usage: judge.py PROGRAM|random. Judges the passes by a program's output and its instructions.

A program's comment `passes: a,b` names the passes that run after mem2reg. `f has: 2 add, 1 ret`
lists all that must be left of the function f, but for its unconditional branches.
"""
import json
import os
import random
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

BIN, SOURCE = Path(os.environ["BIN"]), Path(os.environ["SOURCE"])
OWN_STEP = re.compile(r"^mem2reg$|own|tric::", re.IGNORECASE)
# The parts of LLVM that would do the lab's work.
READY_MADE = re.compile(
    r"\b(\w*(SCCP|DCE|InstCombine|InstSimplify|SimplifyCFG|EarlyCSE|GVN|JumpThreading)\w*|"
    r"ConstantFold(?!er\b)\w*|\w*Trivially\w*Dead\w*|RecursivelyDelete\w*|removeUnreachableBlocks|"
    r"[sS]implify(Instruction|InstructionsInBlock|CFG|BinOp|ICmpInst|CmpInst)\w*)\b")


def require_own_code():
    for path in sorted((SOURCE / "codegen").rglob("*")):
        if path.suffix in (".h", ".cpp"):
            code = re.sub(r'//.*|/\*[\s\S]*?\*/|"(?:\\.|[^"\\\n])*"', "",
                          path.read_text(errors="replace"))
            if found := READY_MADE.search(code):
                sys.exit(f"{path.name} uses {found[0]}. In this lab you write that part yourself.")


def tric(*options):
    done = subprocess.run([BIN / "tric", "-w", "-fno-sanitize=all", *options, "program.c"],
                          capture_output=True, text=True, errors="replace")
    if done.returncode != 0:
        sys.exit(f"tric {' '.join(options)} failed:\n{done.stderr[:1000]}")
    return done.stdout


def instructions(body):
    found = re.findall(r"^  (?:%\S+ = )?(br label|\w+)", body, re.MULTILINE)
    return Counter(name for name in found if name != "br label")


def judge(program, name):
    Path("program.c").write_text(program)
    passes = "--passes=mem2reg," + re.search(r"passes: (\S+)", program)[1]
    ir = tric(passes, "-S", "-emit-llvm", "-o", "-")
    steps = json.loads(tric(passes, "--emit=passes", "--format=json"))["passes"]
    if others := [step["name"] for step in steps if not OWN_STEP.search(step["name"])]:
        sys.exit(f"With {passes}, LLVM's pass {others[0]} has run in place of your own.")
    for function, listed in re.findall(r"// (\w+) has: (.*)", program):
        body = re.search(rf"^define [^\n]*@{function}\(.*?^}}", ir, re.M | re.S)[0]
        wanted = Counter({kind: int(count) for count, kind in map(str.split, listed.split(","))})
        if instructions(body) != wanted:
            found = ", ".join(f"{count} {kind}" for kind, count in instructions(body).items())
            sys.exit(f"{shorten(body)}\nWith {passes} on {name},\n{function} should have {listed}, "
                     f"and has {found}.")
    before, after = tric("--run"), tric(passes + ",verify", "--run")
    for number, (one, other) in enumerate(zip(before.split("\n"), after.split("\n")), 1):
        if one != other:
            sys.exit(f"With {passes} on {name}, line {number} of the output is {other}, not {one}.")


def shorten(body):
    lines = [line for line in body.splitlines() if line]
    return "\n".join(lines if len(lines) < 16 else [*lines[:14], "  ..."])


def random_program(rng, count=60):
    """All its values are known before it runs, and no operation in it is undefined."""
    lines = ["#include <stdio.h>", "// passes: own-constants",
             f"// main has: {count} call, 1 ret", "int main(void) {", "    int v0 = 7;"]
    for number in range(1, count + 1):
        a, b = (f"v{rng.randrange(number)}" for _ in "ab")
        value = rng.choice([
            f"(unsigned){a} {rng.choice('+-*^&|')} (unsigned){b} + {rng.randrange(1 << 32)}u",
            f"{a} {rng.choice('/%')} (({b} & 63) + 1)",
            f"{a} {rng.choice(['<', '<=', '>', '>=', '==', '!='])} {b}",
            f"{a} >> ({b} & 15)", f"(unsigned){a} << ({b} & 15)", f"-{rng.randrange(1000)}"])
        kind = rng.choice(["signed char", "unsigned char", "short", "int", "unsigned", "long"])
        lines += [f"    {kind} v{number} = {value};", f'    printf("%ld\\n", (long)v{number});']
    return "\n".join([*lines, "}\n"])


def main(name):
    require_own_code()
    if name != "random":
        return judge(Path(name).read_text(), Path(name).name)
    for seed in range(5):
        program = random_program(random.Random(seed))
        kept = SOURCE / "build-lab/random.c"
        kept.write_text(program)
        judge(program, "build-lab/random.c")


main(sys.argv[1])

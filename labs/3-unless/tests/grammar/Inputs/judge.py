"""Usage: judge.py declared|rewritten. Judges the two versions of the LR(1) grammar."""
import json
import os
import re
import subprocess
import sys
from pathlib import Path

BIN, SOURCE = Path(os.environ["BIN"]), Path(os.environ["SOURCE"])
DECLARED, BUILT = "labs/3-unless/declared.grammar", "parser/lr1/tric.grammar"
TESTS = Path(__file__).resolve().parents[2]
PROGRAMS = [*(TESTS / "tree").glob("*.c"), TESTS / "run/branches.c"]


def run(*command):
    return subprocess.run(command, cwd=SOURCE, capture_output=True, text=True, errors="replace")


def ask(command, grammar, *options):
    done = run(BIN / "tric-grammar", command, grammar, "--format=json", *options)
    if not done.stdout:
        sys.exit(done.stderr)
    return json.loads(done.stdout)


def tree_by_actions(grammar, tokens):
    """The calls of the builder that the grammar's actions make, as one nested text."""
    parse = ask("parse", grammar, "--method=lr1", "--input=" + " ".join(tokens))
    if not parse["accepted"]:
        return None
    assert parse["steps"] == len(parse["trace"]), "the programs are too long to be traced"
    header = run(BIN / "tric-grammar", "generate", grammar, "--method=lr1").stdout
    actions = dict(re.findall(r"case (\d+): return (.*);", header))
    stack = []
    for step in parse["trace"]:
        if step["action"].startswith("shift"):
            stack.append(f"token{step['position']}")
        elif reduction := re.match(r"reduce (\d+): \S+ → (.*), go to \d+$", step["action"]):
            start = len(stack) - (0 if reduction[2] == "ε" else len(reduction[2].split()))
            values = stack[start:]
            stack[start:] = [re.sub(r"values\[(\d+)\]", lambda use: values[int(use[1])],
                                    actions.get(reduction[1], "values[0]"))]
    return stack[0] if len(stack) == 1 else None


def require_same_trees():
    """The built grammar is tried by the other stages, and the declared one must act as it does."""
    tokens = []
    for program in sorted(PROGRAMS):
        listed = run(BIN / "tric", "--emit=tokens", "--format=json", program).stdout
        tokens += [token["kind"] for token in json.loads(listed or '{"tokens": []}')["tokens"]]
    if "unless" not in tokens:
        sys.exit("The stage 'tokens' must pass first.")
    built, declared = tree_by_actions(BUILT, tokens), tree_by_actions(DECLARED, tokens)
    for name, tree in ((BUILT, built), (DECLARED, declared)):
        if not tree:
            sys.exit(f"{name} does not accept the programs in tests/tree/.")
        kept = set(re.findall(r"token(\d+)", tree))
        if any(kind == "NAME" and str(at) not in kept for at, kind in enumerate(tokens)):
            sys.exit(f"The actions of {name} lose a part of a statement. Has each rule its action?")
    if built != declared:
        sys.exit(f"{DECLARED} and {BUILT} build different trees. Compare their actions, and see "
                 "which statement gets the 'else' in each.")
    nearest = run(BIN / "tric", "--parser=lr1", "--emit=ast", "-e", "unless (a) if (b) c; else d;")
    branches = [len(line) - len(line.lstrip("| `-")) for line in nearest.stdout.splitlines()
                if re.search(r"(then|else): ", line)]
    if len(branches) != 3 or branches[1] != branches[2]:
        sys.exit("An 'else' must go with the nearest 'if' or 'unless'.")


def main():
    if not (SOURCE / DECLARED).is_file():
        sys.exit(f"There is no {DECLARED}. It is the version that has precedence declarations.")
    verdict = ask("check", DECLARED, "--method=lr1")
    if not verdict["member"] or not verdict["settled"]:
        sys.exit(f"Declarations should settle the conflicts of {DECLARED}: {verdict['reason']}")
    require_same_trees()
    if sys.argv[1] == "rewritten":
        marked = run(BIN / "tric-grammar", "mark", DECLARED, BUILT, "--steps=precedence",
                     "--max-steps=3000000")
        if marked.returncode != 0:
            sys.exit(f"{BUILT} should be LR(1) with no declarations, and have the language of "
                     f"{DECLARED}.\n{marked.stdout}{marked.stderr}")


main()

"""Usage: compare.py PART classic|random [SEED]. Compares own-slr with tric-grammar."""
import json
import os
import random
import subprocess
import sys
from pathlib import Path

BIN = Path(os.environ["BIN"])
CLASSIC = [
    "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n",
    "E -> T X\nX -> + T X | ε\nT -> F Y\nY -> * F Y | ε\nF -> ( E ) | id\n",
    "S -> L = R | R\nL -> * R | id\nR -> L\n",
    "S -> A a A b | B b B a\nA -> ε\nB -> ε\n",
    "S -> A B c\nA -> B C | a\nB -> C C | b\nC -> d | ε\n",
]
RANDOM_COUNT = 40


def random_grammar(rng):
    """Each nonterminal uses the next, and has a rule with only later ones. So none is useless."""
    names = "SABCDE"[:rng.randint(2, 6)]
    terminals = rng.sample("abcdefgh", rng.randint(2, 4))
    lines = []
    for at, name in enumerate(names):
        def some(symbols):
            return rng.choices(symbols, k=rng.choice([0, 1, 1, 2, 2, 3]))
        rules = [some([*terminals, *names[at + 1:]])]
        rules += [some([*terminals, *names]) for _ in range(rng.randint(0, 2))]
        if at + 1 < len(names):
            rule = rng.choice(rules)
            rule.insert(rng.randint(0, len(rule)), names[at + 1])
        rng.shuffle(rules)
        lines.append(f"{name} -> " + " | ".join(dict.fromkeys(" ".join(r) or "ε" for r in rules)))
    return "\n".join([lines[0], *rng.sample(lines[1:], len(lines) - 1)]) + "\n"


def reference(grammar, *command):
    done = subprocess.run([BIN / "tric-grammar", *command, "-", "--notation=whiteboard",
                           "--format=json"], input=grammar, capture_output=True, encoding="utf-8")
    return json.loads(done.stdout or sys.exit(done.stderr))


def expected_sets(part, grammar):
    sets, start = reference(grammar, "sets"), grammar.split()[0]
    if part == "nullable":
        names = sets["nullable"] + [start + "'"] * (start in sets["nullable"])
        return {f"{name} is nullable" for name in names}
    members = {**sets[part], start + "'": sets["first"][start] if part == "first" else ["$"]}
    return {" ".join([f"{part.upper()}({name}) =", *sorted(terminals)])
            for name, terminals in members.items()}


def expected_states(part, grammar):
    """For each state, its items and its moves."""
    states = reference(grammar, "automaton", "--method=lr0")["automaton"]
    items = [[item["text"] for item in state["items"]] for state in states]
    if part == "states":
        return items, [[f"{symbol} goto {to}" for symbol, to in state["transitions"].items()]
                       for state in states]
    table = reference(grammar, "table", "--method=slr1")
    words = {"s": "shift ", "r": "reduce "}
    return items, [[f"{symbol} " + ("accept" if each == "acc" else words[each[0]] + each[1:])
                    for symbol, cell in actions.items() for each in cell]
                   + [f"{symbol} goto {to}" for symbol, to in gotos.items()]
                   for actions, gotos in zip(table["action"], table["goto"])]


def facts(items, moves):
    """Names each state by its items, so that the numbers do not matter."""
    names = ["{ " + ", ".join(sorted(each)) + " }" for each in items]
    found = {f"there are {len(names)} states", *(f"state 0 is {name}" for name in names[:1]),
             *(f"there is a state {name}" for name in names)}
    for name, row in zip(names, moves):
        for move in row:
            symbol, verb, *target = move.split()
            if verb in ("shift", "goto") and int(target[0]) < len(names):
                target = [names[int(target[0])]]
            found.add(" ".join([f"{name} on {symbol}: {verb}", *target]))
    return found


def own_states(lines):
    items, moves = [], []
    for line in lines:
        word, _, rest = line.strip().partition(" ")
        if word == "state":
            items.append([])
            moves.append([])
        elif items and word in ("item", "on"):
            (items if word == "item" else moves)[-1].append(rest)
    return items, moves


def compare(part, grammar):
    try:
        done = subprocess.run([BIN / "own-slr", part], input=grammar, capture_output=True,
                              encoding="utf-8", errors="replace", timeout=10)
    except subprocess.TimeoutExpired:
        return "own-slr did not finish. Is there a loop that never ends?"
    if done.returncode != 0:
        return done.stderr[-500:] or "own-slr crashed."
    lines = done.stdout.splitlines()
    if part in ("states", "table"):
        wanted, found = facts(*expected_states(part, grammar)), facts(*own_states(lines))
    else:
        wanted, found = expected_sets(part, grammar), set(lines)
    differences = [f"{label} {line}"
                   for label, only in (("Missing:", wanted - found), ("Wrong:  ", found - wanted))
                   for line in sorted(only, key=lambda line: (line[0] == "{", len(line), line))[:2]]
    return "\n".join(differences)


def main(part, kind, seed="1"):
    rng = random.Random(part + seed)
    grammars = CLASSIC if kind == "classic" else sorted(
        (random_grammar(rng) for _ in range(RANDOM_COUNT)), key=len)
    for grammar in grammars:
        if fault := compare(part, grammar):
            sys.exit(f"For this grammar:\n\n{grammar}\n{fault}")


main(*sys.argv[1:])

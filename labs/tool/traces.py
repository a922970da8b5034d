"""Whether a trace shows that the parser that was asked for did the work."""

import re
from pathlib import Path
from typing import Any

Step = dict[str, Any]
METHODS = {"rd": "recursive descent", "lr1": "an LR parser", "op": "operator precedence"}
EXPRESSION_LEVELS = {"additive", "multiplicative", "unary", "postfix", "primary"}


def verb(step: Step) -> str:
    return str(step["action"]).partition(" ")[0]


def method_of(step: Step) -> str | None:
    if verb(step) in ("call", "match"):
        return "rd"
    if verb(step) == "shift":
        return "op" if "relation" in step else "lr1"
    return None


def reduction_fault(steps: list[Step], parser: str, source: Path, is_whole: bool) -> str | None:
    name = f"parser/{parser}/tric.grammar"
    text = (source / name).read_text(errors="replace") if (source / name).is_file() else ""
    symbols = {word.strip("'\"") for word in re.sub(r"//.*", "", text).split()}
    symbols |= {symbol.removesuffix("?") for symbol in symbols}
    height = 0
    for step in steps:
        if verb(step) == "shift":
            height += 1
        elif verb(step) == "reduce":
            rule = step["action"].partition(": ")[2]
            right = [word.strip("'") for word in rule.split()[2:] if word != "ε"]
            if not symbols.issuperset(right):
                return f"it reduces by {rule}, which is not in {name}"
            height += 1 - len(right)
    return "its reductions do not add up to the program" if is_whole and height != 1 else None


def fault_in(trace: dict[str, Any], parser: str, source: Path, places: list[str],
             is_whole: bool) -> str | None:
    """`places` are those of the tokens that must be read. `is_whole` is false for a wrong text."""
    steps = trace["steps"]
    if is_whole and not trace["accepted"]:
        return "it does not accept the program"
    if not is_whole and "error" in map(verb, steps):
        steps = steps[:list(map(verb, steps)).index("error")]
    # Lab 6's parser leaves statements to recursive descent. An instructor's own may do anything.
    wanted = "rd" if parser == "ll1" else parser
    if wanted in METHODS and (others := set(filter(None, map(method_of, steps))) - {wanted}):
        return f"it has the steps of {METHODS[min(others)]}"
    read = {step["at"] for step in steps if verb(step) in ("match", "shift")}
    if missed := [place for place in places if place not in read]:
        return f"no step reads the token at {missed[0]}"
    called = {step["action"].partition(" ")[2] for step in steps if verb(step) == "call"}
    # A table-driven parser may show its predictions as calls, and then shows its markers too.
    if parser == "ll1" and called & EXPRESSION_LEVELS and not any("<" in name for name in called):
        return "recursive descent reads its expressions"
    return reduction_fault(steps, parser, source, is_whole) if parser in ("lr1", "op") else None

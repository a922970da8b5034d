"""Checks each #include against the table of folders in docs/architecture.md."""
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ROW = re.compile(r"^\| (\w+)/ \| [^|]* \|([^|]*)\|$", re.MULTILINE)
uses = {folder: re.findall(r"\w+", used)
        for folder, used in ROW.findall((ROOT / "docs/architecture.md").read_text())}


def reachable(folder, path=()):
    assert folder not in path, f"the table has a cycle through {folder}"
    return {folder}.union(*(reachable(each, (*path, folder)) for each in uses[folder]))


def problems(folder):
    allowed = reachable(folder) | {"compat"}
    for file in sorted((ROOT / folder).rglob("*")):
        if file.suffix not in (".h", ".cpp"):
            continue
        text = file.read_text()
        for used in re.findall(r'^#include "(\w+)/', text, re.MULTILINE):
            if used not in allowed:
                yield f"{file.relative_to(ROOT)} may not use {used}/"
        if folder != "codegen" and "#include <llvm/IR/" in text:
            yield f"{file.relative_to(ROOT)} may not use LLVM's IR"


built = re.search(r"foreach\(stage ([\w ]+)\)", (ROOT / "CMakeLists.txt").read_text())[1].split()
assert set(built) == {*uses, "compat"} - {"playground"}, f"the table lists {sorted(uses)}"
sys.exit("\n".join(problem for folder in uses for problem in problems(folder)) or None)

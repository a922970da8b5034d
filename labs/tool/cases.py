"""One test of a lab, and how each stage judges it. labs/README.md describes the files."""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from catalog import ROOT, Lab, LabError
from process import Outcome, run

ERROR_LINE = re.compile(r"^.*?:(\d+):\d+: error: ", re.MULTILINE)


class Failure(Exception):
    """The message explains it to the student."""


@dataclass(frozen=True)
class Case:
    stage: str
    path: Path
    is_hidden: bool

    def comments(self, word: str) -> list[str]:
        return re.findall(rf"// {word}: ?(.*)", self.path.read_text(errors="replace"))

    def marked_lines(self) -> set[int]:
        lines = self.path.read_text(errors="replace").split("\n")
        return {number for number, line in enumerate(lines, 1) if re.search(r"// error\b", line)}


@dataclass(frozen=True)
class Attempt:
    """A case, and the build and the parser to try it with."""
    case: Case
    source: Path
    programs: Path
    parser: str
    seconds: float

    def tric(self, *options: str, statuses: tuple[int, ...] = (0,)) -> Outcome:
        outcome = run([self.programs / "tric", f"--parser={self.parser}", "-w", *options,
                       self.case.path.name], self.seconds, self.case.path.parent)
        if outcome.status not in statuses:
            ending = outcome.abnormal_end() or f"exited with status {outcome.status}"
            raise Failure(f"`tric --parser={self.parser} {' '.join(options)}` {ending}\n"
                          + "\n".join(outcome.errors.splitlines()[:12]))
        return outcome


def require_same(what: str, wanted: list[str], found: list[str]) -> None:
    for index in range(max(len(wanted), len(found))):
        one, other = (lines[index][:300] if index < len(lines) else "(nothing)"
                      for lines in (wanted, found))
        if wanted[index:index + 1] != found[index:index + 1]:
            raise Failure(f"{what} {index + 1} differs.\n  expected: {one}\n  got:      {other}")


def judge_tokens(attempt: Attempt) -> None:
    output = attempt.tric("--emit=tokens", "--format=json").output
    lines: dict[str, list[str]] = {}
    try:
        for token in json.loads(output)["tokens"]:
            lines.setdefault(token["range"].partition(":")[0], []).append(token["kind"])
    except (ValueError, LookupError, TypeError, AttributeError):
        raise Failure("--emit=tokens --format=json did not print the usual JSON") from None
    require_same("Line of tokens", attempt.case.comments("tokens"),
                 [" ".join(kinds) for kinds in lines.values()])


def judge_tree(attempt: Attempt) -> None:
    outcome = attempt.tric("--emit=ast", statuses=(0, 1) if attempt.case.marked_lines() else (0,))
    if marked := attempt.case.marked_lines():
        first = [int(line) for line in ERROR_LINE.findall(outcome.errors)[:1]]
        if first != [min(marked)]:
            raise Failure(f"The first syntax error should be on line {min(marked)}, but "
                          + (f"tric said:\n{outcome.errors}" if first else "there was none."))
        return
    shapes = subprocess.run([sys.executable, ROOT / "test/support/shape.py"], input=outcome.output,
                            capture_output=True, text=True, check=False)
    require_same("The tree of statement", attempt.case.comments("tree"), shapes.stdout.splitlines())


def judge_checks(attempt: Attempt) -> None:
    attempt.tric("--emit=ast")
    errors = attempt.tric("-fsyntax-only", statuses=(0, 1)).errors
    found, marked = {int(line) for line in ERROR_LINE.findall(errors)}, attempt.case.marked_lines()
    if found - marked:
        raise Failure(f"Line {min(found - marked)} is correct, but tric said:\n{errors}")
    if marked - found:
        line = min(marked - found)
        text = attempt.case.path.read_text(errors="replace").split("\n")[line - 1]
        raise Failure(f"Line {line} should get an error, and got none:\n{text}")


def judge_run(attempt: Attempt) -> None:
    for level in ("-O0", "-O2"):
        require_same(f"At {level}, line of output", attempt.case.comments("output"),
                     attempt.tric(level, "--run").output.splitlines())


def judge_script(attempt: Attempt) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        outcome = run(["bash", attempt.case.path], 6 * attempt.seconds, Path(scratch),
                      {"BIN": str(attempt.programs), "PARSER": attempt.parser,
                       "SOURCE": str(attempt.source), "HERE": str(attempt.case.path.parent)})
    if outcome.status != 0:
        said = (outcome.output + outcome.errors).splitlines()[-20:]
        raise Failure(outcome.abnormal_end() or "\n".join(said) or "The script failed.")


JUDGES: dict[str, Callable[[Attempt], None]] = {
    "tokens": judge_tokens, "tree": judge_tree, "checks": judge_checks, "run": judge_run}


def judge(attempt: Attempt) -> str | None:
    """Gives what is wrong, if anything."""
    try:
        (judge_script if attempt.case.path.suffix == ".sh" else JUDGES[attempt.case.stage])(attempt)
    except Failure as failure:
        return str(failure).rstrip()
    return None


def cases_in(folder: Path, lab: Lab, is_hidden: bool) -> list[Case]:
    cases = [Case(path.parent.name, path, is_hidden)
             for path in sorted(folder.resolve().rglob("*"))
             if path.suffix in (".c", ".sh") and "Inputs" not in path.parts]
    if not cases:
        raise LabError(f"there are no tests in {folder}")
    for case in cases:
        if case.stage not in lab.points or (case.path.suffix == ".c" and case.stage not in JUDGES):
            raise LabError(f"{case.path} is not in the folder of a stage: {', '.join(lab.points)}")
    return cases

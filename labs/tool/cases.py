"""One test of a lab, and how each stage judges it. labs/README.md describes the files."""

import json
import re
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from catalog import Lab, LabError
from process import Outcome, run
from shape import shapes
from traces import fault_in

ERROR = re.compile(r"^.*?:(\d+):\d+: error: (.*)", re.MULTILINE)
# The trace of a longer test would be too large to read.
MOST_TOKENS_TRACED = 1500


class Failure(Exception):
    """The message explains it to the student."""


@dataclass(frozen=True)
class Case:
    stage: str
    path: Path
    is_hidden: bool

    def comments(self, word: str) -> list[str]:
        return re.findall(rf"// {word}: ?(.*)", self.path.read_text(errors="replace"))

    def is_for_all_parsers(self) -> bool:
        return "# Once for all parsers." in self.lines()

    def lines(self) -> list[str]:
        return self.path.read_text(errors="replace").split("\n")

    def marked_lines(self) -> dict[int, list[str]]:
        """For each line with an error, the phrases of which its message must have one."""
        marks = (re.search(r"// error\b(?: saying: (.*))?", line) for line in self.lines())
        return {number: [phrase.strip() for phrase in (mark[1] or "").split("|")]
                for number, mark in enumerate(marks, 1) if mark}


@dataclass(frozen=True)
class Attempt:
    """A case, and the build and the parser to try it with."""
    case: Case
    source: Path
    programs: Path
    parser: str
    seconds: float

    def tric(self, *options: str, statuses: tuple[int, ...] = (0,)) -> Outcome:
        outcome = run([self.programs / "tric", f"--parser={self.parser or 'rd'}", "-w", *options,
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


def tokens_of(attempt: Attempt) -> list[tuple[str, str]]:
    """The place and the kind of each."""
    output = attempt.tric("--emit=tokens", "--format=json").output
    try:
        return [(token["range"].partition("-")[0], str(token["kind"]))
                for token in json.loads(output)["tokens"]]
    except (ValueError, LookupError, TypeError, AttributeError):
        raise Failure("--emit=tokens --format=json did not print the usual JSON") from None


def require_own_work(attempt: Attempt, error_line: int | None = None) -> None:
    """A parser that hands its work to another builds the right tree, but has the wrong trace."""
    if not attempt.parser:
        return
    try:
        places = [place for place, _ in tokens_of(attempt)]
    except Failure:
        if error_line is None:
            raise
        places = []
    if len(places) > MOST_TOKENS_TRACED:
        return
    output = attempt.tric("--trace", "--format=json", statuses=(0, 1)).output
    try:
        if error_line:
            places = [place for place in places if int(place.partition(":")[0]) < error_line]
        fault = fault_in(json.loads(output), attempt.parser, attempt.source, places, not error_line)
    except (ValueError, LookupError, TypeError, AttributeError):
        raise Failure("--trace --format=json did not print the usual JSON") from None
    if fault:
        raise Failure(f"The parser {attempt.parser} must do the work itself. Its trace does not "
                      f"show that, because {fault}.\nSee: tric --parser={attempt.parser} --trace "
                      f"{attempt.case.path.name}")


def judge_tokens(attempt: Attempt) -> None:
    lines: dict[str, list[str]] = {}
    for place, kind in tokens_of(attempt):
        lines.setdefault(place.partition(":")[0], []).append(kind)
    require_same("Line of tokens", attempt.case.comments("tokens"),
                 [" ".join(kinds) for kinds in lines.values()])


def judge_tree(attempt: Attempt) -> None:
    wrong_line = min(attempt.case.marked_lines(), default=None)
    outcome = attempt.tric("--emit=ast", statuses=(1, 0) if wrong_line else (0,))
    if wrong_line:
        first = [int(line) for line, _ in ERROR.findall(outcome.errors)[:1]]
        if first != [wrong_line]:
            raise Failure(f"The first syntax error should be on line {wrong_line}, but "
                          + (f"tric said:\n{outcome.errors}" if first else "there was none."))
    else:
        try:
            found = list(shapes(outcome.output.splitlines()))
        except (LookupError, RecursionError):
            raise Failure("--emit=ast did not print the usual tree") from None
        require_same("The tree of statement", attempt.case.comments("tree"), found)
    require_own_work(attempt, wrong_line)


def judge_checks(attempt: Attempt) -> None:
    attempt.tric("--emit=ast")
    outcome = attempt.tric("-fsyntax-only", statuses=(0, 1))
    errors = [(int(line), message) for line, message in ERROR.findall(outcome.errors)]
    marked, lines = attempt.case.marked_lines(), attempt.case.lines()
    for line, message in errors:
        shown = "".join(lines[line - 1:line])
        if line not in marked:
            raise Failure(f"Line {line} is correct, but tric said: {message}\n{shown}")
        if not any(phrase.lower() in message.lower() for phrase in marked[line]):
            raise Failure(f"The error on line {line} should have \""
                          + "\" or \"".join(marked[line])
                          + f"\" in its message, but tric said: {message}\n{shown}")
    if missed := marked.keys() - dict(errors).keys():
        raise Failure(f"Line {min(missed)} should get an error, and got none:\n"
                      + lines[min(missed) - 1])
    if marked and outcome.status == 0:
        raise Failure("tric printed the errors, but exited with status 0.")
    require_own_work(attempt)


def judge_run(attempt: Attempt) -> None:
    for level in ("-O0", "-O2"):
        require_same(f"At {level}, line of output", attempt.case.comments("output"),
                     attempt.tric(level, "--run").output.splitlines())
    require_own_work(attempt)


def judge_script(attempt: Attempt) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        outcome = run(["bash", attempt.case.path], 6 * attempt.seconds, Path(scratch),
                      {"BIN": str(attempt.programs), "PARSER": attempt.parser or "rd",
                       "SOURCE": str(attempt.source), "HERE": str(attempt.case.path.parent),
                       "HELPERS": str(Path(__file__).with_name("helpers.bash")),
                       "PYTHONDONTWRITEBYTECODE": "1"})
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
             if path.suffix in (".c", ".sh")
             and "Inputs" not in path.relative_to(folder.resolve()).parts]
    if not cases:
        raise LabError(f"there are no tests in {folder}")
    for case in cases:
        if case.stage not in lab.points or (case.path.suffix == ".c" and case.stage not in JUDGES):
            raise LabError(f"{case.path} is not in the folder of a stage: {', '.join(lab.points)}")
    return cases

"""Proves, in a scratch copy, that each lab's tests need its solution, and that it works."""

import filecmp
import os
import random
import shutil
import time
from pathlib import Path

from build import BUILD_SECONDS, build, build_folder
from cases import cases_in
from catalog import ROOT, Lab, LabError
from copies import git, project_files
from grading import Grading, grade
from process import run
from reports import for_student

# It stays from one run to the next, and so does its build.
SCRATCH = ROOT / "build-verify"
TEST_SECONDS = 30


def restore_scratch() -> None:
    """Touches only the files that differ, so that only those are built again."""
    wanted = set(project_files())
    if not (SCRATCH / ".git").exists():
        SCRATCH.mkdir(exist_ok=True)
        git(SCRATCH, "init", "--quiet")
    for name in git(SCRATCH, "ls-files", "-z", "--others", "--exclude-standard").split("\0"):
        if name and Path(name) not in wanted:
            (SCRATCH / name).unlink()
    for path in wanted:
        copy = SCRATCH / path
        if not copy.exists() or not filecmp.cmp(ROOT / path, copy, shallow=False):
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / path, copy)


def graded(lab: Lab, build_errors: str | None) -> Grading:
    return grade(lab, cases_in(lab.folder / "tests", lab, is_hidden=False), lab.parsers, SCRATCH,
                 TEST_SECONDS, build_errors)


def main_test_failures(is_full: bool) -> str | None:
    # The manual describes the language without a lab. labs.test exports committed files, and the
    # scratch copy has none.
    slow = "|limits/|commands/grammar/|saved_files|usual_tools|nothing_lost"
    skipped = "manual.test|labs.test" + ("" if is_full else slow)
    chosen = ["-E", "packaging"] if is_full else ["-R", "^compiler|^commands"]
    outcome = run(["ctest", "--test-dir", build_folder(SCRATCH), "--output-on-failure",
                   "--no-tests=error", "--parallel", str(os.cpu_count()), *chosen],
                  BUILD_SECONDS, environment={"LIT_FILTER_OUT": skipped}, is_confined=False)
    return None if outcome.status == 0 else outcome.output + outcome.errors


def in_turn(labs: list[Lab]) -> list[Lab]:
    """Two labs, which differ from one commit to the next."""
    commit = git(ROOT, "rev-parse", "HEAD") if (ROOT / ".git").exists() else ""
    return random.Random(commit).sample(labs, min(2, len(labs)))


def verify(labs: list[Lab], built: list[Lab], is_full: bool) -> None:
    if missing := [lab for lab in labs if not lab.solution.exists()]:
        raise LabError(f"this copy has no solution to lab {missing[0].number}")
    restore_scratch()
    if errors := build(SCRATCH, with_tests=True):
        raise LabError(f"main does not build:\n{errors}")
    for lab in labs:
        if passed := [result for result in graded(lab, None).results if not result.failure]:
            raise LabError(f"{passed[0].case.path} passes with {passed[0].parser} on main")
        git(SCRATCH, "apply", "--check", "-C1", lab.solution)
        print(f"Lab {lab.number}: each test fails on main, and the solution applies.", flush=True)

    for lab in built:
        started = time.monotonic()
        restore_scratch()
        git(SCRATCH, "apply", "-C1", lab.solution)
        targets = ("all",) if is_full else ("tric", "tric-grammar")
        grading = graded(lab, build(SCRATCH, targets, with_tests=True))
        if grading.failures():
            raise LabError(f"the solution fails its tests.\n{for_student(grading)}")
        if failures := main_test_failures(is_full):
            raise LabError(f"the solution to lab {lab.number} breaks the main tests.\n{failures}")
        print(f"Lab {lab.number}: its solution passes its {len(grading.results)} tests and the "
              f"main tests ({time.monotonic() - started:.0f} s).", flush=True)

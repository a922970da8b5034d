"""The labs. labs/README.md is the manual for students and instructors."""

import argparse
import sys
from pathlib import Path

import copies
import reports
from build import build, build_folder
from cases import cases_in
from catalog import ROOT, LabError, all_labs, find_lab
from grading import grade
from verify import in_turn, verify


def list_labs(_: argparse.Namespace) -> bool:
    for lab in all_labs():
        print(f"{lab.number}  {lab.title:44}{lab.hours:3g} h  "
              f"{(lab.folder / 'README.md').relative_to(ROOT)}")
    return True


def start(arguments: argparse.Namespace) -> bool:
    print("\n".join(copies.start(find_lab(arguments.lab))))
    return True


def check(arguments: argparse.Namespace) -> bool:
    lab = find_lab(arguments.lab)
    if arguments.parser not in (None, *lab.parsers):
        raise LabError(f"this lab's parsers are {', '.join(lab.parsers)}")
    cases = cases_in(lab.folder / "tests", lab, is_hidden=False)
    if arguments.hidden:
        cases += cases_in(arguments.hidden, lab, is_hidden=True)
    source = arguments.submission.resolve()
    if not source.is_dir():
        raise LabError(f"there is no folder {arguments.submission}")

    print("Building..." if build_folder(source).exists() else
          "Building, which takes a minute or two the first time...", file=sys.stderr)
    grading = grade(lab, cases, [arguments.parser] if arguments.parser else lab.parsers, source,
                    arguments.timeout, build(source))
    print(reports.for_student(grading))
    if arguments.junit:
        reports.write(arguments.junit, reports.junit(grading))
    if arguments.gradescope:
        reports.write(arguments.gradescope, reports.gradescope(grading))
    return not grading.failures()


def export(arguments: argparse.Namespace) -> bool:
    copies.export(arguments.folder)
    print(f"{arguments.folder} is a new repository, with no solutions and one commit.")
    return True


def verify_labs(arguments: argparse.Namespace) -> bool:
    try:
        labs = [find_lab(name) for name in arguments.labs] or all_labs()
        verify(labs, in_turn(labs) if arguments.some else labs, arguments.full)
    except LabError as error:
        print(f"lab: {error}", file=sys.stderr)
        return False
    return True


def command_line() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="scripts/lab", description=__doc__)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    commands.add_parser("list", help="show the labs").set_defaults(run=list_labs)

    command = commands.add_parser("start", help="make a branch for a lab, from main")
    command.add_argument("lab", metavar="N")
    command.set_defaults(run=start)

    command = commands.add_parser("check", help="build, and run a lab's tests")
    command.add_argument("lab", metavar="N")
    command.add_argument("--parser", help="try only this parser")
    command.add_argument("--submission", type=Path, default=ROOT, metavar="DIR",
                         help="grade that copy of tric, with this copy's tests")
    command.add_argument("--hidden", type=Path, metavar="DIR", help="more tests, by stage")
    command.add_argument("--junit", type=Path, metavar="FILE", help="write JUnit XML")
    command.add_argument("--gradescope", type=Path, metavar="FILE", help="write results.json")
    command.add_argument("--timeout", type=float, default=10, metavar="SECONDS",
                         help="for each run of tric; 10 by default")
    command.set_defaults(run=check)

    command = commands.add_parser("export", help="write a copy for students, with no solutions")
    command.add_argument("folder", type=Path, metavar="DIR")
    command.set_defaults(run=export)

    command = commands.add_parser("verify", help="prove that the solutions still work")
    command.add_argument("labs", nargs="*", metavar="N", help="all by default")
    command.add_argument("--full", action="store_true", help="run the slow main tests too")
    command.add_argument("--some", action="store_true",
                         help="build only two of the solutions, which the commit picks")
    command.set_defaults(run=verify_labs)
    return parser


def main() -> int:
    arguments = command_line().parse_args()
    try:
        return 0 if arguments.run(arguments) else 1
    except (LabError, OSError) as error:
        print(f"lab: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())

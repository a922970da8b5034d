#!/usr/bin/env python3
"""Compares the time and memory of `-fsyntax-only` in clang and in each of tric's parsers."""

import argparse
import sys
import tempfile
from pathlib import Path

from large_program import large_program, positive_integer
from measure import CommandFailed, Measurement, measure

PARSERS = ("rd", "lr1", "op")
DEFAULT_TRIC = Path(__file__).resolve().parent.parent / "build" / "bin" / "tric"


def print_table(results: dict[str, Measurement], baseline: Measurement) -> None:
    print(f"{'':18}{'time':>10}{'speed-up':>10}{'peak RSS':>12}{'of clang':>10}")
    for name, result in results.items():
        print(f"{name:18}{result.seconds * 1000:7.0f} ms{baseline.seconds / result.seconds:9.1f}x"
              f"{result.peak_rss_bytes / 1e6:9.1f} MB"
              f"{result.peak_rss_bytes / baseline.peak_rss_bytes:10.0%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tric", default=str(DEFAULT_TRIC), metavar="PATH")
    parser.add_argument("--clang", default="clang-19", metavar="PATH")
    parser.add_argument("--lines", type=positive_integer, default=100_000, metavar="N")
    parser.add_argument("--rounds", type=positive_integer, default=7, metavar="N")
    arguments = parser.parse_args()

    program = large_program(arguments.lines)
    compilers = {"clang": [arguments.clang]}
    compilers |= {f"tric --parser={name}": [arguments.tric, f"--parser={name}"] for name in PARSERS}
    with tempfile.TemporaryDirectory() as directory:
        source = Path(directory, "large.c")
        source.write_text(program)
        try:
            results = measure({name: [*compiler, "-fsyntax-only", str(source)]
                               for name, compiler in compilers.items()}, arguments.rounds)
        except CommandFailed as failure:
            sys.exit(str(failure))
    print(f"-fsyntax-only on {len(program.splitlines()):,} lines ({len(program) / 1e6:.1f} MB), "
          f"median time of {arguments.rounds} rounds")
    print_table(results, baseline=results["clang"])


if __name__ == "__main__":
    main()

"""Where the benchmarks find tric and its peers."""

import argparse
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PARSERS = ("rd", "lr1", "op")


def add_tool_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--tric", default=str(ROOT / "build" / "bin" / "tric"), metavar="PATH")
    parser.add_argument("--clang", default="clang-19", metavar="PATH")

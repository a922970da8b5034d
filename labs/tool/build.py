"""Builds a working copy the quick way: unoptimized, and each library as one file."""

import os
import re
import shutil
from pathlib import Path

from process import Outcome, run

BUILD_SECONDS = 1800
SHOWN_LINES = 30
# What ccache needs in order to cache files that use a precompiled header.
CACHE_SETTINGS = {"CCACHE_SLOPPINESS": "pch_defines,time_macros,include_file_mtime,"
                                       "include_file_ctime",
                  "CCACHE_DEPEND": "1", "CCACHE_INODECACHE": "1"}


def build_folder(source: Path) -> Path:
    return source / "build-lab"


def configuration(source: Path, with_tests: bool) -> list[str]:
    options = [f"-DTRIC_BUILD_TESTS={'ON' if with_tests else 'OFF'}"]
    if (build_folder(source) / "CMakeCache.txt").exists():
        return options
    options += ["-DCMAKE_BUILD_TYPE=None", "-DCMAKE_UNITY_BUILD=ON",
                "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0"]
    if shutil.which("ninja"):
        options.append("-GNinja")
    if shutil.which("ccache"):
        options.append("-DCMAKE_CXX_COMPILER_LAUNCHER=ccache")
    if clang := shutil.which("clang++-19") or shutil.which("clang++"):
        options += [f"-DCMAKE_CXX_COMPILER={clang}", "-DCMAKE_CXX_FLAGS=-Xclang -fno-pch-timestamp"]
    return options


def first_errors(outcome: Outcome, source: Path) -> str:
    log = (outcome.output + outcome.errors).replace(f"{source}/", "")
    # Leave out the progress, and the long commands that the build echoes.
    noise = re.compile(r"\[ *\d+[/%]|FAILED|ninja:|In file included|g?make|"
                       r": && |cd .* && |.* -o \S+ -c ")
    lines = [line for line in log.splitlines() if not noise.match(line) and line[:3] != "-- "]
    more = ["..."] if len(lines) > SHOWN_LINES else []
    return "\n".join([outcome.abnormal_end() or "", *lines[:SHOWN_LINES], *more]).strip()


def build(source: Path, targets: tuple[str, ...] = ("tric", "tric-grammar"),
          with_tests: bool = False) -> str | None:
    """Gives the first errors if the build fails."""
    folder = build_folder(source)
    # With relative paths, one cache serves copies in different places.
    environment = CACHE_SETTINGS | {"CCACHE_BASEDIR": str(source)}
    for command in (["cmake", "-S", source, "-B", folder, *configuration(source, with_tests)],
                    ["cmake", "--build", folder, "--parallel", str(os.cpu_count() or 1),
                     "--target", *targets]):
        outcome = run([str(word) for word in command], BUILD_SECONDS, environment=environment,
                      is_confined=False)
        if outcome.status != 0:
            return first_errors(outcome, source) or "cmake failed"
    return None

"""Measures the wall time and peak memory of commands.

A child's peak RSS starts from that of the process it was forked from, so a child of Python never
seems smaller than Python. A small shell therefore forks each command and exits, this process adopts
the orphan, and os.wait4 reports on the command alone. Adoption needs Linux.
"""

import ctypes
import os
import random
import shlex
import statistics
import subprocess
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

PR_SET_CHILD_SUBREAPER = 36
# The fork waits for a line on standard input, so that it starts only once it has been adopted.
# A background job's own standard input is /dev/null, hence the copy in descriptor 3.
LAUNCHER = 'exec 3<&0; { read -r start <&3 && exec "$@" 3<&-; } >/dev/null & echo $!'


class CommandFailed(Exception):
    pass


@dataclass(frozen=True)
class Measurement:
    seconds: float
    peak_rss_bytes: int


def adopt_orphans() -> None:
    libc = ctypes.CDLL(None, use_errno=True)
    if libc.prctl(PR_SET_CHILD_SUBREAPER, *map(ctypes.c_ulong, (1, 0, 0, 0))) != 0:
        raise OSError(ctypes.get_errno(), "cannot become a subreaper")


def run_once(command: Sequence[str], highest_status: int = 0) -> Measurement:
    adopt_orphans()
    with tempfile.TemporaryFile() as errors, subprocess.Popen(
            ["/bin/sh", "-c", LAUNCHER, "sh", *command],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors, bufsize=0) as shell:
        assert shell.stdin and shell.stdout
        pid = int(shell.stdout.readline())
        shell.wait()
        start = time.perf_counter()
        shell.stdin.write(b"\n")
        _, wait_status, usage = os.wait4(pid, 0)
        seconds = time.perf_counter() - start
        if not 0 <= (status := os.waitstatus_to_exitcode(wait_status)) <= highest_status:
            errors.seek(0)
            raise CommandFailed(f"{shlex.join(command)} exited with status {status}\n"
                                + errors.read().decode(errors="replace").rstrip())
    return Measurement(seconds, usage.ru_maxrss * 1024)


def measure(commands: Mapping[str, Sequence[str]], rounds: int,
            highest_status: int = 0) -> dict[str, Measurement]:
    """Gives each named command's median time and highest peak RSS, or raises CommandFailed.

    The commands take turns, so that a change in the machine's load affects them all alike.
    The turns are shuffled, or one would always start with the caches that another left cold.
    """
    runs: dict[str, list[Measurement]] = {name: [] for name in commands}
    order = random.Random(0)
    for _ in range(rounds):
        for name in order.sample(list(commands), len(commands)):
            runs[name].append(run_once(commands[name], highest_status))
    return {name: Measurement(statistics.median(run.seconds for run in samples),
                              max(run.peak_rss_bytes for run in samples))
            for name, samples in runs.items()}

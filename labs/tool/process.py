"""Runs a command that may crash, loop, or print without end."""

import contextlib
import os
import signal
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

KEPT_BYTES = 1 << 20
# The shell counts blocks of 512 bytes, and memory in kilobytes.
CONFINED = ["sh", "-c", 'ulimit -f 32768; ulimit -c 0; ulimit -v 4194304; exec "$@"', "sh"]


@dataclass(frozen=True)
class Outcome:
    # None if it ran out of time, and negative for a signal.
    status: int | None
    output: str
    errors: str

    def abnormal_end(self) -> str | None:
        if self.status is None:
            return "did not finish in time; is there a loop that never ends?"
        if self.status == -signal.SIGXFSZ:
            return "printed without end"
        if self.status < 0:
            return f"crashed: {signal.strsignal(-self.status)}"
        return None


def run(command: Sequence[str | Path], seconds: float, folder: Path | None = None,
        environment: Mapping[str, str] | None = None, is_confined: bool = True) -> Outcome:
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        child = subprocess.Popen(
            [*(CONFINED if is_confined else []), *command], stdin=subprocess.DEVNULL,
            stdout=output, stderr=errors, cwd=folder, start_new_session=True,
            env={**os.environ, "NO_COLOR": "1", **(environment or {})})
        try:
            status: int | None = child.wait(seconds)
        except subprocess.TimeoutExpired:
            status = None
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(child.pid, signal.SIGKILL)
            child.wait()
        output.seek(0)
        errors.seek(0)
        return Outcome(status, output.read(KEPT_BYTES).decode(errors="replace"),
                       errors.read(KEPT_BYTES).decode(errors="replace"))

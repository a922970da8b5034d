"""How many processes this machine, or this container, has room for."""

import math
import os
from pathlib import Path

# What the largest file of a lab's build needs.
BYTES_PER_JOB = 700 << 20


def numbers_in(*paths: Path) -> list[int]:
    """Leaves out "max" and -1, which mean that there is no limit."""
    words = [word for path in paths if path.is_file() for word in path.read_text().split()]
    return [int(word) for word in words if word.isdigit()]


def job_count(cgroup: Path = Path("/sys/fs/cgroup")) -> int:
    """A container sees all the processors of its host, but may use only its quota of them."""
    limits = [len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity")
              else os.cpu_count() or 1]
    quota = numbers_in(cgroup / "cpu.max", cgroup / "cpu/cpu.cfs_quota_us",
                       cgroup / "cpu/cpu.cfs_period_us")
    if len(quota) == 2:
        limits.append(math.ceil(quota[0] / quota[1]))
    memory = numbers_in(cgroup / "memory.max", cgroup / "memory/memory.limit_in_bytes")
    memory.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    return max(1, min(*limits, min(memory) // BYTES_PER_JOB))

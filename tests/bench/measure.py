"""Running a command, and taking its wall time and peak memory."""

import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
SAKUIN = [sys.executable, "-m", "sakuin"]


@dataclass
class Measure:
    seconds: float
    megabytes: float = float("nan")

    def __str__(self):
        memory = "" if self.megabytes != self.megabytes else f"{self.megabytes:6.0f} MB"
        return f"{self.seconds:7.2f} s {memory:9}"


def measure(*command, accept=(0,)):
    """Memory is the peak resident size of the largest process, where the system reports it.

    Linux counts our own peak as the child's, so a benchmark must stay small itself.
    """
    start = time.perf_counter()
    child = subprocess.Popen(
        list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    if hasattr(os, "wait4"):
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        result = Measure(
            time.perf_counter() - start,
            usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10),
        )
    else:
        child.wait()
        result = Measure(time.perf_counter() - start)
    if child.returncode not in accept:
        raise SystemExit(f"failed with {child.returncode}: {' '.join(map(str, command))}")
    return result


def in_turn(contenders, rounds):
    """The median time and the largest peak of each. They alternate, so drift hits all alike."""
    taken = {name: [] for name in contenders}
    for _ in range(rounds):
        for name, run in contenders.items():
            taken[name].append(run())
    return {
        name: Measure(statistics.median(m.seconds for m in runs), max(m.megabytes for m in runs))
        for name, runs in taken.items()
    }

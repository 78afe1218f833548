"""Timing for the benchmarks. Each reports ratios taken in one run, so machines compare."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parents[1]
MEMORIAL = [sys.executable, "-m", "memorial"]


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float


def process_cost(command: list[str], repeats: int = 3) -> Cost:
    """The quickest of several runs of a command, from start to exit."""
    costs = []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, command)
        peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        costs.append(Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, peak))
    return min(costs, key=lambda cost: cost.seconds)


def cpu_seconds(job: Callable[[], object], repeats: int = 5) -> float:
    """The least CPU time of several calls in this process."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return min(times)


def report(what: str, value: float, *, at_most: float = 0, at_least: float = 0) -> None:
    met = value <= at_most if at_most else value >= at_least
    target = f"at most {at_most:g}" if at_most else f"at least {at_least:g}"
    print(f"{what}: {value:.3g} (target {target}: {'met' if met else 'MISSED'})", flush=True)

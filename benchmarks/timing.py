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
    megabytes: float  # of the largest process, if there are several

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.cpu_seconds:.2f} s of CPU, {self.megabytes:.0f} MB"


def _run(command: list[str]) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, peak)


def costs_in_turns(commands: list[list[str]], repeats: int) -> list[Cost]:
    """The quickest run of each, from start to exit. Taking turns evens out a changing load."""
    rounds = [[_run(command) for command in commands] for _ in range(repeats)]
    return [min(costs, key=lambda cost: cost.seconds) for costs in zip(*rounds, strict=True)]


def process_cost(command: list[str], repeats: int = 3) -> Cost:
    return costs_in_turns([command], repeats)[0]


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

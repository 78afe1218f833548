"""Node-steps a second of the transient solver, against TSNet and rthym-moc, at 1000 reaches.

All three cut the same flow linearly in the same pipe, and only the solver's call is timed, in
CPU time. The peak heads are printed to show that they solve the same problem.
"""

import math

from benchmarks.peers import run_peer
from benchmarks.timing import cpu_seconds, report
from memorial.calc import characteristics as moc

CASE = {
    "head": 355.0,
    "flow": 2.4,
    "length": 1450.0,
    "diameter": 1.0,
    "celerity": 1000.0,
    "friction": 0.012611,
    "closure": 6.0,
    "duration": 4.0,  # past the peak, which comes at 2,9 s
    "cells": 1000,
}


def ours() -> dict[str, float]:
    area = math.pi * CASE["diameter"] ** 2 / 4
    loss = CASE["friction"] * CASE["length"] / CASE["diameter"] * (CASE["flow"] / area) ** 2 / 19.62
    segment = moc.Segment(CASE["length"], CASE["celerity"], area, loss)
    line = moc.Line([segment], CASE["head"], CASE["flow"], 9.81)
    arguments = line, moc.closing(CASE["closure"], 1, False), CASE["duration"], int(CASE["cells"])
    run = moc.simulate(*arguments)
    return {
        "node_steps": len(run.positions) * (len(run.times) - 1),
        "seconds": cpu_seconds(lambda: moc.simulate(*arguments)),
        "peak": run.highest[-1],
    }


def rate(name: str, result: dict[str, float]) -> float:
    speed = result["node_steps"] / result["seconds"]
    print(f"{name}: {speed / 1e6:.3g} million node-steps/s, peak {result['peak']:.2f} m")
    return speed


def main() -> None:
    speed = rate("memorial", ours())
    if peer := run_peer("tsnet", CASE):
        report("times TSNet", speed / rate("TSNet", peer), at_least=100)
    if peer := run_peer("rthym_moc", CASE):
        print(f"times rthym-moc: {speed / rate('rthym-moc', peer):.3g}")


if __name__ == "__main__":
    main()

"""Node-steps a second of the transient solver, against TSNet and rthym-moc, at 1000 reaches.

The peers need environments of their own (TSNet does not run on numpy 2):

    python3.11 -m venv /tmp/tsnet
    /tmp/tsnet/bin/pip install tsnet==0.3.1 numpy==1.26.4 wntr==1.3.2 pandas==2.3.3 six
    python3.11 -m venv /tmp/rthym
    /tmp/rthym/bin/pip install rthym-moc==0.4.1
    python -m benchmarks.transient /tmp/tsnet/bin/python /tmp/rthym/bin/python

All three cut the same flow linearly in the same pipe, and only the solver's call is timed, in
CPU time. The peak heads are printed to show that they solve the same problem.
"""

import argparse
import json
import math
import subprocess
import tempfile
from pathlib import Path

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
PEERS = Path(__file__).with_name("transient_peers.py")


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


def peer(python: Path, name: str) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:  # TSNet writes files where it runs
        command = [str(python.absolute()), "-I", str(PEERS), name, json.dumps(CASE)]
        done = subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE, text=True)
    return json.loads(done.stdout.splitlines()[-1])


def rate(name: str, result: dict[str, float]) -> float:
    speed = result["node_steps"] / result["seconds"]
    print(f"{name}: {speed / 1e6:.3g} million node-steps/s, peak {result['peak']:.2f} m")
    return speed


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("tsnet", type=Path, help="the Python that has TSNet")
    parser.add_argument("rthym", type=Path, help="the Python that has rthym-moc")
    pythons = parser.parse_args()
    speed = rate("memorial", ours())
    report("times TSNet", speed / rate("TSNet", peer(pythons.tsnet, "tsnet")), at_least=100)
    print(f"times rthym-moc: {speed / rate('rthym-moc', peer(pythons.rthym, 'rthym')):.3g}")


if __name__ == "__main__":
    main()

"""Measure every ratio that the program has a target for. See docs/benchmarks.md."""

import argparse
import compileall
import os
import platform
import subprocess
import sys
import time
from pathlib import Path

from benchmarks.peers import PYTHONS
from benchmarks.timing import ROOT

NAMES = [
    "start_up",
    "report",
    "pages",
    "preview",
    "scaling",
    "batch",
    "energy",
    "transient",
    "canal_search",
]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"only these: {', '.join(NAMES)}")
    parser.add_argument(
        "--peer", action="append", default=[], type=Path, help="a Python that has a peer; repeat it"
    )
    options = parser.parse_args()
    if unknown := [name for name in options.names if name not in NAMES]:
        parser.error(f"no such benchmark: {unknown[0]}")
    if missing := [python for python in options.peer if not python.is_file()]:
        parser.error(f"no such interpreter: {missing[0]}")
    if options.peer:
        os.environ[PYTHONS] = os.pathsep.join(str(python.absolute()) for python in options.peer)
    compileall.compile_dir(ROOT / "memorial", quiet=1)  # as pip did for the libraries
    start, failed = time.perf_counter(), []
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    for name in options.names or NAMES:
        print(f"\n== {name}", flush=True)
        # A process to each, so that none inherits another's memory or cores.
        command = [sys.executable, "-m", f"benchmarks.{name}"]
        failed += [name] if subprocess.run(command, cwd=ROOT, check=False).returncode else []
    print(f"\n{time.perf_counter() - start:.0f} s in all")
    sys.exit(f"Could not run: {', '.join(failed)}" if failed else 0)


if __name__ == "__main__":
    main()

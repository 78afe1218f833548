"""Eight projects in one call against eight separate runs, one after another, on two cores."""

import os
import tempfile
from pathlib import Path

from benchmarks.timing import MEMORIAL, process_cost, report
from memorial.workflows.examples import start_project

EXAMPLES = ["ervalia", "perimbo", "buritis", "rio-branco-do-sul"] * 2


def main() -> None:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    with tempfile.TemporaryDirectory() as folder:
        projects = [str(start_project(Path(folder, str(n)), e)) for n, e in enumerate(EXAMPLES)]
        command = [*MEMORIAL, "gerar", "--saida", f"{folder}/out"]
        apart = sum(process_cost([*command, project], repeats=1).seconds for project in projects)
        together = process_cost([*command, *projects], repeats=1).seconds
    print(f"eight runs {apart:.1f} s, one call {together:.1f} s")
    report("one call / eight runs", together / apart, at_most=0.6)


if __name__ == "__main__":
    main()

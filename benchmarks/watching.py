"""A rebuild while watching, from the save to the new PDF, against a cold `gerar`."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.timing import MEMORIAL, ROOT, process_cost, report
from memorial.workflows.examples import start_project

REPEATS = 9
HEAD_KEYS = ("queda_bruta:", "nivel_montante:")
PAUSE = 2.0  # seconds between saves: people are slower than this


def _wait_for(process: subprocess.Popen[str], words: str) -> None:
    assert process.stdout
    if not any(words in line for line in process.stdout):
        raise RuntimeError(f"the command ended before saying {words!r}")


def main(example: str = "ervalia") -> None:
    with tempfile.TemporaryDirectory() as folder:
        project = start_project(Path(folder), example)
        lines = project.read_text(encoding="utf-8").splitlines(keepends=True)
        at = next(at for at, line in enumerate(lines) if line.lstrip().startswith(HEAD_KEYS))
        key, number = lines[at].split()[:2]
        head = float(number.replace(",", "."))
        command = [*MEMORIAL, "gerar", str(project), "--saida"]
        watching = [*command, f"{folder}/watched", "--observar"]
        colds, rebuilds = [], []
        with subprocess.Popen(watching, cwd=ROOT, stdout=subprocess.PIPE, text=True) as process:
            try:
                _wait_for(process, "Gravado")
                for turn in range(1, REPEATS + 1):
                    time.sleep(PAUSE)
                    # The gross head reaches nearly every chapter, so little can be reused.
                    lines[at] = f"  {key} {head + turn:.0f} m\n"
                    start = time.perf_counter()
                    project.write_text("".join(lines), encoding="utf-8")
                    _wait_for(process, "Gravado")
                    rebuilds.append(time.perf_counter() - start)
                    time.sleep(PAUSE)
                    colds.append(process_cost([*command, f"{folder}/cold"], repeats=1).seconds)
            finally:
                process.terminate()
    cold, rebuild = statistics.median(colds), statistics.median(rebuilds)
    print(f"{example}, medians: cold {cold:.2f} s, rebuild {rebuild:.2f} s")
    # Each rebuild is set against its neighbour, so that a slow spell of the machine cancels out.
    ratios = [warm / cold for warm, cold in zip(rebuilds, colds, strict=True)]
    report("rebuild / cold gerar, median of the pairs", statistics.median(ratios), at_most=0.6)
    report("rebuild / cold gerar, best of each", min(rebuilds) / min(colds), at_most=0.6)


if __name__ == "__main__":
    main(*sys.argv[1:])

"""Ten times the reaches, the years, the alternatives or the anchor blocks, in time and memory.

Start-up would flatter the ratios of a whole `gerar`, so the calculation is also measured alone.
"""

import tempfile
import tracemalloc
from collections.abc import Callable
from pathlib import Path

from benchmarks.timing import MEMORIAL, ROOT, cpu_seconds, process_cost, report

PENSTOCK = """\
usina:
  nome: Benchmark
  queda_bruta: 200 m
  vazao_projeto: 2,4 m³/s
golpe_ariete:
  tempo_fechamento: 10 s
apoios:
conduto:
  material: aco
  diametro: 1000 mm
  espessura: 16 mm
  tensao_escoamento: 380 MPa
  trechos:
"""


def _example(name: str) -> str:
    return (ROOT / "inputs" / f"{name}.yaml").read_text(encoding="utf-8")


def _written(folder: Path, text: str) -> Path:
    folder.mkdir()
    (folder / "projeto.yaml").write_text(text, encoding="utf-8")
    return folder / "projeto.yaml"


def reaches(folder: Path, count: int) -> Path:
    reach = f"    - comprimento: {1200 // count} m\n      desnivel: {200 // count} m\n"
    return _written(folder, PENSTOCK + reach * count)


def years(folder: Path, count: int) -> Path:
    from benchmarks.energy import write_project
    from benchmarks.synthetic_flows import synthetic_river

    return write_project(folder, synthetic_river(1850, count))


def alternatives(folder: Path, count: int) -> Path:
    base = _example("rio-branco-alternativas").partition("\nalternativas:")[0]
    listed = (f"  A{n}:\n    conduto:\n      comprimento: {30 + n} m\n" for n in range(count))
    return _written(folder, f"{base}\nalternativas:\n{''.join(listed)}")


def anchors(folder: Path, count: int) -> Path:
    spacing = f"\nancoragem:\n  distancia_maxima: {200 // count} m"
    return _written(folder, _example("ancoragem").replace("\nancoragem:", spacing))


CASES: list[tuple[str, Callable[[Path, int], Path], int]] = [
    ("reaches", reaches, 10),
    ("years", years, 15),
    ("alternatives", alternatives, 5),
    ("anchor blocks", anchors, 20),
]


def _calculation(project: Path) -> tuple[float, float]:
    """CPU seconds and peak megabytes, from the file to the results."""
    import memorial

    def job() -> None:
        memorial.results(memorial.calculate(memorial.load(project)))

    seconds = cpu_seconds(job, repeats=3)
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak / 1e6


def _whole(project: Path) -> tuple[float, float]:
    cost = process_cost([*MEMORIAL, "gerar", str(project), "--saida", str(project.parent)], 1)
    return cost.cpu_seconds, cost.megabytes


def _compare(what: str, few: tuple[float, float], many: tuple[float, float]) -> None:
    report(f"{what}, time ({few[0]:.2f} to {many[0]:.2f} s)", many[0] / few[0], at_most=12)
    report(f"{what}, memory ({few[1]:.1f} to {many[1]:.1f} MB)", many[1] / few[1], at_most=12)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        pairs = {
            f"{count} to {10 * count} {name}": [
                write(Path(folder, f"{name}-{n}"), n) for n in (count, 10 * count)
            ]
            for name, write, count in CASES
        }
        for what, projects in list(pairs.items())[:3]:  # first, while this process is small
            _compare(f"{what}, gerar", *map(_whole, projects))
        for what, projects in pairs.items():
            _compare(f"{what}, calculation", *map(_calculation, projects))


if __name__ == "__main__":
    main()

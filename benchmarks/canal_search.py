"""The search for the optimal canal, with its sensitivity, as a share of the report's `gerar`."""

import tempfile

import memorial
from benchmarks.timing import MEMORIAL, ROOT, cpu_seconds, process_cost, report
from memorial.chapters.contents import PLAN
from memorial.chapters.runner import Calculation
from memorial.project.schema import Project

PROJECTS = {
    "canal alone": ROOT / "tests" / "cases" / "economics" / "canal-otimo-publicado.yaml",
    "canal and penstock": ROOT / "inputs" / "canal-de-braga.yaml",
}


def write_canal(project: Project) -> None:
    """More than the target counts: the whole calculation, with three linings of 10,201 sections."""
    Calculation(PLAN, project)


def measure(name: str) -> None:
    project = memorial.load(PROJECTS[name])
    search = cpu_seconds(lambda: write_canal(project))
    with tempfile.TemporaryDirectory() as folder:
        whole = process_cost([*MEMORIAL, "gerar", str(PROJECTS[name]), "--saida", folder], 1)
    print(f"{name}: search {search * 1000:.0f} ms, gerar {whole.cpu_seconds:.1f} s, in CPU time")
    report(f"{name}: search, in % of gerar", 100 * search / whole.cpu_seconds, at_most=5)


if __name__ == "__main__":
    for name in PROJECTS:
        measure(name)

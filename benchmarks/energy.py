"""Daily energy against HydroGenerate, and its growth with the length of the series."""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from scipy.optimize.elementwise import find_root

import memorial
from benchmarks.peers import run_peer
from benchmarks.synthetic_flows import synthetic_river
from benchmarks.timing import cpu_seconds, report
from memorial.calc.friction import solve_colebrook
from memorial.chapters.contents import PLAN
from memorial.chapters.runner import Calculation
from memorial.flows.series import FlowSeries
from memorial.model.operation import RatedPlant

PROJECT = """\
usina:
  nome: Benchmark
  queda_bruta: 100 m
  vazao_projeto: 11 m³/s
conduto:
  material: aco
  comprimento: 600 m
  diametro: 2000 mm
turbina:
  tipo: kaplan
gerador:
  rendimento: 96 %
vazoes:
  arquivo: vazoes.csv
energia:
"""


def write_project(folder: Path, river: FlowSeries) -> Path:
    folder.mkdir()
    rows = (f"{day},{flow:.4f}" for day, flow in zip(river.dates, river.flows, strict=True))
    (folder / "vazoes.csv").write_text("\n".join(["Data,Vazao", *rows]))
    (folder / "projeto.yaml").write_text(PROJECT, encoding="utf-8")
    return folder / "projeto.yaml"


def simulate(plant: RatedPlant, river: FlowSeries) -> float:
    """Mean annual energy in MWh, by way of each year's. Colebrook is solved for every day."""
    return float(plant.run(river).totals("Y").energies.mean() / 3.6e9)


def colebrook_against_scipy() -> None:
    """Why the simulation's hot loop is not scipy's: the friction factor of 30 years of days."""
    reynolds, relative = np.linspace(1e5, 5e6, 10_958), 2.5e-5

    def residual(x, re):
        return x + 2 * np.log10(relative / 3.7 + 2.51 * x / re)

    ours = cpu_seconds(lambda: solve_colebrook(relative, re=reynolds), 15)
    theirs = cpu_seconds(lambda: find_root(residual, (1.0, 20.0), args=(reynolds,)), 15)
    print(f"Colebrook, scipy's find_root / our Newton iteration: {theirs / ours:.3g}")


def main() -> None:
    rivers = [synthetic_river(1850, years) for years in (30, 300)]
    with tempfile.TemporaryDirectory() as folder:
        project = write_project(Path(folder, "usina"), rivers[0])
        plant = Calculation(PLAN, memorial.load(project)).result(RatedPlant)
    short, long = (cpu_seconds(partial(simulate, plant, river), 15) for river in rivers)
    print(f"memorial, 30 years: {1e3 * short:.1f} ms, {simulate(plant, rivers[0]):.0f} MWh a year")
    case = {"start": str(rivers[0].dates[0]), "flows": rivers[0].flows.tolist()}
    if peer := run_peer("HydroGenerate", case):
        print(f"HydroGenerate: {1e3 * peer['seconds']:.1f} ms, {peer['energy']:.0f} MWh a year")
        report("time / HydroGenerate's", short / peer["seconds"], at_most=0.5)
    report("simulation, ten times the data", long / short, at_most=12)
    colebrook_against_scipy()


if __name__ == "__main__":
    main()

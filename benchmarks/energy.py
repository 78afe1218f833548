"""Daily energy against HydroGenerate 1.4.1, and its growth with the length of the series.

HydroGenerate is not a dependency: `pip install HydroGenerate==1.4.1` to get the comparison.
"""

import tempfile
from functools import partial
from importlib.util import find_spec
from pathlib import Path

import memorial
from benchmarks.synthetic_flows import synthetic_river
from benchmarks.timing import cpu_seconds, report
from memorial.calc.energy import PlantModel
from memorial.chapters.assembly import run_chapters
from memorial.chapters.generation.operation import plant_model, run
from memorial.flows.series import FlowSeries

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


def simulate(model: PlantModel, river: FlowSeries) -> float:
    """Mean annual energy in MWh, by way of each year's. Colebrook is solved for every day."""
    return float(run(model, river).totals("Y").energies.mean() / 3.6e9)


def compare(model: PlantModel, river: FlowSeries, ours: float) -> None:
    import pandas as pd
    from HydroGenerate.hydropower_potential import calculate_hp_potential

    frame = pd.DataFrame({"flow": river.flows}, index=pd.DatetimeIndex(river.dates))

    def peer() -> float:
        result = calculate_hp_potential(
            flow=frame.copy(),
            flow_column="flow",
            head=100,
            design_flow=11,
            units="SI",
            hydropower_type="DIVERSION",
            turbine_type="Kaplan",
            generator_efficiency=96,
            penstock_headloss_calculation=True,
            penstock_length=600,
            penstock_diameter=2,
            penstock_material="Steel",
            annual_caclulation=True,
        )
        return float(result.annual_dataframe_output["total_annual_energy_KWh"].mean() / 1e3)

    theirs = cpu_seconds(peer, 15)
    print(f"HydroGenerate, 30 years: {1e3 * theirs:.1f} ms, {peer():.0f} MWh a year")
    report("Time against HydroGenerate", ours / theirs, at_most=0.5)


def main() -> None:
    rivers = [synthetic_river(1850, years) for years in (30, 300)]
    with tempfile.TemporaryDirectory() as folder:
        paths = [write_project(Path(folder, str(n)), river) for n, river in enumerate(rivers)]
        model = plant_model(run_chapters(memorial.load(paths[0])))
        whole = [
            cpu_seconds(lambda p=path: memorial.calculate(memorial.load(p)), 3) for path in paths
        ]
    short, long = (cpu_seconds(partial(simulate, model, river), 15) for river in rivers)
    print(f"memorial, 30 years: {1e3 * short:.1f} ms, {simulate(model, rivers[0]):.0f} MWh a year")
    if find_spec("HydroGenerate"):
        compare(model, rivers[0], short)
    else:
        print("HydroGenerate is not installed: no comparison.")
    report("Simulation, ten times the data", long / short, at_most=12)
    print(f"From file to document, 30 years: {whole[0]:.2f} s")
    report("From file to document, ten times the data", whole[1] / whole[0], at_most=12)


if __name__ == "__main__":
    main()

"""The figures of the energy study."""

import numpy as np

from memorial.calc import ageing
from memorial.calc.energy import YEAR_HOURS
from memorial.calc.simulation import PlantModel, aged
from memorial.chapters.generation.energy_scenarios import Outcome
from memorial.chapters.river.hydrology_figures import time_axis
from memorial.document.figures import Axis, Figure, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.errors import CalculationError
from memorial.flows.series import Dates, FlowSeries, decimal_years, with_end
from memorial.model.operation import RatedPlant
from memorial.notation.units import unit
from memorial.project.sections.machines import Turbine

_MWH = unit("MWh").size
_MOST_LINES = 4
_MOST_MONTHS_DRAWN = 240
_AGES_DRAWN = 11


def efficiency_figure(model: PlantModel, turbine: Turbine) -> Figure:
    loads = np.linspace(0.01, 1, 199)
    efficiencies = model.curve.at(loads)
    runs = (efficiencies > 0) & (loads * model.unit_flow >= model.least_unit_flow)
    marks: list[Mark] = [Line(100 * loads[runs], 100 * efficiencies[runs], "Curva usada")]
    if turbine.curva:
        x, y = (
            [100 * q.value for q in each]
            for each in (turbine.curva.carga, turbine.curva.rendimento)
        )
        marks.append(Points(x, y, "Pontos informados", style=0, size=4.5))
    axes = Axis("Vazão da unidade, em % da de projeto", (0, None)), Axis("Rendimento (%)")
    return Figure("Rendimento da turbina em função da carga", [Panel(marks, *axes)], 5.0)


def generation_figure(outcomes: list[Outcome], available: FlowSeries, filled: Dates) -> Figure:
    """Mean powers rather than energies, so that a gap does not look like a drought."""
    by_year = np.unique(available.months).size > _MOST_MONTHS_DRAWN
    marks: list[Mark] = []
    for outcome in outcomes if len(outcomes) <= _MOST_LINES else [outcomes[0], outcomes[-1]]:
        totals = outcome.run.totals("Y" if by_year else "M")
        line = FlowSeries.spread(totals.dates, totals.powers / 1e3)
        times = decimal_years(with_end(line.dates))
        powers = np.append(line.flows, line.flows[-1])
        marks.append(Line(times, powers, outcome.name, width=1, steps=True))
    totals = outcomes[0].run.totals("Y" if by_year else "M")
    if (own := np.isin(totals.dates, filled.astype(totals.dates.dtype))).any():
        middles = decimal_years(totals.dates[own]) + (0.5 if by_year else 1 / 24)
        label = "Com meses preenchidos" if by_year else "Mês preenchido"
        marks.append(Points(middles, totals.powers[own] / 1e3, label, 0, 6 if by_year else 4))
    axes = time_axis(available), Axis("Potência média (kW)", (0, None))
    title = f"Geração média de cada {'ano' if by_year else 'mês'}"
    partial = by_year and totals.seconds.min() < YEAR_HOURS.value
    note = prose("Em um ano incompleto, a média é só do período que tem dado." if partial else "")
    return Figure(title, [Panel(marks, *axes)], 6.0, note=note)


def ageing_figure(rated: RatedPlant, outcomes: list[Outcome], available: FlowSeries) -> Figure:
    new, weighted = rated.model, outcomes[0].annual is outcomes[0].weighted
    ages = np.linspace(0, max(each.age.value for each in outcomes), _AGES_DRAWN)
    roughness: list[Mark] = []
    generation: list[Mark] = []
    pipes = [pipe for pipe in new.circuit.pipes if pipe.corrodes and pipe.uses_roughness]
    if pipes:
        pipe = min(pipes, key=lambda each: each.diameter)
        curve = 1e3 * ageing.aged_roughness(pipe.diameter, ages, pipe.coefficient)
        annual = []
        for age in ages:
            try:
                result = rated.run(available, aged(new, age))
            except CalculationError:
                break  # the pipe is choked: the line ends here
            plain = result.energies.sum() / result.seconds.sum() * YEAR_HOURS.value
            annual.append((result.annual_energy if weighted else plain) / _MWH)
        roughness.append(Line(ages, curve, "Equação de Lima"))
        generation.append(Line(ages[: len(annual)], annual, "Equação de Lima"))
    known = [(each.age.value, 1e3 * each.roughness.value) for each in outcomes if each.roughness]
    roughness.append(Points([a for a, _ in known], [e for _, e in known], "Cenários", style=1))
    energies = [each.mean_power * YEAR_HOURS.value / _MWH for each in outcomes]
    generation.append(Points([each.age.value for each in outcomes], energies, "Cenários", style=1))
    along = Axis("Idade da tubulação (anos)")
    panels = [
        Panel(roughness, along, Axis("Rugosidade (mm)")),
        Panel(generation, along, Axis("Energia anual (MWh)")),
    ]
    typed = len(roughness) > 1 and any(
        each.age.value and each.roughness and each.roughness.typed for each in outcomes
    )
    note = prose("Um cenário de rugosidade informada pode ficar fora da curva." if typed else "")
    title = "Rugosidade e energia anual em função da idade"
    return Figure(title, panels, 6.0, side_by_side=True, note=note)

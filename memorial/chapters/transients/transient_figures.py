"""Figures of the simulated transient."""

import numpy as np

from memorial.calc.characteristics import Array
from memorial.chapters.study import Study
from memorial.chapters.transients.elevation import Elevation
from memorial.chapters.transients.manoeuvres import Simulation
from memorial.document.figures import Axis, Figure, Line, Mark, Panel, thinned
from memorial.model.pipes import Waterway
from memorial.notation import Quantity


def history(simulations: list[Simulation], datum: float, by_formula: Quantity) -> Figure:
    """`datum` is the valve's height above the level from which the runs measure heads."""
    heads: list[Mark] = []
    openings: list[Mark] = []
    for style, each in enumerate(simulations):
        times, valve = each.run.times, each.stroke.valve
        curve = thinned(times, each.run.valve_heads - datum)
        heads.append(Line(*curve, each.stroke.title, style=style))
        shares = np.append(valve.initial, valve.opening(times[1:]))
        openings.append(Line(*thinned(times, 100 * shares), style=style))
    end = max(each.run.times[-1] for each in simulations)
    label = f"Máxima pela fórmula: {by_formula}"
    heads.append(Line([0, end], [by_formula.value] * 2, label, style=3, width=0.9))
    time = Axis("Tempo (s)", (0, end))
    panels = [Panel(heads, time, Axis("Carga (m)")), Panel(openings, time, Axis("Abertura (%)"))]
    return Figure("Carga na turbina e abertura relativa ao longo do tempo", panels, 8)


def envelopes(
    study: Study, way: Waterway, positions: Array, heads: tuple[Array, Array], suction: float
) -> Figure:
    """`heads` are the highest and the lowest pressure heads, and `suction` is that of vapour."""
    view = Elevation(study, way)
    x, axis = view.in_plan(positions), np.interp(positions, view.positions, view.z)
    return view.figure(
        "Envoltórias do transitório sobre o perfil",
        [
            Line(x, axis + view.rise + heads[0], "Envoltória máxima", style=1),
            Line(x, axis - view.fall + heads[1], "Envoltória mínima", style=3),
            Line(view.x, view.drawn + suction, "Pressão de vapor", style=2, width=0.9),
        ],
    )

"""The siphon's developed profile, with its energy and piezometric lines."""

import numpy as np

from memorial.chapters.study import Study
from memorial.document.figures import Axis, Figure, Label, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.model.pipes import PipeFlow
from memorial.model.siphon import Crest, Drive


def _energy_line(
    study: Study, pipe: PipeFlow, crest: Crest, level: float
) -> list[tuple[float, float, float]]:
    """Distance, energy and piezometric head at both ends of each reach.

    Pieces act at the start of their reach; those past the crest, at its end.
    """
    points, x = [], 0.0
    for flow in pipe.reaches:
        local = flow.loss - flow.friction_loss.value
        before = local if x < crest.approach.distance else 0.0
        if flow is crest.approach.reach:
            before = crest.approach.local_loss
        kinetic = flow.velocity.value**2 / (2 * study.gravity.value)
        start, end = level - before, level - before - flow.friction_loss.value
        points += [(x, start, start - kinetic), (x + flow.reach.length.value, end, end - kinetic)]
        x, level = x + flow.reach.length.value, level - flow.loss
    return points


def profile_figure(study: Study, pipe: PipeFlow, crest: Crest, drive: Drive) -> Figure:
    """Heights are from the reservoir's normal level."""
    section = study.project.sifao
    assert section
    level, tail, length = -drive.depletion.value, -drive.head.value, pipe.length.value
    position = crest.pressure.position
    taken = drive.feed_loss  # before the pipe's inlet
    if position == "entrada":
        taken = max(level - tail - pipe.loss.value, taken)
    x, energy, piezometric = zip(*_energy_line(study, pipe, crest, level - taken), strict=True)
    top = section.altura_crista or crest.pressure.highest
    submerged = max(each.reach.diameter.value for each in pipe.reaches)
    axis_x = [0, crest.approach.distance, length]
    axis = np.array([level - submerged, top.value, tail - submerged])
    suction = crest.atmospheric.value - crest.least.value
    name = "Crista" if section.altura_crista else "Crista admissível"
    reach_out = 0.22 * length  # of the water levels, beyond the pipe
    marks: list[Mark] = [
        Line(axis_x, axis, "Sifão", style=0, width=2.6),
        Line([0, *x, length], [level, *energy, tail], "Linha de energia", style=2),
        Line(x, piezometric, "Linha piezométrica", style=1),
        Line(axis_x, axis - suction, "Limite da piezométrica", style=3),
        Line([-reach_out, 0], [level, level], style=4, width=0.9),
        Line([length, length + reach_out], [tail, tail], style=4, width=0.9),
        Label((-reach_out / 2, level), "N.A. mínimo" if level else "N.A. normal", (0, 2)),
        Label((length + reach_out / 2, tail), "N.A. jusante", (0, 2)),
        Label((crest.approach.distance, top.value), f"{name}: {top}", (0, 3)),
    ]
    if (worst := crest.pressure.head) and worst is not crest.pressure.design_head:
        lowest = top.value + worst.value - crest.atmospheric.value
        marks.append(
            Points([crest.approach.distance], [lowest], "Piezométrica no pior estado", 1, 7)
        )
        piezometric = (*piezometric, lowest)
    if position:
        at = 0 if position == "entrada" else -1
        marks.append(Points([axis_x[at]], [axis[at]], "Turbina", style=5, size=9))
    high, low = max(axis.max(), level), min(axis.min() - suction, *piezometric)
    limits = low - 0.04 * (high - low), high + 0.12 * (high - low)
    axes = Axis("Distância ao longo do tubo (m)"), Axis("Altura sobre o nível normal (m)", limits)
    return Figure(
        "Perfil desenvolvido do sifão, na vazão de projeto",
        [Panel(marks, *axes)],
        height_cm=7.0,
        note=prose(
            "Traçado esquemático, com escalas diferentes. As perdas nas peças são lançadas nas "
            "extremidades."
        ),
    )

"""The beam's diagrams and the drawing of a saddle."""

import numpy as np

from memorial.calc.beam import Diagrams
from memorial.document.figures import (
    Axis,
    Band,
    Circle,
    Dimension,
    Figure,
    Line,
    Mark,
    Panel,
    Points,
    Shape,
    rectangle,
)
from memorial.document.prose import prose
from memorial.notation import Quantity

_SPANS_DRAWN = 6
_CRADLE_HALF_ANGLE = np.radians(60)  # adopted: the usual 120° of contact


def beam_figure(beam: Diagrams, spans: int, load: float, span: float, stiffness: float) -> Figure:
    drawn = min(spans, _SPANS_DRAWN)
    x = beam.position[:drawn, ::8].ravel() * span
    supports = np.arange(drawn + 1) * span
    panels = []
    for diagram, scale, label, inverted in [
        (beam.shear, load * span / 1e3, "Cortante (kN)", False),
        (beam.moment, load * span**2 / 1e3, "Momento (kN·m)", True),
        (beam.deflection, load * span**4 / stiffness * 1e3, "Flecha (mm)", True),
    ]:
        y = diagram[:drawn, ::8].ravel() * scale
        marks: list[Mark] = [
            Band(x, 0 * y, y),
            Line(x, y, style=0),
            Points(supports, 0 * supports, style=2),
        ]
        along = Axis("Distância ao longo do tubo (m)")
        panels.append(Panel(marks, along, Axis(label, inverted=inverted)))
    extent = f"Mostram-se os {drawn} primeiros dos {spans} vãos. " if drawn < spans else ""
    note = f"{extent}Os triângulos marcam os apoios; o momento é traçado do lado tracionado."
    return Figure("Esforço cortante, momento fletor e flecha", panels, 9.3, note=prose(note))


def saddle_figure(
    outer: Quantity, inner: Quantity, height: Quantity, width: Quantity, length: Quantity
) -> Figure:
    radius, top, half = outer.value / 2, height.value, width.value / 2
    centre = top + radius
    horns = centre - radius * np.cos(_CRADLE_HALF_ANGLE)
    cradle = min(half, 1.15 * radius)
    gap = 0.45 * radius
    start = max(half, radius) + 3.6 * radius  # the side view stands to the right, at the same scale
    end = start + length.value
    pipe_ends = start - radius, end + radius
    bore = inner.value / 2
    marks: list[Mark] = [
        Shape(rectangle(-half, 0, half, top), "concrete"),
        Shape(rectangle(-cradle, top, cradle, horns), "concrete"),
        Circle((0, centre), radius, "steel"),
        Circle((0, centre), bore, "water"),
        Dimension((-half, 0), (half, 0), f"Largura: {width}", -gap),
        Dimension((-half, 0), (-half, top), f"Altura: {height}", gap),
        Dimension((-radius, centre), (radius, centre), f"Ø {outer}", radius + gap),
        Shape(rectangle(start, 0, end, top), "concrete"),
        Shape(rectangle(pipe_ends[0], centre - radius, pipe_ends[1], centre + radius), "steel"),
        Shape(rectangle(pipe_ends[0], centre - bore, pipe_ends[1], centre + bore), "water"),
        Dimension((start, 0), (end, 0), f"Comprimento: {length}", -gap),
    ]
    note = "Em escala, com o tubo na horizontal. O berço de 120° é ilustrativo e não entra no peso."
    title = "Sela de apoio: cortes transversal e longitudinal"
    return Figure(title, [Panel(marks)], 5.5, note=prose(note))

"""The drawing of the pipes' profile."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from memorial.chapters.study import Study
from memorial.document.figures import Axis, Figure, Label, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.model.pipes import Waterway
from memorial.notation import Value

_TO_SCALE_ASPECTS = (0.22, 0.9)
_LABELLED_SHARE = 0.04  # of the drawing's width: a shorter reach has no room for its number


class Elevation:
    """The pipes seen from the side, to draw lines of head over them."""

    def __init__(self, study: Study, way: Waterway) -> None:
        self.way, self.datum = way, study.project.usina.nivel_montante
        self.level = self.datum.value if self.datum else study.gross_head.value
        self.positions = [position.value for position in way.positions]
        self.z = self.level - np.array([head.value for head in way.statics])
        runs = np.sqrt(np.maximum(np.diff(self.positions) ** 2 - np.diff(self.z) ** 2, 0))
        self.x = np.cumsum([0, *runs])
        surface, self.project = way.surface, study.project
        self.rise, self.fall = surface.rise.value if surface.rise else 0, surface.head_fall.value
        self.drawn = self.z
        if not way.inlet_known:
            deep = max(self.level - way.inlet_depth.value, self.z[-1])
            self.drawn = np.where(self.x < self.x[-1], np.minimum(self.z, deep), self.z)

    def in_plan(self, positions: ArrayLike) -> Value:
        return np.interp(np.asarray(positions, float), self.positions, self.x)

    def _ground(self) -> list[Line]:
        """Measured from each pipe's first point, since the drawing may have another datum."""
        points = []
        pipes = (self.project.aducao, 0), (self.project.conduto, self.way.upstream)
        for pipe, first in pipes[0 if self.way.upstream else 1 :]:
            survey = pipe.survey if pipe else []
            for point in (point for point in survey if point.cota_terreno):
                assert point.cota_terreno
                x = self.x[first] + point.estaca.value - survey[0].estaca.value
                z = self.z[first] + point.cota_terreno.value - survey[0].cota.value
                points.append((x, z))
        if len(points) < 2:
            return []
        return [Line([x for x, _ in points], [z for _, z in points], "Terreno", style=5, width=1)]

    def _pipe_marks(self) -> list[Mark]:
        x, z = self.x, self.drawn
        marks: list[Mark] = [
            Line(x, z, "Eixo da tubulação", style=0, width=2.6),
            Line([0, x[-1]], [self.level] * 2, "Nível estático", style=4, width=0.9),
            Points(x, z, style=0, size=4),
        ]
        for at, run in enumerate(np.diff(x) if len(x) > 2 else []):
            if run > _LABELLED_SHARE * x[-1]:
                middle = (x[at] + x[at + 1]) / 2, (z[at] + z[at + 1]) / 2
                # Near the static level the lines of head crowd the space over the pipe.
                crowded = self.level - middle[1] < (self.level - z.min()) / 3
                offset = (-3, -14) if crowded else (3, 4)
                marks.append(Label(middle, str(self.way.label(at)), offset))
        return marks

    def figure(self, title: str, lines: Sequence[Line]) -> Figure:
        lines = [*self._ground(), *lines]
        heights = np.concatenate([self.z, *(np.asarray(line.y) for line in lines)])
        aspect = float(np.ptp(heights)) / max(self.x[-1], 1e-9)
        to_scale = _TO_SCALE_ASPECTS[0] <= aspect <= _TO_SCALE_ASPECTS[1]
        vertical = Axis("Cota (m)" if self.datum else "Altura sobre a turbina (m)")
        marks = [*self._pipe_marks(), *lines]
        return Figure(
            title,
            [Panel(marks, Axis("Distância horizontal (m)"), vertical, to_scale)],
            height_cm=min(7.5, 2.2 + 14 * aspect) if to_scale else 6.5,
            note=prose(
                f"As escalas horizontal e vertical são {'iguais' if to_scale else 'diferentes'}."
                + (
                    ""
                    if self.way.inlet_known
                    else " A entrada, que o projeto não situa, está desenhada na profundidade que "
                    "a submergência exige."
                )
            ),
        )

"""The general profile, from the reservoir to the tailrace.

Levels a few centimetres apart must be told apart under any head, so it is a diagram: each part has
its own width, and the heights keep their order but not their proportions. Coordinates are points.
"""

from itertools import accumulate, count, pairwise

import numpy as np

from memorial.chapters.overview.data_sheet import Known
from memorial.chapters.overview.levels import Axis, PlantLevels
from memorial.document.figures import Figure, Fill, Label, Line, Mark, Panel, Shape, rectangle
from memorial.document.prose import prose
from memorial.model.profile import feeds_forebay
from memorial.model.site import Site
from memorial.notation import Quantity
from memorial.notation.numbers import format_number

_WIDTH, _LEFT, _RIGHT = 391.0, 84.0, 294.0  # of the panel, and of the drawing between the labels
_LINE = 10.0  # between two labels
_LETTER = 4.2  # its mean width
_LEAST_GAP, _SHARED_HEIGHT = 5.0, 85.0  # each gap between levels has the one, and part of the other
_BED = 14.0  # of water or concrete under the lowest level that is known
_MARGINS = 1.14  # that the panel adds to its height
_UPSTREAM = ("reservoir", "intake", "dam", "river")
# The name, the share of the width and the result that gives the length.
_PARTS = {
    "reservoir": ("Reservatório", 3.0, ""),
    "intake": ("Tomada", 0.9, ""),
    "dam": ("Barragem", 3.0, ""),
    "desander": ("Desarenador", 2.2, "desarenador.comprimento"),
    "canal": ("Canal", 4.0, "canal.comprimento"),
    "headrace": ("Adução", 5.0, "aducao.comprimento"),
    "forebay": ("Câmara de carga", 2.5, ""),
    "tank": ("Chaminé", 1.2, ""),
    "penstock": ("Conduto forçado", 7.0, "conduto.comprimento"),
    "siphon": ("Sifão", 3.0, "sifao.comprimento"),
    "powerhouse": ("Casa de força", 2.2, ""),
    "tailwater": ("Restituição", 3.0, "canal_fuga.comprimento"),
}


def _spans(site: Site, levels: PlantLevels) -> dict[str, tuple[float, float]]:
    project = site.project
    absent = {
        "intake": not levels.named["intake"],
        "desander": not project.desarenador,
        "canal": not project.canal,
        "headrace": not levels.headrace,
        "forebay": not levels.named["forebay"],
        "tank": not levels.named["tank"],
        "penstock": not levels.penstock,
        "tailwater": not (levels.named["tailwater"] or project.canal_fuga),
        "siphon": not project.sifao or bool(levels.penstock or levels.headrace or project.canal),
    }
    order = list(_PARTS)
    if not feeds_forebay(site):
        order.insert(order.index("headrace"), order.pop(order.index("forebay")))
    parts = [part for part in order if not absent.get(part)]
    edges = np.cumsum([0, *(_PARTS[part][1] for part in parts)])
    return dict(zip(parts, pairwise(_LEFT + (_RIGHT - _LEFT) * edges / edges[-1]), strict=True))


def spread(wanted: list[float], gap: float) -> list[float]:
    """Ascending heights, moved as little as will leave `gap` between each two."""
    runs: list[list[float]] = []
    for at, height in enumerate(wanted):
        runs.append([height - at * gap])
        while len(runs) > 1 and np.mean(runs[-2]) > np.mean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    starts = [float(np.mean(run)) for run in runs for _ in run]
    return [start + at * gap for at, start in enumerate(starts)]


class _Drawing:
    def __init__(self, site: Site, levels: PlantLevels) -> None:
        self.levels, self.spans, self.project = levels, _spans(site, levels), site.project
        ends = [
            axis[at][1] for axis in (levels.headrace, levels.penstock) if axis for at in (0, -1)
        ]
        named = [z for part in levels.named.values() for z in part.values()]
        self.known = np.unique(np.round([*named, *ends, levels.lower], 2))
        shares = np.sqrt(np.diff(self.known))
        gaps = _LEAST_GAP + _SHARED_HEIGHT * shares / (shares.sum() or 1)
        self.heights = list(accumulate(gaps, initial=0.0))
        self.marks: list[Mark] = []
        self.starts: dict[str, float] = {}  # of the pipes, as they are drawn

    def y(self, elevation: float) -> float:
        return float(np.interp(round(elevation, 2), self.known, self.heights))

    def of(self, *parts: str) -> list[float]:
        return [self.y(z) for part in parts for z in self.levels.named.get(part, {}).values()]

    def after(self, part: str) -> str:
        parts = list(self.spans)
        return parts[parts.index(part) + 1]

    def box(self, part: str, bottom: float, top: float, fill: Fill) -> None:
        left, right = self.spans[part]
        self.marks.append(Shape(rectangle(left, bottom, right, top), fill, outline=fill != "water"))

    def headworks(self) -> None:
        levels, (left, right) = self.levels, self.spans["dam"]
        normal, dam = self.y(levels.normal), levels.named["dam"]
        pipe = levels.headrace or levels.penstock
        direct = pipe and self.after("dam") not in ("desander", "canal", "forebay")
        under = self.of("reservoir", "intake", "river")
        under += [self.y(z) for title, z in dam.items() if title == "Orifício: eixo"]
        under += [self.y(pipe[0][1])] if direct else []
        under += [self.y(levels.lower)] if "siphon" in self.spans else []
        bed = self.y(dam["Fundação"]) if "Fundação" in dam else min(under) - _BED
        crests = [self.y(dam[title]) for title in ("Crista", "Coroamento") if title in dam]
        top = max(crests or [max(self.of("reservoir")) + 3])
        self.box("reservoir", bed, normal, "water")
        if intake := self.of("intake"):
            self.box("intake", bed, normal, "water")
            self.box("intake", min(intake), max(intake), "none")
        shoulder = left + 0.3 * (right - left)
        self.marks.append(
            Shape([(left, bed), (right, bed), (shoulder, top), (left, top)], "concrete")
        )
        if self.project.sifao:
            crest = self.y(dam["Crista do sifão"]) if "Crista do sifão" in dam else top + 4
            end = self.spans.get("siphon", (0, right))[1]
            outlet = self.y(levels.lower) if "siphon" in self.spans else normal - _BED / 2
            x = [left - 8, left - 8, shoulder + 5, end]
            self.marks.append(Line(x, [normal - _BED / 2, crest, crest, outlet], style=0, width=2))

    def open_water(self) -> None:
        forebay, normal = self.levels.named["forebay"], self.y(self.levels.normal)
        end = self.y(forebay["Câmara: N.A. normal"]) if forebay else normal
        through_dam = 0.7 * np.ptp(self.spans["dam"])
        if "desander" in self.spans:
            left, pipe = self.spans["desander"][0], self.levels.headrace or self.levels.penstock
            feeds_pipe = self.after("desander") in ("headrace", "penstock")
            floor = min(normal - _BED, self.y(pipe[0][1]) - 4 if feeds_pipe else normal)
            water = rectangle(left - through_dam, normal - 9, left, normal)
            self.marks.insert(0, Shape(water, "water", outline=False))
            self.box("desander", floor, normal, "water")
            self.box("desander", floor, max(self.of("reservoir")) + 2, "none")
        if "canal" in self.spans:
            left, right = self.spans["canal"]
            left -= through_dam if self.after("dam") == "canal" else 0
            water = [(left, normal), (right, end), (right, end - 9), (left, normal - 9)]
            self.marks.insert(0, Shape(water, "water", outline=False))
            self.marks.append(Line([left, right], [normal - 9, end - 9], style=4, width=1))
        if forebay:
            self.box("forebay", min(self.of("forebay")), end, "water")
            self.box("forebay", min(self.of("forebay")), max(self.of("forebay")), "none")
        if tank := self.of("tank"):
            pipe = self.levels.penstock[:1] or self.levels.headrace[-1:]
            foot = min([*tank, *(self.y(z) for _, z in pipe)])
            self.box("tank", foot, min(normal, max(tank)), "water")
            self.box("tank", foot, max(tank) + 4, "none")

    def pipe(self, part: str, axis: Axis) -> None:
        """It starts at the water before it: through the dam, or under the tank."""
        if not axis:
            return
        before = list(self.spans)[list(self.spans).index(part) - 1]
        start, end = self.spans[part]
        start = self.spans[before][0] if before in ("dam", "tank") else start
        along, z = np.transpose(axis)
        x = np.interp(along, (along[0], along[-1]), (start, end))
        # Evenly between its ends, so that a straight pipe is drawn straight.
        first, last = self.y(z[0]), self.y(z[-1])
        if min(z[0], z[-1]) <= z.min() < z.max() <= max(z[0], z[-1]):
            y = first + (z - z[0]) / (z[-1] - z[0]) * (last - first)
        else:
            y = np.array([self.y(each) for each in z])
        self.marks.append(Line(x, y, style=0, width=2.4))
        self.starts[part] = start

    def powerhouse(self) -> None:
        pipe = self.levels.penstock or self.levels.headrace
        lower = self.y(self.levels.lower)
        inside = [lower, *self.of("powerhouse"), *(self.y(z) for _, z in pipe[-1:])]
        bottom = min(inside + self.of("tailwater")) - _BED
        if water := self.levels.named["tailwater"]:
            surface = water.get("Jusante: N.A. normal", max(water.values()))
            self.box("tailwater", bottom, self.y(surface), "water")
        self.box("powerhouse", bottom, max(inside) + _BED, "concrete")

    def labels(self, *, upstream: bool) -> list[float]:
        """In a column at one side, each joined to its level. Returns their heights."""
        found = sorted(
            (z, -at, title, part)
            for part, named in self.levels.named.items()
            if (part in _UPSTREAM) == upstream
            for at, (title, z) in enumerate(named.items())
        )
        heights = spread([self.y(z) for z, *_ in found], _LINE)
        edge, side = (_LEFT, -1) if upstream else (_RIGHT, 1)
        for (z, _, title, part), height in zip(found, heights, strict=True):
            left, right = self.spans["dam" if part == "river" else part]
            starts = {
                "reservoir": right,
                "intake": right,
                "dam": left + 4,
                "river": right + 8,
            } | self.starts
            start = right if title.endswith("eixo final") else starts.get(part, left)
            y, x = self.y(z), [start, edge + 2 * side, edge + 10 * side]
            text = f"{title}  {format_number(z, 2)}"
            self.marks += [
                Line(x, [y, y, height], style=4, width=0.4),
                Label((x[-1], height), text, (2 * side, 0)),
            ]
        return heights

    def names(self, known: Known, top: float) -> float:
        """Under the drawing, each in the first row that has room. Returns their foot."""
        ends: dict[int, float] = {}
        for part, (left, right) in self.spans.items():
            name, _, id = _PARTS[part]
            if isinstance(length := known.get(id), Quantity):
                name = f"{'Canal de fuga' if part == 'tailwater' else name}, {length}"
            middle, half = (left + right) / 2, _LETTER * len(name) / 2
            at = next(at for at in count() if ends.get(at, -_WIDTH) < middle - half - _LETTER)
            ends[at], row = middle + half, top - 2 - (_LINE + 1) * at
            self.marks += [
                Line([left, left, right, right], [top + 3, top, top, top + 3], style=4, width=0.6),
                Label((middle, row), name, (0, -1)),
            ]
        return top - (_LINE + 1) * (len(ends) - 1)


def figure(site: Site, levels: PlantLevels, known: Known) -> Figure:
    drawing = _Drawing(site, levels)
    drawing.headworks()
    drawing.open_water()
    drawing.powerhouse()
    drawing.pipe("headrace", levels.headrace)
    drawing.pipe("penstock", levels.penstock)
    heights = [*drawing.labels(upstream=True), *drawing.labels(upstream=False)]
    foot = drawing.names(known, min(-_BED, *heights) - _LINE)
    top = max(drawing.heights[-1], *heights)
    frame = Shape(rectangle(0, foot, _WIDTH, top), outline=False)
    note = prose(
        "Cotas em metros. Esquema sem escala: os níveis estão na ordem certa, e os mais próximos "
        "foram afastados para a leitura. Só as cotas escritas são do cálculo."
    )
    height = ((top - foot) * _MARGINS + 14) * 2.54 / 72
    title = "Perfil geral, do reservatório à restituição"
    return Figure(title, [Panel([frame, *drawing.marks])], round(height, 2), note=note)

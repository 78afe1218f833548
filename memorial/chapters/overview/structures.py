"""The structures of the general profile, on the ground, with their main levels."""

import numpy as np

from memorial.chapters.overview.levels import HIGHEST_RUNNER, Axis
from memorial.chapters.overview.scheme import Scheme
from memorial.document.figures import (
    PAGE_POINTS,
    Circle,
    Dimension,
    Fill,
    Label,
    Line,
    Mark,
    Point,
    Shape,
    rectangle,
)
from memorial.notation.numbers import format_number

TYPE_SIZE = 8.0
_BED = 18.0  # of water or concrete under the lowest level that is known
_WALL, _CANAL_DEPTH, _CREST, _RUNNER = 3.0, 10.0, 9.0, 5.5
_CLEARANCE = 8.0  # from a pipe's axis to the ground
_LEAST_RISE = 2.0  # in metres, from the pipe to the runner: a smaller one would be exaggerated
_OPEN, _PIPES = ("desander", "canal", "forebay"), ("headrace", "penstock")


class Structures:
    def __init__(self, scheme: Scheme) -> None:
        self.scheme, self.levels, self.spans = scheme, scheme.levels, scheme.spans
        self.normal = scheme.y(self.levels.normal)
        self.marks: list[Mark] = []
        self.ground: list[Point] = []
        self.top = self.normal
        # Later marks cover earlier ones: the channel passes behind the dam.
        self._open_water()
        self._headworks()
        self._powerhouse()
        self._tank()
        self._pipe("headrace", self.levels.headrace)
        self._pipe("penstock", self.levels.penstock)
        self._gross_head()
        self.ground.sort(key=lambda point: point[0])

    def _box(self, left: float, bottom: float, right: float, top: float, fill: Fill) -> None:
        self.marks.append(Shape(rectangle(left, bottom, right, top), fill, outline=fill != "water"))
        self.top = max(self.top, top)

    def _write(self, x: float, y: float, elevation: float, rise: float = 2, name: str = "") -> None:
        text = f"{name} {format_number(elevation, 2)}".strip()
        self.marks.append(Label((x, y), text, (0, rise), size=TYPE_SIZE))
        self.top = max(self.top, y + rise + TYPE_SIZE + 2)

    def _surface(self, left: float, right: float, y: float) -> None:
        x = (left + right) / 2
        self.marks += [
            Line([left, right], [y, y], style=0, width=0.7),
            Shape([(x, y), (x + 2.4, y + 4), (x - 2.4, y + 4)], "white"),
        ]

    def _basin(self, left: float, right: float, floor: float, water: float, top: float) -> None:
        self._box(left, floor - _WALL, right, top, "concrete")
        inside = left + _WALL, right - _WALL
        self.marks.append(
            Shape(rectangle(inside[0], floor, inside[1], top + 1), "white", "", False)
        )
        self._box(inside[0], floor, inside[1], water, "water")
        x, y = np.repeat(inside, 2), [top, floor, floor, top]
        self.marks.append(Line(x, y, style=4, width=0.6))
        self._surface(*inside, water)

    def _bed(self) -> float:
        scheme, dam = self.scheme, self.scheme.of("dam")
        if "Fundação" in dam:
            return dam["Fundação"]
        under = [
            y for part in ("reservoir", "intake", "river", "dam") for y in scheme.of(part).values()
        ]
        pipe = self.levels.headrace or self.levels.penstock
        under += [scheme.y(pipe[0][1])] if pipe and scheme.beside("dam", 1) not in _OPEN else []
        under += [scheme.y(self.levels.lower)] if "siphon" in self.spans else []
        return min(under) - _BED

    def _headworks(self) -> None:
        scheme, bed = self.scheme, self._bed()
        (face, end), dam, lake = self.spans["dam"], scheme.of("dam"), scheme.of("reservoir")
        crest = max(
            (t for t in ("Crista", "Coroamento") if t in dam), key=dam.__getitem__, default=""
        )
        top = dam[crest] if crest else max(lake.values()) + 5
        shore = (bed + self.normal) / 2 - _BED / 3
        self.ground += [(0, max(shore, bed)), (0.7 * face, bed), (face, bed)]
        self._reservoir()
        toe = face + min(0.68 * (end - face), _CREST + 0.6 * (top - bed))
        self._river(toe, bed)
        neck = top - 0.15 * (top - bed)
        body = [(face, bed), (toe, bed), (face + _CREST, neck), (face + _CREST, top), (face, top)]
        self.marks.append(Shape(body, "concrete"))
        self.top = max(self.top, top)
        if crest:
            self._write(face + _CREST / 2, top, self.levels.named["dam"][crest])
        if intake := scheme.of("intake"):
            self._intake(intake, bed, top)
        if scheme.project.sifao:
            high = dam.get("Crista do sifão", top + 4)
            alone = "siphon" in self.spans
            (axle, level), wall = self._runner(), self.spans["powerhouse"][0]
            outlet = [(wall, level), (axle - _RUNNER, level)]
            path = [(face - 8, self.normal - _BED / 2), (face - 8, high), (face + _CREST + 5, high)]
            x, y = np.transpose(path + (outlet if alone else [(end, self.normal - _BED / 2)]))
            self.marks.append(Line(x, y, style=0, width=3))
            self.top = max(self.top, high + 2)

    def _reservoir(self) -> None:
        face, right = self.spans["dam"][0], self.spans["reservoir"][1]
        lake, named = self.scheme.of("reservoir"), self.levels.named["reservoir"]
        shore = [point for point in self.ground if point[0] <= face]
        water = [(0, self.normal), *shore, (face, self.normal)]
        self.marks.append(Shape(water, "water", outline=False))
        self._surface(0, face, self.normal)
        self._write(right / 2, self.normal, self.levels.normal, -2.5, "N.A.")
        if (flood := lake.get("N.A. de cheia", self.normal)) > self.normal:
            self.marks.append(Line([0, face], [flood, flood], style=1, width=0.6))
            self._write(right / 2, flood, named["N.A. de cheia"], name="Cheia")

    def _river(self, toe: float, bed: float) -> None:
        (face, end), river = self.spans["dam"], self.scheme.of("river")
        floor = river.pop("Fundo da bacia", bed)
        self.ground += [(toe, bed), (toe, floor), (end - 5, floor)]
        has_bank = self.scheme.beside("dam", 1) in _OPEN  # which holds the water in the drawing
        if river and has_bank and (level := min(river.values())) > floor:
            self._box(face, max(bed, floor), end, max(level, bed), "water")
            self._box(toe, floor, end, level, "water")

    def _intake(self, levels: dict[str, float], bed: float, dam_top: float) -> None:
        """A tower against the dam, with its rack."""
        right = self.spans["intake"][1]
        left, top = right - 15, levels.get("Topo", dam_top)
        sill = levels.get("Soleira", (bed + self.normal) / 2)
        lintel = sill + max(0.55 * (self.normal - sill), 4)
        self._box(left, min(bed, sill), right, sill, "concrete")
        self._box(left + 5, lintel, right, max(top, lintel), "concrete")
        self.marks.append(Line([left, left + 5], [sill, lintel], style=4, width=1.4))

    def _channel(self, left: float, right: float, start: float, end: float) -> None:
        bed = [(left, start - _CANAL_DEPTH), (right, end - _CANAL_DEPTH)]
        slab = [*bed, *((x, y - _WALL) for x, y in reversed(bed))]
        self.marks += [
            Shape([*bed, (right, end), (left, start)], "water", outline=False),
            Shape(slab, "concrete"),
            Line([left, right], [start, end], style=0, width=0.7),
        ]

    def _open_water(self) -> None:
        scheme, normal, forebay = self.scheme, self.normal, self.scheme.of("forebay")
        end, under = forebay.get("N.A. normal", normal), _CANAL_DEPTH + _WALL
        pipe = self.levels.headrace or self.levels.penstock
        if scheme.beside("dam", 1) in _OPEN:
            self._channel(*self.spans["dam"], normal, normal)
        if "canal" in self.spans:
            left, right = self.spans["canal"]
            self._channel(left, right, normal, end)
            if pipe and scheme.beside("canal", 1) in _PIPES:  # no forebay was described
                floor = min(end - _BED, scheme.y(pipe[0][1]) - 5)
                self._basin(right - 18, right, floor, end, end + 4)
                right -= 18
            self.ground += [(left + 1, normal - under), (right - 1, end - under)]
        if "desander" in self.spans:
            (left, right), floor = self.spans["desander"], normal - _BED
            if scheme.beside("desander", 1) in _PIPES:
                floor = min(floor, scheme.y(pipe[0][1]) - 4)
            self._basin(left, right, floor, normal, max(scheme.of("reservoir").values()) + 4)
            self.ground += [(left, floor - _WALL), (right, floor - _WALL)]
        if forebay:
            (left, right), floor, top = self.spans["forebay"], forebay["Fundo"], forebay["Topo"]
            self._basin(left, right, floor, end, top)
            self.ground += [(left, floor - _WALL), (right, floor - _WALL)]
            level = self.levels.named["forebay"]["N.A. normal"]
            self._write((left + right) / 2, end, level, -2.5)

    def _tank(self) -> None:
        if not (tank := self.scheme.of("tank")):
            return
        x, highest = sum(self.spans["tank"]) / 2, tank["N.A. máximo"]
        pipe = self.levels.penstock[:1] or self.levels.headrace[-1:]
        foot = min([*tank.values(), *(self.scheme.y(z) for _, z in pipe)]) - 3
        self._basin(x - 11, x + 11, foot, min(self.normal, highest), highest + 5)
        self.marks.append(Line([x - 8, x + 8], [highest, highest], style=1, width=0.6))
        self.ground += [(x - 11, foot - _WALL), (x + 11, foot - _WALL)]
        self._write(x, highest + 5, self.levels.named["tank"]["N.A. máximo"], name="Máx.")

    def _pipe(self, part: str, axis: Axis) -> None:
        """It starts at the water before it: through the dam, or under the tank."""
        if not axis:
            return
        scheme, (start, end) = self.scheme, self.spans[part]
        before, after = scheme.beside(part, -1), scheme.beside(part, 1)
        start = self.spans["dam"][0] + _CREST if before == "dam" else start
        along, z = np.array([at for at, _ in axis]), np.array([z for _, z in axis])
        x = np.interp(along, (along[0], along[-1]), (start, end))
        # Evenly between its ends, so that a straight pipe is drawn straight.
        first, last = scheme.y(z[0]), scheme.y(z[-1])
        rotor = self.levels.named["powerhouse"].get("Rotor", np.inf)
        if after == "powerhouse" and abs(rotor - z[-1]) < _LEAST_RISE:
            last = scheme.y(rotor)
        if min(z[0], z[-1]) <= z.min() < z.max() <= max(z[0], z[-1]):
            y = first + (z - z[0]) / (z[-1] - z[0]) * (last - first)
        else:
            y = np.array([scheme.y(each) for each in z])
        path = [(float(a), float(b)) for a, b in zip(x, y, strict=True)]
        self._lay(x, y, self.spans[part][0], self._bed() if before == "dam" else np.inf)
        inlets = {"dam": self.spans["dam"][0], "tank": sum(self.spans[before]) / 2}
        path.insert(0, (inlets.get(before, start - _WALL), first))
        if after == "powerhouse":
            axle, level = self._runner()
            path += [(end + 3, last), (axle - _RUNNER - 4, level), (axle - _RUNNER, level)]
        elif after == "tank":
            path.append((sum(self.spans[after]) / 2, last))
        xs, ys = np.transpose(path)
        self.marks.append(Line(xs, ys, style=0, width=3))

    def _lay(self, x: np.ndarray, y: np.ndarray, start: float, highest_ground: float) -> None:
        """The ground under a pipe, and piers where the pipe stands high above it."""
        along = np.union1d(np.linspace(start + 2, x[-1] - 2, 7), x[(x > start + 2) & (x < x[-1])])
        heights = np.interp(along, x, y)
        ground = np.minimum(heights - _CLEARANCE, highest_ground)
        self.ground += zip(map(float, along), map(float, ground), strict=True)
        for at, foot, top in zip(along[1:-1], ground[1:-1], heights[1:-1], strict=True):
            if top - foot > 1.5 * _CLEARANCE:
                self._box(at - 1.5, foot, at + 1.5, top, "concrete")

    def _runner(self) -> Point:
        pipe = self.levels.penstock or self.levels.headrace
        placed = [y for title, y in self.scheme.of("powerhouse").items() if title != HIGHEST_RUNNER]
        y = placed[0] if placed else self.scheme.y(pipe[-1][1] if pipe else self.levels.lower)
        return sum(self.spans["powerhouse"]) / 2, y

    def _powerhouse(self) -> None:
        scheme, (left, right), (x, y) = self.scheme, self.spans["powerhouse"], self._runner()
        named, lower = self.levels.named["tailwater"], scheme.y(self.levels.lower)
        level = named.get("N.A. normal", max(named.values(), default=None))
        water = lower - _BED if level is None else scheme.y(level)
        pipe = self.levels.penstock or self.levels.headrace
        inside = [y, water, *(scheme.y(z) for _, z in pipe[-1:])]
        bottom = min(*inside, *scheme.of("tailwater").values(), y) - _BED - 4
        floor = max(inside) + 9
        self._box(right, bottom + _WALL, PAGE_POINTS, water, "water")
        self._box(left, bottom, right, floor, "concrete")
        self._box(left + 2, floor, right - 2, floor + 19, "white")
        roof = [(left - 1, floor + 19), (right + 1, floor + 19), (x, floor + 28)]
        low = bottom + _WALL
        outlet = [(x - 4, y), (x - 5, low + 6), (x + 2, low), (right, low)]
        outlet += [(right, min(low + 13, water)), (x + 7, low + 10), (x + 4, y)]
        if "Injetor" in scheme.of("powerhouse"):  # the jet falls free into a pit
            self._box(x - 9, low, x + 9, y + 7, "white")
            outlet = rectangle(x - 9, low, right, min(water, y - _RUNNER - 1))
        self.marks += [
            Shape(roof, "rock"),
            Shape(outlet, "water"),
            Shape(rectangle(x - 0.7, y, x + 0.7, floor), "steel"),
            Shape(rectangle(x - 7, floor, x + 7, floor + 9), "accent"),
            Circle((x, y), _RUNNER, "accent"),
        ]
        self.top = max(self.top, floor + 28)
        self.ground += [(left, bottom), (right, bottom), (right, low), (PAGE_POINTS, low)]
        self._surface(right, PAGE_POINTS, water)
        if level is not None:
            self._write((right + PAGE_POINTS) / 2, water, level, -2.5, "N.A.")

    def _gross_head(self) -> None:
        x, lower = PAGE_POINTS - 14, self.scheme.y(self.levels.lower)
        head = format_number(self.levels.normal - self.levels.lower, 2)
        self.marks.insert(0, Line([0, x + 4], [self.normal] * 2, style=4, width=0.3))
        self.marks += [
            Line([self.spans["powerhouse"][1], x + 4], [lower] * 2, style=4, width=0.3),
            Dimension((x, lower), (x, self.normal), f"Queda bruta {head}"),
        ]

"""The forces on one metre of a gravity section, above one horizontal plane."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from memorial.calc import gravity_dam as dam
from memorial.calc.outline import Outline, Point, area_and_centroid
from memorial.project.sections.dam import Dam

_WESTERGAARD_ARM = 0.4  # of the water's depth


@dataclass(frozen=True)
class LoadCase:
    """The depths are over the foundation."""

    id: str
    title: str
    state: str
    rank: int  # which of the least factors it takes: normal, exceptional or construction
    upstream: float
    downstream: float
    drained: bool = True
    shaken: bool = False
    swept: bool = False  # a jump keeps the tailwater off the face, but not from under the base


@dataclass(frozen=True)
class Force:
    """Vertical and downward, or horizontal and downstream. Its arm is about the toe."""

    name: str
    size: float
    arm: float
    vertical: bool

    @property
    def moment(self) -> float:
        """Positive if it holds the dam up."""
        return self.size * self.arm * (1 if self.vertical else -1)


@dataclass(frozen=True)
class Balance:
    """The loads, with one diagram of uplift: pressures along the plane, from the heel."""

    loads: tuple[Force, ...]
    pressures: tuple[Point, ...]

    @cached_property
    def uplift(self) -> Force:
        size, at = _resultant(list(pairwise(self.pressures)))
        return Force("Subpressão", -size, self.pressures[-1][0] - at, vertical=True)

    @property
    def forces(self) -> list[Force]:
        return [each for each in (*self.loads, self.uplift) if each.size]

    @property
    def normal(self) -> float:
        return sum(each.size for each in self.forces if each.vertical)

    @property
    def shear(self) -> float:
        return sum(each.size for each in self.forces if not each.vertical)

    @property
    def resisting(self) -> float:
        return sum(max(each.moment, 0) for each in self.forces)

    @property
    def overturning(self) -> float:
        return sum(max(-each.moment, 0) for each in self.forces)


def _resultant(strips: Sequence[tuple[Point, Point]]) -> tuple[float, float]:
    """The size and the place of pressures, each linear between two (place, pressure) points."""
    size = moment = 0.0
    for (a, at_a), (b, at_b) in strips:
        size += (b - a) * (at_a + at_b) / 2
        moment += (b - a) * (at_a * (2 * a + b) + at_b * (a + 2 * b)) / 6
    return size, moment / size if size else 0.0


@dataclass(frozen=True)
class Block:
    """What stands on the plane `height` over the foundation, in one load case."""

    section: Dam
    water: float  # its unit weight
    case: LoadCase
    outline: Outline
    height: float
    drains: float | None  # from this block's heel, if they relieve this plane

    @property
    def upstream(self) -> float:
        return max(self.case.upstream - self.height, 0)

    @property
    def downstream(self) -> float:
        return max(self.case.downstream - self.height, 0)

    @property
    def on_downstream_face(self) -> float:
        return 0 if self.case.swept else self.downstream

    def _water(self, face: Sequence[Point], depth: float, side: str, sign: int) -> Iterator[Force]:
        """`sign` is that of its thrust. The top is no part of a face, and so bears no water."""
        top, base = min(depth, self.outline.height), self.outline.base
        size, at = _resultant([((0, self.water * depth), (top, self.water * (depth - top)))])
        yield Force(f"Empuxo da água de {side}", sign * size, at, vertical=False)
        wet = []
        for (x0, y0), (x1, y1) in pairwise(face):
            if y0 < depth:
                end = x1 if y1 <= depth else x0 + (x1 - x0) * (depth - y0) / (y1 - y0)
                wet.append(
                    ((x0, self.water * (depth - y0)), (end, self.water * max(depth - y1, 0)))
                )
        for name, way in ((f"Peso da água de {side}", 1), (f"Água sob o balanço de {side}", -1)):
            size, at = _resultant([(a, b) for a, b in wet if way * sign * (b[0] - a[0]) > 0])
            yield Force(name, sign * size, base - at, vertical=True)

    def _silt(self) -> Iterator[Force]:
        section = self.section
        if section.altura_sedimentos and self.upstream:
            depth = max(section.altura_sedimentos.value - self.height, 0)
            weight, factor = section.peso_especifico_sedimentos, section.empuxo_sedimentos
            thrust = dam.silt_thrust(weight.value, factor.value, depth)
            yield Force("Empuxo dos sedimentos", thrust, depth / 3, vertical=False)

    def _earthquake(self, weight: Force, centroid: float) -> Iterator[Force]:
        across, up = self.section.sismo_horizontal.value, self.section.sismo_vertical.value
        yield Force("Inércia horizontal", across * weight.size, centroid, vertical=False)
        yield Force("Inércia vertical", -up * weight.size, weight.arm, vertical=True)
        thrust = dam.westergaard(across, self.water, self.case.upstream, depth=self.upstream)
        yield Force("Empuxo hidrodinâmico", thrust, _WESTERGAARD_ARM * self.upstream, False)

    @cached_property
    def loads(self) -> tuple[Force, ...]:
        """All but the uplift."""
        outline = self.outline
        area, (x, y) = area_and_centroid(outline.points)
        size = dam.weight(self.section.peso_especifico.value, area)
        weight = Force("Peso próprio", size, outline.base - x, vertical=True)
        return (
            weight,
            *self._water(outline.upstream, self.upstream, "montante", 1),
            *self._water(outline.downstream, self.on_downstream_face, "jusante", -1),
            *self._silt(),
            *(self._earthquake(weight, y) if self.case.shaken else ()),
        )

    def balance(self, crack: float) -> Balance:
        """With the whole head in a crack from the heel. Drains that it passes are lost."""
        heads = [(0, self.upstream), (crack, self.upstream)]
        if self.drains and crack <= self.drains:
            heads.append((self.drains, dam.drain_head(self.upstream, downstream=self.downstream)))
        heads.append((self.outline.base, self.downstream))
        return Balance(self.loads, tuple((x, self.water * head) for x, head in heads))

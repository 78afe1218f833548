"""The search for the penstock diameter of least total cost."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from memorial.calc import plates, wall
from memorial.calc.circuit import Circuit, PipePart
from memorial.calc.symbols import DIAMETER, WALL
from memorial.errors import InputError
from memorial.model.appraiser import AS_GIVEN, Appraiser, Variation, needed_price
from memorial.model.diameter_heads import Piece, PlateHeads, whole_piece
from memorial.model.diameter_route import Leg, Stretch
from memorial.model.surge import known_celerity
from memorial.model.wall import unwelded_wall
from memorial.notation import Quantity
from memorial.notation.choices import looked_up
from memorial.notation.formula import compute
from memorial.project.sections.economic_diameter import EconomicDiameter

LARGEST = 15.0  # in metres, as for a typed diameter
_WALL_STEP = 1e-5  # a wall that is not chosen from a list is rounded up to this
_NOISE = 1e-12
_MOST_ROUNDS = 8
_SETTLING = 1.005  # on a surge that grew again with the plates, so that the rounds end
TOO_FAST = "a velocidade passa da máxima"
UNREGULATED = "o índice de regulação passa do limite"
TOO_THIN = "nenhuma espessura disponível resiste à pressão"
NO_HEAD = "a perda de carga consome toda a queda"


@dataclass(frozen=True)
class Candidate:
    diameter: float
    parts: list[PipePart]  # of the free legs
    stretches: list[Stretch]
    velocity: float  # the greatest
    loss: float
    mass: float
    construction: float


@dataclass(frozen=True)
class Costed:
    pipe: Candidate
    construction: float
    energy: float

    @property
    def total(self) -> float:
        return self.construction + self.energy


def _mass(stretch: Stretch) -> float:
    reach = stretch.leg.reach
    density = reach.needed("massa_especifica").value
    return float(
        plates.parallel_mass(
            reach.pipes, density, stretch.diameter, wall=stretch.wall.value, length=stretch.length
        )
    )


def _raised(leg: Leg, needed: tuple[float, float], margin: float) -> Leg:
    """The same leg, if its heads suffice."""
    if all(need <= head + 1e-9 for need, head in zip(needed, leg.heads, strict=True)):
        return leg
    first, last = (
        max(head, static + margin * (need - static))
        for head, static, need in zip(leg.heads, leg.statics, needed, strict=True)
    )
    return replace(leg, heads=(first, last))


class DiameterSearch:
    """A candidate is named by the diameter of the first free leg."""

    def __init__(self, appraiser: Appraiser, section: EconomicDiameter, legs: list[Leg]) -> None:
        self.appraiser, self.section, self.legs = appraiser, section, legs
        self.site = appraiser.site
        self.free = [leg for leg in legs if leg.free]
        self.price = None if section.precos else needed_price(appraiser.terms, "conduto")
        self.plate_heads = PlateHeads(self.site)
        # The sensitivity runs meet the same candidates again.
        self.candidate = cache(self._candidate)

    def diameter_of(self, leg: Leg, main: float) -> float:
        """It keeps the main pipe's velocity, or else stays below it at a commercial size."""
        exact = float(
            plates.branch_diameter(main, self.free[0].reach.pipes, branches=leg.reach.pipes)
        )
        if leg.reach.pipes == self.free[0].reach.pipes:
            return main
        listed = (each.value for each in self.section.diametros or [])
        return next((size for size in listed if size >= exact * (1 - _NOISE)), exact)

    def _listed(self, values: list[Quantity] | None, diameter: float) -> Quantity | None:
        """The wall or the price of a commercial size, or else of the nearest one."""
        if not (values and self.section.diametros):
            return None
        pairs = zip(self.section.diametros, values, strict=True)
        return min(pairs, key=lambda pair: abs(pair[0].value - diameter))[1]

    def capacity(self, leg: Leg, diameter: float, thickness: float) -> float:
        if leg.allowable is None:
            return math.inf
        keys, steel = leg.reach.keys, leg.reach.material.family == "steel"
        weld, rust = (keys.eficiencia_solda.value, keys.sobre_espessura.value) if steel else (1, 0)
        if leg.reach.material.family == "plastic":  # rated by the mean diameter
            diameter += thickness
        tube = {"wall": thickness, "corrosion": rust, "diameter": diameter}
        water = {"density": self.site.density, "gravity": self.site.gravity}
        return float(compute(plates.welded_capacity, leg.allowable, weld, **tube, **water))

    def _walls(self, leg: Leg, diameter: float) -> list[Quantity]:
        """Those that this leg may have, from the thinnest."""
        steel = leg.reach.material.family == "steel"
        if only := leg.fixed_wall or self._listed(self.section.espessuras, diameter):
            options = [only]
        elif leg.allowable is None:
            raise leg.reach.keys.refusal(
                "espessura",
                f"falta a parede do tubo de {leg.reach.material.name}, que dá a sua massa. "
                "Informe espessura ou tensao_admissivel.",
            )
        elif self.section.chapas or steel:
            options = sorted(self.section.chapas or plates.STEEL_PLATES)
        else:
            pressure = wall.pressure(
                self.site.density.value, self.site.gravity.value, max(leg.heads)
            )
            formula = unwelded_wall(leg.reach, pressure=pressure, allowable=leg.allowable)
            needed = float(formula(pressure, diameter, allowable=leg.allowable))
            options = [Quantity(WALL, max(math.ceil(needed / _WALL_STEP), 1) * _WALL_STEP)]
        least = wall.handling_wall(diameter) * (1 - _NOISE) if steel else 0
        return [looked_up(each.named(WALL)) for each in options if each.value >= least]

    def _stretches(self, leg: Leg, diameter: float) -> list[Stretch]:
        walls, price = self._walls(leg, diameter), self._listed(self.section.precos, diameter)
        steps = plates.stepped([self.capacity(leg, diameter, w.value) for w in walls], *leg.heads)
        return [Stretch(leg, (a, b), diameter, walls[at], price) for a, b, at in steps or []]

    def _pieces(self, leg: Leg, part: PipePart, stretches: list[Stretch]) -> list[Piece]:
        if not leg.free:
            return [whole_piece(leg.reach, part)]
        reach = replace(leg.reach, diameter=Quantity(DIAMETER, part.diameter))
        return [Piece(part, s.share, known_celerity(reach, s.wall.value)) for s in stretches]

    def _plated(self, parts: list[PipePart]) -> list[Stretch]:
        """Thicker plates quicken the wave and may raise the surge, so they grow until they hold."""
        rise = self.plate_heads.rise
        legs = [replace(leg, heads=(leg.heads[0] + rise, leg.heads[1] + rise)) for leg in self.legs]
        for attempt in range(_MOST_ROUNDS):
            pairs = list(zip(legs, parts, strict=True))
            by_leg = [self._stretches(leg, p.diameter) if leg.free else [] for leg, p in pairs]
            if any(leg.free and not own for leg, own in zip(legs, by_leg, strict=True)):
                return []
            pieces = [
                piece
                for (leg, part), own in zip(pairs, by_leg, strict=True)
                for piece in self._pieces(leg, part, own)
            ]
            needs, margin = self.plate_heads.of(legs, pieces), _SETTLING if attempt else 1
            raised = [_raised(leg, need, margin) for leg, need in zip(legs, needs, strict=True)]
            if all(new is old for new, old in zip(raised, legs, strict=True)):
                break
            legs = raised
        return [stretch for own in by_leg for stretch in own]

    def all_parts(self, main: float) -> list[PipePart]:
        return [
            replace(leg.part, diameter=self.diameter_of(leg, main)) if leg.free else leg.part
            for leg in self.legs
        ]

    def _candidate(self, main: float) -> Candidate | str:
        """The pipe of this diameter, or why it does not serve."""
        flow, head = self.site.design_flow.value, self.site.gross_head.value
        every = self.all_parts(main)
        parts = [part for part, leg in zip(every, self.legs, strict=True) if leg.free]
        speeds = [float(part.velocity(flow)) for part in parts]
        limits = (leg.reach.needed("velocidade_maxima").value for leg in self.free)
        if any(speed > limit for speed, limit in zip(speeds, limits, strict=True)):
            return TOO_FAST
        index = plates.regulation(
            [p.length for p in every], [p.velocity(flow) for p in every], gross_head=head
        )
        if self.section.limite_regulacao and index > self.section.limite_regulacao.value:
            return UNREGULATED
        if not (stretches := self._plated(every)):
            return TOO_THIN
        loss = float(Circuit(tuple(parts)).loss(flow))
        if loss >= head:
            return NO_HEAD
        mass = sum(map(_mass, stretches))
        cost = plates.cost_by_mass(mass, self.price.value) if self.price else 0.0
        for each in stretches:
            if each.metre_price:
                cost += plates.cost_by_length(
                    each.leg.reach.pipes, each.length, each.metre_price.value
                )
        return Candidate(main, parts, stretches, max(speeds), loss, mass, cost)

    def costed(self, diameter: float, varied: Variation = AS_GIVEN) -> Costed | str:
        pipe = self.candidate(diameter)
        if isinstance(pipe, str):
            return pipe
        energy = self.appraiser.worth(self.appraiser.yearly(pipe.parts, varied), varied)
        construction = pipe.construction * varied.on_price("conduto")
        return Costed(pipe, construction, energy) if math.isfinite(energy) else NO_HEAD

    def diameters(self) -> list[float]:
        if self.section.diametros:
            return [each.value for each in self.section.diametros]
        step = self.section.passo.value
        return [round(step * count, 9) for count in range(1, int(LARGEST / step + 1e-9) + 1)]

    def scan(self, varied: Variation = AS_GIVEN, beyond: float = 1.0) -> Iterator[Costed]:
        """Upwards, until construction alone costs `beyond` times the least total so far."""
        least, stepwise = math.inf, not self.section.diametros
        for diameter in self.diameters():
            found = self.costed(diameter, varied)
            if isinstance(found, Costed):
                yield found
                least = min(least, found.total)
                if stepwise and found.construction > beyond * least:
                    return
            elif stepwise and found == TOO_THIN:
                return

    def best(self, varied: Variation = AS_GIVEN) -> Costed | None:
        return min(self.scan(varied), key=lambda each: each.total, default=None)

    def refusal(self) -> InputError:
        """For a search that found nothing: each reason, from the diameter at which it starts."""
        reasons: dict[str, float] = {}
        for diameter in self.diameters():
            reasons.setdefault(str(self.costed(diameter)), diameter)
            if TOO_THIN in reasons and not self.section.diametros:
                break
        clauses = [f"a partir de {size * 1000:.0f} mm, {why}" for why, size in reasons.items()]
        return self.section.refusal(
            "",
            f"nenhum diâmetro é viável: {'; '.join(clauses)}. Reveja esses limites, os diâmetros, "
            "as espessuras ou o material, ou divida a vazão entre mais tubulações.",
        )

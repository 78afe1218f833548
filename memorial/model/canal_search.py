"""The search for the canal section of least total cost, over a grid of bases and depths."""

from dataclasses import dataclass

import numpy as np

from memorial.calc import canal
from memorial.calc.energy import Array
from memorial.calc.symbols import VELOCITY
from memorial.errors import InputError
from memorial.model.appraiser import AS_GIVEN, Appraiser, Variation, needed_price
from memorial.model.canal_reaches import CanalReach
from memorial.model.canal_take_off import take_off
from memorial.notation import Quantity, compute

SPAN = 10.0  # this and the step in metres, as in Braga (2019, section 5.2)
STEP = 0.1
# With a flow series the grid's energy is interpolated, so its best few are simulated one by one.
_FINALISTS = 8


@dataclass(frozen=True)
class Choice:
    base: float
    depth: float
    velocity: float
    construction: float
    energy: float

    @property
    def total(self) -> float:
        return self.construction + self.energy


def _axis(least: Quantity, fixed: Quantity | None) -> Array:
    if fixed:
        return np.array([fixed.value])
    return np.round(np.linspace(least.value, least.value + SPAN, round(SPAN / STEP) + 1), 9)


class SectionGrid:
    """Every section of one reach. Its arrays have a row for each depth, a column for each base.

    A reach that gives both sizes is searched in full, for comparison.
    """

    def __init__(self, appraiser: Appraiser, reach: CanalReach) -> None:
        self.appraiser, self.reach = appraiser, reach
        keys, site = reach.keys, appraiser.site
        assert keys.otimizar
        assert reach.velocity_limit
        base, depth = (None, None) if reach.is_sized else (keys.base, keys.profundidade)
        self.bases = _axis(keys.otimizar.base_minima, base)
        self.depths = _axis(keys.otimizar.profundidade_minima, depth)
        bases, depths = np.meshgrid(self.bases, self.depths)
        flow = site.design_flow.value
        self.velocities = canal.velocity(flow, canal.area(bases, reach.side.value, depth=depths))
        slopes = reach.channel(bases).friction_slope(flow, depths)
        self.losses = canal.loss(slopes, reach.length.value)
        self.slow_enough = self.velocities <= reach.velocity_limit.value * (1 + 1e-12)
        self.feasible = self.slow_enough & (self.losses < site.gross_head.value)
        self.amounts = take_off(
            compute, reach, bases, canal.height(depths, freeboard=keys.borda_livre.value)
        )

    @property
    def prices(self) -> dict[str, Quantity]:
        return {key: needed_price(self.appraiser.terms, key) for key in self.amounts}

    def costs(self, varied: Variation = AS_GIVEN) -> tuple[Array, Array]:
        """Of construction, and in total."""
        items = (self.amounts[k] * (p.value * varied.on_price(k)) for k, p in self.prices.items())
        construction = sum(items, np.zeros_like(self.losses))
        return construction, construction + self.appraiser.worth_of_losses(self.losses, varied)

    @property
    def is_held_by_velocity(self) -> bool:
        """Whether the cheapest section of all is too fast."""
        totals = np.where(
            self.losses < self.appraiser.site.gross_head.value, self.costs()[1], np.inf
        )
        return not self.slow_enough.flat[totals.argmin()]

    def _choice(self, at: int, construction: Array, varied: Variation) -> Choice:
        row, column = divmod(at, len(self.bases))
        base, depth = float(self.bases[column]), float(self.depths[row])
        part = canal.HeldLevelPart(self.reach.channel(base), depth, self.reach.length.value)
        energy = self.appraiser.worth(self.appraiser.yearly([part], varied), varied)
        return Choice(base, depth, self.velocities.flat[at], construction.flat[at], energy)

    def best(self, varied: Variation = AS_GIVEN) -> Choice | None:
        construction, totals = self.costs(varied)
        allowed = np.flatnonzero(self.feasible)
        if len(allowed) > _FINALISTS:
            allowed = allowed[np.argpartition(totals.flat[allowed], _FINALISTS)[:_FINALISTS]]
        choices = [self._choice(int(at), construction, varied) for at in sorted(allowed)]
        finite = [each for each in choices if np.isfinite(each.total)]
        return min(finite, key=lambda each: each.total, default=None)


@dataclass(frozen=True)
class Optimum:
    grid: SectionGrid
    choice: Choice
    base: Quantity
    depth: Quantity

    @property
    def built(self) -> CanalReach:
        """The optimum, unless the project gives the whole section."""
        reach, keys = self.grid.reach, self.grid.reach.keys
        return reach.changed(
            base=keys.base or self.base, profundidade=keys.profundidade or self.depth
        )

    @property
    def where(self) -> str:
        return f" do trecho {self.grid.reach.number}" if self.grid.reach.index else ""


def _no_section(grid: SectionGrid) -> InputError:
    reach = grid.reach
    largest = Quantity(canal.BASE, grid.bases[-1]), Quantity(canal.DEPTH, grid.depths[-1])
    why = "a perda de carga consome toda a queda"
    if not grid.slow_enough.any():
        speed = Quantity(VELOCITY, grid.velocities[-1, -1])
        why = f"a velocidade, de {speed}, passa da máxima, de {reach.velocity_limit}"
    return reach.keys.refusal(
        "otimizar",
        f"nenhuma seção é viável: mesmo na maior, com {largest[0]} de base e {largest[1]} de "
        f"profundidade, {why}. Aumente a base ou a profundidade, mínimas ou fixadas, ou mude o "
        "revestimento.",
    )


def find_optimum(appraiser: Appraiser, reach: CanalReach) -> Optimum:
    grid = SectionGrid(appraiser, reach)
    choice = grid.best()
    if choice is None:
        raise _no_section(grid)
    base, depth = Quantity(canal.BASE, choice.base), Quantity(canal.DEPTH, choice.depth)
    return Optimum(grid, choice, base.at(reach.index), depth.at(reach.index))

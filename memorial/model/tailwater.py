"""The river's level below the dam, for any flow of its curve."""

from dataclasses import dataclass

import numpy as np

from memorial.calc import river_section as river
from memorial.calc.extremes import Array
from memorial.notation import Quantity, Value
from memorial.project.sections.tailwater import RiverSection, Tailwater

_LEVELS = 3000  # of a surveyed section: the line between two is within a millimetre of the curve
_NOISE = 1e-9


@dataclass(frozen=True)
class TailwaterCurve:
    """Both arrays rise. The curve is linear between their points, and is never extrapolated."""

    section: Tailwater
    flows: Array
    levels: Array
    dip: float = 0.0  # the largest share by which Manning's flow fell as the level rose

    @property
    def at_powerhouse(self) -> bool:
        """Whether it is also the level into which the turbines discharge."""
        return self.section.casa_forca

    def covers(self, flow: Value) -> Value:
        return (flow >= self.flows[0] * (1 - _NOISE)) & (flow <= self.flows[-1] * (1 + _NOISE))

    def level(self, flow: Value) -> Value:
        """For one flow or an array. NaN outside the curve: see `require`."""
        return np.where(self.covers(flow), np.interp(flow, self.flows, self.levels), np.nan)[()]

    def require(self, flow: float, what: str) -> None:
        """Refuse the project unless the curve holds `what`, as in "a cheia de projeto"."""
        if self.covers(flow):
            return
        first, last, wanted = (Quantity(river.FLOW, q) for q in (*self.flows[[0, -1]], flow))
        surveyed = self.section.secao
        remedy = "Estenda a seção pelas margens." if surveyed else "Estenda a tabela."
        raise self.section.refusal(
            "secao" if surveyed else "vazoes",
            f"a curva vai de {first} a {last} e não alcança {what}, de {wanted}. Ela não é "
            f"extrapolada. {remedy}",
        )


@dataclass(frozen=True)
class FloodTailwater:
    """The design flood below the dam, after any attenuation."""

    flow: Quantity
    level: Quantity


def parts_of(section: RiverSection) -> list[tuple[list[river.Segment], Quantity]]:
    """The channel alone, or the left bank, the channel and the right bank, each with its n."""
    ground = [(x.value, z.value) for x, z in zip(section.distancias, section.cotas, strict=True)]
    parts = river.divided(ground, [each.value for each in section.margens or ()])
    return list(zip(parts, section.manning * (len(parts) // len(section.manning)), strict=True))


def _manning_curve(section: RiverSection) -> tuple[Array, Array]:
    ground = np.array([each.value for each in section.cotas])
    bed, brim = ground.min(), min(ground[0], ground[-1])
    spaced = bed + (brim - bed) * np.linspace(0, 1, _LEVELS)[:-1] ** 2
    levels = np.union1d(spaced, ground[ground <= brim])
    flows = np.zeros(levels.size)
    for part, manning in parts_of(section):
        area, perimeter = river.wetted(part, levels)
        wet = area > 0
        slope = section.declividade.value
        flows[wet] += river.manning_flow(area[wet], perimeter[wet], slope, manning.value)
    return flows, levels


def gather(section: Tailwater) -> TailwaterCurve:
    if not section.secao:
        flows = np.array([each.value for each in section.vazoes or ()])
        return TailwaterCurve(section, flows, np.array([z.value for z in section.cotas or ()]))
    flows, levels = _manning_curve(section.secao)
    highest = np.maximum.accumulate(flows)
    if not highest[-1]:
        raise section.secao.refusal("distancias", "a seção não tem largura. Confira as distâncias.")
    kept = np.append(True, flows[1:] > highest[:-1])
    dip = 1 - (flows[highest > 0] / highest[highest > 0]).min()
    return TailwaterCurve(section, flows[kept], levels[kept], float(dip))

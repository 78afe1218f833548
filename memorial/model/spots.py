"""The points of a pipe at which the pressure may be least: between them it varies linearly."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from memorial.calc.characteristics import Array
from memorial.model.pipes import ReachFlow
from memorial.model.reaches import fitting_coefficient
from memorial.notation import Quantity


@dataclass(frozen=True)
class Spots:
    """A vertex comes twice, as the end of one reach and the start of the next."""

    reaches: Sequence[ReachFlow]
    reach: NDArray[np.intp]  # its place in `reaches`
    vertex: NDArray[np.intp]  # counted from the inlet; -1 inside a reach
    position: Array
    static: Array
    lost: Array  # from the inlet, at the design flow

    @property
    def diameter(self) -> Array:
        return np.array([each.reach.diameter.value for each in self.reaches])[self.reach]

    @property
    def velocity(self) -> Array:
        return np.array([each.velocity.value for each in self.reaches])[self.reach]

    def flow(self, at: int) -> ReachFlow:
        return self.reaches[int(self.reach[at])]


def _lost_downstream(flow: ReachFlow, gravity: float, *, first: bool, last: bool) -> float:
    """Of a reach's local loss, what cannot be at its start. The rest is taken there, to be safe."""
    kinds = {"saida", "bifurcacao"} if last else {"saida"}
    kinds |= {"valvula"} if last else set()
    kinds |= {"curva"} if first else set()
    lost = 0.0
    for fitting in (each for each in flow.reach.fittings if each.tipo in kinds):
        if length := fitting.comprimento_equivalente:
            lost += flow.friction_loss.value * length.value / flow.reach.length.value
        elif not fitting.area:
            lost += fitting_coefficient(fitting).value * flow.velocity.value**2 / (2 * gravity)
    return lost


def spots_of(
    reaches: Sequence[ReachFlow], statics: Sequence[Quantity], gravity: float, inner: ArrayLike = ()
) -> Spots:
    """Both ends of each reach, and the `inner` distances from the inlet."""
    extra, start, before = np.unique(np.asarray(inner, float)), 0.0, 0.0
    columns = []
    for at, flow in enumerate(reaches):
        end = start + flow.reach.length.value
        x = np.array([start, *extra[(extra > start + 1e-6) & (extra < end - 1e-6)], end])
        later = flow.friction_loss.value + _lost_downstream(
            flow, gravity, first=at == 0, last=at == len(reaches) - 1
        )
        lost = np.interp(x, [start, end], [before + flow.loss - later, before + flow.loss])
        static = np.interp(x, [start, end], [statics[at].value, statics[at + 1].value])
        vertex = np.array([at, *[-1] * (len(x) - 2), at + 1])
        columns.append((np.full(len(x), at), vertex, x, static, lost))
        start, before = end, before + flow.loss
    return Spots(reaches, *(np.concatenate(each) for each in zip(*columns, strict=True)))

"""The stability of a saddle or an anchor: one sequence for the page and for the searches."""

from dataclasses import dataclass

import numpy as np

from memorial.calc import block_stability as block
from memorial.notation import Apply, Quantity, Value, compute


@dataclass(frozen=True)
class Footing:
    """The concrete, the ground and what is asked of a block on it."""

    concrete: Quantity
    gravity: Quantity
    friction: Quantity
    bearing: Quantity
    sliding: Quantity
    overturning: Quantity
    quake: Quantity | None


@dataclass(frozen=True)
class Body:
    length: Value
    width: Value
    lever: Value  # the height at which the pipe pushes
    weight: Value


@dataclass(frozen=True)
class Load:
    """The pipe's resultant. In an earthquake, `shaken` is the weight of pipe that moves too."""

    across: list[Value]
    vertical: Value
    shaken: Value | None = None


class Statics:
    """Each method is a step."""

    def __init__(self, apply: Apply, footing: Footing, body: Body, load: Load) -> None:
        self.apply, self.footing, self.body, self.load = apply, footing, body, load
        self.base = {"length": body.length, "width": body.width}
        self.quake: dict[str, Value] = {}
        if load.shaken is not None:
            force = apply(block.quake_force, footing.quake, body.weight, pipe=load.shaken)
            self.quake = {"quake": force}

    def sliding(self) -> Value:
        return self.apply(
            block.shaken_sliding if self.quake else block.sliding,
            self.footing.friction,
            self.body.weight,
            vertical=self.load.vertical,
            across=self.load.across,
            **self.quake,
        )

    def overturning(self) -> Value:
        return self.apply(
            block.shaken_overturning if self.quake else block.overturning,
            self.body.weight,
            vertical=self.load.vertical,
            lever=self.body.lever,
            across=self.load.across,
            **self.base,
            **self.quake,
        )

    def mean(self) -> Value:
        vertical = self.load.vertical
        return self.apply(block.mean_bearing, self.body.weight, vertical=vertical, **self.base)

    def swing(self) -> Value:
        formula = block.shaken_swing if self.quake else block.bearing_swing
        return self.apply(formula, self.body.lever, self.load.across, **self.base, **self.quake)


def stacked(loads: list[Load]) -> list[Load]:
    """The loads as columns of numbers, those with an earthquake apart, to try all at once."""

    def column(values: list[Quantity]) -> Value:
        return np.array([[each.value] for each in values])

    calm = [load for load in loads if load.shaken is None]
    shaken = [load for load in loads if load.shaken is not None]
    return [
        Load(
            [column(list(each)) for each in zip(*(load.across for load in group), strict=True)],
            column([load.vertical for load in group]),
            column([load.shaken for load in group if load.shaken]) if group is shaken else None,
        )
        for group in (calm, shaken)
        if group
    ]


def are_stable(footing: Footing, bodies: Body, loads: list[Load]) -> Value:
    """For each of an array of bodies, under `stacked` loads."""
    stable = True
    for load in loads:
        statics = Statics(compute, footing, bodies, load)
        mean, swing = statics.mean(), statics.swing()
        with np.errstate(divide="ignore", invalid="ignore"):  # nothing pushes: infinitely safe
            holds = statics.sliding() >= footing.sliding.value
            holds &= abs(statics.overturning()) >= footing.overturning.value
        holds &= (mean >= swing) & (mean + swing <= footing.bearing.value)
        stable &= holds.all(axis=0)
    return stable

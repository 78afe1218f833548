"""The hydraulic circuit as a function of the flow, for searches and simulations."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from memorial.calc import friction, losses
from memorial.notation.expression import Value
from memorial.notation.formula import compute


class Part(Protocol):
    def loss(self, flow: Value) -> Value:
        """The head lost here when the plant takes this flow: a positive number, or an array."""


@dataclass(frozen=True)
class PipePart:
    """One reach of `pipes` equal pipes in parallel."""

    length: float
    diameter: float
    law: str  # "darcy", "hazen_williams", "manning" or "scobey"
    coefficient: float  # the roughness for Darcy; otherwise C, n or Ka
    friction_method: str | float  # a method's name, or the factor itself
    gravity: float
    viscosity: float
    pipes: int = 1
    fittings: float = 0.0  # sum of the coefficients on the pipe's own velocity
    equivalent_length: float = 0.0
    racks: tuple[tuple[float, float], ...] = ()  # coefficient and area
    corrodes: bool = False
    is_branch: bool = False  # past a bifurcation, so it stops with the units that it feeds
    bifurcations: int = 0  # how many of the `fittings` are bifurcations with the tabulated k
    trunks: int = 1  # how many pipes lead to them

    def open_pipes(self, running: int, installed: int) -> int:
        """How many of the parallel pipes carry water. Running units spread over the branches."""
        if not self.is_branch:
            return self.pipes
        return min(self.pipes, max(running, math.ceil(self.pipes * running / installed)))

    def with_units(self, running: int, installed: int) -> "PipePart":
        extra = losses.ONE_BRANCH.value - losses.DEFAULT_COEFFICIENTS["bifurcacao"].value
        one_branch = running < installed and running <= self.trunks
        return replace(
            self,
            pipes=self.open_pipes(running, installed),
            fittings=self.fittings + extra * self.bifurcations * one_branch,
        )

    @property
    def uses_roughness(self) -> bool:
        return self.law == "darcy" and isinstance(self.friction_method, str)

    def velocity(self, flow: Value) -> Value:
        return losses.velocity(flow / self.pipes, self.diameter)

    def reynolds(self, flow: Value) -> Value:
        return friction.reynolds(self.velocity(flow), self.diameter, self.viscosity)

    def friction_factor(self, flow: Value) -> Value:
        """Darcy's factor or, under another law, the one that gives the same loss."""
        unit_loss = losses.darcy_weisbach(
            1.0,
            self.length,
            diameter=self.diameter,
            velocity=self.velocity(flow),
            gravity=self.gravity,
        )
        return self.friction_loss(flow) / unit_loss

    def friction_loss(self, flow: Value) -> Value:
        coefficient: Value = self.friction_method if self.law == "darcy" else self.coefficient
        if isinstance(coefficient, str):
            relative = self.coefficient / self.diameter
            coefficient = friction.friction_factor(coefficient, relative, self.reynolds(flow))
        return losses.friction_loss(
            compute,
            self.law,
            coefficient=coefficient,
            length=self.length,
            diameter=self.diameter,
            flow=flow / self.pipes,
            velocity=self.velocity(flow),
            gravity=self.gravity,
        )

    def loss(self, flow: Value) -> Value:
        distributed = self.friction_loss(flow)
        return (
            distributed
            + losses.equivalent_length_loss(
                distributed, lengths=[self.equivalent_length], length=self.length
            )
            + losses.fittings_loss([self.fittings], self.velocity(flow), self.gravity)
            + sum(
                losses.rack_loss(coefficient, flow / self.pipes, area, self.gravity)
                for coefficient, area in self.racks
            )
        )


@dataclass(frozen=True)
class QuadraticPart:
    """A loss known at one flow, and taken to vary with the flow's square."""

    known_loss: float
    known_flow: float

    def loss(self, flow: Value) -> Value:
        return self.known_loss * (flow / self.known_flow) ** 2


@dataclass(frozen=True)
class Circuit:
    parts: tuple[Part, ...]

    @property
    def pipes(self) -> list[PipePart]:
        return [part for part in self.parts if isinstance(part, PipePart)]

    def loss(self, flow: Value) -> Value:
        return sum((part.loss(flow) for part in self.parts), 0.0 * flow)

    def with_units(self, running: int, installed: int) -> "Circuit":
        """The circuit when only some of the plant's equal units run."""
        return Circuit(
            tuple(
                part.with_units(running, installed) if isinstance(part, PipePart) else part
                for part in self.parts
            )
        )

    def with_roughness(self, roughness_of: Callable[[PipePart], float]) -> "Circuit":
        return Circuit(
            tuple(
                replace(part, coefficient=roughness_of(part))
                if isinstance(part, PipePart) and part.uses_roughness
                else part
                for part in self.parts
            )
        )


def merged_parts(parts: Sequence[Part]) -> list[Part]:
    """Pipes that differ only in length and fittings become one, with the same loss."""
    merged: dict[PipePart, PipePart] = {}
    for part in parts:
        if isinstance(part, PipePart):
            kind = replace(part, length=0, fittings=0, equivalent_length=0, racks=())
            known = merged.get(kind, kind)
            merged[kind] = replace(
                known,
                length=known.length + part.length,
                fittings=known.fittings + part.fittings,
                equivalent_length=known.equivalent_length + part.equivalent_length,
                racks=known.racks + part.racks,
            )
    return [*merged.values(), *(part for part in parts if not isinstance(part, PipePart))]

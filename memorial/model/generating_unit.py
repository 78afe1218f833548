"""One generating unit: the choice of its speed, and the closing times that it can bear."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from memorial.calc import atmosphere, plant, rotor, runners
from memorial.notation import Apply, Quantity, Value, compute
from memorial.notation.expression import ceil

_POLES = range(2, 122, 2)
_TIMES = np.geomspace(0.01, 3600, 240)  # s: up to the longest closure that a project may give


@dataclass(frozen=True)
class Duty:
    """What one turbine is given."""

    kind: str
    flow: Quantity
    head: Quantity  # net
    gravity: Quantity
    jets: Quantity

    @property
    def runner(self) -> runners.RunnerType:
        return runners.TYPES[self.kind]

    @property
    def specific_speeds(self) -> tuple[float, float]:
        return self.runner.range_with(self.jets.value)

    def specific_speed(self, apply: Apply, speed: Value) -> Value:
        arguments = speed, self.flow, self.gravity, self.head
        return apply(runners.specific_speed, *arguments, id="rotacao_especifica")

    def sigma(self, apply: Apply, specific: Value) -> Value:
        arguments = specific, runners.EXIT_VELOCITY, self.gravity, self.head
        return apply(self.runner.sigma, *arguments, id="sigma")

    def highest_setting(self, apply: Apply, sigma: Value, atmospheric: Value) -> Value:
        return apply(
            runners.highest_setting,
            *(runners.EXIT_VELOCITY, self.gravity, sigma),
            atmospheric=atmospheric,
            vapour=atmosphere.VAPOUR,
            head=self.head,
            id="altura_succao",
        )


@dataclass(frozen=True)
class Speed:
    value: Quantity
    specific: Quantity
    chosen: bool  # by the program


@dataclass(frozen=True)
class Masses:
    inertia: Quantity
    starting_time: Quantity


def choose_poles(duty: Duty, frequency: float, atmospheric: float, setting: float) -> int:
    """Of the fastest synchronous speed that the type's range and the setting admit.

    If none in the range admits the setting, of the slowest in it; if none is in it, of the nearest.
    """
    low, high = duty.specific_speeds
    specific = {
        poles: duty.specific_speed(compute, plant.synchronous_speed(frequency, poles))
        for poles in _POLES
    }
    in_range = [poles for poles in _POLES if low <= specific[poles] <= high]
    if not in_range:
        return min(_POLES, key=lambda poles: max(low / specific[poles], specific[poles] / high))

    def admits(poles: int) -> bool:
        sigma = duty.sigma(compute, specific[poles])
        return bool(duty.highest_setting(compute, sigma, atmospheric) >= setting)

    return next(filter(admits, in_range), in_range[-1]) if duty.runner.sigma else in_range[0]


def _rounded_up(time: float) -> float:
    """To the hundredth that prints, so that a window's ends can be typed back."""
    return float(ceil(time * 100)) / 100


def _edge(holds: Callable[[float], bool], inside: float, outside: float) -> float:
    """By bisection, which stays on the side where it holds even if the surge jumps there."""
    for _ in range(40):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside


@dataclass(frozen=True)
class Rejection:
    """The pipe and the rotor on load rejection, against the closing time."""

    rise: Callable[[float], float]  # over the static head; it never grows with the time
    allowed_rise: float
    allowed_overspeed: float
    head: float
    starting_time: float
    speed: float
    runaway: float
    deflector: float | None
    quickest: float | None = 0.0  # closure that leaves no vacuum in the pipe; None if all leave one

    def overspeed(self, closure: float) -> float:
        found = rotor.overspeed(
            self.rise(closure) / self.head,
            cutoff=self.deflector or closure,
            starting=self.starting_time,
            runaway=self.runaway,
            speed=self.speed,
        )
        return float(found)

    def _spares_pipe(self, closure: float) -> bool:
        return self.rise(closure) <= self.allowed_rise

    def _spares_rotor(self, closure: float) -> bool:
        return self.overspeed(closure) <= self.allowed_overspeed

    def shortest_closure(self) -> float | None:
        """For the pipe alone: 0 if any will do, and None if none will."""
        first, last, quickest = _TIMES[0], _TIMES[-1], self.quickest or 0.0
        if self._spares_pipe(first):
            return quickest
        if not self._spares_pipe(last):
            return None
        return max(_rounded_up(_edge(self._spares_pipe, last, first)), quickest)

    def window(self) -> tuple[float, float] | None:
        """The slowest span of closing times that meets both limits. It may end at infinity."""
        shortest = self.shortest_closure()
        if shortest is None:
            return None
        times = [shortest or _TIMES[0], *_TIMES[shortest < _TIMES]]
        fits = [self._spares_rotor(time) for time in times]
        if not any(fits):
            return None
        first = last = max(at for at, fit in enumerate(fits) if fit)
        while first and fits[first - 1]:
            first -= 1
        start = _edge(self._spares_rotor, times[first], times[first - 1]) if first else shortest
        end = np.inf if fits[-1] else _edge(self._spares_rotor, times[last], times[last + 1])
        end = -_rounded_up(-end)
        return (_rounded_up(start), end) if _rounded_up(start) <= end else None

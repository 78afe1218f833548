"""Water hammer by the method of characteristics, with steady friction, in reaches in series.

The line is cut into cells that a wave crosses in equal times, so no celerity is adjusted and a
short reach does not shorten the time step. A cell that holds a junction has the inertia and the
loss of the pieces in it. Heads are measured from the valve's outlet.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from memorial.errors import CalculationError

Array = NDArray[np.float64]

PERIODS_AFTER = 5  # in reaches in series, the highest peak may come well after the manoeuvre
_MOST_STEPS = 400_000
_MOST_NODE_STEPS = 1e9
_CELLS = 100  # the first grid has from this many to twice as many
_STEPS = 6_000  # unless it would take more steps than this
_REFINED_STEPS = 50_000
_REFINED_CELLS = 3_200
_SETTLED = 0.001  # change of the extreme heads, over the highest, at which refining stops


@dataclass(frozen=True)
class Segment:
    length: float
    celerity: float
    area: float  # of all the pipes side by side
    loss: float  # at the line's flow; it goes with the flow's square


@dataclass(frozen=True)
class Line:
    """From a reservoir at `head` to a valve that passes `flow` when fully open."""

    segments: Sequence[Segment]
    head: float
    flow: float
    gravity: float

    @cached_property
    def arrivals(self) -> Array:
        """When a wave that leaves the reservoir reaches each end of a segment."""
        return np.cumsum([0.0, *(each.length / each.celerity for each in self.segments)])

    @property
    def travel_time(self) -> float:
        return float(self.arrivals[-1])

    def accumulated(self, amounts: Sequence[float], cells: int) -> Array:
        """At each node, the running total of something spread evenly over each segment."""
        nodes = np.linspace(0, self.travel_time, cells + 1)
        return np.asarray(np.interp(nodes, self.arrivals, np.cumsum([0.0, *amounts])))

    def misfit(self, cells: int) -> float:
        """How far, in cells, the changes of impedance lie from the nodes, weighed by their size."""
        impedances = np.log([each.celerity / each.area for each in self.segments])
        places = self.arrivals[1:-1] * cells / self.travel_time
        return float(np.abs((places - places.round()) * np.diff(impedances)).sum())


@dataclass(frozen=True)
class Valve:
    """`opening` gives τ at any times from 0 on; `initial` is its value before."""

    opening: Callable[[Array], Array]
    initial: float
    by_orifice: bool  # Q = Q0·τ·√(H/H0), and not Q = Q0·τ
    cusp: float = 0.0  # an instant that the time steps must not miss


def closing(time: float, exponent: float, by_orifice: bool) -> Valve:
    def opening(times: Array) -> Array:
        return np.maximum(1 - times / time, 0) ** exponent if time else np.zeros_like(times)

    return Valve(opening, 1.0, by_orifice, cusp=time if exponent < 1 else 0.0)


def tabulated(times: Sequence[float], openings: Sequence[float], by_orifice: bool) -> Valve:
    return Valve(lambda at: np.asarray(np.interp(at, times, openings)), openings[0], by_orifice)


def last_of(valve: Valve, time: float, span: float) -> Valve:
    """The last `span` seconds of a closure that takes `time`, from steady flow at that opening."""
    skipped = time - span
    initial = float(valve.opening(np.array([skipped]))[0])
    cusp = span if valve.cusp else 0.0
    return Valve(lambda at: valve.opening(at + skipped), initial, valve.by_orifice, cusp)


@dataclass(frozen=True)
class Run:
    times: Array
    valve_heads: Array
    positions: Array  # of the nodes
    highest: Array  # at each node
    lowest: Array
    time_step: float

    @property
    def cells(self) -> int:
        return len(self.positions) - 1


def _valve_flow(wave: float, impedance: float, coefficient: float) -> float:
    """Where H = wave − impedance·Q meets Q·|Q| = coefficient·H."""
    if not (coefficient and wave):
        return 0.0
    half = coefficient * impedance / 2
    return coefficient * wave / (half + math.sqrt(half**2 + coefficient * abs(wave)))


def _times(valve: Valve, duration: float, step: float, cells: int) -> Array:
    count = math.ceil(duration / step - 1e-9)
    if count > _MOST_STEPS or count * cells > _MOST_NODE_STEPS:
        raise CalculationError(
            "a simulação teria passos demais; reduza a duração, o tempo da manobra ou os segmentos"
        )
    times = np.arange(count + 1, dtype=np.float64) * step
    times[1:] -= -valve.cusp % step
    return times


def simulate(line: Line, valve: Valve, duration: float, cells: int) -> Run:
    step, segments = line.travel_time / cells, line.segments
    times = _times(valve, duration, step, cells)
    inertias = [each.length / (line.gravity * each.area) for each in segments]
    impedance = np.diff(line.accumulated(inertias, cells)) / step
    lost = line.accumulated([each.loss for each in segments], cells) / line.flow**2
    resistance = np.diff(lost)
    # The valve's law is Q = setting, or Q·|Q| = setting·H.
    settings = line.flow * np.append(valve.initial, valve.opening(times[1:]))
    start = float(settings[0])
    if valve.by_orifice:
        settings = settings**2 / (line.head - lost[-1] * line.flow**2)
        start = math.sqrt(settings[0] * line.head / (1 + settings[0] * lost[-1]))

    flows, heads = np.full(cells + 1, start), line.head - lost * start**2
    highest, lowest, at_valve = heads.copy(), heads.copy(), [heads.item(-1)]
    # Views made once: slicing in the loop would cost as much as the arithmetic.
    size = np.empty(cells + 1)
    plus, minus, plus_slope, minus_slope = np.empty((4, cells))
    q_up, q_down, h_up, h_down = flows[:-1], flows[1:], heads[:-1], heads[1:]
    size_up, size_down, q_inner, h_inner = size[:-1], size[1:], flows[1:-1], heads[1:-1]
    c_plus, b_plus, c_minus, b_minus = plus[:-1], plus_slope[:-1], minus[1:], minus_slope[1:]
    for setting in settings[1:].tolist():
        # Along C+, H = plus − plus_slope·Q; along C−, H = minus + minus_slope·Q. Friction is
        # R·|Q before|·Q, which stays stable under any loss.
        np.abs(flows, size)
        np.add(h_up, impedance * q_up, plus)
        np.subtract(h_down, impedance * q_down, minus)
        np.add(impedance, resistance * size_up, plus_slope)
        np.add(impedance, resistance * size_down, minus_slope)
        np.divide(c_plus - c_minus, b_plus + b_minus, q_inner)
        np.subtract(c_plus, b_plus * q_inner, h_inner)
        flows[0] = (line.head - minus.item(0)) / minus_slope.item(0)
        wave, slope = plus.item(-1), plus_slope.item(-1)
        flows[-1] = flow = _valve_flow(wave, slope, setting) if valve.by_orifice else setting
        heads[-1] = head = wave - slope * flow
        at_valve.append(head)
        np.maximum(highest, heads, out=highest)
        np.minimum(lowest, heads, out=lowest)
    positions = line.accumulated([each.length for each in segments], cells)
    return Run(times, np.array(at_valve), positions, highest, lowest, step)


def first_grid(line: Line, duration: float, steps: int = _STEPS) -> int:
    """Of the numbers of cells that take a bounded time, the one that best fits the junctions."""
    fewest = int(min(_CELLS, max(1, steps * line.travel_time / (2 * duration))))
    return min(range(fewest, 2 * fewest), key=lambda cells: round(line.misfit(cells), 9))


def settled_run(line: Line, valve: Valve, duration: float) -> tuple[Run, float | None]:
    """Halve the cells until the valve's extreme heads stop changing, or the effort is spent.

    Also gives how much the last halving moved them, over the highest.
    """
    run, change = simulate(line, valve, duration, first_grid(line, duration)), None
    while change is None or change > _SETTLED:
        if 2 * len(run.times) > _REFINED_STEPS or 2 * run.cells > _REFINED_CELLS:
            break
        coarse, run = run, simulate(line, valve, duration, 2 * run.cells)
        moved = run.highest[-1] - coarse.highest[-1], run.lowest[-1] - coarse.lowest[-1]
        change = float(np.abs(moved).max() / run.highest[-1])
    return run, change


def shortest_closure(
    line: Line,
    valve_for: Callable[[float], Valve],
    limit: float,
    longest: float,
    *,
    part_load: bool = False,
) -> float | None:
    """The closing time from which on the head at the valve keeps within `limit`, if there is one.

    The peak need not fall steadily with the time, so the search comes down from the slow side.
    With `part_load`, the closure's last period is also run by itself.
    """
    period = 2 * line.travel_time
    longest = min(longest, _REFINED_STEPS * line.travel_time)

    def keeps(valve: Valve, time: float) -> bool:
        duration = time + PERIODS_AFTER * period
        cells = first_grid(line, duration, _STEPS // 3)
        return bool(simulate(line, valve, duration, cells).highest[-1] <= limit)

    def holds(time: float) -> bool:
        valve = valve_for(time)
        if part_load and time > period and not keeps(last_of(valve, time, period), period):
            return False
        return keeps(valve, time)

    slow = min(4 * period, longest)
    while not holds(slow):
        if slow >= longest:
            return None
        slow = min(2 * slow, longest)
    while holds(quick := 0.8 * slow if slow > period / 2 else 0.0):
        if not quick:
            return 0.0
        slow = quick
    while slow - quick > max(_SETTLED * slow, 0.001):
        middle = (slow + quick) / 2
        slow, quick = (middle, quick) if holds(middle) else (slow, middle)
    return slow

"""The plant's operation at each flow of a series."""

from dataclasses import dataclass, replace

import numpy as np

from memorial.calc import ageing, plant
from memorial.calc.circuit import Circuit, PipePart
from memorial.calc.efficiency import Curve
from memorial.calc.energy import Array
from memorial.calc.solvers import find_root
from memorial.notation.expression import Value

# Adopted: the share of its design flow below which a unit on its type's curve stops.
LEAST_LOADS = {"francis": 0.4, "kaplan": 0.2, "pelton": 0.1}
_BLOCK = 12_000  # steps simulated at a time: longer arrays leave the processor's cache
# Shares of the range of flows, at which a fall in power is looked for. The last two give the slope.
_PROBES = np.append(np.linspace(0, 0.9999, 33), 1.0)
_LOSS_POINTS = 1025  # between which the flow that has a given loss is interpolated
_ZOOMS = 4  # each narrows the flow of greatest power sixteenfold


@dataclass(frozen=True)
class Operation:
    """The plant at each step of a series. Where it stands still, flow, loss and power are 0."""

    flow: Array
    units: Array
    loss: Array
    turbine_efficiency: Array
    power: Array
    head: Array


@dataclass(frozen=True)
class PlantModel:
    gross_head: float
    design_flow: float
    design_net_head: float
    circuit: Circuit
    curve: Curve
    electrical_efficiency: float
    density: float
    gravity: float
    units: int = 1
    least_unit_flow: float = 0.0
    least_flow: float = 0.0  # of the whole plant: with less, a siphon loses its prime
    head_range: tuple[float, float] = (0.0, np.inf)
    power_cap: float = np.inf

    @property
    def unit_flow(self) -> float:
        return self.design_flow / self.units

    @property
    def greatest_head(self) -> float:
        return self.head_range[1] * self.design_net_head

    def net_head(self, loss: Value) -> Value:
        return self.gross_head - loss

    def _greatest_flow(self, circuit: Circuit, limit: float) -> float:
        """The units' design flow, reduced if the net head would fall below the turbine's range."""
        least_head = self.head_range[0] * self.design_net_head

        def spare_head(flow: float) -> float:
            return float(self.net_head(circuit.loss(flow))) - least_head

        return limit if spare_head(limit) > 0 else find_root(spare_head, 1e-9 * limit, limit)

    def _with_units(
        self, running: int, circuit: Circuit, flow: Array, rise: Value = 0.0
    ) -> list[Array]:
        """The fields of an `Operation` up to the power, with this many units running."""
        loss = circuit.loss(flow)
        head = self.net_head(loss + rise)
        efficiency = self.curve.at(flow / (running * self.unit_flow), head / self.design_net_head)
        overall = efficiency * self.electrical_efficiency
        power = plant.power(self.density, self.gravity, flow, head, overall)
        power = np.where(head <= self.greatest_head, np.minimum(power, self.power_cap), 0.0)
        return [flow, np.full(flow.shape, float(running)), loss, efficiency, power]

    def _peaks(self, running: int, circuit: Circuit, probed: Array) -> list[Array]:
        """The operation at each flow past which more water gives less power."""
        flows, powers, peaks = probed[0], probed[-1], []
        falls = powers[1:] < powers[:-1]
        for at in np.flatnonzero(falls & ~np.append(False, falls[:-1])):
            low, high = flows[max(at - 1, 0)], flows[at + 1]
            for _ in range(_ZOOMS):
                near = np.array(self._with_units(running, circuit, np.linspace(low, high, 33)))
                top = int(near[-1].argmax())
                low, high = near[0, max(top - 1, 0)], near[0, min(top + 1, 32)]
            peaks.append(near[:, top])
        return peaks

    def operate(self, available: Array, rises: Array | None = None) -> Operation:
        """Take, at each step, the number of units and the flow that give the most power.

        `rises` are the tailwater's, over the level down to which the gross head is measured.
        """
        best = np.zeros((5, len(available)))
        for start in range(0, len(available), _BLOCK):
            block = slice(start, start + _BLOCK)
            if rises is None:
                self._choose_units(available[block], best[:, block])
            else:
                self._choose_by_step(available[block], rises[block], best[:, block])
        flow, units, loss, efficiency, power = best
        head = self.net_head(loss if rises is None else loss + rises)
        return Operation(flow, units, loss, efficiency, power, head)

    def least_flow_of(self, running: int) -> float:
        return max(running * self.least_unit_flow, self.least_flow, 1e-12) * (1 - 1e-12)

    def _best_flows(self, running: int, circuit: Circuit, most: Array, rises: Array) -> Array:
        """At each step, the flow of greatest power up to `most`."""
        least, rows = self.least_flow_of(running), np.arange(len(most))

        def powers(flows: Array, rise: Array) -> Array:
            each = np.repeat(rise, flows.shape[1])
            return self._with_units(running, circuit, flows.ravel(), each)[-1].reshape(flows.shape)

        # In most plants more water always gives more power, which a few heads are enough to show.
        few = np.argsort(rises)[np.linspace(0, len(rises) - 1, 9).astype(int)]
        probes = np.tile(least + (most.max() - least) * _PROBES, (len(few), 1))
        if (np.diff(powers(probes, rises[few])) >= 0).all():
            return most
        low, high = np.full(len(most), least), most
        for _ in range(_ZOOMS):
            flows = np.linspace(low, high, 33, axis=1)
            top = 32 - powers(flows, rises)[:, ::-1].argmax(axis=1)
            low, high = flows[rows, np.maximum(top - 1, 0)], flows[rows, np.minimum(top + 1, 32)]
        return np.asarray(flows[rows, top])

    def _choose_by_step(self, available: Array, rises: Array, best: Array) -> None:
        """With a head of its own, no step shares its solution with another."""
        bearable = self.net_head(rises) - self.head_range[0] * self.design_net_head
        for running in range(1, self.units + 1):
            circuit = self.circuit.with_units(running, self.units)
            flows = np.linspace(1e-6, 1, _LOSS_POINTS) * running * self.unit_flow
            most = np.minimum(available, np.interp(bearable, circuit.loss(flows), flows, left=0))
            steps = np.flatnonzero(most >= self.least_flow_of(running))
            if not steps.size:
                continue
            taken = self._best_flows(running, circuit, most[steps], rises[steps])
            solved = np.array(self._with_units(running, circuit, taken, rises[steps]))
            better = solved[-1] > best[-1, steps]
            best[:, steps[better]] = solved[:, better]

    def _choose_units(self, available: Array, best: Array) -> None:
        for running in range(1, self.units + 1):
            circuit = self.circuit.with_units(running, self.units)
            most = self._greatest_flow(circuit, running * self.unit_flow)
            least = self.least_flow_of(running)
            if most < least:
                continue
            part = np.flatnonzero((available >= least) & (available < most))
            probes = most - (most - least) * (1 - _PROBES)
            solved = self._with_units(running, circuit, np.append(available[part], probes))
            better = np.flatnonzero(solved[-1][: len(part)] > best[-1, part])
            steps, probed = part[better], np.array([values[len(part) :] for values in solved])
            for kept, values in zip(best, solved, strict=True):
                kept[steps] = values[better]
            # The steps that spill all take one of these few flows, each of which is solved once.
            for held in (probed[:, -1], *self._peaks(running, circuit, probed)):
                spilling = np.flatnonzero((available >= held[0]) & (held[-1] > best[-1]))
                for kept, value in zip(best, held, strict=True):
                    kept[spilling] = value


def aged(model: PlantModel, age: float, roughness: float | None = None) -> PlantModel:
    """Only steel and cast iron age."""

    def roughness_of(pipe: PipePart) -> float:
        if not pipe.corrodes:
            return pipe.coefficient
        return ageing.scenario_roughness(
            diameter=pipe.diameter, present=pipe.coefficient, age=age, given=roughness
        )

    return replace(model, circuit=model.circuit.with_roughness(roughness_of))

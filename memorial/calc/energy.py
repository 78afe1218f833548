"""Energy: the plant's operation over a flow series, and the figures that sum it up."""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from memorial.calc import ageing, plant
from memorial.calc.circuit import Circuit, PipePart
from memorial.calc.efficiency import Curve
from memorial.calc.solvers import find_root
from memorial.errors import CalculationError
from memorial.notation.bibliography import LEITE_2020
from memorial.notation.expression import Value, minimum
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import Hours, KilowattHours, Kilowatts, MegawattHours, Metres, Ratio

Array = NDArray[np.float64]
_BLOCK = 12_000  # steps simulated at a time: longer arrays leave the processor's cache

TURBINED_FLOW = Symbol("Q_t", "Vazão turbinada", "m³/s")
STEP_POWER = Symbol("P_g", "Potência gerada", "kW")
STEP_HOURS = Symbol("t_m", "Duração do mês", "h", decimals=0)
STEP_ENERGY = Symbol("E_m", "Energia gerada no mês", "kWh", decimals=0)
TOTAL_ENERGY = Symbol("E_tot", "Energia gerada no período", "MWh", digits=5)
TOTAL_HOURS = Symbol("t_tot", "Horas com dado de vazão no período", "h", decimals=0)
ANNUAL_ENERGY = Symbol("E_a", "Energia anual média", "MWh", digits=5)
DAILY_ENERGY = Symbol("E_d", "Energia diária média", "kWh")
CAPACITY_FACTOR = Symbol("FC", "Fator de capacidade", "%", decimals=2)
AVAILABILITY = Symbol("FD", "Disponibilidade", "%")
RUNNING_HOURS = Symbol("t_o", "Horas de operação por ano", "h")
REDUCTION = Symbol("r_E", "Redução da energia anual", "%", decimals=2)
UNIT_REDUCTION = Symbol(
    "PGP", "Perda de geração percentual por metro de tubulação", "%/m", digits=3
)
DAY_ENERGY = Symbol("E_dia", "Energia gerada no dia", "kWh", decimals=0)
DAY_HOURS = constant(Symbol("t_dia", "Horas do dia", "h"), "24 h")
SEASON_HOURS = Symbol("t_saz", "Horas dos meses em que a usina opera", "h", decimals=0)
CRITICAL_ENERGY = Symbol("E_crít", "Energia gerada no período crítico", "MWh", digits=5)
CRITICAL_HOURS = Symbol("t_crít", "Horas com dado de vazão no período crítico", "h", decimals=0)
FIRM_POWER = Symbol("EF", "Energia firme, em potência média", "kW")
FIRM_ENERGY = Symbol("E_firme", "Energia firme anual", "MWh", digits=5)
YEAR_HOURS = constant(Symbol("t_a", "Horas do ano", "h"), "8760 h")


@formula("Potência gerada, limitada à instalada", result=STEP_POWER)
def capped_power(power: Kilowatts, installed: Kilowatts) -> Kilowatts:
    return minimum(power, installed)


@formula("Energia gerada no mês", result=STEP_ENERGY)
def step_energy(power: Kilowatts, hours: Hours) -> KilowattHours:
    return power * hours


@formula("Energia anual média", result=ANNUAL_ENERGY)
def annual_energy(energy: MegawattHours, hours: Hours, year: Hours) -> MegawattHours:
    return energy / hours * year


@formula("Energia firme", result=FIRM_POWER, source=LEITE_2020.at("seção 3.7"))
def firm_power(energy: KilowattHours, hours: Hours) -> Kilowatts:
    return energy / hours


@formula("Energia diária média", result=DAILY_ENERGY)
def daily_energy(annual: KilowattHours) -> KilowattHours:
    return annual / 365


@formula("Fator de capacidade", result=CAPACITY_FACTOR, source=LEITE_2020)
def capacity_factor(annual: KilowattHours, installed: Kilowatts, year: Hours) -> Ratio:
    return annual / (installed * year)


@formula("Energia anual média", result=ANNUAL_ENERGY)
def energy_by_factor(
    power: Kilowatts, factor: Ratio, availability: Ratio, year: Hours
) -> KilowattHours:
    return power * factor * availability * year


@formula("Energia anual média", result=ANNUAL_ENERGY)
def energy_by_hours(power: Kilowatts, hours: Hours) -> KilowattHours:
    return power * hours


@formula("Redução da energia anual", result=REDUCTION)
def reduction(first: MegawattHours, later: MegawattHours) -> Ratio:
    return (first - later) / first


@formula("Perda de geração por metro de tubulação", result=UNIT_REDUCTION, source=LEITE_2020)
def unit_reduction(reduction: Annotated[Value, "%"], length: Metres) -> Annotated[Value, "%/m"]:
    return reduction / length


@dataclass(frozen=True)
class Operation:
    """The plant at each step of a series. Where it stands still, flow, loss and power are 0."""

    flow: Array
    units: Array
    loss: Array
    turbine_efficiency: Array
    power: Array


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
    head_range: tuple[float, float] = (0.0, np.inf)
    power_cap: float = np.inf

    @property
    def unit_flow(self) -> float:
        return self.design_flow / self.units

    @property
    def greatest_head(self) -> float:
        return self.head_range[1] * self.design_net_head

    def _greatest_flow(self, circuit: Circuit, limit: float) -> float:
        """The units' design flow, reduced if the net head would fall below the turbine's range."""
        least_head = self.head_range[0] * self.design_net_head

        def spare_head(flow: float) -> float:
            return self.gross_head - float(circuit.loss(flow)) - least_head

        if spare_head(limit) > 0:
            return limit
        if least_head == 0:
            raise CalculationError("a perda de carga alcança a queda bruta na vazão de projeto")
        return find_root(spare_head, 1e-9 * limit, limit)

    def _with_units(self, running: int, circuit: Circuit, flow: Array) -> list[Array]:
        """The fields of an `Operation`, with this many units sharing each flow."""
        loss = circuit.loss(flow)
        head = self.gross_head - loss
        efficiency = self.curve.at(flow / (running * self.unit_flow), head / self.design_net_head)
        overall = efficiency * self.electrical_efficiency
        power = plant.power(self.density, self.gravity, flow, head, overall)
        power = np.where(head <= self.greatest_head, np.minimum(power, self.power_cap), 0.0)
        return [flow, np.full(flow.shape, float(running)), loss, efficiency, power]

    def operate(self, available: Array) -> Operation:
        """Run, at each step, the number of units that gives the most power."""
        best = np.zeros((5, len(available)))
        for start in range(0, len(available), _BLOCK):
            block = slice(start, start + _BLOCK)
            self._choose_units(available[block], best[:, block])
        return Operation(*best)

    def _choose_units(self, available: Array, best: Array) -> None:
        """Fill `best`, which has a row for each field of an `Operation`."""
        for running in range(1, self.units + 1):
            circuit = self.circuit.with_units(running, self.units)
            most = self._greatest_flow(circuit, running * self.unit_flow)
            least = max(running * self.least_unit_flow * (1 - 1e-12), 1e-12)
            if most < least:
                continue
            # The steps that spill all take the same flow, which goes last and is solved once.
            part = np.flatnonzero((available >= least) & (available < most))
            option = self._with_units(running, circuit, np.append(available[part], most))
            better = np.flatnonzero(option[-1][:-1] > best[-1, part])
            steps, spilling = part[better], (available >= most) & (option[-1][-1] > best[-1])
            for kept, values in zip(best, option, strict=True):
                kept[steps], kept[spilling] = values[better], values[-1]


def aged(model: PlantModel, age: float, roughness: float | None = None) -> PlantModel:
    """With the given roughness in every pipe or, without one, Lima's in those that corrode."""

    def roughness_of(pipe: PipePart) -> float:
        if roughness is not None:
            return roughness
        if not pipe.corrodes:
            return pipe.coefficient
        return float(ageing.aged_roughness(pipe.diameter, age, pipe.coefficient))

    return replace(model, circuit=model.circuit.with_roughness(roughness_of))

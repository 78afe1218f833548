"""A surge tank: Thoma's area, and the mass oscillation by the rigid-column equations."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from memorial.errors import CalculationError
from memorial.notation.expression import PI, ceil, sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import (
    Acceleration,
    Flow,
    Metres,
    Ratio,
    Seconds,
    SquareMetres,
    Velocity,
)

HEADRACE_AREA = Symbol("A_ad", "Área da seção da adução", "m²")
HEADRACE_VELOCITY = Symbol("V_ad", "Velocidade na adução", "m/s")
LOWEST_NET_HEAD = Symbol("H_n,ch", "Queda líquida para a chaminé, no nível mínimo", "m", 2)
THOMA_AREA = Symbol("A_Th", "Área de Thoma", "m²")
LEAST_AREA = Symbol("A_ch,mín", "Área mínima da chaminé", "m²")
AREA = Symbol("A_ch", "Área da seção da chaminé", "m²")
DIAMETER = Symbol("D_ch", "Diâmetro interno da chaminé", "m", decimals=2)
PERIOD = Symbol("T_ch", "Período da oscilação de massa", "s")
AMPLITUDE = Symbol("Y_0", "Amplitude da oscilação sem perdas", "m", decimals=2)
ORIFICE = Symbol("D_or", "Diâmetro do orifício da chaminé", "m", decimals=2)
DISCHARGE = Symbol("C_or", "Coeficiente de descarga do orifício")
ORIFICE_LOSS = Symbol("h_or", "Perda no orifício, com a vazão de projeto", "m")
REJECTION_TIME = Symbol("t_rej", "Tempo da rejeição de carga", "s")
ACCEPTANCE_TIME = Symbol("t_tom", "Tempo da tomada de carga", "s")
HIGHEST = Symbol("Y_máx", "Nível máximo da chaminé na rejeição de carga", "m", decimals=2)
LOWEST = Symbol("Y_mín", "Nível mínimo da chaminé após a rejeição de carga", "m", decimals=2)
ACCEPTANCE = Symbol("Y_tom", "Nível mínimo da chaminé na tomada de carga", "m", decimals=2)
BASE_RISE = Symbol("Y_b", "Carga máxima na base da chaminé, sobre o nível estático", "m", 2)
BASE_DROP = Symbol("Y_b,mín", "Carga mínima na base da chaminé, sobre o nível estático", "m", 2)
FREEBOARD = Symbol("b_ch", "Borda livre da chaminé", "m", decimals=2)
SEAL = Symbol("s_ch", "Lâmina mínima sobre o fundo da chaminé", "m", decimals=2)
DEPTH = Symbol("P_ch", "Profundidade da chaminé sob o nível estático", "m", decimals=2)
NEEDED_DEPTH = Symbol("P_ch,nec", "Profundidade necessária da chaminé", "m", decimals=2)
HEIGHT = Symbol("H_cham", "Altura da chaminé", "m", decimals=2)
NEEDED_HEIGHT = Symbol("H_cham,nec", "Altura necessária da chaminé", "m", decimals=2)
NEEDED_TOP = Symbol("Y_topo,nec", "Altura necessária sobre o nível estático", "m", decimals=2)
DESIGN_HEAD = Symbol("H_proj", "Carga de dimensionamento", "m", decimals=2)
LEAST_HEAD = Symbol("H_mín,ch", "Carga mínima no conduto, com a chaminé rebaixada", "m", decimals=2)
THOMA_SAFETY = Symbol("S_Th", "Coeficiente de segurança sobre a área de Thoma")
INSTANT = constant(REJECTION_TIME, "0 s", "rejeição instantânea, a mais desfavorável")

_STEPS_A_PERIOD = 240
_LEAST_STEPS = 20  # within the manoeuvre
_MOST_STEPS = 200_000


@formula("Área da seção da adução", result=HEADRACE_AREA)
def flow_area(flow: Flow, velocity: Velocity) -> SquareMetres:
    return flow / velocity


@formula("Velocidade média na adução, ponderada pelos comprimentos", result=HEADRACE_VELOCITY)
def mean_velocity(lengths: list[Metres], velocities: list[Velocity], length: Metres) -> Velocity:
    return total(each * speed for each, speed in zip(lengths, velocities, strict=True)) / length


@formula("Área de Thoma", result=THOMA_AREA)
def thoma_area(
    velocity: Velocity,
    gravity: Acceleration,
    length: Metres,
    area: SquareMetres,
    loss: Metres,
    net_head: Metres,
) -> SquareMetres:
    return (velocity**2 / (2 * gravity)) * (length * area / (loss * net_head))


@formula("Área mínima da chaminé", result=LEAST_AREA)
def least_area(safety: Ratio, thoma: SquareMetres) -> SquareMetres:
    return safety * thoma


@formula("Diâmetro da chaminé, arredondado ao decímetro", result=DIAMETER, empirical=True)
def least_diameter(area: SquareMetres) -> Metres:
    return ceil(10 * sqrt(4 * area / PI)) / 10


@formula("Área da seção da chaminé", result=AREA)
def circle_area(diameter: Metres) -> SquareMetres:
    return PI * diameter**2 / 4


@formula("Período da oscilação de massa", result=PERIOD)
def period(
    length: Metres, tank: SquareMetres, gravity: Acceleration, headrace: SquareMetres
) -> Seconds:
    return 2 * (PI * sqrt(length * tank / (gravity * headrace)))


@formula("Amplitude sem perdas, em manobra instantânea", result=AMPLITUDE)
def free_amplitude(
    velocity: Velocity,
    length: Metres,
    headrace: SquareMetres,
    gravity: Acceleration,
    tank: SquareMetres,
) -> Metres:
    return velocity * sqrt(length * headrace / (gravity * tank))


@formula("Perda de carga no orifício", result=ORIFICE_LOSS)
def orifice_loss(flow: Flow, discharge: Ratio, diameter: Metres, gravity: Acceleration) -> Metres:
    return (4 * flow / (discharge * PI * diameter**2)) ** 2 / (2 * gravity)


@formula("Altura necessária sobre o nível estático", result=NEEDED_TOP)
def needed_top(highest: Metres, freeboard: Metres) -> Metres:
    return highest + freeboard


@formula("Profundidade necessária sob o nível estático", result=NEEDED_DEPTH)
def needed_depth(fall: Metres, seal: Metres) -> Metres:
    return fall + seal


@formula("Altura necessária da chaminé", result=NEEDED_HEIGHT)
def needed_height(top: Metres, depth: Metres) -> Metres:
    return top + depth


@formula("Profundidade até a geratriz superior da adução", result=DEPTH)
def crown_depth(axis_depth: Metres, diameter: Metres) -> Metres:
    return axis_depth - diameter / 2


@formula("Carga de dimensionamento", result=DESIGN_HEAD)
def design_head(head: Metres, rise: Metres) -> Metres:
    return head + rise


@dataclass(frozen=True)
class Oscillation:
    """Heights are measured upwards from the reservoir's level."""

    times: NDArray[np.float64]
    levels: NDArray[np.float64]
    base_heads: NDArray[np.float64]  # under the orifice


@dataclass(frozen=True)
class Tank:
    """Both losses are those at `flow`, and go with the flow's square."""

    inertia: float  # ΣL/(g·A) of the headrace
    area: float
    flow: float
    headrace_loss: float
    orifice_loss: float = 0.0

    @property
    def period(self) -> float:
        return 2 * math.pi * math.sqrt(self.inertia * self.area)

    def _times(self, manoeuvre: float) -> list[float]:
        """Two periods past the manoeuvre, and longer where the losses slow the filling."""
        loss = self.headrace_loss + self.orifice_loss
        step = self.period / _STEPS_A_PERIOD
        if loss:  # a quarter of the time in which the losses alone would stop the column
            step = min(step, self.inertia * self.flow / (4 * loss))
        filling = 2 * math.sqrt(self.headrace_loss * loss) * self.area / self.flow
        after = 2 * self.period + filling
        if (manoeuvre + after) / step > _MOST_STEPS:
            raise CalculationError("a oscilação da chaminé é lenta demais diante da adução")
        during = max(_LEAST_STEPS, math.ceil(manoeuvre / step)) if manoeuvre else 0
        first = np.linspace(0, manoeuvre, during, endpoint=False)
        return [*first.tolist(), *np.arange(manoeuvre, manoeuvre + after, step).tolist()]

    def oscillation(self, start: float, end: float, manoeuvre: float) -> Oscillation:
        """The turbines go linearly from one share of the flow to another, in `manoeuvre` s."""
        from scipy.integrate import solve_ivp

        def inflow(time: float, share: float) -> float:
            done = min(1.0, time / manoeuvre) if manoeuvre else 1.0
            return share - (start + (end - start) * done)

        def base_head(level: float, entering: float) -> float:
            return level + self.orifice_loss * entering * abs(entering)

        def rates(time: float, state: NDArray[np.float64]) -> tuple[float, float]:
            level, share = state.tolist()
            entering = inflow(time, share)
            drive = -base_head(level, entering) - self.headrace_loss * share * abs(share)
            return entering * self.flow / self.area, drive / (self.inertia * self.flow)

        times = self._times(manoeuvre)
        initial = -self.headrace_loss * start**2, start
        solution = solve_ivp(rates, (0, times[-1]), initial, t_eval=times, rtol=1e-10, atol=1e-11)
        if not solution.success:
            raise CalculationError("a integração da oscilação da chaminé não convergiu")
        states = solution.y.T.tolist()
        bases = [base_head(z, inflow(t, q)) for t, (z, q) in zip(times, states, strict=True)]
        return Oscillation(np.array(times), np.array(states)[:, 0], np.array(bases))

    def highest_head(self, closure: float) -> float:
        """At the base, after a full rejection in this time."""
        run = self.oscillation(1, 0, closure)
        return float(max(run.levels.max(), run.base_heads.max()))

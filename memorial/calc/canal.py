"""Uniform flow in a trapezoidal canal."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from memorial.calc.losses import MANNING
from memorial.calc.materials import VELOCITY_LIMIT
from memorial.calc.solvers import find_root, fixed_point
from memorial.calc.symbols import DESIGN_FLOW, VELOCITY
from memorial.notation.bibliography import BRAGA_2019, COELHO_XAVIER_2015
from memorial.notation.expression import Value, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.values import (
    Acceleration,
    Density,
    Flow,
    Metres,
    Ratio,
    Slope,
    SquareMetres,
    Velocity,
    Watts,
)

BASE = Symbol("b", "Largura da base do canal", "m", decimals=2)
DEPTH = Symbol("y", "Profundidade da água no canal", "m", decimals=2)
INTENDED_DEPTH = Symbol("y_p", "Profundidade prevista para a água no canal", "m", decimals=2)
FED_DEPTH = Symbol("y_nec", "Menor lâmina que recebe a vazão no nível mínimo", "m", decimals=2)
LOW_FLOW = Symbol(
    "Q_can,mín", "Vazão do canal em regime uniforme, no nível mínimo", "m³/s", digits=3
)
SIDE_SLOPE = Symbol("m", "Talude do canal (horizontal por vertical)")
FREEBOARD = Symbol("y_bl", "Borda livre do canal", "m", decimals=2)
SPARE_HEIGHT = Symbol("y_f", "Folga entre a água e a borda do canal", "m", decimals=2)
HEIGHT = Symbol("y_t", "Altura total da seção do canal", "m", decimals=2)
AREA = Symbol("A_m", "Área molhada", "m²")
PERIMETER = Symbol("P_m", "Perímetro molhado", "m")
RADIUS = Symbol("R_h", "Raio hidráulico", "m")
SURFACE_WIDTH = Symbol("B_m", "Largura da superfície da água no canal", "m")
SLOPE = Symbol("J", "Declividade do canal e de sua linha de energia", "m/m")
CHEZY = Symbol("C_K", "Coeficiente de Chézy, em unidades do SI")
CRITICAL_DEPTH = Symbol("y_cr", "Profundidade crítica", "m", decimals=3)
FROUDE = Symbol("Fr", "Número de Froude", digits=3)
LENGTH = Symbol("L_can", "Comprimento total do canal", "m", decimals=2)
LOSS = Symbol("h_can", "Perda de carga em um trecho de canal", "m")
LOST_POWER = Symbol("P_perd", "Potência hidráulica perdida", "kW")


_DEEPEST = 1000.0  # bounds the searches for a depth, in metres


@dataclass(frozen=True)
class Lining:
    name: str
    ground: Literal["rock", "soil"] | None  # what it is dug in, where the quantities are known
    manning: Quantity
    velocity_limit: Quantity


def _lining(name: str, ground: Literal["rock", "soil"] | None, n: str, limit: str) -> Lining:
    limit_origin = BRAGA_2019.at("seção 4.3") if ground else "igual à do concreto projetado"
    return Lining(
        name,
        ground,
        constant(MANNING, n, BRAGA_2019.at("tabela 4-1")),
        constant(VELOCITY_LIMIT, limit, limit_origin),
    )


LININGS = {
    "rocha": _lining("rocha sem revestimento", "rock", "0,035", "1,0 m/s"),
    "concreto_projetado": _lining("rocha com concreto projetado", "rock", "0,015", "2,0 m/s"),
    "manta": _lining("solo com manta", "soil", "0,012", "1,1 m/s"),
    "concreto": _lining("concreto", None, "0,015", "2,0 m/s"),
}


@formula("Área molhada", result=AREA)
def area(base: Metres, side: Ratio, depth: Metres) -> SquareMetres:
    return (base + side * depth) * depth


@formula("Perímetro molhado", result=PERIMETER)
def perimeter(base: Metres, side: Ratio, depth: Metres) -> Metres:
    return base + 2 * depth * sqrt(1 + side**2)


@formula("Raio hidráulico", result=RADIUS)
def hydraulic_radius(area: SquareMetres, perimeter: Metres) -> Metres:
    return area / perimeter


@formula("Largura da superfície da água", result=SURFACE_WIDTH)
def surface_width(base: Metres, side: Ratio, depth: Metres) -> Metres:
    return base + 2 * side * depth


@formula("Velocidade média", result=VELOCITY)
def velocity(flow: Flow, area: SquareMetres) -> Velocity:
    return flow / area


@formula(
    "Declividade da linha de energia (Manning)",
    result=SLOPE,
    source=BRAGA_2019.at("equação 4.1"),
    empirical=True,
)
def manning_slope(n: Ratio, velocity: Velocity, radius: Metres) -> Slope:
    return (n * velocity / radius ** (2 / 3)) ** 2


@formula("Vazão em regime uniforme (Manning)", result=DESIGN_FLOW, empirical=True)
def manning_flow(n: Ratio, area: SquareMetres, radius: Metres, slope: Slope) -> Flow:
    return area * radius ** (2 / 3) * sqrt(slope) / n


@formula(
    "Coeficiente de Chézy (Ganguillet e Kutter)",
    result=CHEZY,
    source=COELHO_XAVIER_2015.at("equação 33"),
    empirical=True,
)
def kutter(n: Ratio, radius: Metres, slope: Slope) -> Ratio:
    return (23 + 0.00155 / slope + 1 / n) / (1 + n / sqrt(radius) * (23 + 0.00155 / slope))


@formula("Declividade da linha de energia (Chézy)", result=SLOPE, empirical=True)
def chezy_slope(coefficient: Ratio, velocity: Velocity, radius: Metres) -> Slope:
    return velocity**2 / (coefficient**2 * radius)


@formula("Vazão em regime uniforme (Chézy)", result=DESIGN_FLOW, empirical=True)
def chezy_flow(coefficient: Ratio, area: SquareMetres, radius: Metres, slope: Slope) -> Flow:
    return coefficient * area * sqrt(radius * slope)


@formula("Perda de carga", result=LOSS)
def loss(slope: Slope, length: Metres) -> Metres:
    return slope * length


@formula("Potência hidráulica perdida", result=LOST_POWER)
def lost_power(density: Density, gravity: Acceleration, flow: Flow, loss: Metres) -> Watts:
    return density * gravity * flow * loss


@formula("Número de Froude", result=FROUDE)
def froude(velocity: Velocity, gravity: Acceleration, area: SquareMetres, width: Metres) -> Ratio:
    return velocity / sqrt(gravity * area / width)


@formula("Profundidade crítica", result=DESIGN_FLOW)
def critical_flow(gravity: Acceleration, base: Metres, side: Ratio, depth: Metres) -> Flow:
    return sqrt(gravity * ((base + side * depth) * depth) ** 3 / (base + 2 * side * depth))


@formula("Altura total da seção", result=HEIGHT)
def height(depth: Metres, freeboard: Metres) -> Metres:
    return depth + freeboard


@formula("Folga até a borda", result=SPARE_HEIGHT)
def spare_height(height: Metres, depth: Metres) -> Metres:
    return height - depth


def critical_depth(flow: float, gravity: float, base: float, side: float) -> float:
    return find_root(
        lambda depth: critical_flow(gravity, base, side, depth=depth) - flow, 0, _DEEPEST
    )


@dataclass(frozen=True)
class Channel:
    """A trapezoid and its law of friction. The base, like the depths, may be an array."""

    base: Value
    side: float
    n: float
    law: str  # "manning" or "chezy"

    def _wetted(self, depth: Value) -> tuple[Value, Value]:
        wetted = area(self.base, self.side, depth=depth)
        return wetted, hydraulic_radius(wetted, perimeter(self.base, self.side, depth=depth))

    def friction_slope(self, flow: Value, depth: Value) -> Value:
        wetted, radius = self._wetted(depth)
        speed = velocity(np.maximum(flow, 1e-12), wetted)
        by_manning = manning_slope(self.n, speed, radius)
        if self.law == "manning":
            return by_manning
        return fixed_point(
            lambda slope: chezy_slope(kutter(self.n, radius, slope), speed, radius), by_manning
        )

    def uniform_flow(self, depth: float, slope: float) -> float:
        wetted, radius = self._wetted(depth)
        if self.law == "manning":
            return float(manning_flow(self.n, wetted, radius, slope))
        return float(chezy_flow(kutter(self.n, radius, slope), wetted, radius, slope))

    def normal_depth(self, flow: float, slope: float) -> float:
        return find_root(lambda depth: self.uniform_flow(depth, slope) - flow, 1e-9, _DEEPEST)


@dataclass(frozen=True)
class HeldLevelPart:
    """A reach whose depth stays the same at any flow."""

    channel: Channel
    depth: float
    length: float

    def loss(self, flow: Value) -> Value:
        return loss(self.channel.friction_slope(flow, self.depth), self.length)


@dataclass(frozen=True)
class UniformFlowPart:
    """A reach at its normal depth: any flow loses the drop of the bed."""

    drop: float

    def loss(self, flow: Value) -> Value:
        return self.drop + 0.0 * flow

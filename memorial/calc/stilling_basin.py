"""The hydraulic jump at the foot of a spillway, and the basin that holds it."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from memorial.notation.expression import Value, maximum, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Acceleration, CubicMetres, Flow, Metres, Ratio, Velocity

UnitFlow = Annotated[Value, "m³/s/m"]

FLOOR = Symbol("z_bd", "Cota do fundo da bacia", "m", decimals=2)
WIDTH = Symbol("B_bd", "Largura da bacia", "m", decimals=2)
LENGTH = Symbol("L_bd", "Comprimento da bacia", "m", decimals=2)
NEEDED_LENGTH = Symbol("L_bd,nec", "Comprimento necessário da bacia", "m", decimals=2)
UNIT_FLOW = Symbol("q_bd", "Vazão por metro de largura da bacia", "m³/s/m")
ENERGY = Symbol("E_bd", "Energia sobre o fundo da bacia", "m", decimals=2)
VELOCITY_FACTOR = Symbol("φ_bd", "Coeficiente de velocidade no pé do vertedouro")
FAST_DEPTH = Symbol("y_1,bd", "Altura rápida, no início do ressalto", "m", decimals=3)
VELOCITY = Symbol("V_1,bd", "Velocidade no início do ressalto", "m/s", decimals=2)
FROUDE = Symbol("Fr_bd", "Número de Froude no início do ressalto", decimals=2)
CONJUGATE = Symbol("y_2,bd", "Altura conjugada do ressalto", "m", decimals=2)
DEPTH_FACTOR = Symbol("k_y,bd", "Lâmina exigida pela bacia, em alturas conjugadas")
LENGTH_FACTOR = Symbol("k_L,bd", "Comprimento da bacia, em alturas conjugadas")
NEEDED_DEPTH = Symbol("h_bd,nec", "Lâmina necessária sobre o fundo da bacia", "m", decimals=2)
DEPTH = Symbol("h_bd", "Lâmina de jusante sobre o fundo da bacia", "m", decimals=2)
FREEBOARD = Symbol("BL_bd", "Borda livre dos muros da bacia", "m", decimals=2)
WALL_HEIGHT = Symbol("H_muro", "Altura dos muros da bacia", "m", decimals=2)
SLAB = Symbol("e_laje", "Espessura da laje da bacia", "m", decimals=2)
WALL = Symbol("e_muro", "Espessura média dos muros da bacia", "m", decimals=2)
VOLUME = Symbol("Vol_bd", "Volume de concreto da bacia", "m³")


@dataclass(frozen=True)
class Kind:
    """The factors multiply the conjugate depth. The length is the longest of the type's range."""

    name: str
    depth: float
    length: float
    fittings: str


KINDS = {
    "i": Kind("tipo I", 1.0, 6.0, "laje lisa, sem blocos"),
    "ii": Kind("tipo II", 1.05, 4.3, "com blocos de queda e soleira dentada"),
    "iii": Kind("tipo III", 1.0, 2.7, "com blocos de queda, blocos amortecedores e soleira"),
    "iv": Kind("tipo IV", 1.1, 5.9, "com defletores, para o ressalto oscilante"),
}


def suited_kinds(froude: float, velocity: float) -> list[str]:
    """The types whose range holds this jump, the shortest first."""
    if froude < 2.5:
        return ["i"]
    if froude <= 4.5:
        return ["iv", "i"]
    return ["iii", "ii", "i"] if velocity <= 18 else ["ii", "i"]


@formula(UNIT_FLOW.description, result=UNIT_FLOW)
def unit_flow(flow: Flow, width: Metres) -> UnitFlow:
    return flow / width


@formula("Altura sobre o fundo da bacia", result=DEPTH)
def over_floor(level: Metres, floor: Metres) -> Metres:
    return level - floor


@formula("Energia no pé do vertedouro", result=ENERGY)
def energy(depth: Metres, flow: UnitFlow, gravity: Acceleration, factor: Ratio) -> Metres:
    return depth + flow**2 / (2 * gravity * factor**2 * depth**2)


def fast_depth(energy: Value, flow: Value, gravity: float, factor: float) -> Value:
    """The lesser positive root of `energy`, a cubic. NaN where so little energy has none."""
    with np.errstate(invalid="ignore"):
        angle = 2 / 3 * np.arcsin(flow / factor * np.sqrt(27 / (8 * gravity * energy**3)))
    return energy / 3 * (1 - np.cos(angle) + np.sqrt(3) * np.sin(angle))


@formula(VELOCITY.description, result=VELOCITY)
def velocity(flow: UnitFlow, depth: Metres) -> Velocity:
    return flow / depth


@formula("Número de Froude", result=FROUDE)
def froude(velocity: Velocity, gravity: Acceleration, depth: Metres) -> Ratio:
    return velocity / sqrt(gravity * depth)


@formula("Altura conjugada (Bélanger)", result=CONJUGATE)
def conjugate_depth(depth: Metres, froude: Ratio) -> Metres:
    return depth * (sqrt(1 + 8 * froude**2) - 1) / 2


@formula("Múltiplo da altura conjugada", result=NEEDED_DEPTH)
def times_conjugate(factor: Ratio, conjugate: Metres) -> Metres:
    return factor * conjugate


@formula(WALL_HEIGHT.description, result=WALL_HEIGHT)
def wall_height(depth: Metres, needed: Metres, freeboard: Metres) -> Metres:
    return maximum(depth, needed) + freeboard


@formula("Volume de concreto da laje e dos dois muros", result=VOLUME)
def concrete(
    length: Metres, width: Metres, slab: Metres, height: Metres, wall: Metres
) -> CubicMetres:
    return length * ((width + 2 * wall) * slab + 2 * height * wall)

"""The settling basin."""

import numpy as np

from memorial.notation.choices import looked_up
from memorial.notation.expression import maximum, sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.values import (
    Acceleration,
    CubicMetres,
    Flow,
    Metres,
    Millimetres,
    Ratio,
    Velocity,
)

GRAIN = Symbol("d_grão", "Diâmetro do menor grão a reter", "mm")
CAMP = Symbol("a_Camp", "Coeficiente de Camp")
SCOUR_VELOCITY = Symbol("V_da,máx", "Velocidade que arrasta o grão depositado", "m/s", digits=3)
VELOCITY = Symbol("V_da", "Velocidade no desarenador", "m/s", digits=3)
SETTLING = Symbol("w_grão", "Velocidade de sedimentação em água parada", "m/s", digits=3)
TURBULENCE = Symbol("w_turb", "Retardo da sedimentação pela turbulência", "m/s", digits=3)
DEPTH = Symbol("H_da", "Profundidade útil do desarenador", "m", decimals=2)
WIDTH = Symbol("B_da", "Largura do desarenador", "m", decimals=2)
NEEDED_WIDTH = Symbol("B_da,nec", "Largura necessária do desarenador", "m", decimals=2)
LENGTH = Symbol("L_da", "Comprimento do desarenador", "m", decimals=2)
NEEDED_LENGTH = Symbol("L_da,nec", "Comprimento necessário do desarenador", "m", decimals=2)
APPROACH = Symbol("V_da,ent", "Velocidade na entrada e na saída do desarenador", "m/s")
TRANSITIONS = Symbol("K_da", "Coeficiente de perda das duas transições do desarenador")
LOSS = Symbol("h_da", "Perda de carga no desarenador", "m", digits=3)
DEPOSIT = Symbol("y_da", "Altura do depósito de areia", "m", decimals=2)
FREEBOARD = Symbol("BL_da", "Borda livre do desarenador", "m", decimals=2)
WALL = Symbol("H_da,par", "Altura das paredes do desarenador", "m", decimals=2)
THICKNESS = Symbol("e_da", "Espessura das paredes e da laje do desarenador", "m", decimals=2)
VOLUME = Symbol("Vol_da", "Volume de concreto do desarenador", "m³", decimals=1)

# Arkhangelski's table for quartz sand: diameters in m, and velocities in m/s.
GRAINS = (0.1e-3, 0.25e-3, 0.5e-3, 1e-3)
_SETTLING = (0.0069, 0.027, 0.054, 0.0944)


def settling_velocity(grain: float) -> float:
    """A grain coarser than the table's last falls at least as fast as that one."""
    return float(np.interp(grain, GRAINS, _SETTLING))


def camp_coefficient(grain: float) -> Quantity:
    millimetres = round(grain * 1e3, 9)
    text = "0,51" if millimetres < 0.1 else "0,44" if millimetres <= 1 else "0,36"
    return looked_up(constant(CAMP, text, "critério de Camp, pelo diâmetro do grão"))


@formula("Velocidade que arrasta o grão depositado (Camp)", result=SCOUR_VELOCITY, empirical=True)
def scour_velocity(coefficient: Ratio, grain: Millimetres) -> Velocity:
    return coefficient * sqrt(grain)


@formula(VELOCITY.description, result=VELOCITY)
def velocity(flow: Flow, width: Metres, depth: Metres) -> Velocity:
    return flow / (width * depth)


@formula(NEEDED_WIDTH.description, result=NEEDED_WIDTH)
def needed_width(flow: Flow, velocity: Velocity, depth: Metres) -> Metres:
    return flow / (velocity * depth)


@formula(TURBULENCE.description, result=TURBULENCE, empirical=True)
def turbulence(velocity: Velocity, depth: Metres) -> Velocity:
    return 0.132 * velocity / sqrt(depth)


@formula(NEEDED_LENGTH.description, result=NEEDED_LENGTH)
def needed_length(depth: Metres, velocity: Velocity, settling: Velocity, lag: Velocity) -> Metres:
    return depth * velocity / (settling - lag)


@formula(LOSS.description, result=LOSS)
def loss(
    coefficient: Ratio, approach: Velocity, velocity: Velocity, gravity: Acceleration
) -> Metres:
    return coefficient * (maximum(approach, velocity) ** 2 / (2 * gravity))


@formula(WALL.description, result=WALL)
def wall_height(heights: list[Metres]) -> Metres:
    return total(heights)


@formula(VOLUME.description, result=VOLUME)
def volume(length: Metres, thickness: Metres, width: Metres, wall: Metres) -> CubicMetres:
    return length * thickness * (width + 2 * thickness + 2 * wall)

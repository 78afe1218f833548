"""The intake with its rack, and the orifice that lets the residual flow through."""

import math

from memorial.notation.expression import PI, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import (
    Acceleration,
    CubicMetres,
    Flow,
    Metres,
    Ratio,
    SquareMetres,
    Velocity,
)

WIDTH = Symbol("B_ta", "Largura da abertura da tomada d’água", "m", decimals=2)
HEIGHT = Symbol("H_ta", "Altura da abertura da tomada d’água", "m", decimals=2)
WET_HEIGHT = Symbol("H_ta,mol", "Altura molhada da abertura da tomada d’água", "m", decimals=2)
CLOGGING = Symbol("f_obs", "Fração obstruída da grade", "%")
AREA = Symbol("A_ta", "Área bruta da grade, fora a parte obstruída", "m²")
VELOCITY = Symbol("V_ta", "Velocidade na grade da tomada d’água", "m/s")
GREATEST_VELOCITY = Symbol("V_ta,máx", "Velocidade máxima na grade", "m/s")
BAR = Symbol("e_b", "Espessura das barras da grade", "mm")
GAP = Symbol("b_g", "Espaçamento livre entre as barras da grade", "mm")
ANGLE = Symbol("θ_g", "Inclinação da grade", "°")
BAR_SHAPE = Symbol("K_bar", "Fator de forma das barras da grade")
ENTRANCE = Symbol("K_ta", "Coeficiente de perda na entrada da tomada d’água")
LOSS = Symbol("h_ta", "Perda de carga na tomada d’água", "m", digits=3)
SUBMERGENCE = Symbol("h_sub,ta", "Submergência mínima da tomada d’água", "m", decimals=2)
COVER = Symbol("h_cob,ta", "Lâmina sobre a abertura da tomada d’água", "m", decimals=2)
SILL = Symbol("z_ta", "Cota da soleira da tomada d’água", "m", decimals=2)
SILL_DEPTH = Symbol("y_ta", "Profundidade necessária da soleira da tomada", "m", decimals=2)
DECK = Symbol("z_ta,cor", "Cota do coroamento da tomada d’água", "m", decimals=2)
NEEDED_DECK = Symbol("z_ta,nec", "Cota necessária do coroamento da tomada", "m", decimals=2)
FREEBOARD = Symbol("BL_ta", "Borda livre da tomada d’água", "m", decimals=2)
LENGTH = Symbol("L_ta", "Comprimento da tomada d’água", "m", decimals=2)
THICKNESS = Symbol("e_ta", "Espessura das paredes e da laje da tomada", "m", decimals=2)
VOLUME = Symbol("Vol_ta", "Volume de concreto da tomada d’água", "m³", decimals=1)

RESIDUAL_FLOW = Symbol("Q_dr,nec", "Vazão remanescente a descarregar", "m³/s")
CAPACITY = Symbol("Q_dr", "Capacidade da descarga remanescente", "m³/s")
DISCHARGE_FACTOR = Symbol("C_dr", "Coeficiente de descarga do orifício")
BORE = Symbol("D_dr", "Diâmetro do orifício da descarga remanescente", "mm", decimals=0)
NEEDED_BORE = Symbol("D_dr,nec", "Diâmetro necessário do orifício", "mm", decimals=1)
AXIS = Symbol("z_dr", "Cota do eixo do orifício", "m", decimals=2)
AXIS_DEPTH = Symbol(
    "y_dr", "Profundidade do eixo do orifício, no nível mais baixo", "m", decimals=2
)
ORIFICE_HEAD = Symbol("h_dr", "Carga sobre o orifício", "m", decimals=2)
OUTLET_LEVEL = Symbol("NA_dr", "Nível d’água na saída do orifício", "m", decimals=2)


def rounded_up(size: float, step: float = 0.1) -> float:
    """To the module in which concrete works are drawn."""
    return round(math.ceil(size / step - 1e-9) * step, 9)


@formula(AREA.description, result=AREA)
def rack_area(width: Metres, height: Metres, clogging: Ratio) -> SquareMetres:
    return width * height * (1 - clogging)


@formula(VELOCITY.description, result=VELOCITY)
def rack_velocity(flow: Flow, area: SquareMetres) -> Velocity:
    return flow / area


@formula(LOSS.description, result=LOSS)
def loss(entrance: Ratio, rack: Ratio, velocity: Velocity, gravity: Acceleration) -> Metres:
    return (entrance + rack) * (velocity**2 / (2 * gravity))


@formula("Perda de carga na entrada da tomada d’água", result=LOSS)
def entrance_loss(entrance: Ratio, velocity: Velocity, gravity: Acceleration) -> Metres:
    return entrance * (velocity**2 / (2 * gravity))


@formula(SILL_DEPTH.description, result=SILL_DEPTH)
def sill_depth(submergence: Metres, height: Metres) -> Metres:
    return submergence + height


@formula(COVER.description, result=COVER)
def cover(level: Metres, sill: Metres, height: Metres) -> Metres:
    return level - sill - height


@formula("Altura de água", result=WET_HEIGHT)
def water_over(level: Metres, point: Metres) -> Metres:
    return level - point


@formula(NEEDED_DECK.description, result=NEEDED_DECK)
def crest_level(level: Metres, freeboard: Metres) -> Metres:
    return level + freeboard


@formula(VOLUME.description, result=VOLUME)
def volume(
    length: Metres, thickness: Metres, width: Metres, height: Metres, deck: Metres, sill: Metres
) -> CubicMetres:
    return thickness * (
        length * (width + 2 * thickness + 2 * (deck - sill)) + width * (deck - sill - height)
    )


@formula(AXIS.description, result=AXIS)
def axis_level(level: Metres, depth: Metres) -> Metres:
    return level - depth


@formula("Vazão do orifício", result=CAPACITY)
def orifice_flow(factor: Ratio, diameter: Metres, head: Metres, gravity: Acceleration) -> Flow:
    return factor * (PI * diameter**2 / 4) * sqrt(2 * gravity * head)


@formula(NEEDED_BORE.description, result=NEEDED_BORE)
def orifice_diameter(flow: Flow, factor: Ratio, head: Metres, gravity: Acceleration) -> Metres:
    return sqrt(4 * flow / (PI * factor * sqrt(2 * gravity * head)))

"""A penstock's geometry, Bondschu's diameter, and the criteria for a surge tank."""

from memorial.calc.symbols import DIAMETER, DROP, LENGTH, OUTER_DIAMETER
from memorial.notation.bibliography import ELETROBRAS_2000, USUAL
from memorial.notation.expression import Value, root, sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import (
    Acceleration,
    Centimetres,
    Flow,
    Metres,
    Millimetres,
    Ratio,
    Seconds,
    Velocity,
)

TOTAL_LENGTH = Symbol("L_t", "Comprimento total da tubulação", "m", decimals=2)
STATION = Symbol("X_p", "Estaca, em distância horizontal", "m", decimals=2)
ELEVATION = Symbol("Z_p", "Cota do eixo da tubulação", "m", decimals=2)
GROUND = Symbol("Z_terr", "Cota do terreno", "m", decimals=2)
PLAN_BEND = Symbol("θ_pl", "Deflexão em planta", "°", decimals=2)
PIPE_COUNT = Symbol("n_c", "Número de tubulações em paralelo", decimals=0)
BONDSCHU = Symbol("D_B", "Diâmetro econômico de Bondschu", "mm", decimals=0)
BONDSCHU_STATIC = Symbol("D_B,b", "Diâmetro de Bondschu com a queda bruta", "mm", decimals=1)
LENGTH_TO_HEAD = Symbol("λ", "Relação entre o comprimento do conduto e a queda bruta")
STARTING_TIME = Symbol("t_h", "Tempo de aceleração da água no conduto", "s")
LENGTH_TO_HEAD_LIMIT = constant(
    Symbol("λ_lim", "Maior relação entre comprimento e queda sem chaminé"), "5", USUAL
)
STARTING_TIME_LIMIT = constant(
    Symbol("t_h,lim", "Limite do tempo de aceleração sem chaminé", "s"), "3 s", USUAL
)


@formula("Diâmetro interno", result=DIAMETER)
def inner_diameter(outer: Millimetres, wall: Millimetres) -> Millimetres:
    return outer - 2 * wall


@formula("Diâmetro externo", result=OUTER_DIAMETER)
def outer_diameter(diameter: Millimetres, wall: Millimetres) -> Millimetres:
    return diameter + 2 * wall


@formula("Comprimento total", result=TOTAL_LENGTH)
def total_length(lengths: list[Metres]) -> Metres:
    return total(lengths)


@formula("Desnível entre dois pontos do perfil", result=DROP)
def surveyed_drop(upstream: Metres, downstream: Metres) -> Metres:
    return upstream - downstream


@formula("Comprimento entre dois pontos do perfil", result=LENGTH)
def surveyed_length(start: Metres, end: Metres, drop: Metres) -> Metres:
    return sqrt((end - start) ** 2 + drop**2)


@formula("Desnível total", result=DROP)
def total_drop(drops: list[Metres]) -> Metres:
    return total(drops)


@formula("Desnível a repartir", result=DROP)
def remaining_drop(whole: Metres, drops: list[Metres]) -> Metres:
    return whole - total(drops)


@formula("Desnível do trecho, proporcional ao comprimento", result=DROP)
def proportional_drop(drop: Metres, length: Metres, whole_length: Metres) -> Metres:
    return drop * (length / whole_length)


@formula(
    "Diâmetro econômico (Bondschu), com sobrepressão de 20 %",
    result=BONDSCHU,
    source=ELETROBRAS_2000,
    empirical=True,
)
def bondschu(flow: Flow, gross_head: Metres) -> Centimetres:
    return 127 * root(flow**3 / (1.2 * gross_head), 7)


@formula("Diâmetro de Bondschu, só com a queda bruta", result=BONDSCHU_STATIC, empirical=True)
def bondschu_static(flow: Flow, gross_head: Metres) -> Centimetres:
    return 127 * root(flow**3 / gross_head, 7)


@formula("Relação entre o comprimento e a queda bruta", result=LENGTH_TO_HEAD)
def length_to_head(length: Metres, gross_head: Metres) -> Ratio:
    return length / gross_head


def length_times_velocity(lengths: list[Value], velocities: list[Value]) -> Value:
    return total(length * speed for length, speed in zip(lengths, velocities, strict=True))


@formula("Tempo de aceleração da água", result=STARTING_TIME)
def starting_time(
    lengths: list[Metres], velocities: list[Velocity], gravity: Acceleration, gross_head: Metres
) -> Seconds:
    return length_times_velocity(lengths, velocities) / (gravity * gross_head)

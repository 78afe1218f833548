"""A pipe's roughness and equivalent age, from a head loss measured in the field."""

from memorial.notation.bibliography import LEITE_2020
from memorial.notation.expression import sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Acceleration, Metres, Millimetres, Ratio, Velocity

MEASURED_FLOW = Symbol("Q_af", "Vazão durante a medição de perda de carga", "m³/s")
MEASURED_LOSS = Symbol("h_af", "Perda de carga medida", "m")
MEASURED_FRICTION_LOSS = Symbol("h_f,af", "Perda de carga distribuída aferida", "m")
MEASURED_FRICTION = Symbol("f_af", "Fator de atrito aferido")
MEASURED_ROUGHNESS = Symbol("ε_af", "Rugosidade aferida, por Colebrook-White", "mm")
NIKURADSE_ROUGHNESS = Symbol("ε_Nik", "Rugosidade aferida, por Nikuradse", "mm")
EXPECTED_LOSS = Symbol("h_calc", "Perda de carga calculada para a vazão da medição", "m")
FRICTION_LENGTH = Symbol(
    "L_af", "Comprimento aferido, com os equivalentes das peças", "m", decimals=2
)


@formula(
    "Perda de carga distribuída", result=MEASURED_FRICTION_LOSS, source=LEITE_2020.at("equação 30")
)
def friction_loss(measured: Metres, local: list[Metres]) -> Metres:
    return measured - total(local)


@formula("Comprimento, com os equivalentes das peças", result=FRICTION_LENGTH)
def friction_length(length: Metres, equivalent: list[Metres]) -> Metres:
    return length + total(equivalent)


@formula("Fator de atrito, por Darcy-Weisbach", result=MEASURED_FRICTION)
def friction_factor(
    loss: Metres,
    gravity: Acceleration,
    lengths: list[Metres],
    diameters: list[Metres],
    velocities: list[Velocity],
) -> Ratio:
    reaches = zip(lengths, diameters, velocities, strict=True)
    return 2 * gravity * loss / total(L / D * V**2 for L, D, V in reaches)


@formula("Rugosidade, pela equação de Colebrook-White", result=MEASURED_ROUGHNESS)
def colebrook_roughness(diameter: Millimetres, friction: Ratio, re: Ratio) -> Millimetres:
    return 3.7 * diameter * (10 ** (-1 / (2 * sqrt(friction))) - 2.51 / (re * sqrt(friction)))


@formula(
    "Rugosidade, pela equação modificada de Nikuradse",
    result=NIKURADSE_ROUGHNESS,
    source=LEITE_2020.at("equação 35"),
)
def nikuradse_roughness(diameter: Millimetres, friction: Ratio) -> Millimetres:
    return diameter / 2 * 10 ** ((1.74 - 1 / sqrt(friction)) / 2)

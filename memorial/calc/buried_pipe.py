"""A flexible pipe in a trench: ovalisation, buckling and flotation."""

from typing import Annotated

from memorial.notation.bibliography import USUAL
from memorial.notation.expression import PI, Value, exp, minimum, sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import (
    Acceleration,
    Density,
    Metres,
    NewtonsPerMetre,
    Pascals,
    Ratio,
)

_UnitWeight = Annotated[Value, "N/m³"]

COVER = Symbol("h_cob", "Cobrimento de solo sobre o tubo", "m", decimals=2)
SOIL_WEIGHT = Symbol("γ_reat", "Peso específico do reaterro", "kN/m³")
SOIL_MODULUS = Symbol("E_reat", "Módulo de reação do reaterro", "MPa")
TRAFFIC = Symbol("p_tráf", "Pressão do tráfego no topo do tubo", "kPa")
GROUNDWATER = Symbol("h_lençol", "Altura do lençol freático sobre o topo do tubo", "m", decimals=2)
RING_STIFFNESS = Symbol("K_anel", "Rigidez anular do tubo, EI/r³", "kPa")
OVALISATION = Symbol("δ_oval", "Ovalização do tubo enterrado", "%", decimals=2)
SUPPORT = Symbol("B_reat", "Coeficiente de apoio elástico do reaterro")
BUOYANCY = Symbol("R_sub", "Fator de submersão do reaterro")
ALLOWABLE_PRESSURE = Symbol("p_ext,adm", "Pressão externa admissível no tubo enterrado", "kPa")
EXTERNAL_PRESSURE = Symbol("p_ext", "Pressão externa no tubo enterrado", "kPa")
BUCKLING_SAFETY = Symbol("S_flamb", "Coeficiente de segurança à flambagem do tubo enterrado")
FLOTATION = Symbol("FS_flut,t", "Fator de segurança à flutuação do tubo vazio", decimals=2)
LEAST_FLOTATION = Symbol("FS_flut,t,mín", "Menor fator de segurança à flutuação do tubo vazio")
OVALISATION_LIMIT = Symbol("δ_oval,máx", "Maior ovalização do tubo enterrado", "%")
BARE_LIMIT = constant(OVALISATION_LIMIT, "5 %", USUAL)
LINED_LIMIT = constant(OVALISATION_LIMIT, "3 %", f"{USUAL} com revestimento rígido")


@formula("Rigidez anular", result=RING_STIFFNESS)
def ring_stiffness(modulus: Pascals, wall: Metres, diameter: Metres) -> Pascals:
    return modulus * wall**3 / (12 * (diameter / 2) ** 3)


@formula("Rigidez anular, pela classe de rigidez", result=RING_STIFFNESS)
def stiffness_by_class(stiffness: Pascals) -> Pascals:
    return 8 * stiffness


@formula("Ovalização (fórmula de Iowa)", result=OVALISATION)
def ovalisation(
    weight: _UnitWeight, cover: Metres, traffic: Pascals, stiffness: Pascals, soil: Pascals
) -> Ratio:
    """With a bedding constant of 0.1, and a lag factor of 1.5 on the earth's load."""
    return 0.1 * (1.5 * weight * cover + traffic) / (stiffness + 0.061 * soil)


@formula("Coeficiente de apoio elástico", result=SUPPORT, empirical=True)
def elastic_support(cover: Metres) -> Ratio:
    return 1 / (1 + 4 * exp(-0.213 * cover))


@formula("Fator de submersão", result=BUOYANCY)
def buoyancy_factor(water: Metres, cover: Metres) -> Ratio:
    return 1 - 0.33 * minimum(water / cover, 1)


@formula("Pressão externa admissível", result=ALLOWABLE_PRESSURE)
def allowable_pressure(
    buoyancy: Ratio, support: Ratio, soil: Pascals, stiffness: Pascals, safety: Ratio
) -> Pascals:
    """EI/D³ is an eighth of EI/r³."""
    return sqrt(32 * buoyancy * support * soil * (stiffness / 8)) / safety


@formula("Pressão externa: solo, água, tráfego e vácuo", result=EXTERNAL_PRESSURE)
def external_pressure(
    buoyancy: Ratio,
    weight: _UnitWeight,
    cover: Metres,
    density: Density,
    gravity: Acceleration,
    water: Metres,
    traffic: Pascals,
    vacuum: Pascals,
) -> Pascals:
    return buoyancy * weight * cover + density * gravity * water + traffic + vacuum


@formula("Segurança à flutuação", result=FLOTATION)
def flotation(
    shell: list[NewtonsPerMetre],
    outer: Metres,
    weight: _UnitWeight,
    cover: Metres,
    density: Density,
    gravity: Acceleration,
    water: Metres,
) -> Ratio:
    """The prism of soil over the pipe holds it down, with the wall's weight if that is known."""
    soil = outer * (weight * cover - density * gravity * minimum(water, cover))
    return total([*shell, soil]) / (density * gravity * (PI * outer**2 / 4))

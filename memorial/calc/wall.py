"""A pipe's wall: required thickness, stresses and collapse."""

from memorial.notation.bibliography import COELHO_XAVIER_2015, ELETROBRAS_2000
from memorial.notation.expression import maximum, minimum, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import (
    Acceleration,
    Density,
    Megapascals,
    Metres,
    Millimetres,
    Pascals,
    Ratio,
)

PRESSURE = Symbol("p", "Pressão interna máxima", "MPa")
SAFETY_FACTOR = Symbol("S_g", "Coeficiente de segurança ao escoamento")
ACTUAL_SAFETY = Symbol("S_ef", "Coeficiente de segurança efetivo", digits=3)
WELD_EFFICIENCY = Symbol("k_f", "Eficiência das soldas")
CORROSION = Symbol("e_s", "Sobre-espessura para corrosão", "mm")
ALLOWABLE_STRESS = Symbol("σ_adm", "Tensão admissível", "MPa")
PRESSURE_WALL = Symbol("e_p", "Espessura exigida pela pressão interna", "mm", decimals=2)
HANDLING_WALL = Symbol("e_mín", "Espessura mínima construtiva", "mm", decimals=2)
REQUIRED_WALL = Symbol("e_nec", "Espessura necessária", "mm", decimals=2)
HOOP_STRESS = Symbol("σ_c", "Tensão circunferencial", "MPa")
MEAN_HOOP_STRESS = Symbol("σ_c,méd", "Tensão circunferencial no diâmetro médio", "MPa")
LONGITUDINAL_STRESS = Symbol("σ_l", "Tensão longitudinal devida à pressão", "MPa")
COMBINED_STRESS = Symbol("σ_vm", "Tensão combinada de von Mises", "MPa")
COLLAPSE_PRESSURE = Symbol("p_c", "Pressão externa de colapso", "kPa")
FULL_VACUUM = constant(
    Symbol("p_atm", "Pressão externa sob vácuo total", "kPa"), "101,325 kPa", "atmosfera padrão"
)
FLOODED_HEAD = Symbol("H_parede", "Carga na parede, com a água no nível mais alto", "m", decimals=2)


@formula("Carga com a água no nível mais alto", result=FLOODED_HEAD)
def flooded_head(head: Metres, surcharge: Metres) -> Metres:
    return head + surcharge


@formula("Pressão interna máxima", result=PRESSURE)
def pressure(density: Density, gravity: Acceleration, head: Metres) -> Pascals:
    return density * gravity * head


@formula("Tensão admissível", result=ALLOWABLE_STRESS, source=COELHO_XAVIER_2015)
def allowable_stress(yield_stress: Megapascals, safety: Ratio) -> Megapascals:
    return yield_stress / safety


@formula("Tensão admissível, limitada pela de longa duração", result=ALLOWABLE_STRESS)
def limited_allowable_stress(
    yield_stress: Megapascals, safety: Ratio, limit: Megapascals
) -> Megapascals:
    return minimum(yield_stress / safety, limit)


@formula("Espessura necessária", result=REQUIRED_WALL, source=ELETROBRAS_2000)
def plain_wall(pressure: Megapascals, diameter: Millimetres, allowable: Megapascals) -> Millimetres:
    return pressure * diameter / (2 * allowable)


@formula("Espessura necessária, pelo diâmetro médio", result=REQUIRED_WALL)
def mean_diameter_wall(
    pressure: Megapascals, diameter: Millimetres, allowable: Megapascals
) -> Millimetres:
    """The wall at which `mean_hoop_stress` is the allowable one."""
    return pressure * diameter / (2 * allowable - pressure)


@formula("Espessura exigida pela pressão", result=PRESSURE_WALL, source=ELETROBRAS_2000)
def welded_wall(
    pressure: Megapascals,
    diameter: Millimetres,
    allowable: Megapascals,
    weld: Ratio,
    corrosion: Millimetres,
) -> Millimetres:
    return pressure * diameter / (2 * allowable * weld) + corrosion


@formula(
    "Espessura mínima construtiva", result=HANDLING_WALL, source=ELETROBRAS_2000, empirical=True
)
def handling_wall(diameter: Millimetres) -> Millimetres:
    return maximum((diameter + 500) / 400, 6.35)


@formula("Espessura necessária", result=REQUIRED_WALL)
def steel_wall(for_pressure: Millimetres, for_handling: Millimetres) -> Millimetres:
    return maximum(for_pressure, for_handling)


@formula("Tensão circunferencial", result=HOOP_STRESS)
def hoop_stress(pressure: Megapascals, diameter: Millimetres, wall: Millimetres) -> Megapascals:
    return pressure * diameter / (2 * wall)


@formula("Tensão circunferencial no diâmetro médio", result=MEAN_HOOP_STRESS)
def mean_hoop_stress(
    pressure: Megapascals, diameter: Millimetres, wall: Millimetres
) -> Megapascals:
    """By which plastic pipes are rated."""
    return pressure * (diameter + wall) / (2 * wall)


@formula("Tensão longitudinal devida à pressão", result=LONGITUDINAL_STRESS)
def longitudinal_stress(
    pressure: Megapascals, diameter: Millimetres, wall: Millimetres
) -> Megapascals:
    return pressure * diameter / (4 * wall)


@formula("Coeficiente de segurança efetivo", result=ACTUAL_SAFETY)
def actual_safety(yield_stress: Megapascals, stress: Megapascals) -> Ratio:
    return yield_stress / stress


@formula("Tensão combinada (von Mises), só com a pressão interna", result=COMBINED_STRESS)
def membrane_von_mises(hoop: Megapascals, longitudinal: Megapascals) -> Megapascals:
    return sqrt(hoop**2 + longitudinal**2 - hoop * longitudinal)


@formula("Pressão externa de colapso", result=COLLAPSE_PRESSURE, source=ELETROBRAS_2000)
def collapse_pressure(
    modulus: Pascals, poisson: Ratio, wall: Millimetres, diameter: Millimetres
) -> Pascals:
    return 2 * modulus / (1 - poisson**2) * (wall / diameter) ** 3

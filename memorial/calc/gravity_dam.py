"""The stability of one metre of a concrete gravity section."""

from typing import Annotated

from memorial.notation.expression import Value, tan
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import (
    Degrees,
    KilonewtonsPerMetre,
    Kilopascals,
    Metres,
    Ratio,
    SquareMetres,
)

Load = KilonewtonsPerMetre
Moment = Annotated[Value, "kN·m/m"]
UnitWeight = Annotated[Value, "kN/m³"]

FOUNDATION = Symbol("z_fund", "Cota da fundação da barragem", "m", decimals=2)
WEIR_FOUNDATION = Symbol("z_fv", "Cota da fundação do vertedouro", "m", decimals=2)
ABSCISSA = Symbol("x_bar", "Abscissa na seção da barragem", "m", decimals=2)
ORDINATE = Symbol("y_bar", "Ordenada na seção da barragem", "m", decimals=2)
HEIGHT = Symbol("H_bar", "Altura da barragem", "m", decimals=2)
BASE = Symbol("B_bar", "Largura da base da barragem", "m", decimals=2)
CREST_WIDTH = Symbol("b_bar", "Largura da crista da barragem", "m", decimals=2)
UPSTREAM_SLOPE = Symbol("i_m,bar", "Talude de montante da barragem (horizontal por vertical)")
DOWNSTREAM_SLOPE = Symbol(
    "i_j,bar", "Talude de jusante da barragem (horizontal por vertical)", decimals=2
)
LENGTH = Symbol("L_bar", "Comprimento da barragem", "m", decimals=2)
AREA = Symbol("A_bar", "Área da seção da barragem", "m²")
VOLUME = Symbol("Vol_bar", "Volume de concreto da barragem", "m³")
WEIR_VOLUME = Symbol("Vol_vert", "Volume de concreto do vertedouro, até a fundação", "m³")
UNIT_WEIGHT = Symbol("γ_bar", "Peso específico do concreto da barragem", "kN/m³")
WATER_WEIGHT = Symbol("γ_água", "Peso específico da água", "kN/m³", decimals=2)
UPSTREAM_DEPTH = Symbol("H_m,bar", "Altura da água a montante da barragem", "m", decimals=2)
DOWNSTREAM_DEPTH = Symbol("H_j,bar", "Altura da água a jusante da barragem", "m", decimals=2)
FRICTION = Symbol("μ_bar", "Coeficiente de atrito da barragem com a fundação", decimals=3)
FRICTION_ANGLE = Symbol("φ_bar", "Ângulo de atrito da barragem com a fundação", "°")
COHESION = Symbol("c_bar", "Coesão entre a barragem e a fundação", "kPa")
JOINT_FRICTION = Symbol("μ_junta", "Coeficiente de atrito nas juntas de concretagem", decimals=3)
JOINT_COHESION = Symbol("c_junta", "Coesão nas juntas de concretagem", "kPa")
BEARING = Symbol("σ_fund,adm", "Tensão admissível na fundação da barragem", "kPa")
STRENGTH = Symbol("σ_bar,adm", "Compressão admissível no concreto da barragem", "kPa")
DRAINS = Symbol("x_dreno", "Distância dos drenos ao pé de montante", "m", decimals=2)
DRAIN_HEAD = Symbol("H_dreno", "Subpressão na linha de drenos", "m", decimals=2)
SILT_HEIGHT = Symbol("h_sed", "Altura de sedimentos junto à barragem", "m", decimals=2)
SILT_WEIGHT = Symbol("γ_sed", "Peso específico submerso dos sedimentos", "kN/m³")
SILT_FACTOR = Symbol("K_sed", "Coeficiente de empuxo dos sedimentos")
SHAKING = Symbol("k_h,sis", "Aceleração sísmica horizontal, em fração de g")
LIFTING = Symbol("k_v,sis", "Aceleração sísmica vertical, em fração de g")
TAILWATER = Symbol("NA_pé", "Nível d’água normal no pé da barragem", "m", decimals=2)

WEIGHT = Symbol("G_bar", "Peso próprio da barragem", "kN/m", decimals=1)
SILT_THRUST = Symbol("E_sed", "Empuxo dos sedimentos", "kN/m", decimals=1)
HYDRODYNAMIC = Symbol("E_sis", "Empuxo hidrodinâmico do sismo", "kN/m", decimals=1)
NORMAL = Symbol("N_bar", "Soma das forças verticais na barragem", "kN/m", decimals=1)
SHEAR = Symbol("T_bar", "Soma das forças horizontais na barragem", "kN/m", decimals=1)
UPLIFT = Symbol("U_bar", "Subpressão na barragem", "kN/m", decimals=1)
RESISTING = Symbol("M_est", "Soma dos momentos estabilizantes", "kN·m/m", decimals=1)
OVERTURNING = Symbol("M_tomb", "Soma dos momentos de tombamento", "kN·m/m", decimals=1)
ECCENTRICITY = Symbol("e_bar", "Excentricidade da resultante, para jusante", "m", decimals=3)
TOE_STRESS = Symbol("σ_jus", "Tensão no pé de jusante", "kPa", decimals=1)
HEEL_STRESS = Symbol("σ_mon", "Tensão no pé de montante", "kPa", decimals=1)
PEAK_STRESS = Symbol("σ_bar,máx", "Maior compressão na barragem", "kPa", decimals=1)
LEAST_STRESS = Symbol("σ_bar,mín", "Menor tensão linear na barragem", "kPa", decimals=1)
CREST_TENSION = Symbol("σ_crista", "Maior tração na crista do vertedouro", "kPa", decimals=1)
CRACK = Symbol("L_fis", "Comprimento da fissura", "m", decimals=2)
COMPRESSED = Symbol("L_comp", "Comprimento comprimido", "m", decimals=2)
FLOTATION = Symbol("CSF", "Coeficiente de segurança à flutuação", decimals=2)
TIPPING = Symbol("CST", "Coeficiente de segurança ao tombamento", decimals=2)
SLIDING = Symbol("CSD", "Coeficiente de segurança ao deslizamento", decimals=2)
LEAST_FLOTATION = Symbol("CSF_mín", "Menor coeficiente admitido à flutuação")
LEAST_TIPPING = Symbol("CST_mín", "Menor coeficiente admitido ao tombamento")
FRICTION_DIVISOR = Symbol("F_φ", "Coeficiente de minoração do atrito")
COHESION_DIVISOR = Symbol("F_coes", "Coeficiente de minoração da coesão")


@formula("Coeficiente de atrito", result=FRICTION)
def friction(angle: Degrees) -> Ratio:
    return tan(angle)


@formula("Peso próprio", result=WEIGHT)
def weight(unit_weight: UnitWeight, area: SquareMetres) -> Load:
    return unit_weight * area


@formula(SILT_THRUST.description, result=SILT_THRUST)
def silt_thrust(unit_weight: UnitWeight, factor: Ratio, height: Metres) -> Load:
    return unit_weight * factor * height**2 / 2


@formula("Empuxo hidrodinâmico (Westergaard)", result=HYDRODYNAMIC)
def westergaard(shaking: Ratio, unit_weight: UnitWeight, whole: Metres, depth: Metres) -> Load:
    """Down to `depth`, in a reservoir whose own depth is `whole`."""
    return 7 * shaking * unit_weight * whole**0.5 * depth**1.5 / 12


@formula(DRAIN_HEAD.description, result=DRAIN_HEAD)
def drain_head(upstream: Metres, downstream: Metres) -> Metres:
    return downstream + (upstream - downstream) / 3


@formula("Excentricidade da resultante", result=ECCENTRICITY)
def eccentricity(base: Metres, resisting: Moment, overturning: Moment, normal: Load) -> Metres:
    return base / 2 - (resisting - overturning) / normal


@formula(TOE_STRESS.description, result=TOE_STRESS)
def toe_stress(normal: Load, base: Metres, eccentricity: Metres) -> Kilopascals:
    return normal / base * (1 + 6 * eccentricity / base)


@formula(HEEL_STRESS.description, result=HEEL_STRESS)
def heel_stress(normal: Load, base: Metres, eccentricity: Metres) -> Kilopascals:
    return normal / base * (1 - 6 * eccentricity / base)


@formula("Comprimento comprimido, com a fissura aberta", result=COMPRESSED)
def compressed_length(base: Metres, eccentricity: Metres) -> Metres:
    return 3 * (base / 2 - abs(eccentricity))


@formula("Maior compressão, com a fissura aberta", result=PEAK_STRESS)
def cracked_stress(normal: Load, compressed: Metres) -> Kilopascals:
    return 2 * normal / compressed


@formula("Segurança à flutuação", result=FLOTATION)
def flotation(normal: Load, uplift: Load) -> Ratio:
    return (normal + uplift) / uplift


@formula("Segurança ao tombamento", result=TIPPING)
def tipping(resisting: Moment, overturning: Moment) -> Ratio:
    return resisting / overturning


@formula("Segurança ao deslizamento", result=SLIDING)
def sliding(
    normal: Load,
    friction: Ratio,
    friction_divisor: Ratio,
    cohesion: Kilopascals,
    compressed: Metres,
    cohesion_divisor: Ratio,
    shear: Load,
) -> Ratio:
    resistance = normal * friction / friction_divisor + cohesion * compressed / cohesion_divisor
    return resistance / abs(shear)

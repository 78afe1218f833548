"""A free ogee crest: what it passes, its shape, and the freeboard over it."""

import numpy as np

from memorial.notation.expression import Value, maximum, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Acceleration, CubicMetres, Flow, Metres, Ratio, SquareMetres

CREST = Symbol("z_sol", "Cota da soleira do vertedouro", "m", decimals=2)
LENGTH = Symbol("L_sol", "Comprimento livre da soleira", "m", decimals=2)
NEEDED_LENGTH = Symbol("L_sol,nec", "Comprimento livre necessário da soleira", "m", decimals=2)
EFFECTIVE_LENGTH = Symbol("L_sol,ef", "Comprimento efetivo da soleira", "m", decimals=2)
PIERS = Symbol("n_pil", "Número de pilares do vertedouro", decimals=0)
PIER_FACTOR = Symbol("K_pil", "Coeficiente de contração dos pilares")
ABUTMENT_FACTOR = Symbol("K_omb", "Coeficiente de contração das ombreiras")
HEIGHT = Symbol("P_sol", "Altura da soleira sobre o fundo de montante", "m", decimals=2)
HEAD = Symbol("H_sol", "Carga sobre a soleira", "m", decimals=3)
DESIGN_HEAD = Symbol("H_perfil", "Carga de projeto do perfil da soleira", "m", decimals=3)
LEAST_DESIGN_HEAD = Symbol("H_perfil,mín", "Menor carga de projeto do perfil", "m", decimals=3)
TABLE_FACTOR = Symbol("m_sol", "Coeficiente adimensional de descarga da soleira", decimals=4)
COEFFICIENT = Symbol("C_sol", "Coeficiente de descarga da soleira, no SI", decimals=3)
DROWNING = Symbol("k_afog", "Fator de afogamento da soleira", decimals=3)
FLOW = Symbol("Q_sol", "Vazão vertida", "m³/s")
LEVEL = Symbol("NA_sol", "Nível do reservatório com a vazão vertida", "m", decimals=2)
FACE_SLOPE = Symbol("i_sol", "Talude de jusante do vertedouro (horizontal por vertical)")
ABSCISSA = Symbol("x_sol", "Distância horizontal a partir da crista", "m", decimals=2)
ORDINATE = Symbol("y_sol", "Distância vertical abaixo da crista", "m", decimals=2)
SECTION_AREA = Symbol("A_sol", "Área da seção do vertedouro", "m²")
VOLUME = Symbol("Vol_sol", "Volume de concreto da soleira", "m³")
NORMAL_FREEBOARD = Symbol("BL_normal", "Borda livre sobre o nível normal", "m", decimals=2)
FLOOD_FREEBOARD = Symbol("BL_cheia", "Borda livre sobre o nível de cheia", "m", decimals=2)
TOP = Symbol("z_cor", "Cota do coroamento", "m", decimals=2)
NEEDED_TOP = Symbol("z_cor,mín", "Cota mínima do coroamento", "m", decimals=2)

# WES crest with a vertical face (DL/T 5166, as the HYCOM program gives it).
HEAD_RATIOS = (0.4, 0.6, 0.8, 0.9, 1.0, 1.1, 1.2)
HEIGHT_RATIOS = (0.2, 0.4, 0.6, 1.0, 1.33)
_FACTORS = (
    (0.425, 0.430, 0.431, 0.433, 0.436),
    (0.450, 0.455, 0.458, 0.460, 0.464),
    (0.467, 0.474, 0.477, 0.482, 0.486),
    (0.473, 0.480, 0.485, 0.491, 0.494),
    (0.479, 0.486, 0.491, 0.496, 0.501),
    (0.482, 0.491, 0.496, 0.502, 0.507),
    (0.485, 0.495, 0.499, 0.506, 0.510),
)


def table_factor(head_ratio: Value, height_ratio: float) -> Value:
    """Linear in the table, and its edge value beyond it. Both ratios are to the design head."""
    column = [np.interp(height_ratio, HEIGHT_RATIOS, row) for row in _FACTORS]
    return np.interp(head_ratio, HEAD_RATIOS, column)


@formula("Coeficiente de descarga", result=COEFFICIENT, empirical=True)
def coefficient(factor: Ratio, gravity: Acceleration) -> Ratio:
    return factor * sqrt(2 * gravity)


@formula(EFFECTIVE_LENGTH.description, result=EFFECTIVE_LENGTH)
def effective_length(
    length: Metres, piers: Ratio, pier: Ratio, abutment: Ratio, head: Metres
) -> Metres:
    return length - 2 * (piers * pier + abutment) * head


@formula("Fator de afogamento (Villemonte)", result=DROWNING)
def drowning(tailwater: Metres, crest: Metres, head: Metres) -> Ratio:
    return (1 - ((tailwater - crest) / head) ** 1.5) ** 0.385


@formula("Vazão na soleira livre", result=FLOW, empirical=True)
def free_flow(coefficient: Ratio, length: Metres, head: Metres) -> Flow:
    return coefficient * length * head**1.5


@formula("Vazão na soleira afogada", result=FLOW, empirical=True)
def drowned_flow(drowning: Ratio, coefficient: Ratio, length: Metres, head: Metres) -> Flow:
    return drowning * coefficient * length * head**1.5


@formula("Nível máximo do reservatório", result=LEVEL)
def level(crest: Metres, head: Metres) -> Metres:
    return crest + head


@formula(LEAST_DESIGN_HEAD.description, result=LEAST_DESIGN_HEAD)
def least_design_head(head: Metres) -> Metres:
    return 0.75 * head


@formula("Ordenada do perfil", result=ORDINATE)
def ordinate(abscissa: Metres, design_head: Metres) -> Metres:
    return abscissa**1.85 / (2 * design_head**0.85)


@formula("Ponto de tangência com o paramento", result=ABSCISSA)
def tangent_point(design_head: Metres, slope: Ratio) -> Metres:
    return design_head * (2 / (1.85 * slope)) ** (20 / 17)  # 1/0.85


@formula("Volume de concreto", result=VOLUME)
def prism(area: SquareMetres, length: Metres) -> CubicMetres:
    return area * length


@formula(NEEDED_TOP.description, result=NEEDED_TOP)
def needed_top(normal: Metres, over_normal: Metres, flood: Metres, over_flood: Metres) -> Metres:
    return maximum(normal + over_normal, flood + over_flood)


@formula("Cota mínima do coroamento, sem a cheia", result=NEEDED_TOP)
def top_over(level: Metres, freeboard: Metres) -> Metres:
    return level + freeboard

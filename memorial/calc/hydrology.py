"""A river's flows at the site: float gauging, transposition and the flow-duration curve."""

from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from memorial.notation.bibliography import VIZONI_2022
from memorial.notation.expression import Value, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Flow, Metres, Ratio, Seconds, SquareMetres, Velocity

SquareKilometres = Annotated[Value, "km²"]

RIVER_FLOW = Symbol("", "Vazão", "m³/s")
MEAN_FLOW = Symbol("Q_méd", "Vazão média do rio", "m³/s")
SPECIFIC_FLOW = Symbol("q_esp", "Vazão específica média", "L/s/km²")
RESIDUAL_FLOW = Symbol("Q_rem", "Vazão remanescente", "m³/s")
RESIDUAL_SHARE = Symbol("f_rem", "Fração da vazão de referência que fica no rio", "%")
DURATION = Symbol("", "Permanência", "%")
CONSUMPTIVE_USE = Symbol("Q_uc", "Usos consuntivos", "m³/s")
TRANSPOSITION = Symbol("k_tr", "Fator de transposição", "%")
STATION_AREA = Symbol("A_posto", "Área de drenagem do posto", "km²")
SITE_GAUGING = Symbol("Q_loc", "Vazão medida no local da usina", "m³/s")
STATION_GAUGING = Symbol("Q_posto", "Vazão no posto, no dia da medição", "m³/s")
GAUGING_RATIO = Symbol("r_Q", "Razão entre as vazões do local e do posto", "%", decimals=2)

FLOAT_DISTANCE = Symbol("L_flu", "Percurso do flutuador", "m")
FLOAT_TIME = Symbol("t_flu", "Tempo de percurso do flutuador", "s")
FLOAT_COEFFICIENT = Symbol("k_flu", "Razão entre a velocidade média e a superficial")
FLOAT_VELOCITY = Symbol("V_flu", "Velocidade média da água, pelo flutuador", "m/s", decimals=3)
GAUGED_WIDTH = Symbol("b_flu", "Largura da seção de medição", "m")
GAUGED_DEPTH = Symbol("y_flu", "Profundidade na seção de medição", "m")
GAUGED_AREA = Symbol("A_flu", "Área molhada da seção de medição", "m²")
GAUGED_FLOW = Symbol("Q_flu", "Vazão medida com o flutuador", "m³/s", digits=3)


@formula("Área molhada, pela regra dos trapézios", result=GAUGED_AREA, source=VIZONI_2022)
def trapezoid_area(width: Metres, depths: list[Metres]) -> SquareMetres:
    """The verticals are evenly spaced, from one bank to the other."""
    if len(depths) == 1:
        return width * depths[0]
    ends = (depths[0] + depths[-1]) / 2
    return width / (len(depths) - 1) * (ends + total(depths[1:-1]) if depths[2:] else ends)


@formula("Área molhada média", result=GAUGED_AREA)
def mean_area(areas: list[SquareMetres]) -> SquareMetres:
    return total(areas) / len(areas)


@formula("Velocidade média da água", result=FLOAT_VELOCITY, source=VIZONI_2022.at("equação 1"))
def float_velocity(coefficient: Ratio, distance: Metres, time: Seconds) -> Velocity:
    return coefficient * (distance / time)


@formula("Média das velocidades", result=FLOAT_VELOCITY)
def mean_velocity(velocities: list[Velocity]) -> Velocity:
    return total(velocities) / len(velocities)


@formula("Vazão medida", result=GAUGED_FLOW, source=VIZONI_2022)
def gauged_flow(area: SquareMetres, velocity: Velocity) -> Flow:
    return area * velocity


@formula("Fator de transposição, pela razão das áreas de drenagem", result=TRANSPOSITION)
def area_ratio(site: SquareKilometres, station: SquareKilometres) -> Ratio:
    return site / station


@formula("Razão entre as vazões", result=GAUGING_RATIO)
def gauging_ratio(site: Flow, station: Flow) -> Ratio:
    return site / station


@formula("Fator de transposição, pela média das razões", result=TRANSPOSITION, source=VIZONI_2022)
def mean_ratio(ratios: list[Annotated[Value, "%"]]) -> Annotated[Value, "%"]:
    return total(ratios) / len(ratios)


@formula("Vazão específica média", result=SPECIFIC_FLOW)
def specific_flow(
    flow: Annotated[Value, "L/s"], area: SquareKilometres
) -> Annotated[Value, "L/s/km²"]:
    return flow / area


@formula("Vazão remanescente", result=RESIDUAL_FLOW)
def residual_flow(share: Ratio, reference: Flow) -> Flow:
    return share * reference


def duration_name(share: float) -> str:
    """As in "95" or "97,5"."""
    return f"{100 * share:g}".replace(".", ",")


def duration_symbol(share: float) -> Symbol:
    name = duration_name(share)
    return Symbol(f"Q_{name}", f"Vazão com {name} % de permanência", "m³/s")


def weibull_positions(count: int) -> NDArray[np.float64]:
    return np.arange(1, count + 1) / (count + 1)


def duration_flow(flows: NDArray[np.float64], share: Value) -> Value:
    """The flow equalled or exceeded for this share of the time, linear between the positions."""
    return np.interp(share, weibull_positions(flows.size), np.sort(flows)[::-1])

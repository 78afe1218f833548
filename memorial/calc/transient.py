"""The steps around the simulated transient: its inputs, its results and its limits."""

from memorial.calc.water_hammer import MAXIMUM_HEAD
from memorial.notation.expression import maximum
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Metres, Ratio, Seconds

OPENING = Symbol("τ_v", "Abertura relativa do obturador", "%", decimals=1)
EXPONENT = Symbol("m_v", "Expoente da lei de fechamento")
OPENING_TIME = Symbol("t_ab", "Tempo de abertura", "s")
INSTANT = Symbol("t_v", "Instante da manobra", "s", decimals=2)
DURATION = Symbol("t_sim", "Duração simulada", "s")
CELLS = Symbol("N_x", "Número de segmentos da malha", decimals=0)
TIME_STEP = Symbol("Δt_x", "Passo de tempo da simulação", "ms")
GRID_CHANGE = Symbol("", "Variação das cargas extremas ao refinar a malha", "%", decimals=2)
HIGHEST = Symbol("H_sim,máx", "Carga máxima simulada", "m", decimals=2)
LOWEST = Symbol("H_sim,mín", "Carga mínima simulada", "m", decimals=2)
SURGE = Symbol("ΔH_sim", "Sobrepressão simulada", "m", decimals=2)
SURGE_RATIO = Symbol("r_sim", "Razão entre a sobrepressão simulada e a da fórmula", digits=3)
ABSOLUTE = Symbol("H_abs,mín", "Menor carga absoluta no transitório", "m", decimals=2)
SURGE_LIMIT = Symbol("s_adm", "Sobrepressão admissível, em fração da queda bruta", "%")
HEAD_LIMIT = Symbol("H_adm", "Carga admissível na turbina", "m", decimals=2)
SHORTEST_FOR_LEAST = Symbol("t_f,sub", "Menor tempo de fechamento sem subpressão", "s", decimals=2)
SHORTEST = Symbol("t_f,mín", "Menor tempo de fechamento", "s", decimals=2)


@formula("Passo de tempo", result=TIME_STEP)
def time_step(period: Seconds, cells: Ratio) -> Seconds:
    return period / (2 * cells)


@formula("Sobrepressão simulada", result=SURGE)
def surge(highest: Metres, static: Metres) -> Metres:
    return highest - static


@formula("Razão entre a simulação e a fórmula", result=SURGE_RATIO)
def surge_ratio(simulated: Metres, by_formula: Metres) -> Ratio:
    return simulated / by_formula


@formula("Carga máxima adotada", result=MAXIMUM_HEAD)
def governing_head(by_formula: Metres, simulated: Metres) -> Metres:
    return maximum(by_formula, simulated)


@formula("Menor carga absoluta", result=ABSOLUTE)
def absolute_head(atmospheric: Metres, lowest: Metres) -> Metres:
    return atmospheric + lowest


@formula("Carga admissível na turbina", result=HEAD_LIMIT)
def head_limit(static: Metres, share: Ratio, gross_head: Metres) -> Metres:
    return static + share * gross_head

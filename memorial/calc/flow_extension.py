"""A station's missing months from a neighbour's, by a line between the logarithms."""

from memorial.notation.expression import exp
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Flow, Ratio

NEIGHBOUR_MEAN = Symbol("μ_viz", "Média dos logaritmos das vazões do posto vizinho", decimals=4)
SITE_MEAN = Symbol("μ_loc", "Média dos logaritmos das vazões do local", decimals=4)
NEIGHBOUR_DEVIATION = Symbol("s_viz", "Desvio-padrão dos logaritmos das vazões do posto vizinho")
SITE_DEVIATION = Symbol("s_loc", "Desvio-padrão dos logaritmos das vazões do local")
CORRELATION = Symbol("r_viz", "Correlação entre os logaritmos das vazões mensais", decimals=4)
DETERMINATION = Symbol("R_viz", "Coeficiente de determinação (r²) entre os postos", decimals=3)
EXPONENT = Symbol("b_pre", "Expoente da relação de preenchimento")
COEFFICIENT = Symbol("a_pre", "Coeficiente da relação de preenchimento, com as vazões em m³/s")
NEIGHBOUR_FLOW = Symbol("Q_viz", "Vazão média do mês no posto vizinho", "m³/s")
FILLED_FLOW = Symbol("Q_pre", "Vazão média do mês preenchido", "m³/s")


@formula("Coeficiente de determinação", result=DETERMINATION)
def determination(correlation: Ratio) -> Ratio:
    return correlation**2


@formula("Expoente que conserva a variância", result=EXPONENT)
def move_exponent(site: Ratio, neighbour: Ratio) -> Ratio:
    return site / neighbour


@formula("Expoente, por mínimos quadrados", result=EXPONENT)
def regression_exponent(correlation: Ratio, site: Ratio, neighbour: Ratio) -> Ratio:
    return correlation * site / neighbour


@formula("Coeficiente da reta que passa pelas médias", result=COEFFICIENT)
def coefficient(site: Ratio, exponent: Ratio, neighbour: Ratio) -> Ratio:
    return exp(site - exponent * neighbour)


@formula("Vazão do mês preenchido", result=FILLED_FLOW, empirical=True)
def filled_flow(coefficient: Ratio, neighbour: Flow, exponent: Ratio) -> Flow:
    return coefficient * neighbour**exponent

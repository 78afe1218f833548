"""Darcy's friction factor: Colebrook's equation and the explicit formulas of Leite's table 1.

That table misprints Serghides, Vatankhah and Papaevangelou and omits Buzzelli's terms. The forms
here are tested against Colebrook.
"""

from collections.abc import Callable

import numpy as np

from memorial.calc.solvers import fixed_point
from memorial.notation.bibliography import COELHO_XAVIER_2015, LEITE_2020
from memorial.notation.expression import Value, ln, log10, sqrt
from memorial.notation.formula import Apply, compute, formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Metres, Millimetres, Ratio, Velocity, Viscosity

REYNOLDS = Symbol("Re", "Número de Reynolds")
RELATIVE_ROUGHNESS = Symbol("ε_r", "Rugosidade relativa")
FRICTION = Symbol("f", "Fator de atrito de Darcy")
_TERM = Symbol("ξ", "Termo auxiliar do fator de atrito", digits=5)
_TABLE_1 = LEITE_2020.at("tabela 1")

# The usual textbook bounds of the transition, and the edge of Moody's chart.
LAMINAR_LIMIT = 2300
TURBULENT_LIMIT = 4000
ROUGHEST = 0.05


@formula("Número de Reynolds", result=REYNOLDS)
def reynolds(velocity: Velocity, diameter: Metres, viscosity: Viscosity) -> Ratio:
    return velocity * diameter / viscosity


@formula("Rugosidade relativa", result=RELATIVE_ROUGHNESS)
def relative_roughness(roughness: Millimetres, diameter: Millimetres) -> Ratio:
    return roughness / diameter


@formula("Fator de atrito em regime laminar", result=FRICTION)
def laminar(re: Ratio) -> Ratio:
    return 64 / re


@formula("Fator de atrito (Colebrook-White)", result=FRICTION, source=LEITE_2020)
def colebrook(relative: Ratio, re: Ratio, friction: Ratio) -> Ratio:
    return (-2 * log10(relative / 3.7 + 2.51 / (re * sqrt(friction)))) ** -2


def solve_colebrook(relative: Value, re: Value) -> Value:
    """Colebrook's equation to machine precision, by Newton's method on x = 1/√f."""
    rough, viscous = relative / 3.7, 2.51 / re

    def improve(x: Value) -> Value:
        inner = rough + viscous * x
        return x - (x + 2 * np.log10(inner)) / (1 + 2 / np.log(10) * viscous / inner)

    return fixed_point(improve, eck(relative, re=re) ** -0.5) ** -2


@formula("Fator de atrito em regime rugoso", result=FRICTION, source=COELHO_XAVIER_2015)
def fully_rough(relative: Ratio) -> Ratio:
    return (2 * log10(3.7 / relative)) ** -2


@formula("Fator de atrito (Eck)", result=FRICTION, source=_TABLE_1)
def eck(relative: Ratio, re: Ratio) -> Ratio:
    return (-2 * log10(relative / 3.715 + 15 / re)) ** -2


@formula("Fator de atrito (Papaevangelou)", result=FRICTION, source=_TABLE_1)
def papaevangelou(relative: Ratio, re: Ratio) -> Ratio:
    numerator = 0.2479 - 0.0000947 * (7 - log10(re)) ** 4
    return numerator / log10(relative / 3.615 + 7.366 / re**0.9142) ** 2


@formula("Fator de atrito (Zigrang e Sylvester)", result=FRICTION, source=_TABLE_1)
def zigrang_sylvester(relative: Ratio, re: Ratio) -> Ratio:
    inner = relative / 3.7 - 5.02 / re * log10(relative / 3.7 + 13 / re)
    return (-2 * log10(relative / 3.7 - 5.02 / re * log10(inner))) ** -2


@formula("Primeiro termo de Serghides", result=_TERM.at(1))
def _serghides_first(relative: Ratio, re: Ratio) -> Ratio:
    return -2 * log10(relative / 3.7 + 12 / re)


@formula("Segundo termo de Serghides", result=_TERM.at(2))
def _serghides_second(relative: Ratio, re: Ratio, first: Ratio) -> Ratio:
    return -2 * log10(relative / 3.7 + 2.51 * first / re)


@formula("Terceiro termo de Serghides", result=_TERM.at(3))
def _serghides_third(relative: Ratio, re: Ratio, second: Ratio) -> Ratio:
    return _serghides_second(relative, re=re, first=second)


@formula("Fator de atrito (Serghides)", result=FRICTION, source=_TABLE_1)
def _serghides(first: Ratio, second: Ratio, third: Ratio) -> Ratio:
    return (first - (second - first) ** 2 / (third - 2 * second + first)) ** -2


@formula("Fator de atrito (Serghides, com dois termos)", result=FRICTION, source=_TABLE_1)
def _serghides_short(first: Ratio, second: Ratio) -> Ratio:
    return (4.781 - (first - 4.781) ** 2 / (second - 2 * first + 4.781)) ** -2


@formula("Primeiro termo de Buzzelli", result=_TERM.at(1))
def _buzzelli_first(relative: Ratio, re: Ratio) -> Ratio:
    return (0.774 * ln(re) - 1.41) / (1 + 1.32 * sqrt(relative))


@formula("Segundo termo de Buzzelli", result=_TERM.at(2))
def _buzzelli_second(relative: Ratio, re: Ratio, first: Ratio) -> Ratio:
    return relative * re / 3.7 + 2.51 * first


@formula("Fator de atrito (Buzzelli)", result=FRICTION, source=_TABLE_1)
def _buzzelli(re: Ratio, first: Ratio, second: Ratio) -> Ratio:
    return (first - (first + 2 * log10(second / re)) / (1 + 2.18 / second)) ** -2


@formula("Termo de Vatankhah e Kouchakzadeh", result=_TERM)
def _vatankhah_term(relative: Ratio, re: Ratio) -> Ratio:
    return 0.124 * re * relative + ln(0.4587 * re)


@formula("Fator de atrito (Vatankhah e Kouchakzadeh)", result=FRICTION, source=_TABLE_1)
def _vatankhah(re: Ratio, term: Ratio) -> Ratio:
    return (0.8686 * ln(0.4587 * re / (term - 0.31) ** (term / (term + 0.9633)))) ** -2


def _by_serghides(apply: Apply, relative: Value, re: Value) -> Value:
    first = apply(_serghides_first, relative, re=re)
    second = apply(_serghides_second, relative, re=re, first=first)
    return apply(
        _serghides,
        first,
        second=second,
        third=apply(_serghides_third, relative, re=re, second=second),
    )


def _by_serghides_short(apply: Apply, relative: Value, re: Value) -> Value:
    first = apply(_serghides_first, relative, re=re)
    return apply(
        _serghides_short, first, second=apply(_serghides_second, relative, re=re, first=first)
    )


def _by_buzzelli(apply: Apply, relative: Value, re: Value) -> Value:
    first = apply(_buzzelli_first, relative, re=re)
    return apply(
        _buzzelli, re, first=first, second=apply(_buzzelli_second, relative, re=re, first=first)
    )


EXPLICIT_METHODS: dict[str, Callable[[Apply, Value, Value], Value]] = {
    "rugoso": lambda apply, relative, re: apply(fully_rough, relative),
    "eck": lambda apply, relative, re: apply(eck, relative, re=re),
    "buzzelli": _by_buzzelli,
    "serghides": _by_serghides,
    "serghides_2": _by_serghides_short,
    "zigrang_sylvester": lambda apply, relative, re: apply(zigrang_sylvester, relative, re=re),
    "vatankhah": lambda apply, relative, re: apply(
        _vatankhah, re, term=apply(_vatankhah_term, relative, re=re)
    ),
    "papaevangelou": lambda apply, relative, re: apply(papaevangelou, relative, re=re),
}


def friction_factor(method: str, relative: Value, re: Value) -> Value:
    """By "colebrook" or an explicit method, for positive Reynolds numbers in any regime."""
    turbulent = np.maximum(re, LAMINAR_LIMIT)
    if method == "colebrook":
        friction = solve_colebrook(relative, turbulent)
    else:
        friction = EXPLICIT_METHODS[method](compute, relative, turbulent)
    return np.where(re < LAMINAR_LIMIT, laminar(re), friction)

"""Roughness of steel and cast-iron pipes against their age (Lima, 2018)."""

from memorial.notation.bibliography import LEITE_2020
from memorial.notation.expression import Value, ln, maximum, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Millimetres, Ratio, Years

LIMA_2018 = LEITE_2020.quoting("Lima (2018)")
DIAMETER_RANGE = (0.25, 1.5)
_ROUGHEST_NEW_PIPE = 0.3e-3  # adopted: a little above new cast iron's 0,25 mm

AGE = Symbol("t_op", "Idade da tubulação", "anos")
AGED_ROUGHNESS = Symbol("ε_t", "Rugosidade da tubulação envelhecida", "mm")
EQUIVALENT_AGE = Symbol("t_eq", "Idade equivalente da tubulação", "anos", decimals=1)
STARTING_AGE = Symbol("t_ini", "Idade que equivale à rugosidade atual", "anos", decimals=1)
CURVE_AGE = Symbol("t_L", "Idade na curva de Lima", "anos", decimals=1)
SECTION_LOSS = Symbol("r_A", "Redução da seção de escoamento", "%", decimals=2)
_QUADRATIC = Symbol("α_L", "Coeficiente quadrático de Lima")
_LINEAR = Symbol("β_L", "Coeficiente linear de Lima")
_CONSTANT = Symbol("θ_L", "Termo constante de Lima")


def is_in_range(diameter: float) -> bool:
    """Whether Lima's equation was fitted to pipes of this size."""
    return DIAMETER_RANGE[0] <= diameter <= DIAMETER_RANGE[1]


@formula("Coeficiente quadrático", result=_QUADRATIC, source=LIMA_2018, empirical=True)
def quadratic_term(diameter: Millimetres) -> Ratio:
    return 0.0006 * ln(diameter) - 0.0006


@formula("Coeficiente linear", result=_LINEAR, source=LIMA_2018, empirical=True)
def linear_term(diameter: Millimetres) -> Ratio:
    return 0.0076 * ln(diameter) + 0.0355


@formula("Termo constante", result=_CONSTANT, source=LIMA_2018, empirical=True)
def constant_term(diameter: Millimetres) -> Ratio:
    return 0.1264 - 0.0612 * ln(diameter)


@formula("Rugosidade com a idade", result=AGED_ROUGHNESS, source=LIMA_2018, empirical=True)
def lima(
    quadratic: Ratio, linear: Ratio, fixed: Ratio, age: Years, new: Millimetres
) -> Millimetres:
    return maximum(quadratic * age**2 + linear * age + fixed, new)


@formula("Idade equivalente", result=EQUIVALENT_AGE, source=LIMA_2018, empirical=True)
def equivalent_age(quadratic: Ratio, linear: Ratio, fixed: Ratio, roughness: Millimetres) -> Years:
    return (sqrt(linear**2 + 4 * quadratic * (roughness - fixed)) - linear) / (2 * quadratic)


@formula("Idade na curva de Lima", result=CURVE_AGE)
def curve_age(start: Years, elapsed: Years) -> Years:
    return start + elapsed


def is_already_rough(roughness: float) -> bool:
    return roughness > _ROUGHEST_NEW_PIPE


def _terms(diameter: float) -> dict[str, Value]:
    formulas = {"quadratic": quadratic_term, "linear": linear_term, "fixed": constant_term}
    return {name: term(diameter) for name, term in formulas.items()}


def starting_age(diameter: float, roughness: float) -> float:
    """Where on Lima's curve a pipe stands today."""
    if not is_already_rough(roughness):
        return 0.0
    return float(equivalent_age(**_terms(diameter), roughness=roughness))


def aged_roughness(diameter: float, age: Value, present: float) -> Value:
    """`age` years on. Never less than today's: the fit is negative in the first years."""
    return lima(**_terms(diameter), age=age + starting_age(diameter, present), new=present)


def scenario_roughness(
    *, diameter: float, present: float, age: float, given: float | None
) -> float:
    """The given roughness, or else Lima's. Neither smooths a pipe."""
    if given is not None:
        return max(given, present)
    return float(aged_roughness(diameter, age, present))


@formula("Redução da seção de escoamento", result=SECTION_LOSS, source=LEITE_2020)
def section_loss(diameter: Millimetres, roughness: Millimetres) -> Ratio:
    return 1 - ((diameter - 2 * roughness) / diameter) ** 2

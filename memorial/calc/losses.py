"""Head losses in full pipes."""

from memorial.calc.symbols import VELOCITY
from memorial.notation.bibliography import BRAGA_2019, ELETROBRAS_2000, LEITE_2020, USUAL
from memorial.notation.choices import looked_up
from memorial.notation.expression import PI, Value, sin, total
from memorial.notation.formula import Apply, formula
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.values import (
    Acceleration,
    Centimetres,
    Degrees,
    Flow,
    Metres,
    Millimetres,
    Ratio,
    SquareMetres,
    Velocity,
)

HAZEN_WILLIAMS = Symbol("C", "Coeficiente de Hazen-Williams")
MANNING = Symbol("n", "Coeficiente de Manning")
SCOBEY = Symbol("K_a", "Coeficiente de Scobey")
FRICTION_LOSS = Symbol("h_f", "Perda de carga distribuída", "m")
LOCAL_LOSS = Symbol("h_s", "Perda de carga localizada", "m")
FITTINGS_LOSS = Symbol("h_k", "Perda de carga nas peças com coeficiente", "m")
EQUIVALENT_LOSS = Symbol("h_eq", "Perda de carga nas peças com comprimento equivalente", "m")
RACK_LOSS = Symbol("h_g", "Perda de carga na grade", "m")
PIPE_LOSS = Symbol("h", "Perda de carga na tubulação", "m")
LOSS_COEFFICIENT = Symbol("K", "Coeficiente de perda de carga localizada")
RACK_COEFFICIENT = Symbol("K_g", "Coeficiente de perda de carga da grade")
RACK_AREA = Symbol("A_g", "Área da grade de cada tubulação", "m²")
EQUIVALENT_LENGTH = Symbol("L_eq", "Comprimento equivalente", "m", decimals=2)
PIPE_FLOW = Symbol("Q_c", "Vazão em cada tubulação", "m³/s")
_RACK_SOURCE = LEITE_2020.at("equação 32")
_BEND_TABLE = BRAGA_2019.at("tabela 4-2")


def _coefficient(of: str) -> Symbol:
    return Symbol("K", f"Coeficiente de perda de carga {of}")


DEFAULT_COEFFICIENTS = {
    "entrada": constant(_coefficient("da entrada"), "0,5", f"{USUAL} para borda viva"),
    "saida": constant(_coefficient("da saída"), "1,0", "perde-se toda a carga cinética"),
    "valvula": constant(
        _coefficient("de válvula gaveta aberta"), "0,3", LEITE_2020.at("equação 33")
    ),
    "bifurcacao": constant(_coefficient("da bifurcação"), "0,25", BRAGA_2019.at("seção 4.4")),
    "grade": constant(_coefficient("das barras da grade"), "2,42", _RACK_SOURCE),
}
ONE_BRANCH = constant(
    _coefficient("da bifurcação com um só ramal"), "1,20", BRAGA_2019.at("seção 4.4")
)
_BENDS = [
    (limit, constant(_coefficient(f"de curva {span}"), coefficient, _BEND_TABLE))
    for limit, span, coefficient in [
        (9.999999, "de menos de 10°", "0"),
        (15, "de 10° a 15°", "0,03"),
        (30, "de 15° a 30°", "0,06"),
        (45, "de 30° a 45°", "0,09"),
        (360, "de mais de 45°", "0,13"),
    ]
]


def bend_coefficient(angle: float) -> Quantity:
    return looked_up(next(coefficient for limit, coefficient in _BENDS if angle <= limit))


@formula("Vazão em cada tubulação", result=PIPE_FLOW)
def flow_per_pipe(flow: Flow, pipes: Ratio) -> Flow:
    return flow / pipes


@formula("Velocidade média", result=VELOCITY)
def velocity(flow: Flow, diameter: Metres) -> Velocity:
    return 4 * flow / (PI * diameter**2)


@formula("Perda de carga distribuída (Darcy-Weisbach)", result=FRICTION_LOSS)
def darcy_weisbach(
    friction: Ratio, length: Metres, diameter: Metres, velocity: Velocity, gravity: Acceleration
) -> Metres:
    return friction * (length / diameter) * (velocity**2 / (2 * gravity))


@formula("Perda de carga distribuída (Hazen-Williams)", result=FRICTION_LOSS, empirical=True)
def hazen_williams(coefficient: Ratio, length: Metres, diameter: Metres, flow: Flow) -> Metres:
    return 10.643 * (flow / coefficient) ** 1.852 * (length / diameter**4.87)


@formula("Perda de carga distribuída (Manning)", result=FRICTION_LOSS, empirical=True)
def manning(coefficient: Ratio, length: Metres, diameter: Metres, flow: Flow) -> Metres:
    return 10.29 * coefficient**2 * flow**2 * length / diameter ** (16 / 3)


@formula(
    "Perda de carga distribuída (Scobey)",
    result=FRICTION_LOSS,
    source=ELETROBRAS_2000,
    empirical=True,
)
def scobey(coefficient: Ratio, length: Metres, diameter: Centimetres, velocity: Velocity) -> Metres:
    return 410 * coefficient * (velocity**1.9 / diameter**1.1) * (length / 1000)


@formula("Perda de carga nas peças", result=FITTINGS_LOSS)
def fittings_loss(coefficients: list[Ratio], velocity: Velocity, gravity: Acceleration) -> Metres:
    return total(coefficients) * (velocity**2 / (2 * gravity))


@formula("Perda de carga nas peças, por comprimentos equivalentes", result=EQUIVALENT_LOSS)
def equivalent_length_loss(friction_loss: Metres, lengths: list[Metres], length: Metres) -> Metres:
    return friction_loss * (total(lengths) / length)


@formula("Coeficiente de perda da grade", result=RACK_COEFFICIENT, source=_RACK_SOURCE)
def rack_coefficient(shape: Ratio, bar: Millimetres, gap: Millimetres, angle: Degrees) -> Ratio:
    return shape * (bar / gap) ** (4 / 3) * sin(angle)


@formula("Perda de carga na grade", result=RACK_LOSS, source=_RACK_SOURCE)
def rack_loss(coefficient: Ratio, flow: Flow, area: SquareMetres, gravity: Acceleration) -> Metres:
    return coefficient * ((flow / area) ** 2 / (2 * gravity))


@formula("Perda de carga na tubulação", result=PIPE_LOSS)
def sum_of_losses(losses: list[Metres]) -> Metres:
    return total(losses)


def friction_loss(
    apply: Apply,
    law: str,
    *,
    coefficient: Value,
    length: Value,
    diameter: Value,
    flow: Value,
    velocity: Value,
    gravity: Value,
) -> Value:
    """By the law of this name. Darcy's `coefficient` is the friction factor."""
    pipe = {"length": length, "diameter": diameter}
    if law == "darcy":
        return apply(darcy_weisbach, coefficient, velocity=velocity, gravity=gravity, **pipe)
    if law == "scobey":
        return apply(scobey, coefficient, velocity=velocity, **pipe)
    by_flow = {"manning": manning, "hazen_williams": hazen_williams}
    return apply(by_flow[law], coefficient, flow=flow, **pipe)

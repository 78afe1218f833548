"""Water hammer by the hand formulas of Allievi, Mendiluce, Michaud and Joukowsky."""

from collections.abc import Sequence
from itertools import accumulate

from memorial.calc.penstock import length_times_velocity
from memorial.notation.bibliography import COELHO_XAVIER_2015, GOMES_1999, USUAL
from memorial.notation.expression import maximum, minimum, sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.values import Acceleration, Metres, Millimetres, Ratio, Seconds, Velocity

CELERITY = Symbol("c", "Celeridade da onda de pressão", "m/s", decimals=2)
MEAN_CELERITY = Symbol("c_m", "Celeridade equivalente do conduto", "m/s", decimals=2)
PERIOD = Symbol("T", "Período do conduto", "s")
CLOSURE = Symbol("t_f", "Tempo de fechamento", "s")
SURGE = Symbol("ΔH", "Sobrepressão do golpe de aríete", "m", decimals=2)
MAXIMUM_HEAD = Symbol("H_máx", "Carga máxima", "m", decimals=2)
MINIMUM_HEAD = Symbol("H_mín", "Carga mínima", "m", decimals=2)
STATIC_HEAD = Symbol("H_e", "Carga estática", "m", decimals=2)
POSITION = Symbol("x", "Distância ao longo da tubulação", "m", decimals=2)
FULL_SURGE_POSITION = Symbol("x_c", "Distância a partir da qual o golpe é pleno", "m", decimals=2)
INERTIAL_POSITION = Symbol("x_in", "Distância equivalente, pela inércia da água", "m", decimals=2)
ASSUMED_SURGE = constant(
    Symbol("s_H", "Sobrepressão, em fração da queda bruta", "%"), "40 %", f"{USUAL} em anteprojeto"
)
GIVEN_SURGE = Symbol("ΔH_inf", "Sobrepressão informada", "m", decimals=2)
ALLIEVI_NUMBER = Symbol("N_A", "Número de Allievi")
ALLIEVI_RISE = Symbol("ΔH_A", "Sobrepressão em manobra lenta, por Allievi", "m", decimals=2)
ALLIEVI_DROP = Symbol("ΔH_A,ab", "Subpressão em manobra lenta, por Allievi", "m", decimals=2)
NO_PRESSURE = constant(Symbol("", "Pressão atmosférica", "m"), "0 m")
ASSUMED_CELERITY = constant(CELERITY, "1000 m/s", f"{USUAL} quando falta a espessura")
_MENDILUCE = Symbol("K_M", "Coeficiente de Mendiluce")


def mendiluce_coefficient(length: float) -> Quantity:
    text = "2" if length < 500 else "1,5" if length <= 1500 else "1"
    return constant(_MENDILUCE, text, COELHO_XAVIER_2015.at("equação 39"))


@formula("Celeridade (Allievi)", result=CELERITY, source=GOMES_1999, empirical=True)
def allievi_celerity(k: Ratio, diameter: Millimetres, wall: Millimetres) -> Velocity:
    return 9900 / sqrt(48.3 + k * (diameter / wall))


@formula("Período do conduto", result=PERIOD)
def period(lengths: list[Metres], celerities: list[Velocity]) -> Seconds:
    return 2 * total(length / speed for length, speed in zip(lengths, celerities, strict=True))


@formula("Celeridade equivalente", result=MEAN_CELERITY)
def mean_celerity(length: Metres, period: Seconds) -> Velocity:
    return 2 * length / period


@formula(
    "Tempo de fechamento (Mendiluce)", result=CLOSURE, source=COELHO_XAVIER_2015, empirical=True
)
def mendiluce(
    coefficient: Ratio,
    lengths: list[Metres],
    velocities: list[Velocity],
    gravity: Acceleration,
    gross_head: Metres,
) -> Seconds:
    return 1 + coefficient * length_times_velocity(lengths, velocities) / (gravity * gross_head)


@formula("Sobrepressão em manobra lenta (Michaud)", result=SURGE, source=COELHO_XAVIER_2015)
def michaud(
    lengths: list[Metres], velocities: list[Velocity], gravity: Acceleration, closure: Seconds
) -> Metres:
    return 2 * length_times_velocity(lengths, velocities) / (gravity * closure)


@formula("Número de Allievi", result=ALLIEVI_NUMBER)
def allievi_number(
    lengths: list[Metres],
    velocities: list[Velocity],
    gravity: Acceleration,
    gross_head: Metres,
    closure: Seconds,
) -> Ratio:
    return (length_times_velocity(lengths, velocities) / (gravity * gross_head * closure)) ** 2


@formula("Sobrepressão em manobra lenta (Allievi)", result=ALLIEVI_RISE)
def allievi_rise(gross_head: Metres, number: Ratio) -> Metres:
    return gross_head * (number / 2 + sqrt(number**2 / 4 + number))


@formula("Subpressão em manobra lenta (Allievi)", result=ALLIEVI_DROP)
def allievi_drop(gross_head: Metres, number: Ratio) -> Metres:
    return gross_head * (number / 2 - sqrt(number**2 / 4 + number))


@formula("Sobrepressão adotada", result=SURGE)
def greater_surge(computed: Metres, given: Metres) -> Metres:
    return maximum(computed, given)


@formula(
    "Sobrepressão em manobra rápida (Allievi-Joukowsky)", result=SURGE, source=COELHO_XAVIER_2015
)
def joukowsky(celerity: Velocity, velocity: Velocity, gravity: Acceleration) -> Metres:
    return celerity * velocity / gravity


@formula("Sobrepressão admitida", result=SURGE)
def assumed_surge(share: Ratio, gross_head: Metres) -> Metres:
    return share * gross_head


@formula("Carga estática", result=STATIC_HEAD)
def depth_below(level: Metres, elevation: Metres) -> Metres:
    return level - elevation


@formula("Carga estática no início do trecho", result=STATIC_HEAD)
def head_above(head: Metres, drop: Metres) -> Metres:
    return head - drop


@formula("Carga estática dentro do trecho", result=STATIC_HEAD)
def head_between(first: Metres, last: Metres, at: Metres, start: Metres, end: Metres) -> Metres:
    return first + (last - first) * ((at - start) / (end - start))


@formula("Distância até o fim do trecho", result=POSITION)
def next_position(start: Metres, length: Metres) -> Metres:
    return start + length


@formula("Carga máxima", result=MAXIMUM_HEAD)
def maximum_head(static_head: Metres, surge: Metres) -> Metres:
    return static_head + surge


@formula("Carga mínima", result=MINIMUM_HEAD)
def minimum_head(static_head: Metres, surge: Metres) -> Metres:
    return static_head - surge


@formula("Distância a partir da qual o golpe é pleno", result=FULL_SURGE_POSITION)
def full_surge_position(celerity: Velocity, closure: Seconds) -> Metres:
    return celerity * closure / 2


@formula("Sobrepressão no ponto", result=SURGE)
def surge_at(surge: Metres, position: Metres, full_surge_position: Metres) -> Metres:
    return surge * minimum(1, position / full_surge_position)


@formula("Distância equivalente, pela inércia da água a montante", result=INERTIAL_POSITION)
def inertial_position(
    upstream: list[Metres], lengths: list[Metres], velocities: list[Velocity], length: Metres
) -> Metres:
    """`upstream` are the first of the `lengths`: those that lead to the point."""
    before = total(each * speed for each, speed in zip(upstream, velocities, strict=False))
    whole = total(each * speed for each, speed in zip(lengths, velocities, strict=True))
    return length * before / whole


def surge_positions(lengths: Sequence[float], velocities: Sequence[float]) -> list[float]:
    """At the reaches' ends, the distances to which a slow closure's surge is proportional.

    The surge at a point is what stops the water upstream of it. Where that water is the faster,
    its share of ΣLV is more than its share of the length.
    """
    inertias = [each * speed for each, speed in zip(lengths, velocities, strict=True)]
    scale = sum(lengths) / sum(inertias)
    pairs = zip(accumulate(lengths, initial=0.0), accumulate(inertias, initial=0.0), strict=True)
    return [max(position, scale * inertia) for position, inertia in pairs]


def is_slow(*, closure: float, period: float) -> bool:
    """Whether the reflected wave is back before the closure ends."""
    return bool(closure > period)


def highest_heads(
    statics: Sequence[float], positions: Sequence[float], surge: float, full_at: float
) -> list[float]:
    """The surge grows linearly from the free surface, and is whole from `full_at` on."""
    pairs = zip(statics, positions, strict=True)
    return [
        static + surge_at(surge, position=x, full_surge_position=full_at) for static, x in pairs
    ]

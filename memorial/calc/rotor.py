"""A unit's rotating masses: the generator's rating, inertia, and overspeed on load rejection.

These are standard practice; no primary text was at hand.
"""

from typing import Annotated

from memorial.calc.penstock import length_times_velocity
from memorial.notation.bibliography import USUAL
from memorial.notation.expression import PI, Value, minimum, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import (
    Acceleration,
    Kilowatts,
    Metres,
    Ratio,
    Rpm,
    Seconds,
    Velocity,
    Watts,
)

Kilovoltamperes = Annotated[Value, "kVA"]
Inertia = Annotated[Value, "kg·m²"]

SHAFT_POWER = Symbol("P_eixo,u", "Potência no eixo de cada unidade", "kW")
TERMINAL_POWER = Symbol("P_ger", "Potência nos terminais de cada gerador", "kW")
APPARENT_POWER = Symbol("S_ger", "Potência aparente de cada gerador", "kVA")
RATING = Symbol("S_nom", "Potência aparente nominal do gerador", "kVA")
GENERATOR_INERTIA = Symbol("J_ger", "Momento de inércia do gerador", "kg·m²")
FLYWHEEL = Symbol("J_vol", "Momento de inércia do volante", "kg·m²")
INERTIA = Symbol("J_ug", "Momento de inércia da unidade", "kg·m²")
ADDED_INERTIA = Symbol("ΔJ", "Inércia a acrescentar em volante", "kg·m²")
FLYWHEEL_EFFECT = Symbol("GD²", "Efeito de inércia (GD²)", "kg·m²")
STARTING_TIME = Symbol("T_m", "Tempo de partida das massas girantes", "s", digits=3)
NEEDED_TIME = Symbol("T_m,nec", "Tempo de partida que limita a sobrevelocidade", "s", digits=3)
GOVERNING_TIME = Symbol("T_m,reg", "Menor tempo de partida para a regulação", "s", digits=3)
WATER_TIME = Symbol("T_w", "Tempo de partida da água, sob a queda líquida", "s", digits=3)
RISE = Symbol("ΔH_ug", "Sobrepressão na turbina, acima da carga estática", "m", decimals=2)
ALLOWED_RISE = Symbol("ΔH_ug,adm", "Sobrepressão admissível na turbina", "m", decimals=2)
RISE_LIMIT = Symbol("s_ug", "Sobrepressão admissível na unidade, em fração da queda bruta", "%")
RISE_SHARE = Symbol("ζ_H", "Sobrepressão, em fração da queda líquida", digits=3)
OVERSPEED = Symbol("Δn", "Sobrevelocidade na rejeição de carga", "%", decimals=1)
OVERSPEED_LIMIT = Symbol("Δn_adm", "Sobrevelocidade admissível", "%", decimals=1)
DEFLECTOR_TIME = Symbol("t_defl", "Tempo de atuação do defletor", "s")
SHORTEST = Symbol("t_jan,mín", "Menor tempo de fechamento da janela", "s", decimals=2)
LONGEST = Symbol("t_jan,máx", "Maior tempo de fechamento da janela", "s", decimals=2)
LONGEST_CUTOFF = Symbol("t_corte", "Maior tempo para cortar a água do rotor", "s", digits=3)
GOVERNING_RATIO = constant(
    Symbol("k_Tm", "Razão mínima entre os tempos de partida das massas e da água"), "4", USUAL
)
ASSUMED_GENERATOR = constant(
    Symbol("η_g,adot", "Rendimento do gerador, para separar o do conjunto", "%"), "95 %", USUAL
)


@formula(TERMINAL_POWER.description, result=TERMINAL_POWER)
def power_of_each(installed: Kilowatts, units: Ratio) -> Kilowatts:
    return installed / units


@formula(TERMINAL_POWER.description, result=TERMINAL_POWER)
def terminal_power(shaft: Kilowatts, efficiencies: list[Ratio]) -> Kilowatts:
    for each in efficiencies:
        shaft = shaft * each
    return shaft


@formula(SHAFT_POWER.description, result=SHAFT_POWER)
def power_before_generator(terminals: Kilowatts, efficiency: Ratio) -> Kilowatts:
    return terminals / efficiency


@formula(APPARENT_POWER.description, result=APPARENT_POWER)
def apparent_power(power: Kilowatts, factor: Ratio) -> Kilovoltamperes:
    return power / factor


@formula("Inércia natural do gerador", result=GENERATOR_INERTIA, empirical=True)
def natural_inertia(rating: Kilovoltamperes, speed: Rpm) -> Inertia:
    return 15000 * (rating / speed**1.5) ** 1.25


@formula(GENERATOR_INERTIA.description, result=GENERATOR_INERTIA)
def inertia_of_effect(effect: Inertia) -> Inertia:
    return effect / 4


@formula(INERTIA.description, result=INERTIA)
def with_flywheel(generator: Inertia, flywheel: Inertia) -> Inertia:
    return generator + flywheel


@formula("Efeito de inércia da unidade", result=FLYWHEEL_EFFECT)
def flywheel_effect(inertia: Inertia) -> Inertia:
    return 4 * inertia


@formula(STARTING_TIME.description, result=STARTING_TIME, empirical=True)
def starting_time(inertia: Inertia, speed: Rpm, power: Watts) -> Seconds:
    return inertia * (PI * speed / 30) ** 2 / power


@formula(WATER_TIME.description, result=WATER_TIME)
def water_time(
    lengths: list[Metres], velocities: list[Velocity], gravity: Acceleration, head: Metres
) -> Seconds:
    return length_times_velocity(lengths, velocities) / (gravity * head)


@formula(GOVERNING_TIME.description, result=GOVERNING_TIME)
def governing_time(ratio: Ratio, water: Seconds) -> Seconds:
    return ratio * water


@formula(RISE.description, result=RISE)
def rise_over(head: Metres, static: Metres) -> Metres:
    return head - static


@formula(ALLOWED_RISE.description, result=ALLOWED_RISE)
def allowed_rise(share: Ratio, gross_head: Metres) -> Metres:
    return share * gross_head


@formula(RISE_SHARE.description, result=RISE_SHARE)
def rise_share(rise: Metres, head: Metres) -> Ratio:
    return rise / head


@formula("Sobrevelocidade, limitada pelo disparo", result=OVERSPEED)
def overspeed(share: Ratio, cutoff: Seconds, starting: Seconds, runaway: Rpm, speed: Rpm) -> Ratio:
    """The rotor takes the energy of a power that falls linearly, under the raised head."""
    return minimum(sqrt(1 + cutoff * (1 + share) ** 1.5 / starting), runaway / speed) - 1


@formula(NEEDED_TIME.description, result=NEEDED_TIME)
def needed_time(cutoff: Seconds, share: Ratio, limit: Ratio) -> Seconds:
    return cutoff * (1 + share) ** 1.5 / ((1 + limit) ** 2 - 1)


@formula(LONGEST_CUTOFF.description, result=LONGEST_CUTOFF)
def longest_cutoff(starting: Seconds, share: Ratio, limit: Ratio) -> Seconds:
    return starting * ((1 + limit) ** 2 - 1) / (1 + share) ** 1.5


@formula(ADDED_INERTIA.description, result=ADDED_INERTIA)
def added_inertia(inertia: Inertia, needed: Seconds, starting: Seconds) -> Inertia:
    return inertia * (needed / starting - 1)

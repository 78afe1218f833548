"""A block of concrete on a level base, be it a saddle or an anchor.

`across` holds the horizontal forces: R_x, along the block's length, and at a bend in plan R_y.
They act at `lever` above the centre of the base. The vertical force is positive downward.
"""

from memorial.notation.expression import Value, maximum, minimum, sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import (
    Acceleration,
    CubicMetres,
    Density,
    Kilonewtons,
    Kilopascals,
    Metres,
    Newtons,
    Ratio,
)


def force_symbol(name: str, description: str) -> Symbol:
    return Symbol(name, description, "kN", decimals=1)


FORCE_X = force_symbol("R_x", "Resultante horizontal no bloco, ao longo do tubo de montante")
FORCE_Y = force_symbol("R_y", "Resultante horizontal no bloco, transversal ao tubo de montante")
FORCE_Z = force_symbol("R_z", "Resultante vertical no bloco, positiva para baixo")
QUAKE_FORCE = force_symbol("F_sismo", "Força horizontal do sismo no bloco")
QUAKE = Symbol("k_sismo", "Coeficiente sísmico horizontal nos blocos do conduto")
BASE_COEFFICIENT = Symbol("μ_fund", "Coeficiente de atrito entre o bloco e a fundação")
WEIGHT = Symbol("G_b", "Peso de concreto do bloco", "kN", digits=5)
SLIDING = Symbol("FS_esc", "Fator de segurança ao escorregamento", decimals=2)
OVERTURNING = Symbol("FS_tomb", "Fator de segurança ao tombamento", decimals=2)
MEAN_BEARING = Symbol("σ_b,méd", "Pressão média na base do bloco", "kPa", decimals=1)
BEARING_SWING = Symbol("Δσ_b", "Variação da pressão na base do bloco", "kPa", decimals=1)
LEAST_BEARING = Symbol("σ_b,mín", "Pressão mínima na base do bloco", "kPa", decimals=1)
MOST_BEARING = Symbol("σ_b,máx", "Pressão máxima na base do bloco", "kPa", decimals=1)
ECCENTRICITY = Symbol(
    "e_rel", "Excentricidade da resultante, em fração do lado da base", decimals=3
)


def _push(across: list[Value]) -> Value:
    return sqrt(total(each**2 for each in across)) if len(across) > 1 else abs(across[0])


def _greatest(values: list[Value]) -> Value:
    return maximum(*values) if len(values) > 1 else values[0]


@formula("Peso do bloco", result=WEIGHT)
def weight(density: Density, gravity: Acceleration, volume: CubicMetres) -> Newtons:
    return density * gravity * volume


@formula("Força do sismo", result=QUAKE_FORCE)
def quake_force(coefficient: Ratio, weight: Kilonewtons, pipe: Kilonewtons) -> Kilonewtons:
    return coefficient * (weight + pipe)


@formula("Segurança ao escorregamento", result=SLIDING)
def sliding(
    coefficient: Ratio, weight: Kilonewtons, vertical: Kilonewtons, across: list[Kilonewtons]
) -> Ratio:
    return coefficient * (weight + vertical) / _push(across)


@formula("Segurança ao escorregamento, sob sismo", result=SLIDING)
def shaken_sliding(
    coefficient: Ratio,
    weight: Kilonewtons,
    vertical: Kilonewtons,
    across: list[Kilonewtons],
    quake: Kilonewtons,
) -> Ratio:
    return coefficient * (weight + vertical) / (_push(across) + quake)


@formula("Segurança ao tombamento", result=OVERTURNING)
def overturning(
    weight: Kilonewtons,
    vertical: Kilonewtons,
    lever: Metres,
    across: list[Kilonewtons],
    length: Metres,
    width: Metres,
) -> Ratio:
    """Moments about the worse edge, over half the side. An uplift counts as overturning."""
    tilts = [abs(force) / side for force, side in zip(across, (length, width), strict=False)]
    return (weight + maximum(vertical, 0)) / (2 * lever * _greatest(tilts) - minimum(vertical, 0))


@formula("Segurança ao tombamento, sob sismo", result=OVERTURNING)
def shaken_overturning(
    weight: Kilonewtons,
    vertical: Kilonewtons,
    lever: Metres,
    across: list[Kilonewtons],
    length: Metres,
    width: Metres,
    quake: Kilonewtons,
) -> Ratio:
    sideways = abs(across[1]) + quake if len(across) > 1 else quake
    tilt = maximum((abs(across[0]) + quake) / length, sideways / width)
    return (weight + maximum(vertical, 0)) / (2 * lever * tilt - minimum(vertical, 0))


@formula("Pressão média na base", result=MEAN_BEARING)
def mean_bearing(
    weight: Kilonewtons, vertical: Kilonewtons, length: Metres, width: Metres
) -> Kilopascals:
    return (weight + vertical) / (length * width)


@formula("Variação da pressão na base", result=BEARING_SWING)
def bearing_swing(
    lever: Metres, across: list[Kilonewtons], length: Metres, width: Metres
) -> Kilopascals:
    """M/W about each axis."""
    tilts = total(abs(force) / side for force, side in zip(across, (length, width), strict=False))
    return 6 * lever / (length * width) * tilts


@formula("Variação da pressão na base, sob sismo", result=BEARING_SWING)
def shaken_swing(
    lever: Metres, across: list[Kilonewtons], length: Metres, width: Metres, quake: Kilonewtons
) -> Kilopascals:
    """With the earthquake in the direction that loads a corner most."""
    tilts = [abs(force) / side for force, side in zip(across, (length, width), strict=False)]
    shaken = quake * sqrt(1 / length**2 + 1 / width**2)
    return 6 * lever / (length * width) * total([*tilts, shaken])


@formula("Pressão mínima na base", result=LEAST_BEARING)
def least_bearing(mean: Kilopascals, swing: Kilopascals) -> Kilopascals:
    return mean - swing


@formula("Excentricidade relativa", result=ECCENTRICITY)
def eccentricity(mean: Kilopascals, swing: Kilopascals) -> Ratio:
    """Summed over the two directions, so that the kern is where it is at most a sixth."""
    return swing / (6 * mean)


@formula("Pressão máxima na base", result=MOST_BEARING)
def most_bearing(mean: Kilopascals, swing: Kilopascals) -> Kilopascals:
    return mean + swing


@formula("Pressão máxima, com parte da base descolada", result=MOST_BEARING)
def lifted_bearing(mean: Kilopascals, eccentricity: Ratio) -> Kilopascals:
    """A triangle of pressure. At the edge it has no bound, so the resultant stops just short."""
    return 4 * mean / (3 * (1 - 2 * minimum(eccentricity, 0.49)))

"""A reservoir's volume, and the passage of a flood through it."""

from typing import Annotated

import numpy as np

from memorial.calc.extremes import Array
from memorial.notation.expression import Value, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import CubicMetres, Flow, Metres, Seconds

Area = Annotated[Value, "km²"]
Volume = Annotated[Value, "hm³"]

LEVEL = Symbol("z_lago", "Cota da curva do reservatório", "m", decimals=2)
AREA = Symbol("A_lago", "Área do espelho d’água", "km²")
VOLUME = Symbol("Vol_lago", "Volume do reservatório", "hm³")
LIVE_VOLUME = Symbol("Vol_útil", "Volume útil do reservatório", "hm³")
MEAN_INFLOW = Symbol("Q_lago", "Vazão média afluente ao reservatório", "m³/s")
RESIDENCE = Symbol("t_resid", "Tempo de residência", "dias", digits=3)
INITIAL_LEVEL = Symbol("NA_ini", "Nível do reservatório no início da cheia", "m", decimals=2)


@formula("Área do espelho d’água, no tronco de cone", result=AREA)
def area_between(level: Metres, low: Metres, high: Metres, lower: Area, upper: Area) -> Area:
    """A cone's section, so that a part of a layer agrees with the volume of the whole."""
    return (sqrt(lower) + (sqrt(upper) - sqrt(lower)) * ((level - low) / (high - low))) ** 2


# Metres times square kilometres are cubic hectometres.
@formula("Volume acumulado (tronco de cone)", result=VOLUME)
def volume_up_to(below: Volume, low: Metres, high: Metres, lower: Area, upper: Area) -> Volume:
    return below + (high - low) * (lower + upper + sqrt(lower * upper)) / 3


@formula(LIVE_VOLUME.description, result=LIVE_VOLUME)
def live_volume(normal: Volume, lowest: Volume) -> Volume:
    return normal - lowest


@formula(RESIDENCE.description, result=RESIDENCE)
def residence_time(volume: CubicMetres, flow: Flow) -> Seconds:
    return volume / flow


def puls(inflows: Array, step: float, volumes: Array, outflows: Array, start: float) -> Array:
    """The volume at each instant, from the volume `start` and a table of outflow by volume.

    It is infinite from the instant at which the reservoir rises past the table.
    """
    indication = volumes + outflows * step / 2
    stored = np.full(inflows.size, np.inf)
    stored[0] = start
    for at, entering in enumerate((inflows[:-1] + inflows[1:]) * step / 2):
        known = stored[at] + entering - np.interp(stored[at], volumes, outflows) * step / 2
        if known > indication[-1]:
            break
        stored[at + 1] = np.interp(known, indication, volumes)
    return stored

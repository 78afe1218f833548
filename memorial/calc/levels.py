"""The reservoir's levels, measured from the normal one."""

from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Metres

LOWEST_LEVEL = Symbol("NA_mín", "Nível mínimo de operação do reservatório", "m", decimals=2)
FLOOD_LEVEL = Symbol("NA_cheia", "Nível do reservatório na cheia de projeto", "m", decimals=2)
DEPLETION = Symbol("d_res", "Depleção do reservatório, até o nível mínimo", "m", decimals=2)
SURCHARGE = Symbol("s_res", "Sobrelevação do reservatório na cheia", "m", decimals=2)


@formula(DEPLETION.description, result=DEPLETION)
def depletion(normal: Metres, lowest: Metres) -> Metres:
    return normal - lowest


@formula(SURCHARGE.description, result=SURCHARGE)
def surcharge(flood: Metres, normal: Metres) -> Metres:
    return flood - normal

"""The level of the energy line from one part of the circuit to the next."""

from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Metres

ENERGY_LEVEL = Symbol("z_LE", "Nível da linha de energia", "m", decimals=3)


@formula("Nível da linha de energia", result=ENERGY_LEVEL)
def level_after(level: Metres, fall: Metres) -> Metres:
    return level - fall

"""The air's pressure at the site, and the pressure at which water boils."""

from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import Metres

ATMOSPHERIC_HEAD = Symbol("H_ar", "Pressão atmosférica local, em coluna d’água", "m", decimals=2)
VAPOUR_HEAD = Symbol("H_pv", "Pressão de vapor, em coluna d’água", "m", decimals=2)
VAPOUR = constant(VAPOUR_HEAD, "0,24 m", "água a 20 °C")


@formula("Pressão atmosférica (atmosfera padrão)", result=ATMOSPHERIC_HEAD, empirical=True)
def atmospheric_head(altitude: Metres) -> Metres:
    return 10.33 * (1 - 2.25577e-5 * altitude) ** 5.25588

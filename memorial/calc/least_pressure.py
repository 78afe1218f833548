"""The least pressure head in a pipe, in each state of the plant."""

from memorial.calc.water_hammer import MINIMUM_HEAD
from memorial.notation.expression import maximum
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Acceleration, Metres, Ratio, Velocity

FLOWING_HEAD = Symbol("H_reg", "Carga de pressão no eixo, com a vazão de projeto", "m", decimals=2)
CROWN_HEAD = Symbol("H_gs", "Carga de pressão na geratriz superior", "m", decimals=2)
LOSS_SO_FAR = Symbol("h_ac", "Perda de carga acumulada até o ponto", "m", decimals=2)
INERTIA_SHARE = Symbol("r_in", "Parcela da inércia da adução a montante do ponto", digits=3)
SWING_LOSS = Symbol("h_osc", "Queda da carga até o ponto, na oscilação de massa", "m", decimals=2)


@formula("Carga de pressão com a vazão de projeto", result=FLOWING_HEAD)
def flowing_head(
    static: Metres, fall: Metres, loss: Metres, velocity: Velocity, gravity: Acceleration
) -> Metres:
    return static - fall - loss - velocity**2 / (2 * gravity)


@formula("Carga mínima sob o golpe", result=MINIMUM_HEAD)
def surged_head(static: Metres, fall: Metres, surge: Metres) -> Metres:
    return static - fall - surge


@formula("Carga mínima, a partir do nível mais baixo", result=MINIMUM_HEAD)
def lowered_head(head: Metres, fall: Metres) -> Metres:
    return head - fall


@formula("Carga na geratriz superior", result=CROWN_HEAD)
def crown_head(head: Metres, diameter: Metres) -> Metres:
    return head - diameter / 2


@formula("Queda da carga até o ponto, com a chaminé rebaixada", result=SWING_LOSS)
def swing_loss(share: Ratio, swing: Metres, loss: Metres, whole_loss: Metres) -> Metres:
    """The head that accelerates the column falls with its inertia, and the rest with its losses."""
    return share * abs(swing) + maximum(loss - share * whole_loss, 0)

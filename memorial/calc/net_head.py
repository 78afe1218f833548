"""The heads and the design flow, from what the project gives instead of them."""

from memorial.calc.symbols import DESIGN_FLOW, GROSS_HEAD, TOTAL_LOSS
from memorial.notation.formula import formula
from memorial.notation.values import Acceleration, Density, Flow, Metres, Ratio, Watts


@formula("Queda bruta", result=GROSS_HEAD)
def gross_from_net(net: Metres, loss: Metres) -> Metres:
    return net + loss


@formula("Perda de carga total", result=TOTAL_LOSS)
def loss_between(gross: Metres, net: Metres) -> Metres:
    return gross - net


@formula("Vazão de projeto", result=DESIGN_FLOW)
def flow_under_net_head(
    power: Watts, density: Density, gravity: Acceleration, net: Metres, efficiency: Ratio
) -> Flow:
    return power / (density * gravity * net * efficiency)


@formula("Vazão de projeto", result=DESIGN_FLOW)
def share_of_mean(factor: Ratio, mean: Flow) -> Flow:
    return factor * mean

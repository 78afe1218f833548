"""What is left of the generated energy to be sold."""

from memorial.notation.expression import maximum
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Hours, KilowattHours, Kilowatts, Ratio

DELIVERED_SHARE = Symbol("f_ent", "Fração da geração que é entregue", "%", decimals=2)
SOLD_ENERGY = Symbol("E_v", "Energia vendida por ano", "MWh", digits=5)
NET_ENERGY = Symbol("E_líq", "Energia anual líquida, no ponto de conexão", "MWh", digits=5)


@formula("Fração da geração que é entregue", result=DELIVERED_SHARE)
def share_after_outages(connection: Ratio, forced: Ratio, planned: Ratio) -> Ratio:
    return (1 - connection) * (1 - forced) * (1 - planned)


@formula("Fração da geração que é entregue", result=DELIVERED_SHARE)
def share_by_availability(connection: Ratio, availability: Ratio) -> Ratio:
    return (1 - connection) * availability


@formula("Energia anual líquida", result=NET_ENERGY)
def available_energy(generated: KilowattHours, availability: Ratio) -> KilowattHours:
    return generated * availability


@formula("Energia anual líquida", result=NET_ENERGY)
def net_energy(
    generated: KilowattHours, share: Ratio, own_use: Kilowatts, year: Hours
) -> KilowattHours:
    return maximum(generated * share - own_use * year, 0)

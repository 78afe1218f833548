"""Cleaning and recoating a pipe at regular intervals, which makes it as smooth as new."""

from typing import Annotated

import numpy as np

from memorial.calc.energy import Array
from memorial.notation.expression import PI, Value, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Hours, MegawattHours, Metres, Ratio, Reais, SquareMetres

INTERVAL = Symbol("t_rp", "Intervalo entre repinturas", "anos", decimals=0)
PRESENT_AGE = Symbol("t_rp,0", "Idade do revestimento no início da análise", "anos")
DOWNTIME = Symbol("t_par", "Parada da usina em cada repintura", "dias")
PRICE = Symbol("c_rp", "Preço da limpeza e repintura", "R$/m²", decimals=2)
INNER_AREA = Symbol("A_rp", "Área interna a repintar", "m²", decimals=1)
SERVICE_COST = Symbol("C_rp", "Custo de cada repintura", "R$", decimals=0)
OUTPUT = Symbol("E_rp", "Energia anual com o conduto novo", "MWh", digits=5)
EVENT_COST = Symbol("C_rp,par", "Custo de cada repintura, com a parada", "R$", decimals=0)
EVENT_FACTOR = Symbol("f_rp", "Soma dos fatores de desconto das repinturas", digits=6)
EVENTS_WORTH = Symbol("C_rp,VP", "Valor presente das repinturas", "R$", decimals=0)
NEVER_WORTH = Symbol("C_sem", "Valor presente da energia perdida sem repintura", "R$", decimals=0)
LOSS_WORTH = Symbol("C_com", "Valor presente da energia perdida com repintura", "R$", decimals=0)
GAIN = Symbol("G_rp", "Ganho com a repintura, em valor presente", "R$", decimals=0)


@formula("Área interna a repintar", result=INNER_AREA)
def inner_area(pipes: list[Ratio], diameters: list[Metres], lengths: list[Metres]) -> SquareMetres:
    sizes = zip(pipes, diameters, lengths, strict=True)
    return PI * total(count * diameter * length for count, diameter, length in sizes)


@formula("Custo do serviço", result=SERVICE_COST)
def service_cost(area: SquareMetres, price: Annotated[Value, "R$/m²"]) -> Reais:
    return area * price


@formula("Custo de cada repintura, com a energia não gerada na parada", result=EVENT_COST)
def event_cost(
    service: Reais,
    energy: MegawattHours,
    tariff: Annotated[Value, "R$/MWh"],
    downtime: Hours,
    year: Hours,
) -> Reais:
    return service + energy * tariff * (downtime / year)


@formula("Valor presente das repinturas", result=EVENTS_WORTH)
def events_worth(cost: Reais, factor: Ratio) -> Reais:
    return cost * factor


@formula("Ganho com a repintura", result=GAIN)
def gain(never: Reais, lost: Reais, events: Reais) -> Reais:
    return never - lost - events


def event_years(interval: int, term: int, present_age: float) -> list[int]:
    """The years at whose end the coating has reached the interval's age. Year 0 is today."""
    return list(range(max(int(np.ceil(interval - present_age)), 0), term, interval))


def losses_with_events(never: Array, from_new: Array, events: list[int]) -> Array:
    """Each year's lost energy, which starts over after each event."""
    lost = never.copy()
    for year in events:
        lost[year:] = from_new[: len(lost) - year]
    return lost

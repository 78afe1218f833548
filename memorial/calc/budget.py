"""The cost of a budget's items, whatever each is measured in."""

from typing import Annotated

from memorial.calc.money import INVESTMENT
from memorial.notation.expression import Value, total
from memorial.notation.formula import Formula, formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Kilowatts, Reais

ITEM_COST = Symbol("C_item", "Custo do item do orçamento", "R$", decimals=0)
SUBTOTAL = Symbol("C_sub", "Soma dos itens anteriores do orçamento", "R$", decimals=0)
COST_PER_POWER = Symbol("C_kW", "Custo por quilowatt instalado", "R$/kW", decimals=0)
ACCOUNT_COST = Symbol("C_conta", "Custo da conta do orçamento", "R$", decimals=0)

# Adopted, after the numbering of Eletrobrás's standard budget.
ACCOUNTS = {
    "10": "Terrenos e meio ambiente",
    "11": "Estruturas e benfeitorias",
    "12": "Barragens e adutoras",
    "13": "Turbinas e geradores",
    "14": "Equipamento elétrico",
    "15": "Outros equipamentos",
    "16": "Estradas",
    "17": "Custos indiretos",
}

# The unit of each kind of price, and that of the quantity which it multiplies.
MEASURED_IN = {
    "R$": "",
    "%": "R$",
    **{f"R$/{per}": per for per in ("m", "km", "m²", "ha", "m³", "kg", "t")},
    **{f"R$/{per}": per for per in ("W", "kW", "MW", "kWh", "MWh")},
}


def amount_symbol(price_unit: str) -> Symbol:
    return Symbol("q_item", "Quantidade", MEASURED_IN[price_unit])


def price_symbol(price_unit: str) -> Symbol:
    return Symbol("p_item", "Preço unitário", price_unit, decimals=2)


def item_cost(price_unit: str) -> Formula:
    amount_unit, rate_unit = MEASURED_IN[price_unit], price_unit.replace("%", "")

    @formula("Custo do item", result=ITEM_COST)
    def cost(amount: Annotated[Value, amount_unit], price: Annotated[Value, rate_unit]) -> Reais:
        return amount * price

    return cost


@formula("Investimento", result=INVESTMENT)
def total_cost(costs: list[Reais]) -> Reais:
    return total(costs)


@formula("Custo por quilowatt instalado", result=COST_PER_POWER)
def cost_per_power(investment: Reais, power: Kilowatts) -> Annotated[Value, "R$/kW"]:
    return investment / power

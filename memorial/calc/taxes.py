"""A year's taxes and sector charges. Every rate is an input: the law changes them."""

from typing import Annotated

from memorial.notation.expression import Value, maximum, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Kilowatts, Ratio, Reais

PricePerKilowatt = Annotated[Value, "R$/kW"]


def _yearly(name: str, description: str) -> Symbol:
    return Symbol(name, description, "R$/ano", decimals=0)


REVENUE_RATE = Symbol("a_rec", "Alíquota dos tributos sobre a receita", "%")
INCOME_BASE = Symbol("b_IR", "Base presumida do IRPJ, em fração da receita", "%")
SOCIAL_BASE = Symbol("b_CS", "Base presumida da CSLL, em fração da receita", "%")
BASE_UPLIFT = Symbol("a_pres", "Acréscimo das bases presumidas", "%")
UPLIFT_THRESHOLD = _yearly("R_acr", "Receita acima da qual as bases têm acréscimo")
INCOME_RATE = Symbol("a_IR", "Alíquota do IRPJ", "%")
SURTAX_RATE = Symbol("a_IR,ad", "Alíquota do adicional do IRPJ", "%")
SURTAX_THRESHOLD = _yearly("B_IR,ad", "Base acima da qual incide o adicional do IRPJ")
SOCIAL_RATE = Symbol("a_CS", "Alíquota da CSLL", "%")
REGIME_CEILING = _yearly("R_teto", "Maior receita admitida no lucro presumido")
WIRE_PRICE = Symbol("c_rede", "Tarifa de uso da rede, por mês", "R$/kW", decimals=2)
FEE_PRICE = Symbol("c_fisc", "Taxa de fiscalização da ANEEL, por ano", "R$/kW", decimals=2)
OTHER_CHARGES = _yearly("C_enc,o", "Outros encargos")

REVENUE_TAX = _yearly("T_rec", "Tributos sobre a receita")
COUNTED_REVENUE = _yearly("R_pres", "Receita a que se aplicam as bases presumidas")
TAXED_INCOME = _yearly("B_IR", "Base de cálculo do IRPJ")
INCOME_TAX = _yearly("T_IRPJ", "IRPJ, com o adicional")
SOCIAL_TAX = _yearly("T_CSLL", "CSLL")
TAXES = _yearly("T_trib", "Tributos do ano")
WIRE_CHARGE = _yearly("C_rede", "Encargo de uso da rede")
FEE = _yearly("C_fisc", "Taxa de fiscalização")
CHARGES = _yearly("C_enc", "Encargos do ano")


@formula("Tributos sobre a receita", result=REVENUE_TAX)
def revenue_tax(revenue: Reais, rate: Ratio) -> Reais:
    return revenue * rate


@formula("Receita a que se aplicam as bases presumidas", result=COUNTED_REVENUE)
def counted_revenue(revenue: Reais, uplift: Ratio, threshold: Reais) -> Reais:
    return revenue + uplift * maximum(revenue - threshold, 0)


@formula("Base de cálculo do IRPJ", result=TAXED_INCOME)
def taxed_income(revenue: Reais, base: Ratio) -> Reais:
    return revenue * base


@formula("IRPJ, com o adicional", result=INCOME_TAX)
def income_tax(income: Reais, rate: Ratio, surtax: Ratio, threshold: Reais) -> Reais:
    return income * rate + surtax * maximum(income - threshold, 0)


@formula("CSLL", result=SOCIAL_TAX)
def social_tax(revenue: Reais, base: Ratio, rate: Ratio) -> Reais:
    return revenue * base * rate


@formula("Tributos do ano", result=TAXES)
def sum_of(amounts: list[Reais]) -> Reais:
    return total(amounts)


@formula("Encargo de uso da rede, em doze meses", result=WIRE_CHARGE)
def wire_charge(price: PricePerKilowatt, power: Kilowatts) -> Reais:
    return 12 * price * power


@formula("Taxa de fiscalização", result=FEE)
def fee(price: PricePerKilowatt, power: Kilowatts) -> Reais:
    return price * power

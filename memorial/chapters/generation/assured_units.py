"""What the request for a garantia física lists of each generating unit."""

from memorial.calc import assured_energy as assured
from memorial.calc import plant
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.model.operation import RatedPlant
from memorial.notation import Quantity

_COLUMNS = [
    Column("dado", "Dado"),
    Column("valor", "Valor", right=True),
    Column("origem", "Origem"),
]
_TO_ASK = "a obter do fabricante"


def _turbine_power(sheet: Sheet, rated: RatedPlant) -> list[Cell]:
    site, design = rated.site, rated.design
    if site.project.turbina.rendimento_conjunto:
        return [None, _TO_ASK]
    flow = Quantity(assured.UNIT_FLOW, rated.model.unit_flow)
    water = site.density, site.gravity, flow, design.heads.net
    power = sheet.step(
        plant.power,
        *water,
        design.turbine_efficiency,
        gives=assured.SHAFT_POWER,
        id="potencia_turbina",
    )
    return [power, "ponto de projeto"]


def _least_flow(rated: RatedPlant) -> list[Cell]:
    if given := rated.design.turbine.vazao_minima:
        return [given, "projeto"]
    return [None, _TO_ASK]


def write_units(sheet: Sheet, rated: RatedPlant) -> None:
    generator = rated.site.project.gerador
    design, factor = rated.design, generator.fator_potencia
    steps, count = sheet.unprinted("unidade"), design.turbine.unidades
    active = steps.step(assured.unit_power, design.installed, count, id="potencia_ativa")
    apparent = steps.step(assured.apparent_power, active, factor, id="potencia_aparente")
    rating: list[Cell] = [apparent, "potência ativa ÷ fator de potência"]
    if generator.potencia_aparente:
        rating = [generator.potencia_aparente, "projeto"]
    rows: list[list[Cell]] = [
        ["Número de unidades", count, "adotado" if count.origin else "projeto"],
        ["Potência ativa do gerador", active, "potência instalada ÷ número de unidades"],
        ["Fator de potência", factor, "adotado" if factor.origin else "projeto"],
        ["Potência aparente do gerador", *rating],
        ["Potência no eixo da turbina", *_turbine_power(steps, rated)],
        ["Vazão mínima da turbina", *_least_flow(rated)],
    ]
    note = prose("No pedido, valem os dados de placa.")
    sheet.show(
        "O pedido de garantia física informa os dados de cada unidade geradora. A {table} traz os "
        "que o projeto já tem.",
        table=Table("unidades", "Dados de cada unidade geradora", _COLUMNS, rows, note=note),
    )

"""The cash flow's tables and figure."""

import numpy as np

from memorial.calc.energy import Array
from memorial.document import Column, Sheet, Table
from memorial.document.figures import Axis, Bars, Figure, Guide, Line, Mark, Panel, money_scale
from memorial.document.grids import cells
from memorial.model.venture import Venture
from memorial.notation import Symbol

_AMOUNT = Symbol("", "Valor", "R$", decimals=0)
_ENERGY = Symbol("", "Energia", "MWh", digits=5)
_YEAR = Column("ano", "Ano", Symbol("", "Ano", decimals=0))


def amounts(id: str, title: str) -> Column:
    return Column(id, title, _AMOUNT)


def yearly_table(id: str, title: str, series: dict[Column, Array], first_year: int = 0) -> Table:
    years = first_year + np.arange(len(next(iter(series.values()))))
    rows = [cells(row) for row in np.column_stack([years, *series.values()])]
    return Table(id, title, [_YEAR, *series], rows, dense=len(series) > 4)


def flow_table(venture: Venture) -> Table:
    flows = venture.flows
    present = flows * venture.discounts
    series = {
        amounts("fluxo", "Fluxo do ano"): flows,
        amounts("acumulado", "Acumulado"): flows.cumsum(),
        amounts("valor_presente", "Valor presente do fluxo"): present,
        amounts("acumulado_descontado", "Acumulado a valor presente"): present.cumsum(),
    }
    return yearly_table("fluxo_caixa", "Fluxo de caixa", series)


def _operation_table(venture: Venture) -> Table:
    costs = np.full(len(venture.energy), venture.operation + venture.charges)
    series = {
        Column("energia", "Energia vendida", _ENERGY): venture.energy,
        amounts("receita", "Receita"): venture.revenue,
        amounts("tributos", "Tributos"): venture.taxes,
        amounts("custos", "Operação e encargos"): costs,
        amounts("fluxo", "Fluxo do ano"): venture.cash,
    }
    title = "Receita e despesas de cada ano, com o envelhecimento"
    return yearly_table("operacao", title, series, len(venture.outlays))


def write_cash_flow(sheet: Sheet, venture: Venture, table: Table) -> None:
    flows, years = venture.flows, np.arange(len(venture.flows))
    scale, unit = money_scale(float(np.abs(flows.cumsum()).max()))
    present = (flows * venture.discounts).cumsum()
    marks: list[Mark] = [
        Bars(years, flows / scale, "Fluxo do ano", style=1),
        Line(years, present / scale, "Acumulado a valor presente", style=0),
        Line(years, flows.cumsum() / scale, "Acumulado sem desconto", style=2),
        Guide("y", 0),
    ]
    panel = Panel(marks, Axis("Ano", years=True), Axis(f"Valor ({unit})"))
    figure = Figure("Fluxo de caixa", [panel], 6.0)
    sheet.say(
        "A {figure} mostra o fluxo de caixa, cujos valores estão na {table}, em apêndice. O "
        "acumulado a valor presente termina no valor presente líquido.",
        figure=figure,
        table=sheet.add(table, to_appendix=True),
    )
    if np.ptp(venture.energy):
        details = sheet.add(_operation_table(venture), to_appendix=True)
        sheet.say("A {table} dá a receita e as despesas de cada ano.", table=details)
    sheet.add(figure)

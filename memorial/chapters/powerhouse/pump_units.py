"""How many pumps run as turbines: at low and high flow, and month by month."""

import numpy as np

from memorial.calc import pump_turbine as pump
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Bars, Figure, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.model.machines import DesignPower, PumpUnits
from memorial.model.river import River
from memorial.model.siphon import SiphonFlow
from memorial.notation import Quantity, Symbol
from memorial.notation.months import SHORT_MONTH_NAMES, calendar_months

_FLOW = Symbol("", "Vazão", "m³/s")
_POWER = Symbol("", "Potência", "kW")
_COUNT = Symbol("", "Unidades", decimals=0)
_MEAN_COUNT = Symbol("", "Unidades", decimals=1)


def _low_and_high(
    sheet: Sheet, study: Study, units: PumpUnits, low: Quantity, design: DesignPower
) -> None:
    sheet.say("Na estiagem, com {low:=}, desligam-se as unidades que a vazão não supre.", low=low)
    few = sheet.step(
        pump.unit_count,
        low,
        unit_flow=units.flow,
        id="unidades_estiagem",
        symbol=pump.UNITS.at("est"),
        title="Número de unidades na estiagem",
    )
    columns = [
        Column("condicao", "Condição"),
        Column("vazao", "Vazão disponível", _FLOW),
        Column("unidades", "Unidades", _COUNT),
        Column("vazao_turbinada", "Vazão turbinada", _FLOW),
        Column("potencia", "Potência", _POWER),
    ]
    draft = sheet.unprinted(index="est")
    turbined = draft.step(pump.whole_flow, few, units.flow)
    power = draft.step(pump.plant_power, few, units.power, id="potencia_estiagem")
    rows: list[list[Cell]] = [
        ["Estiagem", low, few, turbined, power],
        ["Projeto", study.design_flow, units.count, design.flow, design.power],
    ]
    table = Table("operacao", "Unidades em operação na estiagem e no projeto", columns, rows)
    sheet.show("A {table} dá a potência nas duas condições, com a queda de projeto.", table=table)


def _calendar_figure(rows: list[tuple[int, float, float, float, float]]) -> Figure:
    months, _, fewest, mean, most = zip(*rows, strict=True)
    marks: list[Mark] = [
        Bars(months, mean, "Média", style=1),
        Points(months, most, "Máximo", style=2),
        Points(months, fewest, "Mínimo", style=0),
    ]
    axes = Axis(ticks=list(enumerate(SHORT_MONTH_NAMES))), Axis("Unidades", (0, None), years=True)
    return Figure("Unidades em operação ao longo do ano", [Panel(marks, *axes)], height_cm=5.5)


def _by_month(sheet: Sheet, river: River, units: PumpUnits) -> None:
    series = river.available.monthly()
    dates, flows = series.dates[series.known], series.flows[series.known]
    if not flows.size:
        return
    running = np.minimum(pump.unit_count(flows, unit_flow=units.flow.value), units.count.value)
    columns = [Column("mes", "Mês"), Column("vazao", "Vazão disponível", _FLOW)]
    every: list[list[Cell]] = [list(row) for row in zip(dates, flows, running, strict=True)]
    counted = [*columns, Column("unidades", "Unidades", _COUNT)]
    sheet.add(Table("mensal", "Unidades em cada mês da série", counted, every, shown=False))
    calendar = calendar_months(dates)
    found = [
        (int(month), flows[at].mean(), running[at].min(), running[at].mean(), running[at].max())
        for month in np.unique(calendar)
        for at in [calendar == month]
    ]
    columns += [
        Column("minimo", "Mínimo de unidades", _COUNT),
        Column("media", "Média de unidades", _MEAN_COUNT),
        Column("maximo", "Máximo de unidades", _COUNT),
    ]
    rows: list[list[Cell]] = [[SHORT_MONTH_NAMES[month], *rest] for month, *rest in found]
    note = prose("A vazão é a média do mês entre os anos da série.")
    table = Table("meses", "Unidades em operação, por mês do ano", columns, rows, note=note)
    figure = _calendar_figure(found)
    sheet.show(
        "Em cada mês da série, podem operar as unidades que a vazão média disponível supre por "
        "inteiro, até as {count} instaladas. A {table} e a {figure} resumem o resultado.",
        count=units.count,
        table=table,
        figure=figure,
    )


def write_units(
    sheet: Sheet, study: Study, design: DesignPower, river: River | None, siphon: SiphonFlow | None
) -> None:
    section, units = study.project.bft, design.pumps
    assert section
    assert units
    low = section.vazao_estiagem or (siphon.least_flow if siphon else None)
    if low and low.value > study.design_flow.value:
        if section.vazao_estiagem:
            message = f"passa da vazão de projeto, de {study.design_flow}. Reduza-a."
            raise section.refusal("vazao_estiagem", message)
        low = None
    if low or river:
        sheet.heading("Unidades em operação")
    if low:
        _low_and_high(sheet, study, units, low, design)
    if river:
        _by_month(sheet, river, units)

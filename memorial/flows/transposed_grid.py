"""Grids with a row for each month and a column for each year."""

from datetime import date
from functools import partial

from memorial.flows import labels
from memorial.flows.dates import month_named
from memorial.flows.limits import YEARS
from memorial.flows.numbers import whole_number
from memorial.flows.readings import Reading, check_widths, series_of, stray_row
from memorial.flows.record import Candidate, FlowRecord, Log, Selection, some
from memorial.flows.table import Cell, Table, cell_at, cell_text, filled_width


def _year_of(cell: Cell) -> int | None:
    return year if (year := whole_number(cell)) in YEARS else None


def _read(table: Table, header: int, label: int, wanted: Selection) -> FlowRecord:
    log, titles = Log(), table.head[header]
    years = {at: year for at, cell in enumerate(titles) if at > label and (year := _year_of(cell))}
    rows = range(header + 1, len(table.rows))
    months = {at: month for at in rows if (month := month_named(cell_at(table.rows[at], label)))}
    if list(months.values()) != list(range(1, 13)):
        message = "com os anos nas colunas, as linhas devem ir de janeiro a dezembro. Corrija-as."
        raise table.fault(message, header + 1)
    for at in range(label + 1, max(years)):
        if at not in years and titles[at] != "":
            raise table.fault("esperava um ano no cabeçalho. Corrija-o.", header, at)
    check_widths(table, list(months), filled_width(titles))
    undated = [at for at in rows if at not in months]
    if (stray := stray_row(table, undated, list(months), list(years), log)) is not None:
        raise table.fault("a linha tem vazões, mas não entendi o mês. Corrija-o.", stray)
    if others := [f"“{cell_text(t)}”" for t in titles[max(years) + 1 :] if t != ""]:
        log.notes.append(f"Só as colunas dos anos foram lidas, e não {some(others)}.")
    readings = [
        Reading(date(year, month, 1), cell_at(table.rows[at], column), at, column)
        for at, month in months.items()
        for column, year in years.items()
    ]
    texts = [labels.titles_above(table, header + 1), labels.remarks(table, undated)]
    scale = labels.flow_unit(table, texts, wanted.unit, log).size
    series = series_of(table, readings, log, monthly=True, scale=scale)
    return FlowRecord(series, "tabela de meses por anos", log)


def find(table: Table, wanted: Selection) -> list[Candidate]:
    for at, row in enumerate(table.head):
        # Among the next few rows, for one of units or a misspelt January may come first.
        reach = 2 if sum(map(bool, map(_year_of, row))) > 1 else 1
        rows = table.head[at + 1 : at + 1 + reach]
        below = (pair for each in rows for pair in enumerate(each[:3]))
        label = next((column for column, cell in below if month_named(cell)), None)
        if label is not None and _year_of(cell_at(row, label + 1)) and not month_named(row[label]):
            labels.require_flows(table, at, wanted)
            return [Candidate(table.name, "", partial(_read, table, at, label, wanted))]
    return []

"""Lists of dates and flows: monthly, daily or finer, with one or several columns and stations."""

import re
from calendar import monthrange
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import partial

from memorial.flows import labels
from memorial.flows.dates import (
    DateColumns,
    Dated,
    settle,
    stamp_of,
    unreadable_date,
)
from memorial.flows.list_layout import Layout, find_layout
from memorial.flows.numbers import is_gap, is_number
from memorial.flows.readings import Reading, check_widths, series_of, stray_row
from memorial.flows.record import Candidate, FlowRecord, Log, Selection, matching, some
from memorial.flows.table import (
    DOUBLE_COMMA,
    Table,
    cell_at,
    cell_text,
    column_letters,
    filled_width,
    key_of,
)

_CALENDAR_TITLE = re.compile(r"ano|mes|dia|year|month|day|hora|hour|n|no|id|item|indice|ordem")
_UNIT_TITLES = ("unidade", "unid", "un", "unit", "unidade_de_medida")
_WHAT = ("variavel", "parametro", "grandeza", "variable")
_MOST_OPTIONS = 200
# HidroWeb's other tables have dates and flows too, but they are spot measurements.
_OTHER_EXPORT = "estacaocodigo"
_NOT_A_SERIES = {
    "areamolhada",
    "numlevantamento",
    "coefa",
    "concentracaomatsuspensao",
    "tempamostra",
}


def _value_columns(table: Table, layout: Layout) -> list[int]:
    """Those that hold numbers, or whose title promises flows."""
    rows = table.rows[layout.start :]
    sample = [row for row in rows[:: len(rows) // 400 + 1] if layout.dates.stamp(row)]
    columns = []
    for at in range(max(len(layout.titles), *map(filled_width, sample), 0)):
        title = layout.title(at)
        if at in layout.dates.used or labels.names_station(title):
            continue
        cells = [cell for row in sample if not is_gap(cell := cell_at(row, at))]
        numeric = 2 * sum(map(is_number, cells)) > len(cells)
        if labels.names_flow(title) or (numeric and not _CALENDAR_TITLE.fullmatch(key_of(title))):
            counts_rows = not title and at < layout.dates.first
            columns += [] if counts_rows else [at]
    titled = [at for at in columns if at < len(layout.titles)]
    return titled or columns or [max(layout.dates.used) + 1]


def _options(layout: Layout, columns: Sequence[int]) -> str:
    return some(map(layout.option, columns), _MOST_OPTIONS, "ou")


def _likely(table: Table, layout: Layout, columns: list[int]) -> list[int]:
    """The columns that may be of flows, by their titles."""
    plain = [at for at in columns if not labels.names_qualifier(layout.title(at))] or columns
    flows = [at for at in plain if labels.names_flow(layout.title(at))]
    others = [at for at in plain if not labels.column_measure(layout.title(at))]
    if not others:
        raise labels.not_flows(table, labels.column_measure(layout.title(plain[0])), layout.top)
    return flows or others


def _column(table: Table, layout: Layout, wanted: Selection, by_station: bool) -> tuple[int, int]:
    """The chosen column, and how many there were."""
    columns = _value_columns(table, layout)
    names = [layout.title(at) for at in columns]
    asked = wanted.column or ("" if by_station else wanted.station)
    named = matching(asked, names) if asked else []
    found = [at for at in columns if layout.title(at) in named]
    if wanted.column and not found:
        found = [at for at in columns if wanted.column.upper() in (column_letters(at), str(at + 1))]
        if not found:
            options = _options(layout, columns)
            raise table.fault(f"não há a coluna “{cell_text(asked)}”. Em coluna, use {options}.")
    found = _likely(table, layout, found or columns)
    if found[1:]:
        hint = f" Se deveria haver só uma, {DOUBLE_COMMA}" * (
            table.separator == "," and not any(names)
        )
        raise table.fault(
            f"há mais de uma coluna que pode ser a de vazões. Escolha uma, em coluna: "
            f"{_options(layout, found)}.{hint}"
        )
    return found[0], len(columns)


def _own_dates(table: Table, layout: Layout, column: int) -> Layout:
    """Series set side by side each have their dates on their left."""
    row = table.rows[layout.start]
    for at in range(column - 1, layout.dates.first, -1):
        if stamp_of(cell_at(row, at)) and any(map(is_number, row[layout.dates.first + 1 : at])):
            return replace(layout, dates=DateColumns(at))
    return layout


def _is_monthly(table: Table, dated: Sequence[Dated], days: Sequence[date]) -> bool:
    without_day = [row for row, stamp in dated if not stamp.day]
    distinct = set(days)
    one_a_month = len({(day.year, day.month) for day in distinct}) == len(distinct)
    same_day = len({day.day for day in distinct}) == 1
    if without_day and not same_day:
        message = "esta data não tem o dia, mas outras têm. Use só dias ou só meses."
        raise table.fault(message, without_day[0])
    month_ends = all(day.day >= min(monthrange(day.year, day.month)[1], 28) for day in distinct)
    return bool(without_day) or (len(distinct) > 1 and one_a_month and (same_day or month_ends))


def _said(table: Table, layout: Layout, rows: Sequence[int], titles: Sequence[str]) -> list[str]:
    """The distinct words of the columns that have one of these titles."""
    columns = [at for at, title in enumerate(layout.titles) if key_of(title) in titles]
    cells = dict.fromkeys(cell_at(table.rows[at], column) for column in columns for at in rows)
    return [cell_text(cell) for cell in cells]


def _read(
    table: Table, layout: Layout, rows: Sequence[int], wanted: Selection, by_station: bool
) -> FlowRecord:
    log = Log()
    column, offered = _column(table, layout, wanted, by_station)
    layout = _own_dates(table, layout, column)
    stamps = [(at, layout.dates.stamp(table.rows[at])) for at in rows]
    kept = [at for at, stamp in stamps if stamp]
    if layout.titles:
        check_widths(table, kept, len(layout.titles))
    undated = [at for at, stamp in stamps if not stamp]
    if (stray := stray_row(table, undated, kept or rows, [column], log)) is not None:
        raise unreadable_date(table, stray, layout.dates.first)
    for at in undated:
        if filled_width(row := table.rows[at]) == 1 and re.match(
            "[0-9]+[-/.].*[;,\t ][0-9]", str(row[0])
        ):
            raise table.misaligned(at, "a linha usa outro separador de colunas")
    # A date that does not exist is harmless where it has no flow, as in a 29 February left blank.
    dated = [
        (at, stamp)
        for at, stamp in stamps
        if stamp and (stamp.day < 29 or not is_gap(cell_at(table.rows[at], column)))
    ]
    days = settle(table, dated, log)
    monthly = _is_monthly(table, dated, days)
    readings = [
        Reading(day, cell_at(table.rows[at], column), at, column, 0 if monthly else stamp.second)
        for (at, stamp), day in zip(dated, days, strict=True)
    ]
    if measure := next(
        filter(None, map(labels.other_measure, _said(table, layout, kept, _WHAT))), ""
    ):
        raise labels.not_flows(table, measure, layout.top, ", só com as linhas de vazão")
    texts = [
        layout.title(column),
        " ".join(_said(table, layout, kept, _UNIT_TITLES)),
        labels.titles_above(table, layout.top),
        labels.remarks(table, undated),
    ]
    scale = labels.flow_unit(table, texts, wanted.unit, log).size
    series = series_of(table, readings, log, monthly=monthly, scale=scale)
    name = (layout.title(column) or column_letters(column)) * (offered > 1 or bool(wanted.column))
    return FlowRecord(series, "lista de datas e vazões", log, column=name)


def find(table: Table, wanted: Selection) -> list[Candidate]:
    layout = find_layout(table)
    if layout is None:
        return []
    keys = {key_of(title) for title in layout.titles}
    if _OTHER_EXPORT in keys and (keys & _NOT_A_SERIES or not any(map(labels.names_flow, keys))):
        raise labels.not_flows(table, "outra tabela do HidroWeb (medições avulsas)", layout.top)
    if not any(map(labels.names_flow, layout.titles)):
        labels.require_flows(table, layout.top - 1, wanted)
    _likely(table, layout, _value_columns(table, layout))
    columns = [at for at, title in enumerate(layout.titles) if labels.names_station(title)]
    stations: dict[str, list[int]] = defaultdict(list)
    station = ""
    for at in range(layout.start, len(table.rows)):
        row = table.rows[at]
        if columns and (label := labels.station_label(row, columns)) and layout.dates.stamp(row):
            station = label
        stations[station].append(at)
    return [
        Candidate(table.name, name, partial(_read, table, layout, rows, wanted, bool(columns)))
        for name, rows in stations.items()
    ]

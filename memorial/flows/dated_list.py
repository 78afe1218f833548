"""Lists of dates and flows: monthly, daily or finer, with one or several columns and stations."""

import re
from calendar import monthrange
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from functools import partial

from memorial.flows import columns, labels
from memorial.flows.columns import ValueColumn
from memorial.flows.dates import (
    DateColumns,
    Dated,
    settle,
    stamp_of,
    unreadable_date,
    without_dates,
)
from memorial.flows.list_layout import Layout, find_layout, is_record_date
from memorial.flows.numbers import is_gap, is_number, whole_number
from memorial.flows.readings import Reading, check_widths, series_of, stray_row
from memorial.flows.record import Candidate, FlowRecord, Log, Selection, some
from memorial.flows.table import (
    Table,
    cell_at,
    cell_text,
    column_letters,
    filled_width,
    key_of,
)

_LAYOUT = "lista de datas e vazões"
_DAILY_ROWS = 10  # in one month
_WHAT = ("variavel", "parametro", "grandeza", "variable")
_OTHER_EXPORT = "estacaocodigo"
_STATION_CODES = range(1_000_000, 100_000_000)  # ANA's have seven or eight digits


def _value_columns(table: Table, layout: Layout) -> list[ValueColumn]:
    """Those that hold numbers, or whose title promises flows."""
    rows = table.rows[layout.start :]
    top = [row for row in table.head[layout.start :] if layout.dates.stamp(row)]
    sample = top + [row for row in rows[:: len(rows) // 400 + 1] if layout.dates.stamp(row)]
    found = []
    for at in range(max(len(layout.titles), *map(filled_width, sample), 0)):
        title = layout.title(at)
        if at in layout.dates.used or labels.names_station(title):
            continue
        cells = [cell_at(row, at) for row in sample]
        # With no titles, a column of dashes may be the flows', and the numbers a stage.
        dashes = not layout.titles and all(cell != "" and is_gap(cell) for cell in cells)
        numeric = columns.holds_numbers(cells) or dashes
        if labels.names_flow(title) or (numeric and not labels.names_calendar(title)):
            counts_rows = not title and at < layout.dates.first
            found += [] if counts_rows else [at]
    beside_dates = [at for at in found if top and at and stamp_of(cell_at(top[0], at - 1))]
    titled = [
        at for at in found if at < len(layout.titles) or (layout.titles and at in beside_dates)
    ]
    return [
        ValueColumn(at, layout.title(at), [cell_at(row, at) for row in top])
        for at in titled or found or [max(layout.dates.used) + 1]
    ]


def _own_dates(table: Table, layout: Layout, column: int) -> Layout:
    """Series set side by side each have their own dates, on their left."""
    rows = table.head[layout.start :]
    if any(map(labels.names_flow, layout.titles[: layout.dates.first])):  # or all on their right
        after = (at for at, cell in enumerate(rows[0]) if at > column and stamp_of(cell))
        at = next((at for at in after if not is_record_date(layout.title(at))), layout.dates.first)
        return (
            replace(layout, dates=DateColumns(at))
            if column > layout.dates.first and at != layout.dates.first
            else layout
        )
    for at in range(column - 1, layout.dates.first, -1):
        row = next((row for row in rows if cell_at(row, at) != ""), ())
        if stamp_of(cell_at(row, at)) and not is_record_date(layout.title(at)):
            between = (cell for each in rows for cell in each[layout.dates.first + 1 : at])
            if any(map(is_number, between)):
                return replace(layout, dates=DateColumns(at))
    return layout


def _in_pairs(table: Table, layout: Layout, offered: list[ValueColumn]) -> list[tuple[Layout, int]]:
    """One series folded into a pair of columns for each month or year, if it is that."""
    found = columns.likely(table, offered, layout.top)
    pairs = [(_own_dates(table, layout, each.at), each.at) for each in found]
    names = {without_dates(each.title) for each in found}
    if len({own.dates for own, _ in pairs}) < max(len(pairs), 2) or len(names) > 1:
        return []
    rows = table.rows[layout.start :]
    dates = [{stamp for row in rows if (stamp := own.dates.stamp(row))} for own, _ in pairs]
    return pairs if sum(map(len, dates)) == len(set().union(*dates)) else []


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


def _said(
    table: Table, layout: Layout, rows: Sequence[int], named: Callable[[str], bool]
) -> list[str]:
    """The distinct words of the columns that have such a title."""
    found = [at for at, title in enumerate(layout.titles) if named(title)]
    cells = dict.fromkeys(cell_at(table.rows[at], column) for column in found for at in rows)
    return [cell_text(cell) for cell in cells]


def _dated(
    table: Table, layout: Layout, rows: Sequence[int], column: int, log: Log
) -> tuple[list[Dated], list[int]]:
    """The rows that have a date, and those that do not."""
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
    return dated, undated


def _require_days(table: Table, dated: Sequence[Dated]) -> None:
    months = Counter(stamp for _, stamp in dated if not stamp.day)
    if months and max(months.values()) >= _DAILY_ROWS:
        raise table.fault(
            "as datas só têm o mês e o ano, mas há muitas linhas em cada mês: falta o dia. "
            "Escreva as datas completas, como 31/01/1990.",
            dated[0][0],
        )


def _read(
    table: Table, layout: Layout, rows: Sequence[int], wanted: Selection, by_station: bool
) -> FlowRecord:
    log, offered = Log(), _value_columns(table, layout)
    asked = columns.asked_for(table, offered, wanted, by_station)
    pairs = _in_pairs(table, layout, asked or offered) if len(asked or offered) > 1 else []
    if not pairs:
        only = columns.choose(table, offered, layout.top, wanted, log, by_station)
        pairs = [(_own_dates(table, layout, only.at), only.at)]
    parts = [(_dated(table, own, rows, column, log), column) for own, column in pairs]
    dated = [each for (part, _), _ in parts for each in part]
    places = [column for (part, _), column in parts for _ in part]
    _require_days(table, dated)
    days = settle(table, dated, log)
    monthly = _is_monthly(table, dated, days)
    readings = [
        Reading(day, cell_at(table.rows[at], column), at, column, 0 if monthly else stamp.second)
        for (at, stamp), day, column in zip(dated, days, places, strict=True)
    ]
    kept, (_, undated), column = [at for at, _ in dated], *parts[0]
    variables = _said(table, layout, kept, lambda title: key_of(title) in _WHAT)
    if measure := next(filter(None, map(labels.column_measure, variables)), ""):
        raise labels.not_flows(table, measure, layout.top, ", só com as linhas de vazão")
    texts = [
        layout.title(column),
        " ".join(_said(table, layout, kept, labels.names_unit)),
        labels.titles_above(table, layout.top),
        labels.remarks(table, undated),
    ]
    scale = labels.flow_unit(table, texts, wanted.unit, log).size
    series = series_of(table, readings, log, monthly=monthly, scale=scale)
    if layout.guessed:
        used = some(map(column_letters, sorted(layout.dates.used)))
        log.notes.append(
            f"As datas foram reconhecidas pelos números, e não por um título ({used})."
        )
    if len(pairs) > 1:
        log.notes.append(f"Os {len(pairs)} pares de colunas de data e vazão formam uma só série.")
        return FlowRecord(series, _LAYOUT, log, column=layout.title(column) * bool(wanted.column))
    name = (layout.title(column) or column_letters(column)) * (
        len(offered) > 1 or bool(wanted.column)
    )
    return FlowRecord(series, _LAYOUT, log, column=name)


def _station_columns(table: Table, layout: Layout) -> list[int]:
    first = table.head[layout.start]
    titled = [at for at, title in enumerate(layout.titles) if labels.names_station(title)]
    before = (at for at in range(min(layout.dates.used)) if not layout.title(at))
    return titled or [
        at for at in before if (whole_number(cell_at(first, at)) or 0) in _STATION_CODES
    ]


def find(table: Table, wanted: Selection) -> list[Candidate]:
    layout = find_layout(table)
    if layout is None:
        return []
    keys = {key_of(title) for title in layout.titles}
    if not any(map(labels.names_flow, layout.titles)):
        labels.require_flows(table, layout.top - 1, wanted)
    if not (wanted.column and wanted.unit):
        columns.likely(table, _value_columns(table, layout), layout.top)
    if _OTHER_EXPORT in keys and not any(map(labels.names_flow, keys)):
        raise labels.not_flows(table, "outra tabela do HidroWeb (medições avulsas)", layout.top)
    named = _station_columns(table, layout)
    stations: dict[str, list[int]] = defaultdict(list)
    station = ""
    for at in range(layout.start, len(table.rows)):
        row = table.rows[at]
        if named and (label := labels.station_label(row, named)) and layout.dates.stamp(row):
            station = label
        stations[station].append(at)
    return [
        Candidate(table.name, name, partial(_read, table, layout, rows, wanted, bool(named)))
        for name, rows in stations.items()
    ]

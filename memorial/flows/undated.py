"""A column of flows with no dates, whose first day or month the engineer gives."""

import re
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

import numpy as np

from memorial.errors import Problem
from memorial.flows import columns, labels
from memorial.flows.columns import ValueColumn
from memorial.flows.dates import stamp_of
from memorial.flows.limits import YEARS
from memorial.flows.numbers import is_gap, is_number
from memorial.flows.readings import Reading, check_widths, series_of
from memorial.flows.record import Candidate, FlowRecord, Log, NotFlowsError, Selection
from memorial.flows.series import are_days, counted_steps, shifted
from memorial.flows.table import (
    DOUBLE_COMMA,
    SPACES,
    Row,
    Table,
    cell_at,
    cell_text,
    column_letters,
    filled_width,
    key_of,
    row_text,
)
from memorial.notation.months import format_date

UNDATED = "coluna de vazões sem datas"
_FEWEST_ROWS = 3
_CENTURY = 1200  # months; a longer column is most likely of days
_NO_DATES = (
    "há números, mas não há datas ao lado deles. Acrescente uma coluna de datas ou, se são vazões "
    "seguidas, informe em inicio o mês (jan/1990) ou o dia (01/01/1990) da primeira."
)
_YEARLY = (
    "há um só valor por ano, e faltam as datas dos meses ou dos dias. Use uma série mensal ou "
    "diária."
)


def _is_data(row: Row) -> bool:
    """Numbers, perhaps after one label, but not a title's "Área: 812 km²"."""
    filled = [cell for cell in row if cell != ""]
    words = [cell for cell in filled if not is_number(cell) and not is_gap(cell)]
    return len(filled) > len(words) and words in ([], filled[:1])


def _first_row(head: Sequence[Row]) -> int | None:
    """The first of the rows that are shaped as most rows of numbers are."""
    rows = [at for at, row in enumerate(head) if _is_data(row)]
    if sum(any(map(is_number, head[at])) for at in rows) < _FEWEST_ROWS:
        return None
    labelled = [at for at in rows if not all(is_number(c) or is_gap(c) for c in head[at])]
    return rows[0] if 2 * len(labelled) > len(rows) else min(set(rows) - set(labelled))


def _columns(table: Table, start: int) -> tuple[list[ValueColumn], int]:
    """And the row of their titles."""
    top = max((at for at in range(start) if filled_width(table.head[at])), default=start)
    sample = [row for row in table.head[start:] if _is_data(row)]
    width, titles = max(map(filled_width, sample)), table.head[top] if top < start else ()
    if table.separator == SPACES and width == 1:
        titles = [row_text(titles)]
    found = [
        ValueColumn(at, cell_text(cell_at(titles, at)), [cell_at(row, at) for row in sample])
        for at in range(width)
    ]
    return [each for each in found if columns.holds_numbers(each.cells)], top


def _counts(numbers: Sequence[int | None]) -> bool:
    return len(numbers) > 2 and all(a is not None and b == a + 1 for a, b in pairwise(numbers))


def _rows(table: Table, start: int, column: int, log: Log) -> list[int]:
    """A blank line keeps its place in the calendar, unless every other line is blank."""
    rows = list(range(start, len(table.rows)))
    while rows and (
        not is_number(cell_at(last := table.rows[rows[-1]], column))
        or any(map(labels.names_summary, last))
    ):
        if any(map(is_number, last)) and any(map(labels.names_summary, last)):
            log.notes.append(f"O resumo da linha {rows[-1] + 1} ficou de fora.")
        rows.pop()
    for at in rows:
        if any(map(labels.names_summary, table.rows[at])):
            raise table.fault("há um resumo no meio das vazões. Apague a linha.", at)
    spaced = len(rows) > 2 * _FEWEST_ROWS and not any(
        filled_width(table.rows[n]) for n in rows[1::2]
    )
    return rows[::2] if spaced else rows


def _read(
    table: Table, start: int, top: int, offered: list[ValueColumn], wanted: Selection
) -> FlowRecord:
    assert wanted.start is not None
    log = Log()
    column = columns.choose(table, offered, top, wanted, log)
    parts = [re.fullmatch("([0-9]+),[0-9]+", str(cell)) for cell in column.cells]
    if table.separator == SPACES and _counts([int(m[1]) if m else None for m in parts]):
        raise table.fault(DOUBLE_COMMA, start)
    rows = _rows(table, start, column.at, log)
    check_widths(table, rows, max(each.at for each in offered) + 1)
    dates = np.arange(wanted.start, shifted(wanted.start, max(len(rows), 1)))
    monthly = not are_days(dates)
    if dates[-1] > np.datetime64(str(YEARS[-1])):
        raise table.fault(
            f"a série passaria do ano {YEARS[-1]}. Se as vazões são diárias, informe em inicio o "
            "dia da primeira, como 01/01/1990."
        )
    days = dates.astype("datetime64[D]").tolist()
    readings = [
        Reading(day, cell_at(table.rows[at], column.at), at, column.at)
        for day, at in zip(days, rows, strict=False)
    ]
    footer = labels.remarks(table, range(rows[-1] + 1 if rows else start, len(table.rows)))
    texts = [column.title, labels.titles_above(table, top), footer]
    scale = labels.flow_unit(table, texts, wanted.unit, log).size
    series = series_of(table, readings, log, monthly=monthly, scale=scale)
    log.notes.append(
        f"O arquivo não tem datas. As linhas foram lidas como {counted_steps(series, len(rows))} "
        f"seguidos, a partir de {format_date(wanted.start)}, como informado."
    )
    if monthly and len(rows) > _CENTURY:
        log.warnings["serie_longa_demais"] = (
            f"Lidas como mensais, as vazões vão até {format_date(dates[-1])}. Se são diárias, "
            "informe em inicio o dia da primeira, como 01/01/1990."
        )
    name = (column.title or column_letters(column.at)) * (len(offered) > 1 or bool(wanted.column))
    return FlowRecord(series, UNDATED, log, column=name)


def find(table: Table, wanted: Selection) -> list[Candidate]:
    if (start := _first_row(table.head)) is None:
        return []
    found, top = _columns(table, start)
    if any(stamp_of(cell_at(table.head[start], at)) for at in range(found[0].at if found else 0)):
        return []
    years = [each for each in found if _counts(each.numbers) and each.numbers[0] in YEARS]
    if years and len(found) > 1:
        raise NotFlowsError(Problem(_YEARLY, table.place, start + 1))
    values = [each for each in found if not labels.names_calendar(each.title)]
    offered = [c for c in values if key_of(c.title) or not _counts(c.numbers)] or values
    if not offered:
        return []
    if not any(labels.names_flow(each.title) for each in offered):
        labels.require_flows(table, top - 1, wanted)
    if not (wanted.column and wanted.unit):
        columns.likely(table, offered, top)
    if wanted.start is None:
        raise NotFlowsError(Problem(_NO_DATES, table.place, start + 1))
    return [Candidate(table.name, "", partial(_read, table, start, top, offered, wanted))]

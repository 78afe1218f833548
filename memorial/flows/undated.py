"""A column of flows with no dates, whose first day or month the engineer gives."""

import re
from collections import Counter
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
from memorial.flows.record import Candidate, FlowRecord, Log, NotFlowsError, Selection, some
from memorial.flows.series import are_days, counted_steps, shifted
from memorial.flows.table import (
    DOUBLE_COMMA,
    SPACES,
    Row,
    Table,
    cell_at,
    column_letters,
    filled_width,
    key_of,
    row_text,
)
from memorial.notation.months import format_date

UNDATED = "coluna de vazões sem datas"
_FEWEST_ROWS = 3
_CENTURY = 1200  # months; a longer column is most likely of days
_SPOILT = re.compile(r"(?i)(^| )(#[a-z/0]+[!?]?|-?inf(inity)?)$|\d[.,]\d+\W*$")
_NO_DATES = (
    "há números, mas não há datas ao lado deles. Acrescente uma coluna de datas ou, se são vazões "
    "seguidas, informe em inicio o mês (jan/1990) ou o dia (01/01/1990) da primeira."
)
_YEARLY = (
    "há um só valor por ano, e faltam as datas dos meses ou dos dias. Use uma série mensal ou "
    "diária."
)


def _numeric_columns(head: Sequence[Row]) -> list[int]:
    counts = Counter(at for row in head for at, cell in enumerate(row) if is_number(cell))
    most = max(counts.values(), default=0)
    return sorted(at for at, count in counts.items() if count >= max(_FEWEST_ROWS, most / 10))


def _is_data(row: Row, numeric: Sequence[int]) -> bool:
    cells = [cell for at in numeric if (cell := cell_at(row, at)) != ""]
    return bool(cells) and all(is_number(cell) or is_gap(cell) for cell in cells)


def _first_row(head: Sequence[Row], numeric: Sequence[int]) -> int | None:
    """A spoilt value is data too: to take it for a title would shift every date."""
    start = next((at for at, row in enumerate(head) if _is_data(row, numeric)), None)
    while start and _SPOILT.search(text := row_text(head[start - 1])):
        if labels.names_flow(text):
            break
        start -= 1
    return start


def _columns(table: Table, start: int, numeric: list[int]) -> tuple[list[ValueColumn], int]:
    """And the first row of their titles, which may have a row of units under them."""
    above = [at for at in range(start) if filled_width(table.head[at])]
    units = len(above) > 1 and re.fullmatch(
        r"[(\[].*[)\]]|\S+/\S+", row_text(table.head[above[-1]])
    )
    rows = above[-2:] if units else above[-1:]
    titles = [table.head[at] for at in rows]
    if table.separator == SPACES and numeric == [0]:
        titles = [[row_text(row)] for row in titles]
    sample = [row for row in table.head[start:] if _is_data(row, numeric)]
    found = [
        ValueColumn(
            at, row_text([cell_at(row, at) for row in titles]), [cell_at(row, at) for row in sample]
        )
        for at in numeric
    ]
    return found, min(rows, default=start)


def _warn_of_blanks(table: Table, rows: list[int], top: int, column: int, log: Log) -> None:
    """With no dates, a line more or a line less shifts all that follows."""
    first = rows[0]
    if top < first and (not filled_width(table.rows[first - 1]) and rows[1:2] != [first + 2]):
        log.warnings["inicio_incerto"] = (
            f"Há linha em branco entre o título e os dados, e a série começa na linha {first + 1}. "
            "Se ela é uma falha, marque-a com um traço."
        )
    blank = [at + 1 for at in rows if not filled_width(table.rows[at])]
    blank = [first + 1] * is_gap(cell_at(table.rows[first], column)) + blank
    if blank:
        log.warnings["linhas_sem_vazao"] = (
            f"Cada linha sem vazão contou como uma falha (linha {some(blank)}). Se alguma não é, "
            "apague-a, pois ela atrasa todas as datas seguintes."
        )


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
    if table.separator == "," and top < start:
        check_widths(table, rows, max(map(filled_width, table.head[top:start])))
    if table.separator == SPACES:  # where a blank cell would shift the others
        usual = Counter(len(table.rows[at]) for at in rows if table.rows[at]).most_common(1)
        for at in rows:
            if len(table.rows[at]) not in (0, usual[0][0]):
                raise table.misaligned(at, "a linha não tem tantas colunas quanto as outras")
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
    _warn_of_blanks(table, rows, top, column.at, log)
    log.notes.append(
        f"O arquivo não tem datas. As linhas {rows[0] + 1} a {rows[-1] + 1} foram lidas como "
        f"{counted_steps(series, len(rows))} seguidos, a partir de {format_date(wanted.start)}."
    )
    if monthly and len(rows) > _CENTURY:
        log.warnings["serie_longa_demais"] = (
            f"Lidas como mensais, as vazões vão até {format_date(dates[-1])}. Se são diárias, "
            "informe em inicio o dia da primeira, como 01/01/1990."
        )
    name = (column.title or column_letters(column.at)) * (len(offered) > 1 or bool(wanted.column))
    return FlowRecord(series, UNDATED, log, column=name)


def find(table: Table, wanted: Selection) -> list[Candidate]:
    numeric = _numeric_columns(table.head)
    start = _first_row(table.head, numeric)
    if start is None or any(map(stamp_of, table.head[start][: numeric[0]])):
        return []
    found, top = _columns(table, start, numeric)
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

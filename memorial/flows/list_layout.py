"""Where a list of dates and flows has its dates and its header."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from memorial.flows.dates import DateColumns, clock_seconds, stamp_of
from memorial.flows.numbers import is_number
from memorial.flows.table import (
    SPACES,
    Row,
    Table,
    cell_at,
    cell_text,
    column_letters,
    filled_width,
    key_of,
)

_DATE_TITLE = re.compile(
    r"(^|_)(data|date|datetime|datahora|instante|dia|mes|month|anomes|periodo)(_|$)"
)
# When the record was entered, and not when the flow was measured, as in ANA's web service.
_RECORD_DATE = re.compile(r"atualiz|alterac|cadastr|inser|(^|_)ins$|export|consulta|update")
_CLOCK_TITLES = ("hora", "hour", "horario")
_MOST_HEADER_ROWS = 3
_COLUMNS_SEARCHED = 30


@dataclass(frozen=True)
class Layout:
    dates: DateColumns
    start: int  # the first row of data
    top: int  # the first row of the header, or `start` if there is none
    titles: list[str]

    def title(self, column: int) -> str:
        return str(cell_at(self.titles, column))

    def option(self, column: int) -> str:
        title, letters = self.title(column), column_letters(column)
        return f"“{title}” ({letters})" if title else letters


def _announced(row: Row) -> Iterator[DateColumns]:
    """Where the dates would be if this row were the header, the likeliest first."""
    cells = row[:_COLUMNS_SEARCHED]
    titled = [at for at, cell in enumerate(cells) if _DATE_TITLE.search(key_of(cell))]
    titled = [at for at in titled if not _RECORD_DATE.search(key_of(cells[at]))]
    if titled and filled_width(row) > 1:
        yield from map(DateColumns, titled)
        if split := DateColumns.split_in(cells):
            yield split
        elif not key_of(cells[titled[0]]).startswith("dia"):
            yield DateColumns(titled[0], numeric=True)


def _dates_under_a_title(head: Sequence[Row]) -> tuple[DateColumns, int] | None:
    filled = [at for at, row in enumerate(head) if filled_width(row)]
    for place, at in enumerate(filled):
        below = filled[place + 1 : place + 7]
        for columns in _announced(head[at]):
            dated = [n for n in below if columns.stamp(head[n])]
            above = sum(bool(columns.stamp(head[n])) for n in filled[: place + 1])
            retitled = dated and any(
                columns in _announced(head[n]) for n in range(at + 1, dated[0])
            )
            if dated and 2 * len(dated) >= len(below) and above < 3 and not retitled:
                return columns, dated[0]
    return None


def _dates_by_content(head: Sequence[Row]) -> tuple[DateColumns, int] | None:
    cells = [pair for row in head for pair in enumerate(row[:_COLUMNS_SEARCHED])]
    counts = Counter(at for at, cell in cells if stamp_of(cell))
    for at, cell in cells:
        if len(counts) > 1 and _RECORD_DATE.search(key_of(cell)):
            del counts[at]
    if not counts:
        return None
    columns = DateColumns(min(at for at, n in counts.items() if 2 * n > max(counts.values())))
    rows = [at for at, row in enumerate(head) if columns.stamp(row) and filled_width(row)]
    lines = sum(any(map(is_number, row)) for row in head)
    valued = [at for at in rows if any(map(is_number, head[at]))]
    if len(rows) < 2 or 2 * len(rows) <= lines or not (valued or rows[9:]):
        return None  # a few dates among words, as in a sheet of notes
    return columns, next((at for at in rows if len(head[at]) > 1), rows[0])


def _header_rows(head: Sequence[Row], start: int, dates: int) -> list[int]:
    """The titles may take several rows, such as one of names and one of units."""
    rows: list[int] = []
    for at in [at for at in range(start) if filled_width(head[at])][::-1][:_MOST_HEADER_ROWS]:
        if filled_width(head[at]) < 2:
            break
        rows.insert(0, at)
        if re.match(r"(?!dd|aaaa|yyyy)\w", str(cell_at(head[at], dates))):
            break
    return rows


def _clock_column(sample: Sequence[Row], titles: Row, dates: DateColumns) -> int | None:
    for at in range(min(max(map(len, sample), default=0), _COLUMNS_SEARCHED)):
        cells = [cell_at(row, at) for row in sample]
        clocks = sum(clock_seconds(cell) is not None and not stamp_of(cell) for cell in cells)
        titled = key_of(cell_at(titles, at)) in _CLOCK_TITLES
        if at not in dates.used and (titled or 2 * clocks > len(sample)):
            return at
    return None


def _looks_like_data(row: Row, dates: int) -> bool:
    return str(cell_at(row, dates))[:1].isdigit() and any(map(is_number, row))


def find_layout(table: Table) -> Layout | None:
    head = table.head
    found = _dates_under_a_title(head) or _dates_by_content(head)
    if found is None:
        return None
    dates, start = found
    while start and _looks_like_data(head[start - 1], dates.first):  # but for a faulty date
        start -= 1
    header = _header_rows(head, start, dates.first)
    titles = [
        " ".join(filter(None, (cell_text(cell_at(head[at], column)) for at in header)))
        for column in range(max((filled_width(head[at]) for at in header), default=0))
    ]
    sample = [row for row in head[start:] if dates.stamp(row)][:20]
    clock = _clock_column(sample, titles, dates)
    if table.separator == SPACES and clock and 0 < len(titles) < len(sample[0]):
        titles.insert(clock, "")  # one title over the date and the hour
    return Layout(dates._replace(clock=clock), start, header[0] if header else start, titles)

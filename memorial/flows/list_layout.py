"""Where a list of dates and flows has its dates and its header."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from memorial.flows.dates import DateColumns, clock_seconds, stamp_of
from memorial.flows.limits import YEARS
from memorial.flows.numbers import is_number, whole_number
from memorial.flows.table import (
    SPACES,
    Row,
    Table,
    cell_at,
    cell_text,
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
_MINUTE_TITLES = ("minuto", "minutos", "minute", "min")
_FEWEST_ROWS = 4
_DAYS = range(1, 32)
_COMPACT_DATES = range(10_000 * YEARS[0], 10_000 * YEARS[-1])


@dataclass(frozen=True)
class Layout:
    dates: DateColumns
    start: int  # the first row of data
    top: int  # the first row of the header, or `start` if there is none
    titles: list[str]
    guessed: bool = False  # the dates are bare numbers that no title announces

    def title(self, column: int) -> str:
        return str(cell_at(self.titles, column))


def is_record_date(title: str) -> bool:
    return bool(_RECORD_DATE.search(key_of(title)))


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


def _wholes(rows: Sequence[Row], column: int, allowed: range) -> list[int]:
    """The column's numbers, if all are whole and allowed."""
    numbers = [whole_number(cell_at(row, column)) for row in rows] if column >= 0 else []
    found = [number for number in numbers if number is not None and number in allowed]
    return found if len(found) == len(rows) else []


def _repeats(*columns: Sequence[object]) -> bool:
    return len(set(zip(*columns, strict=True))) < len(columns[0])


def _split_around(rows: Sequence[Row], year: int) -> DateColumns | None:
    """The month and the day, after the year's column or else before it."""
    years, width = _wholes(rows, year, YEARS), max(map(filled_width, rows))
    if not years:
        return None
    for way in (1, -1):
        near, far = (_wholes(rows, year + n * way, _DAYS) for n in (1, 2))
        if not near or max(year, year + way) + 1 >= width:
            continue
        if max(near) <= 12 and not _repeats(years, near):
            return DateColumns(year, year + way) if len(set(near)) > 1 else None
        varies = len(set(far)) + len(set(near)) > 2
        has_month = bool(far) and min(max(near), max(far if way < 0 else near)) <= 12
        if varies and has_month and max(year, year + 2 * way) + 1 < width:
            return DateColumns(year, year + way, year + 2 * way, swappable=way < 0)
    return None


def _dates_as_numbers(head: Sequence[Row]) -> tuple[DateColumns, int] | None:
    """With no title to say so: a column for each of year, month and day, or one of 19900131."""
    at = [n for n, row in enumerate(head) if sum(map(is_number, row)) > 1]
    rows = [head[n] for n in at[len(at) // 4 : len(at) - len(at) // 8]]  # less titles and totals
    if len(rows) < _FEWEST_ROWS:
        return None
    for column in range(min(max(map(len, rows)), _COLUMNS_SEARCHED)):
        dates = _split_around(rows, column)
        if len(set(_wholes(rows, column, _COMPACT_DATES))) > 1:
            dates = DateColumns(column, numeric=True)
        if dates and all(map(dates.stamp, rows)):
            stamps = ((n, dates.stamp(row)) for n, row in enumerate(head))
            return dates, next(n for n, stamp in stamps if stamp and stamp.year in YEARS)
    return None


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


def _bare_clock(sample: Sequence[Row], at: int, dates: DateColumns, allowed: range) -> bool:
    """Untitled hours or minutes: written as 07, or telling one day's readings apart."""
    if not _wholes(sample, at, allowed) or max(map(len, sample)) <= at + 1:
        return False
    padded = any(re.fullmatch("0[0-9]", str(row[at])) for row in sample)
    stamps = [dates.stamp(row) for row in sample]
    return padded or (
        all(s and s.day for s in stamps)
        and _repeats(stamps)
        and not _repeats(stamps, [row[at] for row in sample])
    )


def _with_clock(sample: Sequence[Row], titles: Row, dates: DateColumns) -> DateColumns:
    clock, after = _clock_column(sample, titles, dates), max(dates.used) + 1
    if (
        clock is None
        and not cell_at(titles, after)
        and _bare_clock(sample, after, dates, range(25))
    ):
        clock = after
    if clock is None:
        return dates
    dates, title = dates._replace(clock=clock), key_of(cell_at(titles, clock + 1))
    if _wholes(sample, clock, range(25)) and (
        title in _MINUTE_TITLES or (not title and _bare_clock(sample, clock + 1, dates, range(60)))
    ):
        return dates._replace(minute=clock + 1)
    return dates


def _looks_like_data(row: Row, dates: int) -> bool:
    return str(cell_at(row, dates))[:1].isdigit() and any(map(is_number, row))


def find_layout(table: Table) -> Layout | None:
    head = table.head
    found = _dates_under_a_title(head) or _dates_by_content(head)
    guessed = found is None
    found = found or _dates_as_numbers(head)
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
    dates = _with_clock(sample, titles, dates)
    if table.separator == SPACES and dates.clock and 0 < len(titles) < len(sample[0]):
        titles.insert(dates.clock, "")  # one title over the date and the hour
    return Layout(dates, start, header[0] if header else start, titles, guessed)

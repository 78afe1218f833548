"""Where a grid of months has its headers, and what stands above and under each."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from memorial.flows import labels, month_columns
from memorial.flows.captions import year_in
from memorial.flows.columns import ValueColumn
from memorial.flows.dates import month_named, without_dates
from memorial.flows.limits import YEARS
from memorial.flows.numbers import is_number, whole_number
from memorial.flows.table import (
    Cell,
    Row,
    Table,
    cell_at,
    cell_text,
    filled_width,
    key_of,
    row_text,
)

_FEWEST_MONTHS = 6  # with fewer names, the row is not a header
_YEAR = re.compile(r"'?([12][., ]?[0-9]{3})(?:[.,]0+)?(?: ?(?:[-–/]|a) ?([0-9]{4}|[0-9]{2}))? ?\**")
_DAY_TITLES = ("dia", "dias", "dia_mes", "day")
_LONGEST_HEADING = 12
_MOST_SAMPLED = 100
_YEAR_TITLES = ("ano", "year", "ano_hidrologico")


def _years_in(cell: Cell) -> list[int]:
    """The second year of a pair is 0 if it does not follow the first."""
    match = _YEAR.fullmatch(cell_text(cell))
    if not match or (year := int(re.sub("[., ]", "", match[1]))) not in YEARS:
        return []
    return [year, (year + 1) * str(year + 1).endswith(match[2])] if match[2] else [year]


@dataclass
class Block:
    """A header and the rows under it."""

    row: int  # −1 if the grid has no header
    titles: Row
    months: list[tuple[int, int]]  # column and month
    caption: str = ""
    rows: list[int] = field(default_factory=list)
    heading: list[str] = field(default_factory=list)  # all the lines between it and the data above
    year: int | None = None  # of a grid of days, as its heading gives it
    stride: int = 1  # how many columns each month has
    parts: list[ValueColumn] = field(default_factory=list)  # those, if more than one

    @property
    def first_column(self) -> int:
        return self.months[0][0]

    @cached_property
    def day_column(self) -> int | None:
        keys = [key_of(cell) for cell in self.titles[: self.first_column]]
        days = [at for at, key in enumerate(keys) if key in _DAY_TITLES]
        yearly = not days and any(key in _YEAR_TITLES for key in keys)
        days += [part.at for part in self.parts if month_columns.counts_days(part) and not yearly]
        return days[0] if days else None

    @cached_property
    def label_columns(self) -> list[int]:
        """Those before the months, and any later one that is titled as the year's."""
        later = [at for at, title in enumerate(self.titles) if key_of(title) in _YEAR_TITLES]
        columns = sorted({*range(self.first_column), *later})
        return [at for at in columns if not labels.names_station(self.titles[at])]

    def years(self, row: Row) -> list[tuple[int, int]]:
        """The years that label a row, each with its column: two for "1938/39"."""
        found = [(year, at) for at in self.label_columns for year in _years_in(cell_at(row, at))]
        if found or self.day_column is None or not whole_number(cell_at(row, self.day_column)):
            return found
        return [(self.year, self.day_column)] if self.year else []

    def station_columns(self) -> list[int]:
        titles = self.titles[: self.first_column]
        named = [at for at, title in enumerate(titles) if labels.names_station(title)]
        return named or ([0] if len(titles) > 1 and titles[0] == "" else [])


def _initials(row: Row) -> list[tuple[int, int]]:
    """The months of a header such as O;N;D;J;F;M;A;M;J;J;A;S."""
    letters = [(c, cell) for c, cell in enumerate(row) if isinstance(cell, str) and len(cell) == 1]
    first = ("JFMAMJJASOND" * 2).find("".join(letter for _, letter in letters).upper())
    if len(letters) != 12 or first < 0:
        return []
    return [(c, (first + n) % 12 + 1) for n, (c, _) in enumerate(letters)]


def header_block(at: int, row: Row) -> Block | None:
    if len(row) < _FEWEST_MONTHS or is_number(row[_FEWEST_MONTHS - 1]):
        numbers = [whole_number(cell) for cell in row[1:13]]
        if key_of(cell_at(row, 0)).startswith(("ano", "dia")) and set(numbers) == {*range(1, 13)}:
            return Block(at, row, [(c, month or 0) for c, month in enumerate(numbers, 1)])
        return None
    months = [(c, month) for c, cell in enumerate(row) if (month := month_named(cell))]
    months = months or _initials(row)
    if len(months) < _FEWEST_MONTHS or months[-1][0] - months[0][0] > 3 * len(months):
        return None
    months, stride = month_columns.grouped(months)
    if stride == 1 and months[0][0] == 0 and not any(key_of(cell) in _YEAR_TITLES for cell in row):
        # The years' column has no title, not even an empty one.
        return Block(at, ["", *row], [(c + 1, month) for c, month in months])
    return Block(at, row, months, stride=stride)


def _is_data(row: Row) -> bool:
    return sum(map(is_number, row)) > 2


def _split_months(table: Table, block: Block) -> None:
    """Where a month has several columns, the row under its name may title them."""
    rows = [table.rows[at] for at in block.rows[:_MOST_SAMPLED]]
    under = [row for row in rows[:2] if filled_width(row) and not any(map(is_number, row))]
    names = [
        re.sub("(?i)[a-zç]+", lambda m: m[0] * bool(without_dates(m[0])), str(cell))
        for cell in block.titles
    ]
    first, titles = block.first_column, under[0] if under else ()
    if first > 1 and cell_at(titles, first - 1) == cell_at(titles, first - 1 + block.stride) != "":
        block.months = [(column - 1, month) for column, month in block.months]  # named on the right
    data = [row for row in rows if _is_data(row)]
    block.parts = month_columns.parts([names, *under], data, block.months, block.stride)
    before = (cell_at(block.titles, at) or cell_at(titles, at) for at in range(block.first_column))
    block.titles = [*before, *block.titles[block.first_column :]]


def blocks_of(table: Table) -> list[Block]:
    blocks: list[Block] = []
    lines: list[int] = []  # since the last row of data
    for at, row in enumerate(table.rows):
        if block := header_block(at, row):
            own = row_text(row[: block.first_column])
            above = [row_text(table.rows[line]) for line in lines[-_LONGEST_HEADING:]]
            nearest = row_text(table.rows[lines[-1]][:5]) if lines else ""
            block.caption, block.heading = f"{nearest} {own}".strip(), above
            block.year = (
                year_in([*above, own]) or year_in([*above, own][-2:-1]) or year_in([table.name])
            )
            if blocks and any(key_of(cell) in _DAY_TITLES for cell in row):
                _drop_heading(table, blocks[-1], lines)
            blocks.append(block)
            lines = []
            continue
        if blocks:
            blocks[-1].rows.append(at)
        if filled_width(row):
            lines = [] if _is_data(row) else [*lines[-_LONGEST_HEADING:], at]
    for block in blocks:
        if block.stride > 1:
            _split_months(table, block)
    return blocks


def _drop_heading(table: Table, block: Block, lines: list[int]) -> None:
    """The next grid's titles may have numbers, such as its year or the basin's area."""
    for at in lines:
        first = next(cell for cell in table.rows[at] if cell != "")
        if whole_number(first) not in range(1, 32) and any(map(is_number, table.rows[at])):
            block.rows.remove(at)


def headless_blocks(table: Table) -> list[Block]:
    """A year and twelve numbers on each line, perhaps with their mean."""
    block = Block(-1, [""] * 14, [(month, month) for month in range(1, 13)])
    rows = [row for row in table.head if sum(map(is_number, row)) > 1]
    widths = {filled_width(row) for row in rows if block.years(row)}
    if max(widths, default=0) not in (13, 14) or not block.years(rows[0]):
        return []
    block.rows = list(range(len(table.rows)))
    return [block]

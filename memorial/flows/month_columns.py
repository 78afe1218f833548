"""Grids that give each month two columns or more, such as a stage and a flow."""

from collections.abc import Sequence
from itertools import pairwise

from memorial.flows import columns, labels
from memorial.flows.columns import ValueColumn
from memorial.flows.numbers import is_number
from memorial.flows.record import Log, Selection
from memorial.flows.table import Row, Table, cell_at, cell_text, key_of

Months = list[tuple[int, int]]  # column and month


def grouped(months: Months) -> tuple[Months, int]:
    """Each month's first column, and how many columns every month has."""
    firsts = months[:1] + [now for before, now in pairwise(months) if now[1] != before[1]]
    strides = {b[0] - a[0] for a, b in pairwise(firsts)}
    return (firsts, strides.pop()) if len(strides) == 1 else (months, 1)


def parts(
    titles: Sequence[Row], rows: Sequence[Row], months: Months, stride: int
) -> list[ValueColumn]:
    """The first month's columns, each with the cells that stand in its place in every month."""
    return [
        ValueColumn(
            months[0][0] + offset,
            " ".join(cell_text(cell_at(row, months[0][0] + offset)) for row in titles).strip(),
            [cell_at(row, column + offset) for column, _ in months for row in rows],
        )
        for offset in range(stride)
    ]


def counts_days(part: ValueColumn) -> bool:
    titled = {"dia", "dias"} & set(key_of(part.title).split("_")) and not labels.names_flow(
        part.title
    )
    days = all(number in range(1, 32) for number in part.numbers)
    return days and bool(
        titled or (not key_of(part.title) and part.numbers[:28] == [*range(1, 29)])
    )


def flow_part(
    table: Table, offered: Sequence[ValueColumn], top: int, wanted: Selection, log: Log
) -> ValueColumn:
    numeric = [
        each for each in offered if any(map(is_number, each.cells)) and not counts_days(each)
    ]
    numeric = [each for each in numeric if columns.holds_numbers(each.cells)] or numeric
    numeric = [each for each in numeric if each.title or not each.holds_codes] or numeric
    if len(numeric) < 2 and not any(each.measure for each in numeric):
        return (numeric or offered)[0]
    return columns.choose(table, numeric, top, wanted, log, by_station=True)

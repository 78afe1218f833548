"""Monthly values as a table of years by months, which is how long series are printed."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from memorial.document.prose import join
from memorial.document.sheet import Sheet
from memorial.document.tables import Cell, Column, Table
from memorial.notation.months import SHORT_MONTH_NAMES, calendar_months
from memorial.notation.quantity import Symbol


def even_symbol(symbol: Symbol, largest: float) -> Symbol:
    """For a column whose values all print with the largest's decimals."""
    magnitude = np.floor(np.log10(max(symbol.unit.from_base(largest), 1e-3)))
    decimals = int(np.clip(3 - magnitude, 0, 3 if magnitude >= -1 else 5))
    return Symbol("", symbol.description, symbol.unit_text, decimals)


def month_columns(symbol: Symbol) -> list[Column]:
    return [Column(name, name.capitalize(), symbol, bare=True) for name in SHORT_MONTH_NAMES]


def cells(values: NDArray[np.float64]) -> list[Cell]:
    return [None if np.isnan(value) else value for value in values.tolist()]


def by_year(
    months: NDArray[np.datetime64], values: NDArray[np.float64]
) -> tuple[NDArray[np.datetime64], NDArray[np.float64]]:
    """The years that have any value, and a row of twelve for each."""
    known = ~np.isnan(values)
    years, rows = np.unique(months[known].astype("datetime64[Y]"), return_inverse=True)
    grid = np.full((len(years), 12), np.nan)
    grid[rows, calendar_months(months[known])] = values[known]
    return years, grid


def month_grid(
    id: str,
    title: str,
    months: NDArray[np.datetime64],
    values: NDArray[np.float64],
    symbol: Symbol,
    summary: str = "",
) -> Table:
    """The values are in base units, NaN for a gap. `summary` adds a "Média" or a "Total"."""
    years, grid = by_year(months, values)
    columns = [Column("ano", "Ano"), *month_columns(even_symbol(symbol, np.nanmax(grid)))]
    if summary:
        last = np.nansum(grid, axis=1) if summary == "Total" else grid.mean(axis=1)
        grid = np.column_stack([grid, last])
        id_of_last = "total" if summary == "Total" else "media"
        columns.append(Column(id_of_last, summary, columns[-1].symbol, bare=True))
    rows = [[year, *cells(row)] for year, row in zip(years, grid, strict=True)]
    return Table(id, f"{title} ({symbol.unit_text})", columns, rows, dense=True)


def add_grid(sheet: Sheet, grid: Table, filled: NDArray[np.datetime64]) -> Table:
    """Place a `month_grid` in the appendix, with a dagger on each of the `filled` months.

    Returns the table that is printed. The data formats keep the bare numbers.
    """
    rows = {row[0]: list(row) for row in grid.data_rows}
    places = zip(filled.astype("datetime64[Y]"), 1 + calendar_months(filled), strict=True)
    marked = [
        (rows[year], at) for year, at in places if year in rows and rows[year][at] is not None
    ]
    if not marked:
        return sheet.add(grid, to_appendix=True)
    sheet.add(replace(grid, shown=False), to_appendix=True)
    for row, at in marked:
        row[at] = f"{grid.columns[at].printed(row[at])}†"
    notes = [grid.note, "† Mês preenchido com o posto vizinho."]
    printed = replace(
        grid, id="", rows=list(rows.values()), note=join(list(filter(None, notes)), " ")
    )
    return sheet.add(printed, to_appendix=True)


def season_table(
    id: str, title: str, rows: Mapping[str, Sequence[float] | NDArray[np.float64]], symbol: Symbol
) -> Table:
    """Named rows of twelve values, from January."""
    grid = np.array(list(rows.values()), dtype=float)
    columns = [Column("serie", ""), *month_columns(even_symbol(symbol, np.nanmax(grid)))]
    named: list[list[Cell]] = [[name, *cells(row)] for name, row in zip(rows, grid, strict=True)]
    return Table(id, f"{title} ({symbol.unit_text})", columns, named, dense=True)


def folded(table: Table, blocks: int) -> Table:
    """A narrow table's rows in blocks side by side, for the page alone."""
    rows, blank = table.data_rows, [""] * len(table.columns)
    height = -(-len(rows) // blocks)
    blocks = -(-len(rows) // height)
    lines: list[list[Cell]] = [
        [
            cell
            for at in range(line, line + blocks * height, height)
            for cell in (rows[at] if at < len(rows) else blank)
        ]
        for line in range(height)
    ]
    return Table("", table.title, [*table.columns] * blocks, lines, note=table.note, dense=True)

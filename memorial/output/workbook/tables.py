"""A sheet for each table, with all its rows. Cells that a step gives are linked to it."""

from dataclasses import replace
from datetime import date

import numpy as np

from memorial.document.prose import Prose, join
from memorial.document.tables import Cell, Column, Group, Table
from memorial.notation.quantity import Quantity, Symbol
from memorial.output.workbook.calculation import CalculationSheet
from memorial.output.workbook.grid import BOLD, FIXED, MUTED, RIGHT, Book, Entry, Grid, Link, digits

_NOTE = "Os valores em itálico marrom são fixos: não acompanham as entradas."
_DATE_FORMATS = {"M": "[$-416]mmm/yyyy", "D": "dd/mm/yyyy"}
_FIRST_DATE = np.datetime64("1900-03-01")  # spreadsheets disagree on earlier days, or have none
_NARROWEST, _WIDEST, _LEAST_TOTAL = 14, 60, 70


def _widths(table: Table) -> list[float]:
    rows = table.data_rows
    widths: list[float] = []
    for at, column in enumerate(table.columns):
        texts = [str(row[at]) for row in rows if isinstance(row[at], str | Prose)]
        longest = max(map(len, [*texts, *column.title.split()]), default=0)
        widths.append(min(max(longest + 3, _NARROWEST), _WIDEST))
    return [width * max(1, _LEAST_TOTAL / sum(widths)) for width in widths]


def _heading(column: Column) -> Entry:
    unit = f"({column.unit.text})" if column.bare and column.unit.text else ""
    subtitle = replace(column, thousands=None).subtitle or unit
    title = join([column.title, subtitle], "\n") if subtitle else column.title
    return title, RIGHT if column.aligns_right else {}


def _number(quantity: Quantity, grid: Grid, calculation: CalculationSheet) -> Entry:
    unit = quantity.symbol.unit
    if home := calculation.known_home(quantity):
        style = digits(quantity) | (FIXED if home.fixed else {})
        return calculation.link(quantity, unit, grid), style
    return unit.from_base(quantity.value), digits(quantity) | FIXED


def _entry(column: Column, cell: Cell, grid: Grid, calculation: CalculationSheet) -> Entry:
    if isinstance(cell, Quantity):
        return _number(cell.named(column.symbol or cell.symbol), grid, calculation)
    if isinstance(cell, np.datetime64) and cell >= _FIRST_DATE:
        day: date = cell.astype("datetime64[D]").item()
        if format := _DATE_FORMATS.get(np.datetime_data(cell.dtype)[0]):
            return day, {"num_format": format, "align": "left", "indent": 1}
    if isinstance(cell, int | float | np.number) and not isinstance(cell, bool):
        quantity = Quantity(column.symbol or Symbol("", ""), float(cell))
        return column.number(cell), FIXED | (digits(quantity) if column.symbol else {})
    style = (FIXED if isinstance(cell, bool) else {}) | (RIGHT if column.aligns_right else {})
    return (None if cell is None else column.printed(cell)), style


class DataSheet:
    """It stands among the first sheets, but is filled once every value has its cell."""

    def __init__(self, book: Book, table: Table) -> None:
        self._table = table
        self._grid = Grid(book, table.title, table.title, [24, 40, 26, 10, 38, 24])

    def write(self, calculation: CalculationSheet) -> None:
        grid, table = self._grid, self._table
        grid.banner(f"{table.id}. {_NOTE}")
        grid.header([*map(_heading, table.columns), "Natureza"])
        for row in table.data_rows:
            homes = [calculation.home(cell) for cell in row if isinstance(cell, Quantity)]
            cells = zip(table.columns, row, strict=True)
            entries = [_entry(column, cell, grid, calculation) for column, cell in cells]
            grid.add([*entries, (homes[0].nature if homes else "FIXO", MUTED)])


def write_table(book: Book, table: Table, calculation: CalculationSheet) -> Link:
    title = f"{table.label} – {table.title}" if table.number else table.title
    grid = Grid(book, table.id, title, _widths(table))
    grid.banner(f"{table.id}. {_NOTE}")
    grid.header([_heading(column) for column in table.columns])
    for row in table.rows:
        if isinstance(row, Group):
            grid.group(row.title)
        else:
            cells = zip(table.columns, row, strict=True)
            grid.add([_entry(column, cell, grid, calculation) for column, cell in cells])
    if table.totals or table.note:
        grid.skip()
    for name, quantity in table.totals:
        grid.add([name, _number(quantity, grid, calculation), quantity.symbol.unit.text], BOLD)
    if table.note:
        grid.banner(table.note)
    return Link(f"{title} ({table.id})", grid.name)

"""Rows of cells, from a text file or from a sheet, with their places for messages."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, time, timedelta
from functools import cached_property, lru_cache
from string import ascii_uppercase

from memorial.errors import InputError, Problem
from memorial.notation.words import fold, shortened

Cell = str | float | date | time | timedelta  # text is stripped; an empty cell is ""
Row = Sequence[Cell]
SPACES = " "  # the separator of a table whose columns are set apart by blanks

DOUBLE_COMMA = (
    "a vírgula parece separar tanto as colunas quanto os decimais, e não há como distingui-los. "
    "Exporte os dados de novo, com ponto e vírgula entre as colunas."
)


def cell_at(row: Row, column: int) -> Cell:
    return row[column] if column < len(row) else ""


def filled_width(row: Row) -> int:
    return next((at for at in range(len(row), 0, -1) if row[at - 1] != ""), 0)


def cell_text(cell: Cell, longest: int = 60) -> str:
    """The cell as a short line that is safe to print."""
    text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    text = " ".join("".join(c if c.isprintable() else " " for c in text[: 2 * longest]).split())
    return shortened(text, longest)


def row_text(row: Row) -> str:
    return " ".join(cell_text(cell, 200) for cell in row if cell != "")


@lru_cache(maxsize=4096)
def key_of(cell: Cell) -> str:
    """The cell's words without case, accents or punctuation, as in "vazao_m3_s"."""
    return "_".join(re.findall("[a-z0-9]+", fold(cell_text(cell, 400))))


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + ascii_uppercase[last]


@dataclass
class Table:
    """Row `at` is line `at + 1`. Only `head` is read until a reader knows the layout."""

    place: str  # the file and, within it, the member or the sheet
    name: str  # of that member or sheet, which is what `planilha` chooses
    head: Sequence[Row]
    load: Callable[[], Sequence[Row]]
    separator: str = ""  # none in a sheet

    @cached_property
    def rows(self) -> Sequence[Row]:
        return self.load()

    def spot(self, row: int) -> str:
        return f"linha {row + 1}"

    def fault(self, message: str, row: int | None = None, column: int | None = None) -> InputError:
        line = None if row is None else row + 1
        key = "" if column is None else f"coluna {column_letters(column)}"
        return InputError(Problem(message, self.place, line, key))

    def misaligned(self, row: int, detail: str) -> InputError:
        remedy = "Corrija a linha ou o cabeçalho, ou baixe o arquivo de novo."
        message = f"{detail}: o cabeçalho não corresponde aos dados, ou a linha está danificada."
        if self.separator == ",":
            return self.fault(f"{detail}: {DOUBLE_COMMA} Se não for isso, corrija a linha.", row)
        return self.fault(f"{message} {remedy}", row)


class RecordTable(Table):
    """From JSON or XML: the names of the fields, and then a row for each record."""

    def spot(self, row: int) -> str:
        return f"registro {row}"

    def fault(self, message: str, row: int | None = None, column: int | None = None) -> InputError:
        field = "" if column is None else f"campo {cell_text(cell_at(self.head[0], column))}"
        key = ", ".join(filter(None, [self.spot(row) if row else "", field]))
        return InputError(Problem(message, self.place, None, key))

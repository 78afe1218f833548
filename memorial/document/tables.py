"""Tables. Cells hold unrounded values in base units; the column says how they print."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field, replace

import numpy as np

from memorial.document.prose import Numbered, Prose, join
from memorial.notation.months import format_date
from memorial.notation.numbers import plain, spell
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.sums import decimals_of_thousands, in_thousands, is_sum, thousands
from memorial.notation.units import Unit

MISSING = "–"
SIZED = "DIMENSIONADO"  # in place of a verdict, where the program chose the size
# None is a missing value, and a bool is a check's verdict.
Cell = str | float | bool | None | Quantity | Prose | np.datetime64


def verdict(passes: bool) -> str:
    return "ATENDE" if passes else "NÃO ATENDE"


@dataclass(frozen=True)
class Column:
    """With a symbol, the column is of numbers, in that symbol's unit and precision."""

    id: str
    title: str
    symbol: Symbol | None = None
    right: bool = False  # right-aligns a column of text
    bare: bool = False  # the table's title gives the unit
    thousands: int | None = None  # the decimals, where the table prints its reais in thousands

    @property
    def unit(self) -> Unit:
        return (self.symbol or Symbol("", "")).unit

    @property
    def printed_unit(self) -> str:
        return self.unit.text if self.thousands is None else f"mil\u00a0{self.unit.text}"

    @property
    def aligns_right(self) -> bool:
        return self.right or self.symbol is not None

    @property
    def subtitle(self) -> Prose:
        """The symbol and the unit, which print under the title."""
        if self.symbol is None or self.bare:
            return Prose()
        name: list[object] = [self.symbol] if self.symbol.name else []
        return join(name + ([f"({self.printed_unit})"] if self.unit.text else []), " ")

    def number(self, cell: Cell) -> float | None:
        """The cell's value in the column's unit, if it is a number."""
        if isinstance(cell, Quantity):
            return (self.symbol or cell.symbol).unit.from_base(cell.value)
        if isinstance(cell, int | float | np.number) and not isinstance(cell, bool):
            return self.unit.from_base(float(cell))
        return None

    def printed(self, cell: Cell) -> str | Prose:
        if isinstance(cell, str | Prose):
            return cell
        if cell is None:
            return MISSING
        if isinstance(cell, bool):
            return verdict(cell)
        if isinstance(cell, np.datetime64):
            return format_date(cell)
        if self.symbol is None:
            return str(cell)
        if self.thousands is not None:
            return plain(thousands(self.number(cell) or 0, self.thousands))
        if isinstance(cell, Quantity):
            return spell(cell.named(self.symbol).rounded())
        return spell(Quantity(self.symbol, float(cell)).rounded())


REACH_COLUMN = Column("trecho", "Trecho", Symbol("", "Trecho", decimals=0))


@dataclass(frozen=True)
class Group:
    """A row that titles the rows under it."""

    title: str


@dataclass(eq=False)
class Table(Numbered):
    """One that is not `shown` goes only to the data formats. One without an id does not."""

    kind = "Tabela"

    id: str
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell] | Group]
    totals: Sequence[tuple[str, Quantity]] = ()
    note: Prose = field(default_factory=Prose)
    shown: bool = True
    dense: bool = False  # smaller type

    def __post_init__(self) -> None:
        """Millions print in thousands of reais. The data formats keep the reais."""
        sums = {at: c for at, c in enumerate(self.columns) if is_sum(c.symbol) and not c.bare}
        values = [c.number(row[at]) or 0 for at, c in sums.items() for row in self.data_rows]
        values += [total.value for _, total in self.totals if sums and is_sum(total.symbol)]
        if (decimals := decimals_of_thousands(max(map(abs, values), default=0))) is None:
            return
        self.columns = [
            replace(column, thousands=decimals) if at in sums else column
            for at, column in enumerate(self.columns)
        ]
        self.totals = [
            (title, in_thousands(total, decimals) if is_sum(total.symbol) else total)
            for title, total in self.totals
        ]

    @property
    def data_rows(self) -> list[Sequence[Cell]]:
        return [row for row in self.rows if not isinstance(row, Group)]

    def on_paper(self) -> "Table":
        """Without the columns of numbers that have none. The data formats keep them."""
        rows = self.data_rows
        kept = [
            at
            for at, column in enumerate(self.columns)
            if not (at and rows and column.symbol) or any(row[at] is not None for row in rows)
        ]
        if len(kept) == len(self.columns) or len(kept) < 2:
            return self
        shown = copy(self)
        shown.columns = [self.columns[at] for at in kept]
        shown.rows = [r if isinstance(r, Group) else [r[at] for at in kept] for r in self.rows]
        return shown

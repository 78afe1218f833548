"""Monthly values as a table of years by months, which is how long series are printed."""

import numpy as np
from numpy.typing import NDArray

from memorial.document.tables import Cell, Column, Table
from memorial.notation.months import SHORT_MONTH_NAMES
from memorial.notation.quantity import Symbol


def month_grid(
    id: str, title: str, months: NDArray[np.datetime64], values: NDArray[np.float64], symbol: Symbol
) -> Table:
    """The values are in base units, NaN for a gap. All print with the largest's decimals."""
    largest = symbol.unit.from_base(float(np.nanmax(values)))
    decimals = int(np.clip(3 - np.floor(np.log10(max(largest, 0.1))), 0, 3))
    cell_symbol = Symbol("", symbol.description, symbol.unit_text, decimals)
    rows: dict[np.datetime64, list[Cell]] = {}
    for month, value in zip(months, values, strict=True):
        year = month.astype("datetime64[Y]")
        row = rows.setdefault(year, [year, *[None] * 12])
        row[1 + int(month.astype(int)) % 12] = None if np.isnan(value) else float(value)
    columns = [
        Column(name, name.capitalize(), cell_symbol, bare=True) for name in SHORT_MONTH_NAMES
    ]
    return Table(
        id, f"{title} ({symbol.unit_text})", [Column("ano", "Ano"), *columns], list(rows.values())
    )

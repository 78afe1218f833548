"""A table's printed cells, and column widths and a type size at which it fits the page."""

from dataclasses import dataclass
from itertools import pairwise

from memorial.document.prose import Prose
from memorial.document.tables import Group, Table
from memorial.output.fonts import text_width

PAGE_WIDTH = 467.0  # the text block, in points
_SIZES = (9.0, 8.5, 8.0, 7.5, 7.0, 6.5)
_DENSE_SIZES = _SIZES[2:]
_PADDING = 9.0
_GUTTER = 10.0  # between a right-aligned column and a left-aligned one
_LONGEST_WORD = 11.0  # in ems; a longer one is broken
_SHORT_CELL = 9.0  # in ems; a cell up to this is never wrapped


@dataclass(frozen=True)
class PrintedTable:
    rows: list[list[str | Prose] | Group]
    shares: list[float]  # of the width, for each column
    size: float


def _longest_word(text: str, style: str = "roman") -> float:
    return min(max(text_width(word, style) for word in text.split(" ")), _LONGEST_WORD)


def _extents(header: list[str], cells: set[str]) -> tuple[float, float]:
    """The least width of a column, and the one at which no cell wraps, in ems."""
    least = max(_longest_word(text, "bold") for text in header)
    natural = least
    for text in cells:
        width = text_width(text, "bold" if text.endswith("ATENDE") else "roman")
        least = max(least, width if width <= _SHORT_CELL else _longest_word(text))
        natural = max(natural, width)
    return least, natural


def lay_out(table: Table) -> PrintedTable:
    rows: list[list[str | Prose] | Group] = [
        row
        if isinstance(row, Group)
        else [column.printed(cell) for column, cell in zip(table.columns, row, strict=True)]
        for row in table.rows
    ]
    extents = [
        _extents(
            [column.title, str(column.subtitle)],
            {str(row[at]) for row in rows if not isinstance(row, Group)},
        )
        for at, column in enumerate(table.columns)
    ]
    rights = [False, *(column.aligns_right for column in table.columns)]
    paddings = [_PADDING + _GUTTER * (before and not own) for before, own in pairwise(rights)]
    room = PAGE_WIDTH - sum(paddings)
    needed = sum(least for least, _ in extents)
    sizes = _DENSE_SIZES if table.dense else _SIZES
    size = next((size for size in sizes if needed * size <= room), sizes[-1])
    spare = max(room / size - needed, 0)
    # Long texts get most of what is spare, but not so much that the others wrap at every word.
    wants = [min(natural - least, 26) for least, natural in extents]
    granted = min(1, spare / (sum(wants) or 1))
    rest = (spare - granted * sum(wants)) / len(extents)
    widths = [
        (least + granted * want + rest) * size + padding
        for (least, _), want, padding in zip(extents, wants, paddings, strict=True)
    ]
    return PrintedTable(rows, [width / sum(widths) for width in widths], size)

"""A forecast of the page on which each heading falls, so that the contents open filled in.

Only a word processor knows the real pages. It replaces these when it updates the fields.
"""

import math

from memorial.document.prose import Numbered, Prose
from memorial.document.tables import Group, Table
from memorial.output.fonts import text_width
from memorial.output.table_layout import PAGE_WIDTH, PrintedTable
from memorial.output.word.styles import PARAGRAPHS

POINTS_PER_CM = 72 / 2.54
PAPER = 21.0 * POINTS_PER_CM, 29.7 * POINTS_PER_CM
TOP, BOTTOM, LEFT = 2.5 * POINTS_PER_CM, 2.2 * POINTS_PER_CM, 2.5 * POINTS_PER_CM
PAGE_HEIGHT = PAPER[1] - TOP - BOTTOM
_CELL_PADDING = 8.0, 3.4
_CELL_LEADING = 1.15


def line_count(text: str | Prose, size: float, width: float = PAGE_WIDTH) -> int:
    count, used, space = 1, 0.0, size * text_width(" ")
    for word in str(text).split(" "):
        needed = size * text_width(word)
        if used and used + needed > width:
            count, used = count + 1, 0.0
        used += needed + space
    return count


def row_heights(table: Table, printed: PrintedTable) -> list[float]:
    """Of the header, the rows and the totals."""
    widths = [share * PAGE_WIDTH - _CELL_PADDING[0] for share in printed.shares]

    def lines(texts: list[str | Prose] | Group) -> int:
        if isinstance(texts, Group):
            return 1
        return max(line_count(t, printed.size, w) for t, w in zip(texts, widths, strict=True))

    subtitled = any(column.subtitle for column in table.columns)
    counts = [lines([column.title for column in table.columns]) + subtitled]
    counts += [*map(lines, printed.rows), *[1] * len(table.totals)]
    return [count * printed.size * _CELL_LEADING + _CELL_PADDING[1] for count in counts]


class Pages:
    def __init__(self) -> None:
        self.count = 1
        self.of: dict[Numbered, int] = {}
        self._used = self._kept = self._gap = 0.0
        self._headings: list[Numbered] = []

    def turn(self) -> None:
        self.count, self._used, self._gap = self.count + 1, 0.0, 0.0

    def mark(self, heading: Numbered) -> None:
        self._headings.append(heading)

    def place(self, height: float, *, keep: bool = False) -> None:
        """What is kept goes on the same page as what comes next."""
        self._kept, self._gap = self._kept + height, 0.0
        if keep:
            return
        if self._used and self._used + self._kept > PAGE_HEIGHT:
            self.turn()
        self.of |= dict.fromkeys(self._headings, self.count)
        overflow, self._used = divmod(self._used + self._kept, PAGE_HEIGHT)
        self.count += math.floor(overflow)
        self._kept, self._headings = 0.0, []

    def paragraph(
        self, style: str, text: str | Prose = "", *, keep: bool = False, extra: float = 0.0
    ) -> None:
        metrics = PARAGRAPHS[style][1]
        lines = line_count(text, metrics.size)
        # Of the spaces after one paragraph and before the next, only the greater counts.
        first = max(metrics.before, self._gap) + extra
        if keep or lines < 4 or extra:
            self.place(first + lines * metrics.line, keep=keep)
        else:
            self.place(first + 2 * metrics.line)
            for _ in range(lines - 2):
                self.place(metrics.line)
        self._gap = metrics.after

    def table(self, heights: list[float], *, whole: bool) -> None:
        self.place(self._gap + heights[0], keep=True)
        for height in heights[1:]:
            page = self.count
            self.place(height, keep=whole)
            if self.count > page and self._used < 2 * height:
                self._used += heights[0]  # the header repeats

"""A table's printed cells, and column widths and a type size at which it fits the page."""

import math
import re
from dataclasses import dataclass
from itertools import accumulate, pairwise, permutations

import numpy as np

from memorial.document.prose import Prose
from memorial.document.tables import Group, Table
from memorial.output.fonts import text_width

PAGE_WIDTH = 165 / 25.4 * 72  # the text block, in points
_SIZES = (9.0, 8.5, 8.0, 7.5, 7.0, 6.5)
_DENSE_SIZES = _SIZES[2:]
_LONG_TABLE = 24  # rows; a longer one is dense, unless it is in two halves
_SMALLEST_TO_SPARE_LINES = 8.0, 7.5  # of a table, and of a dense one
_MOST_WRAPPED = 0.1  # lines added by wrapping, for each row, before the type is made smaller
_RAGGED = 1.12  # a text that wraps does not fill its lines
_PADDING = 9.0
_SPARE = 0.8  # of that padding, which the style sheet does not use
_GUTTER = 10.0  # between a right-aligned column and a left-aligned one
_LONGEST_WORD = 11.0  # in ems; a longer one is broken
_SHORT_CELL = 9.0  # in ems; a cell up to this is never wrapped
_MOST_WANTED = 26.0  # in ems, past the least: a long text must not make the others wrap
_SPACE = 0.25  # in ems. So are the point and the comma; a digit and a dash are twice that
_NUMBER = re.compile("[0-9.,–]*")

Rows = list[list[str | Prose] | Group]


@dataclass(frozen=True)
class PrintedTable:
    rows: Rows
    shares: list[float]  # of the width, for each column
    size: float
    width: float = 1.0  # as a share of the text block
    stops: tuple[int, ...] = ()  # where the last, right-aligned columns end, in spaces


def _longest_word(text: str, style: str = "roman") -> float:
    return min(max(text_width(word, style) for word in text.split(" ")), _LONGEST_WORD)


def _extents(header: list[str], cells: set[str]) -> tuple[float, float, float]:
    """A column's least width, and those at which few of its cells wrap and none does, in ems."""
    least = max(_longest_word(text, "bold") for text in header)
    widths = [0.0]
    for text in cells:
        width = text_width(text, "bold" if text.endswith("ATENDE") else "roman")
        least = max(least, width if width <= _SHORT_CELL else _longest_word(text))
        widths.append(width)
    widths.sort()
    usual, longest = widths[-1 - len(widths) // 10], widths[-1]
    most = least + _MOST_WANTED
    return least, min(max(least, usual), most), min(max(least, longest), most)


def _shared_out(room: float, extents: list[tuple[float, float, float]]) -> list[float]:
    """Each column gets its least width, then toward the next of its extents, then an equal part."""
    widths, *stages = (list(stage) for stage in zip(*extents, strict=True))
    for stage in stages:
        wants = [wanted - width for wanted, width in zip(stage, widths, strict=True)]
        granted = min(1, max(room - sum(widths), 0) / max(sum(wants), 1e-9))
        widths = [width + granted * want for width, want in zip(widths, wants, strict=True)]
    rest = max(room - sum(widths), 0) / len(widths)
    return [width + rest for width in widths]


def _lines(texts: np.ndarray, widths: np.ndarray) -> float:
    """Of all rows, given the width of each cell's text. The fraction leads a search downhill."""
    fills = texts / widths
    lines = np.where(fills <= 1, 1, np.ceil(fills * _RAGGED))
    return float(lines.max(axis=1).sum() + 1e-3 * np.maximum(fills - 1, 0).sum())


def _least_wrapped(texts: np.ndarray, ems: list[float], least: list[float]) -> list[float]:
    """Passes width from one column to another while that saves lines."""
    widths = np.array(ems)
    while (lines := _lines(texts, widths)) > len(texts):
        trials = []
        for giver, taker in permutations(range(len(ems)), 2):
            for step in (0.5, 2, 5) if texts[:, taker].max() > widths[taker] else ():
                trial = widths.copy()
                trial[[giver, taker]] += -step, step
                trials += [trial] if trial[giver] >= least[giver] else []
        best = min(trials, key=lambda trial: _lines(texts, trial), default=widths)
        if _lines(texts, best) >= lines - 1e-6:
            break
        widths = best
    return list(map(float, widths))


def _fitted(
    rows: Rows, extents: list[tuple[float, float, float]], room: float, sizes: tuple[float, ...]
) -> tuple[float, list[float]]:
    """The largest type at which the columns fit and few rows wrap, and their widths in ems."""
    least, smallest = [each[0] for each in extents], _SMALLEST_TO_SPARE_LINES[sizes == _DENSE_SIZES]
    sizes = tuple(size for size in sizes if sum(least) * size <= room) or sizes[-1:]
    if all(longest == own for own, _, longest in extents):  # no cell can wrap
        return sizes[0], _shared_out(room / sizes[0], extents)
    texts = np.array([[text_width(str(c)) for c in r] for r in rows if not isinstance(r, Group)])
    for size in sizes:
        ems = _least_wrapped(texts, _shared_out(room / size, extents), least)
        few_wrap = _lines(texts, np.array(ems)) <= len(texts) * (1 + _MOST_WRAPPED) + 1.5
        if few_wrap or size <= smallest:
            break
    return size, ems


def lay_out(table: Table) -> PrintedTable:
    rows: Rows = [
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
    is_long = len(rows) > _LONG_TABLE and len(set(table.columns)) == len(table.columns)
    sizes = _DENSE_SIZES if table.dense or is_long else _SIZES
    size, ems = _fitted(rows, extents, PAGE_WIDTH - sum(paddings), sizes)
    widths = [em * size + padding for em, padding in zip(ems, paddings, strict=True)]
    trailing = rights[::-1].index(False)
    needs = [each[0] * size + padding for each, padding in zip(extents, paddings, strict=True)]
    if trailing > 1 and (counts := _in_spaces(widths, needs, _SPACE * size)):
        stops, total = tuple(accumulate(counts))[-trailing:], sum(counts)
        width = total * _SPACE * size / PAGE_WIDTH
        return PrintedTable(rows, [count / total for count in counts], size, width, stops)
    return PrintedTable(rows, [width / sum(widths) for width in widths], size)


def _in_spaces(widths: list[float], needs: list[float], space: float) -> list[int]:
    """The widths rounded to whole spaces, none below its need. Nothing if they do not fit."""
    counts = [math.ceil((need - _SPARE) / space) for need in needs]
    left_over = math.floor(PAGE_WIDTH / space) - sum(counts)
    for _ in range(left_over):
        counts[max(range(len(counts)), key=lambda at: widths[at] - counts[at] * space)] += 1
    return counts if left_over >= 0 else []


def packed(row: list[str | Prose], table: PrintedTable) -> tuple[int, str]:
    """How many numbers end the row, and one line with spaces that put each where its cell would.

    A cell costs about as much to lay out as a whole line, and long series have thousands.
    """
    count, line, used = 0, "", 0
    for cell, stop in zip(reversed(row), reversed(table.stops), strict=False):
        gap = table.stops[-1] - stop - used
        if not isinstance(cell, str) or not _NUMBER.fullmatch(cell) or (count and gap < 1):
            break
        line = cell + " " * gap + line
        count, used = count + 1, used + gap + round(text_width(cell) / _SPACE)
    return (count, line) if count > 1 else (0, "")

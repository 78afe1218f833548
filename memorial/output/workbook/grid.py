"""Sheets written row by row. What a cell is decides how it is written, never what it looks like."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from memorial.document.prose import Prose
from memorial.document.report import Cover
from memorial.notation.numbers import scientific_parts
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.units import Unit
from memorial.output.colours import legible, tint

Style = dict[str, Any]  # XlsxWriter's format properties

INPUT: Style = {"font_color": "#0b3fbf", "bg_color": "#fffbe0", "border": 1}
FIXED: Style = {"font_color": "#9c4a00", "italic": True}
MUTED: Style = {"font_color": "#5b6673"}
BOLD: Style = {"bold": True}
CENTRED: Style = {"align": "center"}
RIGHT: Style = {"align": "right"}
PASSES: Style = {"font_color": "#1f6b42", "bg_color": "#eef6f0"}
FAILS: Style = {"font_color": "#a8231b", "bg_color": "#fbeceb"}

_FONT: Style = {"font_name": "Arial", "font_size": 10}
_RULED: Style = {"valign": "vcenter", "bottom": 1, "border_color": "#dde1e6"}
_LINE_HEIGHT = 13.5
_TALLEST_ROW = 400
_LONGEST_TEXT = 32000  # a cell holds 32767 characters
_LONGEST_NAME = 31
_OVER_NUMBERS = ("Valor", "Limite", "Folga", "No memorial")


@dataclass(frozen=True)
class Live:
    """A formula, with the value that viewers show until they recalculate."""

    formula: str
    value: float | str


@dataclass(frozen=True)
class Link:
    text: str
    sheet: str


Content = str | Prose | float | date | Live | Link | None
Entry = Content | tuple[Content, Style]


def digits(quantity: Quantity, unit: Unit | None = None) -> Style:
    """Shows the digits that the memorial prints. The cell keeps them all."""
    number = quantity.rounded(unit)
    if scientific_parts(number)[1]:
        return {"num_format": "0.000E+00"}
    decimals = max(-int(number.as_tuple().exponent), 0)
    return {"num_format": ("#,##0." + "0" * decimals).rstrip(".")}


class Book:
    def __init__(self, workbook: Any, cover: Cover) -> None:
        self.workbook, self.cover = workbook, cover
        self._formats: dict[frozenset[tuple[str, Any]], Any] = {}

    def format(self, style: Style) -> Any:
        key = frozenset(style.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(_FONT | style)
        return self._formats[key]

    def add_sheet(self, wanted: str) -> Any:
        """Under the nearest name that is allowed and free."""
        taken = {name.casefold() for name in self.workbook.sheetnames}
        name = stem = re.sub(r"[^\w .-]", "_", wanted)[:_LONGEST_NAME]
        count = 1
        while name.casefold() in taken:
            count += 1
            name = f"{stem[: _LONGEST_NAME - len(str(count)) - 1]}~{count}"
        return self.workbook.add_worksheet(name)


class Grid:
    """`row` is the next row to be written, counted from 0."""

    def __init__(self, book: Book, name: str, title: str, widths: Sequence[float]) -> None:
        self.book, self.widths, self.row = book, widths, 0
        self.sheet = book.add_sheet(name)
        self.name: str = self.sheet.name
        self.accent: Style = {"bold": True, "font_color": legible(book.cover.colour)}
        for at, width in enumerate(widths):
            self.sheet.set_column(at, at, width)
        self.sheet.hide_gridlines(2)
        self.sheet.set_paper(9)  # A4
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        self.sheet.set_footer("&L&A&RFolha &P de &N")
        self.banner(title, self.accent | {"font_size": 14})

    def banner(self, content: Content, style: Style = MUTED) -> None:
        """One cell across the sheet."""
        style = _FONT | {"text_wrap": True, "valign": "vcenter"} | style
        if len(self.widths) > 1:
            span = self.row, 0, self.row, len(self.widths) - 1
            self.sheet.merge_range(*span, "", self.book.format(style))
        self._write(0, content, style)
        scale = style["font_size"] / _FONT["font_size"]
        self._end_row(_lines(content, sum(self.widths) / scale) * scale)

    def group(self, title: str) -> None:
        self.banner(title, self.accent | {"bg_color": tint(self.book.cover.colour)})

    def skip(self) -> None:
        self.row += 1

    def header(self, titles: Sequence[Entry], *, frozen: bool = True) -> None:
        if frozen:
            self.sheet.repeat_rows(self.row)
            self.sheet.freeze_panes(self.row + 1, 0)
        aligned = [(str(title), RIGHT) if title in _OVER_NUMBERS else title for title in titles]
        self.add(aligned, BOLD | {"font_color": "#ffffff", "bg_color": self.accent["font_color"]})

    def add(self, entries: Sequence[Entry], shared: Style | None = None) -> int:
        """Write a row, and return its number as formulas name it."""
        lines = 1
        for at, width in enumerate(self.widths):
            entry = entries[at] if at < len(entries) else None
            content, own = entry if isinstance(entry, tuple) else (entry, {})
            style = _RULED | (shared or {}) | own
            if isinstance(content.value if isinstance(content, Live) else content, _TEXTS):
                style = {"text_wrap": True, "indent": int("align" not in style)} | style
                lines = max(lines, _lines(content, width - 1))
            self._write(at, content, style)
        self._end_row(lines)
        return self.row

    def amend(self, row: int, column: int, remark: str) -> None:
        """Fill a cell that was left blank in an earlier row, numbered as `add` returned it."""
        style = _RULED | MUTED | {"indent": 1}
        self.sheet.write_string(row - 1, column, remark, self.book.format(style))

    def highlight(self, cells: str, beginning: str, style: Style) -> None:
        """Colour the cells for as long as their text begins so."""
        rule = {"type": "text", "criteria": "begins with", "value": beginning}
        self.sheet.conditional_format(
            cells, rule | {"format": self.book.workbook.add_format(style)}
        )

    def _end_row(self, lines: float) -> None:
        self.sheet.set_row(self.row, min(lines * _LINE_HEIGHT + 3, _TALLEST_ROW))
        self.row += 1

    def _write(self, column: int, content: Content, style: Style) -> None:
        place, format = (self.row, column), self.book.format(style)
        if content is None or not str(content):
            self.sheet.write_blank(*place, None, format)
        elif isinstance(content, Live):
            self.sheet.write_formula(*place, content.formula, format, content.value)
        elif isinstance(content, Link):
            self.sheet.write_url(*place, f"internal:'{content.sheet}'!A1")
            self._write(column, content.text, style | {"underline": 1, "font_color": "#0b3fbf"})
        elif isinstance(content, date):
            self.sheet.write_datetime(*place, content, format)
        elif isinstance(content, str | Prose):
            self._write_text(column, content, style)
        else:
            self.sheet.write_number(*place, content, format)

    def _write_text(self, column: int, content: str | Prose, style: Style) -> None:
        runs = _runs(content)
        if len(runs) == 1:
            # The quote prefix keeps it text even after someone edits the cell.
            guard = {"quote_prefix": True} if runs[0][0][0] in "=+-@" else {}
            format = self.book.format(style | runs[0][1] | guard)
            self.sheet.write_string(self.row, column, runs[0][0], format)
            return
        font = {key: style[key] for key in ("bold", "font_color", "font_size") if key in style}
        fragments = [each for text, own in runs for each in (self.book.format(font | own), text)]
        self.sheet.write_rich_string(self.row, column, *fragments, self.book.format(style))


_TEXTS = (str, Prose, Link)


def _runs(content: str | Prose) -> list[tuple[str, Style]]:
    """Symbols in italics, with real subscripts; anything else as plain text."""
    text = str(content)
    parts = content.parts if isinstance(content, Prose) else ()
    if len(text) > _LONGEST_TEXT or not any(isinstance(part, Symbol) for part in parts):
        text = text[:_LONGEST_TEXT]
        # XlsxWriter would take a text in <r> tags for its own XML.
        return [(text[:1], {}), (text[1:], {})] if text.startswith("<r>") else [(text, {})]
    runs: list[tuple[str, Style]] = []
    for part in parts:
        if isinstance(part, Symbol):
            runs += [(part.letters, {"italic": True}), (part.subscript, {"font_script": 2})]
        else:
            runs.append((str(Prose((part,))), {}))
    return [run for run in runs if run[0]]


def _lines(content: Content, width: float) -> int:
    """Spreadsheets do not fit the height of merged or never-edited rows by themselves."""
    shown = content.value if isinstance(content, Live) else getattr(content, "text", content)
    return sum(max(1, -int(-len(line) // (1.1 * width))) for line in str(shown).split("\n"))

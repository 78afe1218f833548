"""The sheets of an xlsx, xls or ods workbook, as tables."""

import io
import re
from collections.abc import Iterator, Mapping, Sequence

from memorial.errors import InputError, Problem
from memorial.flows.limits import HEAD_ROWS, Budget
from memorial.flows.table import Cell, Row, Table, cell_text, filled_width
from memorial.flows.text_tables import text_table

XLS_MARK = b"\xd0\xcf\x11\xe0"
_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)([0-9]{1,9})[^<>]*(?<!/)>""")
_ODS_ELEMENT = re.compile(rb"<table:(table|table-row|(?:covered-)?table-cell)(\s[^<>]*)?/?>")
_ODS_REPEATS = re.compile(rb"""-repeated=["']([0-9]{1,12})""")


def is_workbook(members: Mapping[str, bytes]) -> bool:
    return "xl/workbook.xml" in members or b"spreadsheet" in members.get("mimetype", b"")


def _xlsx_extent(xml: bytes) -> tuple[int, int]:
    letters, rows = {b"A"}, 0
    for match in _FILLED_CELL.finditer(xml):
        letters.add(match[1])
        rows = max(rows, int(match[2]))
    last = max(letters, key=lambda each: (len(each), each))[:4]
    return rows, sum((letter - 64) * 26**power for power, letter in enumerate(reversed(last)))


def _ods_extents(xml: bytes) -> Iterator[tuple[int, int]]:
    row = column = rows = columns = 0
    for match in _ODS_ELEMENT.finditer(xml):
        element, attributes = match[1], match[2] or b""
        repeats = int(found[1]) if (found := _ODS_REPEATS.search(attributes)) else 1
        if element == b"table":
            yield rows, columns
            row = rows = columns = 0
        elif element == b"table-row":
            row, column = row + repeats, 0
        else:
            column += repeats
            if b"value" in attributes:
                rows, columns = row, max(columns, column)
    yield rows, columns


def check_extent(members: Mapping[str, bytes], place: str) -> None:
    """A sheet is loaded as a full rectangle, so one stray cell far away could exhaust memory."""
    budget = Budget()
    for name, xml in members.items():
        for rows, columns in _ods_extents(xml) if name == "content.xml" else [_xlsx_extent(xml)]:
            budget.load(place, rows, rows * columns)


def _clean(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return " ".join(cell.replace("\u200b", "").replace("\ufeff", "").split())
    if isinstance(cell, bool):
        return "VERDADEIRO" if cell else "FALSO"
    return float(cell) if isinstance(cell, int) else cell


def _table(raw: Sequence[Row], place: str, name: str, budget: Budget) -> Table:
    head = [[_clean(cell) for cell in row] for row in raw[:HEAD_ROWS]]
    if all(filled_width(row) <= 1 for row in head):  # text pasted into the first column
        lines = (str(row[0]).replace("\n", " ") if row else "" for row in raw)
        return text_table("\n".join(lines), place, name, budget)
    return Table(place, name, head, lambda: [[_clean(cell) for cell in row] for row in raw])


def sheet_tables(content: bytes, place: str, member: str, budget: Budget) -> list[Table]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    tables = []
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for about in workbook.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet, name = workbook.get_sheet_by_name(about.name), cell_text(about.name)
            if sheet.end is not None:
                budget.load(place, sheet.end[0] + 1, (sheet.end[0] + 1) * (sheet.end[1] + 1))
                rows = sheet.to_python(skip_empty_area=False)
                full_name = f"{member}/{name}" if member else name
                tables.append(_table(rows, f"{place}, planilha “{name}”", full_name, budget))
    except BaseException as error:
        # On some damaged files the library panics, which is not an Exception and has no name.
        if not isinstance(error, CalamineError) and type(error).__name__ != "PanicException":
            raise
        message = (
            "não foi possível abrir a planilha: ela está danificada ou protegida por senha. "
            "Abra-a e salve-a de novo como xlsx, sem senha."
        )
        raise InputError(Problem(message, place)) from error
    return tables

"""A list of annual maxima: one column of flows, alone or beside its years."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from memorial.errors import InputError, Problem
from memorial.files import MEBIBYTE, decode, read_bytes
from memorial.flows import labels, workbooks
from memorial.flows.archives import ZIP_MARKS, unpack
from memorial.flows.limits import LARGEST_FLOW, YEARS, Budget
from memorial.flows.numbers import NumberReader, is_number
from memorial.flows.record import Log
from memorial.flows.table import Cell, Table, cell_at, cell_text, column_letters, key_of
from memorial.flows.text_tables import text_table

_LARGEST_FILE = 4 * MEBIBYTE
_MOST_ROWS = 600
_MOST_COLUMNS = 60
_YEAR = re.compile(r"([0-9]{4})(?:[/-][0-9]{2,4})?|[0-9]{1,2}/[0-9]{1,2}/([0-9]{4})")
_EXAMPLE = "Use uma tabela com o cabeçalho Ano;Vazão e um ano por linha."


def _year(cell: Cell) -> int | None:
    match = _YEAR.fullmatch(cell_text(cell))
    year = int(match[1] or match[2]) if match else getattr(cell, "year", None)
    return year if year in YEARS else None


def _are_years(cells: Sequence[Cell]) -> bool:
    years = [_year(cell) or 0 for cell in cells]
    return all(years) and sorted(years) in (years, years[::-1])


def _table(path: Path) -> Table:
    content, place, budget = read_bytes(path, _LARGEST_FILE), str(path), Budget()
    if content.startswith(ZIP_MARKS):
        workbooks.check_extent(unpack(content, place, budget), place)
    if content.startswith((*ZIP_MARKS, workbooks.XLS_MARK)):
        tables = workbooks.sheet_tables(content, place, "", budget)
        if len(tables) != 1:
            raise InputError(Problem(f"deixe uma só aba preenchida. {_EXAMPLE}", place))
        return tables[0]
    text = decode(content)
    lines = [line.strip() for line in text.split("\n", _MOST_ROWS + 1)]
    data = [line for line in lines if line[:1].isdigit()]
    if not data or not all(map(is_number, data)):
        return text_table(text, place, "", budget)
    # In "2001,35" the comma parts two columns if what is on one side of it is a run of years.
    sides = [[line.split(",")[side] for line in data] for side in (0, -1)]
    paired = all("," in line for line in data) and any(map(_are_years, sides))
    rows = [line.split(",") if paired else [line] for line in lines]
    return Table(place, "", rows, lambda: rows, "," if paired else "")


def _flow_column(table: Table, rows: list[int], titles: list[str], wanted: str) -> int:
    columns = [[cell_at(table.rows[row], at) for row in rows] for at in range(len(titles))]
    found = [at for at, cells in enumerate(columns) if any(map(is_number, cells))]
    if wanted:
        names = {at: (key_of(titles[at]), column_letters(at).lower()) for at in found}
        found = [at for at in found if key_of(wanted) in names[at]]
    elif len(found) > 1:
        named = [at for at in found if labels.names_flow(titles[at])]
        found = named or [at for at in found if not _are_years(columns[at])]
    if len(found) != 1:
        raise table.fault(f"não achei a coluna das vazões. Indique-a em coluna. {_EXAMPLE}")
    if measure := labels.other_measure(titles[found[0]]):
        raise table.fault(f"os dados são de {measure}, e não de vazões.", column=found[0])
    if _are_years(columns[found[0]]) and not labels.names_flow(titles[found[0]]):
        raise table.fault(f"a coluna parece ter anos, e não vazões. {_EXAMPLE}", column=found[0])
    return found[0]


def _refuse_repeated_years(table: Table, rows: list[int]) -> None:
    """A date may repeat its year once: two hydrological years share each calendar year."""
    seen: list[int | None] = []
    for row in rows:
        first = table.rows[row][0]
        year, is_date = _year(first), len(cell_text(first)) > len("2000/2001")
        if year and seen.count(year) > is_date:
            raise table.fault(f"o ano de {year} se repete. {_EXAMPLE}", row)
        seen.append(year)


def read_maxima(path: Path, column: str, log: Log) -> NDArray[np.float64]:
    """In m³/s. Years left blank are told in the log."""
    table = _table(path)
    if len(table.rows) > _MOST_ROWS or max(map(len, table.rows), default=0) > _MOST_COLUMNS:
        limit = f"{_MOST_ROWS} linhas ou de {_MOST_COLUMNS} colunas"
        raise table.fault(f"o arquivo passa do limite de {limit}. {_EXAMPLE}")
    filled = [at for at, row in enumerate(table.rows) if any(cell != "" for cell in row)]
    firsts = {at: next(cell for cell in table.rows[at] if cell != "") for at in filled}
    start = next((at for at in filled if is_number(firsts[at]) or _year(firsts[at])), None)
    if start is None:
        raise table.fault(f"não há vazões no arquivo. {_EXAMPLE}")
    rows = [at for at in filled if at >= start and not labels.names_summary(firsts[at])]
    header = next((table.rows[at] for at in reversed(filled) if at < start), ())
    width = max(len(table.rows[at]) for at in rows)
    if table.separator == "," and width > max(len(header), 2):
        widest = max(rows, key=lambda at: len(table.rows[at]))
        raise table.misaligned(widest, "há mais valores do que colunas")
    titles = [cell_text(cell_at(header, at)) for at in range(width)]
    chosen = _flow_column(table, rows, titles, column)
    if chosen:
        _refuse_repeated_years(table, rows)
    size = labels.flow_unit(table, [titles[chosen], labels.titles_above(table, start)], None, log)
    reader = NumberReader.of(cell_at(table.rows[at], chosen) for at in rows)
    flows = []
    for at in rows:
        try:
            flow = reader.read(cell_at(table.rows[at], chosen)) * size.size
        except ValueError as error:
            raise table.fault(str(error), at, chosen) from error
        if flow <= 0 or flow > LARGEST_FLOW:
            message = "a vazão não é plausível. Corrija-a ou, se é uma falha, deixe em branco."
            raise table.fault(message, at, chosen)
        flows.append(flow)
    gaps = np.isnan(flows)
    if gaps.any():
        log.notes.append(f"Anos sem vazão no arquivo, que ficam de fora: {gaps.sum()}.")
    return np.array(flows)[~gaps]

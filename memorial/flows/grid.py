"""Grids with a column for each month: a row for each year, or for each day of a year."""

import re
from calendar import monthrange
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property, partial

from memorial.flows import labels
from memorial.flows.dates import month_named
from memorial.flows.limits import YEARS
from memorial.flows.numbers import is_gap, is_number, whole_number
from memorial.flows.readings import Reading, check_widths, series_of, stray_row
from memorial.flows.record import Candidate, FlowRecord, Log, Selection, some
from memorial.flows.table import (
    SPACES,
    Cell,
    Row,
    Table,
    cell_at,
    cell_text,
    filled_width,
    key_of,
    row_text,
)
from memorial.notation.months import MONTH_NAMES
from memorial.notation.units import Unit

_FEWEST_MONTHS = 6  # with fewer names, the row is not a header
_YEAR = re.compile(r"'?([12][., ]?[0-9]{3})(?:[.,]0+)?(?: ?(?:[-–/]|a) ?([0-9]{4}|[0-9]{2}))? ?\**")
_YEAR_TITLES = ("ano", "year", "ano_hidrologico")


def _years_in(cell: Cell) -> list[int]:
    """The second year of a pair is 0 if it does not follow the first."""
    match = _YEAR.fullmatch(cell_text(cell))
    if not match or (year := int(re.sub("[., ]", "", match[1]))) not in YEARS:
        return []
    return [year, (year + 1) * str(year + 1).endswith(match[2])] if match[2] else [year]


@dataclass
class _Block:
    """A header and the rows under it."""

    row: int  # −1 if the grid has no header
    titles: Row
    months: list[tuple[int, int]]  # column and month
    caption: str = ""
    rows: list[int] = field(default_factory=list)

    @property
    def first_column(self) -> int:
        return self.months[0][0]

    @cached_property
    def day_column(self) -> int | None:
        keys = [key_of(cell) for cell in self.titles[: self.first_column]]
        return next((at for at, key in enumerate(keys) if key in ("dia", "dias", "dia_mes")), None)

    @cached_property
    def label_columns(self) -> list[int]:
        """Those before the months, and any later one that is titled as the year's."""
        later = [at for at, title in enumerate(self.titles) if key_of(title) in _YEAR_TITLES]
        columns = sorted({*range(self.first_column), *later})
        return [at for at in columns if not labels.names_station(self.titles[at])]

    def years(self, row: Row) -> list[tuple[int, int]]:
        """The years that label a row, each with its column: two for "1938/39"."""
        found = [(year, at) for at in self.label_columns for year in _years_in(cell_at(row, at))]
        if found or self.day_column is None or not whole_number(cell_at(row, self.day_column)):
            return found
        named = re.findall(r"(?<![0-9])(?:18|19|20)[0-9]{2}(?![0-9])", self.caption)
        return [(int(named[-1]), self.day_column)] if named else []

    def station_columns(self) -> list[int]:
        titles = self.titles[: self.first_column]
        named = [at for at, title in enumerate(titles) if labels.names_station(title)]
        return named or ([0] if len(titles) > 1 and titles[0] == "" else [])


def _initials(row: Row) -> list[tuple[int, int]]:
    """The months of a header such as O;N;D;J;F;M;A;M;J;J;A;S."""
    letters = [(c, cell) for c, cell in enumerate(row) if isinstance(cell, str) and len(cell) == 1]
    first = ("JFMAMJJASOND" * 2).find("".join(letter for _, letter in letters).upper())
    if len(letters) != 12 or first < 0:
        return []
    return [(c, (first + n) % 12 + 1) for n, (c, _) in enumerate(letters)]


def _header(at: int, row: Row) -> _Block | None:
    if len(row) < _FEWEST_MONTHS or is_number(row[_FEWEST_MONTHS - 1]):
        numbers = [whole_number(cell) for cell in row[1:13]]
        if key_of(cell_at(row, 0)).startswith(("ano", "dia")) and set(numbers) == {*range(1, 13)}:
            return _Block(at, row, [(c, month or 0) for c, month in enumerate(numbers, 1)])
        return None
    months = [(c, month) for c, cell in enumerate(row) if (month := month_named(cell))]
    months = months or _initials(row)
    if len(months) < _FEWEST_MONTHS or months[-1][0] - months[0][0] > 3 * len(months):
        return None
    if months[0][0] == 0 and not any(key_of(cell) in _YEAR_TITLES for cell in row):
        # The years' column has no title, not even an empty one.
        return _Block(at, ["", *row], [(c + 1, month) for c, month in months])
    return _Block(at, row, months)


def _blocks(table: Table) -> list[_Block]:
    blocks: list[_Block] = []
    caption = ""
    for at, row in enumerate(table.rows):
        if block := _header(at, row):
            block.caption = f"{caption} {row_text(row[: block.first_column])}".strip()
            blocks.append(block)
            caption = ""
            continue
        if blocks:
            blocks[-1].rows.append(at)
        if filled_width(row):
            caption = "" if sum(map(is_number, row[:5])) > 2 else row_text(row[:5])
    return blocks


def _headless(table: Table) -> list[_Block]:
    """A year and twelve numbers on each line, perhaps with their mean."""
    block = _Block(-1, [""] * 14, [(month, month) for month in range(1, 13)])
    rows = [row for row in table.head if sum(map(is_number, row)) > 1]
    widths = {filled_width(row) for row in rows if block.years(row)}
    if max(widths, default=0) not in (13, 14) or not block.years(rows[0]):
        return []
    block.rows = list(range(len(table.rows)))
    return [block]


def _check_header(table: Table, block: _Block) -> None:
    months = [month for _, month in block.months]
    missing = [name for number, name in enumerate(MONTH_NAMES, 1) if number not in months]
    if missing or len(months) > 12:
        what = f"falta {some(missing)}" if missing else "há meses repetidos"
        message = f"o cabeçalho está danificado, pois {what}. Use uma coluna para cada mês."
        raise table.fault(message, block.row)


def _start_year(table: Table, block: _Block, at: int, first_month: int, log: Log) -> int:
    years = block.years(table.rows[at])
    year, column = years[0]
    if years[1:] and years[1][0] != year + (first_month > 1):
        message = "os dois anos da linha não combinam com a ordem dos meses. Corrija-os."
        raise table.fault(message, at, column)
    if first_month == 1 or years[1:]:
        return year
    title = key_of(block.titles[column])
    if re.search("fim|final|termino|^ano_?f$", title):
        return year - 1
    if not re.search("inici|^ano_?i$", title):
        log.warnings["ano_hidrologico_ambiguo"] = (
            f"Cada linha do arquivo começa em {MONTH_NAMES[first_month - 1]} e traz um só ano, "
            "tomado como o do início. Se for o do fim, dê à coluna o título “Ano final”."
        )
    return year


def _first_month(block: _Block) -> int:
    """Of the grid's year. Columns in any order but the calendar's stay in the calendar year."""
    months = [month for _, month in block.months]
    return months[0] if months == [(months[0] + n - 1) % 12 + 1 for n in range(12)] else 1


def _readings(table: Table, block: _Block, rows: list[int], log: Log) -> list[Reading]:
    readings, first_month, day_column = [], _first_month(block), block.day_column
    for at in rows:
        row, start = table.rows[at], _start_year(table, block, at, first_month, log)
        day = 1 if day_column is None else whole_number(cell_at(row, day_column)) or 99
        if table.separator == SPACES and len(row) <= block.months[-1][0]:
            message = "faltam meses, e não há como saber quais. Marque cada falha com um traço (-)."
            raise table.fault(message, at)
        for column, month in block.months:
            cell, year = cell_at(row, column), start + (month < first_month)
            if day <= monthrange(year, month)[1]:
                readings.append(Reading(date(year, month, day), cell, at, column))
            elif not is_gap(cell):
                raise table.fault("há vazão em um dia que o mês não tem. Apague-a.", at, column)
    return readings


def _is_summary(block: _Block, row: Row) -> bool:
    return block.day_column is not None and labels.names_summary(cell_at(row, block.day_column))


def _check_alike(table: Table, later: list[_Block], read_in: Unit | None) -> None:
    """Grids one under another make one series only if they hold the same thing."""
    for block in later:
        units = labels.stated_units(f"{block.caption} {row_text(block.titles)}")
        if labels.other_measure(block.caption) or (read_in and set(units) - {read_in.text}):
            message = "esta tabela não tem a grandeza ou a unidade da primeira. Deixe só uma delas."
            raise table.fault(message, block.row)


def _read(table: Table, parts: list[tuple[_Block, list[int]]], wanted: Selection) -> FlowRecord:
    log, readings, first = Log(), [], parts[0][0]
    undated: list[int] = []
    dated: list[int] = []
    for block, rows in parts:
        _check_header(table, block)
        own = [at for at in rows if block.years(r := table.rows[at]) and not _is_summary(block, r)]
        check_widths(table, own, max(filled_width(block.titles), 14 * (block.row < 0)))
        readings += _readings(table, block, own, log)
        dated += own
        undated += sorted(set(rows) - set(own))
    columns = [column for column, _ in first.months]
    if (stray := stray_row(table, undated, dated or undated, columns, log)) is not None:
        message = "a linha tem vazões, mas não entendi o ano. Escreva-o como 1990 ou 1990/91."
        raise table.fault(message, stray)
    if first.row < 0:
        log.warnings["sem_cabecalho"] = (
            "A tabela não tem cabeçalho. As doze colunas depois do ano foram lidas como janeiro "
            "a dezembro."
        )
    unread = sorted(set(range(columns[0], len(first.titles))) - {*columns, *first.label_columns})
    if others := [f"“{cell_text(title)}”" for at in unread if (title := first.titles[at]) != ""]:
        log.notes.append(f"Só as colunas dos meses foram lidas, e não {some(others)}.")
    above = labels.titles_above(table, first.row if first.row >= 0 else dated[0])
    remarks = labels.remarks(table, first.rows + undated)
    texts = [row_text(first.titles), first.caption, above, remarks]
    flow_unit = labels.flow_unit(table, texts, wanted.unit, log)
    _check_alike(table, [block for block, _ in parts[1:]], None if wanted.unit else flow_unit)
    scale = flow_unit.size
    monthly, start = first.day_column is None, _first_month(first)
    layout = "tabela de anos por meses" if monthly else "tabela de dias por meses"
    layout += f", com o ano iniciado em {MONTH_NAMES[start - 1]}" * (start > 1)
    return FlowRecord(series_of(table, readings, log, monthly=monthly, scale=scale), layout, log)


def _stations(table: Table, blocks: list[_Block]) -> dict[str, list[tuple[_Block, list[int]]]]:
    """By the station's column or, where stacked grids repeat their years, by their captions."""
    spans = [{y for at in b.rows for y, _ in b.years(table.rows[at])[:1]} for b in blocks]
    stacked = sum(map(len, spans)) > len(set().union(*spans))
    stations: dict[str, list[tuple[_Block, list[int]]]] = defaultdict(list)
    for number, block in enumerate(blocks, 1):
        station = cell_text(block.caption.removesuffix(" Ano")) if stacked else ""
        station += f" (tabela {number})" * (stacked and station in stations)
        groups: dict[str, list[int]] = defaultdict(list)
        columns = block.station_columns()
        for at in block.rows:
            row = table.rows[at]
            if years := block.years(row):
                free = [c for c in columns if c != years[0][1]]
                station = labels.station_label(row, free) or station
            if groups or years or any(is_number(cell_at(row, c)) for c, _ in block.months):
                groups[station].append(at)
        for name, rows in (groups or {station: []}).items():
            stations[name].append((block, rows))
    return stations


def find(table: Table, wanted: Selection) -> list[Candidate]:
    if not any(_header(at, row) for at, row in enumerate(table.head)):
        return []
    blocks = _blocks(table)
    labels.require_flows(table, blocks[0].row, wanted)
    return [
        Candidate(table.name, station, partial(_read, table, parts, wanted))
        for station, parts in _stations(table, blocks).items()
    ]


def find_headless(table: Table, wanted: Selection) -> list[Candidate]:
    return [
        Candidate(table.name, "", partial(_read, table, [(block, block.rows)], wanted))
        for block in _headless(table)
    ]

"""Grids with a column for each month: a row for each year, or for each day of a year."""

import re
from calendar import monthrange
from collections import defaultdict
from datetime import date
from functools import partial

from memorial.flows import labels, month_columns
from memorial.flows.columns import ValueColumn
from memorial.flows.dates import stamp_of
from memorial.flows.grid_blocks import Block, blocks_of, header_block, headless_blocks
from memorial.flows.numbers import is_gap, is_number, whole_number
from memorial.flows.readings import Reading, check_widths, series_of, stray_row
from memorial.flows.record import Candidate, FlowRecord, Log, Selection, some
from memorial.flows.table import (
    SPACES,
    Row,
    Table,
    cell_at,
    cell_text,
    column_letters,
    filled_width,
    key_of,
    row_text,
)
from memorial.notation.months import MONTH_NAMES
from memorial.notation.units import Unit


def _check_header(table: Table, block: Block) -> None:
    months = [month for _, month in block.months]
    missing = [name for number, name in enumerate(MONTH_NAMES, 1) if number not in months]
    if missing or len(months) > 12:
        what = f"falta {some(missing)}" if missing else "há meses repetidos"
        message = f"o cabeçalho está danificado, pois {what}. Use uma coluna para cada mês."
        raise table.fault(message, block.row)


def _start_year(table: Table, block: Block, at: int, first_month: int, log: Log) -> int:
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


def _first_month(block: Block) -> int:
    """Of the grid's year. Columns in any order but the calendar's stay in the calendar year."""
    months = [month for _, month in block.months]
    return months[0] if months == [(months[0] + n - 1) % 12 + 1 for n in range(12)] else 1


def _readings(table: Table, block: Block, rows: list[int], offset: int, log: Log) -> list[Reading]:
    readings, first_month, day_column = [], _first_month(block), block.day_column
    for at in rows:
        row, start = table.rows[at], _start_year(table, block, at, first_month, log)
        day = 1 if day_column is None else whole_number(cell_at(row, day_column)) or 99
        if table.separator == SPACES and len(row) <= block.months[-1][0] + offset:
            message = "faltam meses, e não há como saber quais. Marque cada falha com um traço (-)."
            raise table.fault(message, at)
        for first, month in block.months:
            column, year = first + offset, start + (month < first_month)
            cell = cell_at(row, column)
            if day_column is not None and day_column >= block.first_column:  # each has its own
                day = whole_number(cell_at(row, first + day_column - block.first_column)) or 99
            if day <= monthrange(year, month)[1]:
                readings.append(Reading(date(year, month, day), cell, at, column))
            elif not is_gap(cell):
                raise table.fault("há vazão em um dia que o mês não tem. Apague-a.", at, column)
    return readings


def _is_summary(block: Block, row: Row) -> bool:
    return block.day_column is not None and labels.names_summary(cell_at(row, block.day_column))


def _check_alike(table: Table, first: Block, later: list[Block], read_in: Unit | None) -> None:
    """Grids one under another make one series only if they hold the same thing."""
    for block in later:
        heading = " ".join(line for line in block.heading[-3:] if line not in first.heading)
        units = labels.stated_units(f"{heading} {block.caption} {row_text(block.titles)}")
        if labels.other_measure(f"{heading} {block.caption}") or (
            read_in and set(units) - {read_in.text}
        ):
            message = "esta tabela não tem a grandeza ou a unidade da primeira. Deixe só uma delas."
            raise table.fault(message, block.row)


def _read(table: Table, parts: list[tuple[Block, list[int]]], wanted: Selection) -> FlowRecord:
    log, readings, first = Log(), [], parts[0][0]
    part = ValueColumn(first.first_column, "", ())
    if first.parts:
        part = month_columns.flow_part(table, first.parts, first.row, wanted, log)
    offset = part.at - first.first_column
    undated: list[int] = []
    dated: list[int] = []
    for block, rows in parts:
        _check_header(table, block)
        if block.stride != first.stride:
            raise table.fault("esta tabela não tem as colunas da primeira. Iguale-as.", block.row)
        own = [at for at in rows if block.years(r := table.rows[at]) and not _is_summary(block, r)]
        check_widths(
            table,
            own,
            max(
                filled_width(block.titles), block.months[-1][0] + block.stride, 14 * (block.row < 0)
            ),
        )
        readings += _readings(table, block, own, offset, log)
        dated += own
        undated += sorted(set(rows) - set(own))
    columns = [column + offset for column, _ in first.months]
    if (stray := stray_row(table, undated, dated or undated, columns, log)) is not None:
        message = "a linha tem vazões, mas não entendi o ano. Escreva-o como 1990 ou 1990/91."
        if first.day_column is not None:
            message = (
                "não entendi o dia ou o ano da linha. Acima de cada tabela, escreva “Ano 1990”."
            )
        raise table.fault(message, stray)
    if first.row < 0:
        log.warnings["sem_cabecalho"] = (
            "A tabela não tem cabeçalho. As doze colunas depois do ano foram lidas como janeiro "
            "a dezembro."
        )
    read = {column + n for column, _ in first.months for n in range(first.stride)}
    unread = sorted(set(range(columns[0], len(first.titles))) - {*read, *first.label_columns})
    if others := [f"“{cell_text(title)}”" for at in unread if (title := first.titles[at]) != ""]:
        log.notes.append(f"Só as colunas dos meses foram lidas, e não {some(others)}.")
    above = labels.titles_above(table, first.row if first.row >= 0 else dated[0])
    remarks = labels.remarks(table, first.rows + undated)
    texts = [part.title, row_text(first.titles), first.caption, above, remarks]
    flow_unit = labels.flow_unit(table, texts, wanted.unit, log)
    _check_alike(
        table, first, [block for block, _ in parts[1:]], None if wanted.unit else flow_unit
    )
    scale = flow_unit.size
    monthly, start = first.day_column is None, _first_month(first)
    layout = "tabela de anos por meses" if monthly else "tabela de dias por meses"
    layout += f", com o ano iniciado em {MONTH_NAMES[start - 1]}" * (start > 1)
    series = series_of(table, readings, log, monthly=monthly, scale=scale)
    name = part.title or column_letters(part.at) * bool(first.parts and wanted.column)
    return FlowRecord(series, layout, log, column=name)


def _stations(table: Table, blocks: list[Block]) -> dict[str, list[tuple[Block, list[int]]]]:
    """By the station's column or, where stacked grids repeat their years, by their captions."""
    spans = [{y for at in b.rows for y, _ in b.years(table.rows[at])[:1]} for b in blocks]
    stacked = sum(map(len, spans)) > len(set().union(*spans))
    stations: dict[str, list[tuple[Block, list[int]]]] = defaultdict(list)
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
    if not any(header_block(at, row) for at, row in enumerate(table.head)):
        return []
    blocks = blocks_of(table)
    if any(stamp_of(cell) for part in blocks[0].parts for cell in part.cells[:3]):
        return []  # lists side by side, each with its dates
    if not any(labels.names_flow(part.title) for part in blocks[0].parts):
        labels.require_flows(table, blocks[0].row, wanted)
    return [
        Candidate(table.name, station, partial(_read, table, parts, wanted))
        for station, parts in _stations(table, blocks).items()
    ]


def find_headless(table: Table, wanted: Selection) -> list[Candidate]:
    return [
        Candidate(table.name, "", partial(_read, table, [(block, block.rows)], wanted))
        for block in headless_blocks(table)
    ]

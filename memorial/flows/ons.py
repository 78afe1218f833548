"""ONS's monthly natural flows, as its planning models take them: vazoes.txt and VAZOES.DAT."""

import codecs
from collections import defaultdict
from datetime import date
from functools import partial

import numpy as np

from memorial.errors import InputError, Problem
from memorial.flows import labels
from memorial.flows.limits import YEARS
from memorial.flows.numbers import is_number, whole_number
from memorial.flows.readings import Reading, series_of
from memorial.flows.record import Candidate, FlowRecord, Log, Selection
from memorial.flows.series import FlowSeries
from memorial.flows.table import Row, Table, filled_width
from memorial.notation.months import format_date, month_of
from memorial.notation.words import counted

_FIELDS = 14  # station, year and twelve months
_STATION_COUNTS = (320, 600)
_FIRST_YEAR = 1931
_LARGEST_VALUE = 500_000  # any text, read as 32-bit integers, gives larger ones


def _record(table: Table, series: FlowSeries, last: np.datetime64, wanted: Selection) -> FlowRecord:
    """`last` is the last month in which any station has a flow; zeros after it are padding."""
    log = Log()
    if last < series.dates[0] or not series.values.any():
        raise table.fault("este posto não tem nenhuma vazão, só zeros. Escolha outro posto.")
    if padding := int((series.dates > last).sum()):
        series = series.between(series.dates[0], last)
        log.notes.append(
            f"Os zeros depois de {format_date(last)} ({counted(padding, 'mês', 'meses')}) apenas "
            "completam o arquivo e ficaram de fora."
        )
    scale = labels.flow_unit(table, ["m³/s"], wanted.unit, log).size
    return FlowRecord(series.scaled(scale), "arquivo de vazões naturais mensais do ONS", log)


def _is_line(row: Row) -> bool:
    return (
        filled_width(row) == _FIELDS
        and whole_number(row[0]) in range(1, 1000)
        and whole_number(row[1]) in YEARS
    )


def _read_text(table: Table, rows: list[int], last: np.datetime64, wanted: Selection) -> FlowRecord:
    readings = [
        Reading(date(whole_number(row[1]) or 0, month, 1), row[month + 1], at, month + 1)
        for at, row in ((at, table.rows[at]) for at in rows)
        for month in range(1, 13)
    ]
    log = Log()
    record = _record(table, series_of(table, readings, log, monthly=True), last, wanted)
    record.log.notes.extend(log.notes)
    record.log.warnings.update(log.warnings)
    return record


def find(table: Table, wanted: Selection) -> list[Candidate]:
    if 2 * sum(map(_is_line, table.head)) <= sum(any(map(is_number, r)) for r in table.head):
        return []
    stations: dict[int, list[int]] = defaultdict(list)
    last = (YEARS[0], 1)
    for at, row in enumerate(table.rows):
        if _is_line(row):
            stations[whole_number(row[0]) or 0].append(at)
            if (year := whole_number(row[1]) or 0) >= last[0]:
                flowing = [
                    m for m in range(1, 13) if row[m + 1] != "" and whole_number(row[m + 1]) != 0
                ]
                last = max([last, *((year, month) for month in flowing)])
        elif stations and row and is_number(row[0]):
            message = "a linha está danificada: esperava o posto, o ano e doze vazões. Corrija-a."
            raise table.fault(message, at)
    return [
        Candidate(table.name, str(code), partial(_read_text, table, rows, month_of(*last), wanted))
        for code, rows in stations.items()
    ]


def is_binary(content: bytes) -> bool:
    numbers = np.frombuffer(content, "<i4", len(content) // 4)
    return (
        numbers.size >= min(_STATION_COUNTS)
        and not content.startswith(codecs.BOM_UTF32_LE)
        and bool(numbers.any())
        and numbers.min() > -_LARGEST_VALUE
        and numbers.max() < _LARGEST_VALUE
    )


def find_binary(content: bytes, place: str, name: str, wanted: Selection) -> list[Candidate]:
    widths = [count for count in _STATION_COUNTS if len(content) % (4 * count) == 0]
    if not widths or len(content) > 4 * max(widths) * 12 * (YEARS[-1] - _FIRST_YEAR):
        message = (
            "parece um VAZOES.DAT do ONS, mas o tamanho não corresponde a meses inteiros de 320 "
            "nem de 600 postos. Baixe-o de novo."
        )
        raise InputError(Problem(message, place))
    numbers = np.frombuffer(content, "<i4")
    # Where both widths fit, the right one lines each station up with itself a month later.
    sizes = np.log1p(np.abs(numbers))
    width = min(widths, key=lambda count: float(np.abs(sizes[count:] - sizes[:-count]).sum()))
    flows = numbers.reshape(-1, width).astype(float)
    months = month_of(_FIRST_YEAR, 1) + np.arange(len(flows))
    last = months[np.flatnonzero(flows.any(axis=1))[-1]]
    table = Table(place, name, [], list)

    def read(station: int) -> FlowRecord:
        if (negative := months[flows[:, station] < 0]).size:
            message = f"a vazão do posto {station + 1} é negativa em {format_date(negative[0])}."
            raise table.fault(f"{message} Escolha um posto de vazões naturais.")
        return _record(table, FlowSeries(months, flows[:, station]), last, wanted)

    used = np.flatnonzero(flows.any(axis=0)).tolist()
    return [Candidate(name, str(station + 1), partial(read, station)) for station in used]

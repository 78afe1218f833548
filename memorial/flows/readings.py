"""From dated cells to a series. Every reader ends here, so all apply the same rules."""

import math
from collections import Counter
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from memorial.flows.dates import stamp_of
from memorial.flows.labels import names_summary
from memorial.flows.limits import LARGEST_FLOW
from memorial.flows.numbers import NumberReader, is_number
from memorial.flows.record import Log, some
from memorial.flows.series import FlowSeries
from memorial.flows.table import Cell, Table, cell_at
from memorial.notation.numbers import format_number
from memorial.notation.words import counted

NO_VALUES = (
    "não há nenhum valor de vazão: a tabela está vazia. Confira o posto e o período exportados."
)
_EPOCH = date(1970, 1, 1).toordinal()
_GAP_CODES = (999.0, 999.9, 999.99, 7777.0, 8888.0, 9999.0, 9999.9, 9999.99, 99999.0)


class Reading(NamedTuple):
    day: date  # a month's first
    cell: Cell
    row: int
    column: int
    second: int = 0


def flow_of(table: Table, reader: NumberReader, reading: Reading, scale: float) -> float:
    """In m³/s, or NaN for a gap."""
    try:
        flow = reader.read(reading.cell) * scale
        if flow < 0:
            raise ValueError(
                f"a vazão é negativa ({format_number(max(flow / scale, -1e99), digits=7)}). "
                "Corrija-a ou, se o valor marca uma falha, deixe em branco."
            )
        if flow > LARGEST_FLOW:
            raise ValueError(
                f"a vazão passa de {format_number(LARGEST_FLOW)} m³/s, mais que a de qualquer "
                "rio. Confira o número e a unidade ou, se ele marca uma falha, deixe em branco."
            )
    except ValueError as error:
        raise table.fault(str(error), reading.row, reading.column) from error
    return abs(flow)  # never −0


def _distinct(
    table: Table, readings: Sequence[Reading], reader: NumberReader, scale: float, log: Log
) -> dict[tuple[date, int], tuple[float, int]]:
    flows: dict[tuple[date, int], tuple[float, int]] = {}
    known: dict[Cell, float] = {}
    repeated = []
    for reading in readings:
        if (flow := known.get(reading.cell)) is None:
            flow = known[reading.cell] = flow_of(table, reader, reading, scale)
        if math.isnan(flow):
            continue
        first, row = flows.setdefault((reading.day, reading.second), (flow, reading.row))
        if first != flow:
            raise table.fault(
                f"a data {reading.day:%d/%m/%Y} está repetida, com vazão diferente da anterior "
                f"({table.spot(row)}). Mantenha só uma ou, se são leituras do dia, dê a hora.",
                reading.row,
                reading.column,
            )
        if row != reading.row:
            repeated.append(reading.row + 1)
    if repeated:
        lines = _lines(list(dict.fromkeys(repeated)))
        log.notes.append(f"Datas repetidas com a mesma vazão contaram uma só vez ({lines}).")
    return flows


def _lines(numbers: Sequence[int]) -> str:
    return f"{'linhas' if numbers[1:] else 'linha'} {some(numbers)}"


def _report_averaging(counts: list[int], log: Log) -> None:
    usual = Counter(counts).most_common(1)[0][0]
    log.notes.append(
        f"O arquivo traz {counted(sum(counts), 'leitura', 'leituras')}, em geral {usual} por dia. "
        "A vazão de cada dia é a média aritmética das suas leituras."
    )
    if short := sum(count < usual for count in counts):
        log.warnings["dias_com_menos_leituras"] = (
            f"Em {counted(short, 'dia', 'dias')} há menos leituras que as {usual} habituais. "
            "A média diária usa as que existem."
        )


def _report_gap_codes(series: FlowSeries, scale: float, log: Log) -> None:
    values = np.unique(series.values) / scale
    top = round(float(values[-1]), 6)
    if top in _GAP_CODES and values.size > 1 and top > 2 * values[-2]:
        log.warnings["valor_suspeito"] = (
            f"O valor {format_number(top, digits=7)} foi lido como vazão, mas parece um código de "
            "falha. Se for, apague-o do arquivo."
        )


def series_of(
    table: Table,
    readings: Sequence[Reading],
    log: Log,
    *,
    monthly: bool,
    scale: float = 1.0,
    reader: NumberReader | None = None,
) -> FlowSeries:
    """Readings finer than a day are averaged to days."""
    cells = (reading.cell for reading in readings)
    around = (cell for row in table.head for cell in row if not stamp_of(cell))
    reader = reader or NumberReader.of(cells, around, never_grouped=table.separator == ",")
    flows = _distinct(table, readings, reader, scale, log)
    if not flows:
        raise table.fault(NO_VALUES)
    days = np.array([day.toordinal() - _EPOCH for day, _ in flows]).astype("datetime64[D]")
    steps = days.astype("datetime64[M]") if monthly else days
    dates, at, counts = np.unique(steps, return_inverse=True, return_counts=True)
    if counts.max() > 1:
        _report_averaging(counts.tolist(), log)
    series = FlowSeries.spread(dates, np.bincount(at, [f for f, _ in flows.values()]) / counts)
    _report_gap_codes(series, scale, log)
    first, last = min(flows)[0], max(flows)[0]
    if any(not first <= reading.day <= last for reading in readings):
        log.notes.append("As datas sem vazão do início ou do fim do arquivo ficam fora da série.")
    return series


def stray_row(
    table: Table, undated: Sequence[int], dated: Sequence[int], columns: Sequence[int], log: Log
) -> int | None:
    """Report the rows that have numbers but no date, and return one that cannot be left out."""
    summaries, trailing = [], []
    for at in undated:
        row = table.rows[at]
        if not any(is_number(cell_at(row, column)) for column in columns):
            continue
        labels = [cell for column, cell in enumerate(row) if column not in columns and cell != ""]
        if any(map(names_summary, labels[:3])):
            summaries.append(at + 1)
        elif at > dated[-1] and not (labels and str(labels[0])[0].isdigit()):
            trailing.append(at + 1)
        else:
            return at
    if summaries:
        log.notes.append(f"Médias, totais e outros resumos ficaram de fora ({_lines(summaries)}).")
    if trailing:
        log.warnings["linhas_ignoradas"] = (
            f"No fim do arquivo há números sem data, que ficaram de fora ({_lines(trailing)})."
        )
    return None


def check_widths(table: Table, rows: Sequence[int], width: int) -> None:
    """A number past the header's end means a shifted row, unless it is a column with no title."""
    if not table.separator:
        return
    long = [at for at in rows if any(map(is_number, table.rows[at][width:]))]
    if long and (table.separator == "," or 2 * len(long) <= len(rows)):
        raise table.misaligned(long[0], f"a linha tem mais que as {width} colunas do cabeçalho")

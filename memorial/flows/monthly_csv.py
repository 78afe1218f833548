"""Monthly flows from a CSV: a year-by-month grid, or a list of dates and flows."""

import csv
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from memorial.errors import InputError, Problem
from memorial.files import MEBIBYTE, decode, read_bytes
from memorial.flows.series import FlowSeries
from memorial.notation.months import format_date, month_number, month_of, parse_month
from memorial.notation.parsing import NumberStyle, parse_number

_LARGEST_FILE = 20 * MEBIBYTE
_Cell = tuple[int, np.datetime64, str]


def _cells(text: str) -> Iterator[_Cell]:
    separator = next((mark for mark in ";\t" if mark in text), ",")
    columns: dict[int, int] = {}
    for line, row in enumerate(csv.reader(text.split("\n"), delimiter=separator), 1):
        first = row[0].strip() if row else ""
        months = {at: month for at, cell in enumerate(row) if (month := month_number(cell))}
        if len(months) == 12:
            columns = months
        elif columns and re.fullmatch(r"[0-9]{4}", first):
            for at, month in columns.items():
                yield line, month_of(int(first), month), row[at] if at < len(row) else ""
        elif (date := parse_month(re.sub(r"^01/(?=\d+/)|(?<=-\d\d)-01$", "", first))) is not None:
            yield line, date, separator.join(row[1:]).strip(separator)


def read_flows(path: Path) -> FlowSeries:
    flows: dict[np.datetime64, float] = {}
    style = NumberStyle()
    for line, date, cell in _cells(decode(read_bytes(path, _LARGEST_FILE))):
        if cell.strip() in ("", "-"):
            continue
        try:
            flow = float(parse_number(cell, style))
            if flow < 0:
                raise ValueError("a vazão é negativa. Para marcar uma falha, deixe em branco.")
            if flows.setdefault(date, flow) != flow:
                raise ValueError("o mês se repete com outra vazão. Mantenha só uma.")
        except ValueError as error:
            raise InputError(Problem(str(error), str(path), line, format_date(date))) from error
    if not flows:
        message = "nenhuma vazão encontrada. Use as colunas Ano;Jan;…;Dez, ou Data;Vazão."
        raise InputError(Problem(message, str(path)))
    return FlowSeries.of(flows)

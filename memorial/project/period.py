"""A field that holds a span of months."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from memorial.notation.months import format_date, month_of, parse_month
from memorial.notation.words import fold
from memorial.project.fields import Leaf, leaf, scalar
from memorial.project.section import Reading
from memorial.project.tree import Node

_YEARS = range(1800, 2201)


@dataclass(frozen=True)
class Period:
    first: np.datetime64
    last: np.datetime64

    def __str__(self) -> str:
        return f"{format_date(self.first)} a {format_date(self.last)}"


# Critical periods of the Brazilian power system: Leite (2020), table 3.
CRITICAL_PERIODS = {
    "longo_prazo": Period(month_of(1948, 6), month_of(1956, 11)),
    "medio_prazo": Period(month_of(1949, 5), month_of(1956, 11)),
    "curto_prazo": Period(month_of(1951, 5), month_of(1955, 11)),
}
# The one that the sector usually takes starts a year after Leite's longest (adopted).
SECTOR_PERIOD = Period(month_of(1949, 6), month_of(1956, 11))
_SECTOR_NAMES = (
    "(do_)?(setor(_eletrico)?(_brasileiro)?|setorial|sin|sistema_interligado(_nacional)?)"
)
_ACCEPTS = (
    "jun/1948 a nov/1956, 1976 a 2005, setor elétrico, longo prazo, médio prazo ou curto prazo"
)


def _bound(text: str, month_if_year: int) -> np.datetime64:
    month = month_of(int(text), month_if_year) if re.fullmatch("[0-9]{4}", text) else None
    month = parse_month(text) if month is None else month
    if month is None or int(str(month)[:4]) not in _YEARS:
        raise ValueError(f"não entendi o período. Escreva como em {_ACCEPTS}.")
    return month


def _parse(node: Node, reading: Reading) -> Period:
    text = " ".join(scalar(node).split())
    name = re.sub("^(periodo_?)?(critico_?)?(de_)?", "", fold(text)) or "longo"
    if re.fullmatch(_SECTOR_NAMES, name):
        return SECTOR_PERIOD
    if named := CRITICAL_PERIODS.get(name) or CRITICAL_PERIODS.get(f"{name}_prazo"):
        return named
    separator = r"\s+(?:a|à|até|ate|-|–)\s+|(?<=[0-9]{4})[-–](?=[0-9]{4}|[a-z])"
    parts = re.split(separator, text.lower().removeprefix("de "), maxsplit=1)
    result = Period(_bound(parts[0], 1), _bound(parts[-1], 12))
    if result.last < result.first:
        raise ValueError("o período termina antes de começar. Inverta as datas.")
    return result


def period(title: str, default: Period | None = None, *, hint: str = "") -> Any:
    return leaf(title, Leaf(_parse, _ACCEPTS, hint=hint), default)

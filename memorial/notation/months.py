"""Months as they are written in Portuguese."""

import re

import numpy as np
from numpy.typing import NDArray

from memorial.notation.words import fold

MONTH_NAMES = (
    "janeiro", "fevereiro", "março", "abril", "maio", "junho",
    "julho", "agosto", "setembro", "outubro", "novembro", "dezembro",
)  # fmt: skip
MONTH_SECONDS = 86400.0 * np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])  # no leap day
SHORT_MONTH_NAMES = tuple(name[:3] for name in MONTH_NAMES)
_NUMBERS = {
    spelling: number
    for number, name in enumerate(MONTH_NAMES, 1)
    for spelling in (fold(name), name[:3])
}


def month_number(name: str) -> int | None:
    """1 for "jan", "Jan." or "JANEIRO"; None for anything that is not a month's name."""
    return _NUMBERS.get(fold(name).rstrip("."))


def month_of(year: int, month: int) -> np.datetime64:
    return np.datetime64(f"{year:04d}-{month:02d}", "M")


def parse_month(text: str) -> np.datetime64 | None:
    """Read "jun/1948", "junho de 1948", "06/1948" or "1948-06"."""
    parts = [part for part in re.split(r"[_/.]+", fold(text)) if part != "de"]
    if len(parts) != 2:
        return None
    month, year = reversed(parts) if re.fullmatch(r"[0-9]{4}", parts[0]) else parts
    number = int(month) if re.fullmatch(r"[0-9]{1,2}", month) else month_number(month)
    if number is None or not 1 <= number <= 12 or not re.fullmatch(r"[0-9]{4}", year):
        return None
    return month_of(int(year), number)


def format_date(date: np.datetime64) -> str:
    """As in "1948", "jun/1948" or "05/06/1948", by the date's own precision."""
    year, *rest = str(date).split("-")
    if len(rest) == 1:
        return f"{SHORT_MONTH_NAMES[int(rest[0]) - 1]}/{year}"
    return "/".join([*reversed(rest), year])


def calendar_months(dates: NDArray[np.datetime64]) -> NDArray[np.int64]:
    """0 for January to 11 for December."""
    return dates.astype("datetime64[M]").astype(np.int64) % 12

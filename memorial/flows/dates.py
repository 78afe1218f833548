"""Dates as people and spreadsheets write them. A column's dates are read all in one way."""

import re
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from memorial.flows.limits import YEARS
from memorial.flows.numbers import whole_number
from memorial.flows.record import Log
from memorial.flows.table import Cell, Row, Table, cell_at, cell_text, key_of
from memorial.notation.months import MONTH_NAMES
from memorial.notation.words import fold

_ENGLISH = "january february march april may june july august september october november december"
_MONTHS = {
    spelling: number
    for names in (_ENGLISH.split(), map(fold, MONTH_NAMES))
    for number, name in enumerate(names, 1)
    for spelling in (name, name[:3], name[:4])
}
_CLOCK = re.compile(
    r"(?:^|[\sT,]+)([0-9]{1,2})(?::|h)([0-9]{2})?(?::([0-9]{2})(?:[.,][0-9]+)?)?(?:min|h)?"
    r"\s?([AaPp][Mm])?\s?(?:Z|UTC|[-+][0-9]{2}(?::?[0-9]{2})?)?$"
)
_SERIAL_ZERO = datetime(1899, 12, 30)
_SERIALS = range(367, 73051)  # 1901 to 2099
_LAST_SHORT_YEAR = 29  # as in Excel, 29 is 2029 and 30 is 1930
_SPLIT_TITLES = ("ano", "year", "aaaa", "yyyy"), ("mes", "month"), ("dia", "day", "dd")
_HOW_TO_WRITE = "Escreva as datas como em 31/01/1990, 1990-01-31 ou jan/1990."


class Stamp(NamedTuple):
    year: int  # below 100 if it was written with two digits
    month: int
    day: int = 0  # none in a month's date
    second: int = 0
    swappable: bool = False  # day and month were both numbers, in front of the year


def month_named(cell: Cell) -> int | None:
    """1 for "Jan", "JANEIRO" or "Q jan (m³/s)"; None for "jan-dez"."""
    words = key_of(cell).split("_") if isinstance(cell, str) and len(cell) < 30 else []
    found = [_MONTHS[word] for word in words if word in _MONTHS]
    return found[0] if len(found) == 1 and not any(word.isdigit() for word in words) else None


def without_dates(title: Cell) -> str:
    """The title's words, less any month's name and any year."""
    words = key_of(title).split("_")
    return "_".join(w for w in words if w not in _MONTHS and not re.fullmatch("(19|20)[0-9]{2}", w))


def _seconds(clock: re.Match[str]) -> int:
    hour, minute, second = (int(part or 0) for part in clock.groups()[:3])
    if clock[4]:
        hour = hour % 12 + 12 * (clock[4].lower() == "pm")
    return 3600 * hour + 60 * minute + second


def clock_seconds(cell: Cell) -> int | None:
    if isinstance(cell, time | datetime):
        return 3600 * cell.hour + 60 * cell.minute + cell.second
    if isinstance(cell, timedelta):
        return round(cell.total_seconds())
    clock = _CLOCK.search(cell) if isinstance(cell, str) and len(cell) < 60 else None
    return _seconds(clock) if clock else None


@lru_cache(maxsize=1024)
def _calendar(text: str) -> Stamp | None:
    if not re.search(r"[-/.\sA-Za-z]", text) or re.search(r"[0-9],[0-9]|^[-+]|[:;()]", text):
        return None
    parts = [p for p in re.findall("[0-9]+|[a-z]+", fold(text)) if p not in ("de", "o")]
    shape = "".join(
        {1: "n", 2: "n", 4: "Y"}.get(len(p), "?") if p.isdigit() else "M" if p in _MONTHS else "?"
        for p in parts
    )
    if "?" in shape or (shape in ("nY", "Yn") and "." in text and len(text) != 7):
        return None
    numbers = [_MONTHS.get(part) or int(part) for part in parts]
    if shape in ("nY", "MY", "Yn", "YM") or (shape == "Mn" and len(parts[1]) == 2):
        year, month = numbers if shape[0] == "Y" else reversed(numbers)
        return Stamp(year, month) if 1 <= month <= 12 and (shape == "Mn" or year in YEARS) else None
    order = {"Ynn": "ymd", "YMn": "ymd", "nnY": "dmy", "nnn": "dmy", "nMY": "dmy", "nMn": "dmy"}
    if not (roles := (order | {"MnY": "mdy"}).get(shape)):
        return None
    year, month, day = (numbers[roles.index(role)] for role in "ymd")
    return Stamp(year, month, day or 99, swappable=shape[:2] == "nn")


def _numeric(cell: Cell) -> Stamp | None:
    """As in 19900131, 199001 or a spreadsheet's count of days."""
    text = cell_text(cell).replace(",", ".")
    if match := re.fullmatch(r"((?:18|19|2[01])[0-9]{2})([01][0-9])([0-3][0-9])?", text):
        return Stamp(*(int(part or 0) for part in match.groups()))  # type: ignore[arg-type]
    if re.fullmatch(r"[0-9]{3,5}(\.[0-9]+)?", text) and int(float(text)) in _SERIALS:
        return stamp_of(_SERIAL_ZERO + timedelta(seconds=round(float(text) * 86400)))
    return None


def stamp_of(cell: Cell, *, numeric: bool = False) -> Stamp | None:
    """A bare number is a date only if `numeric`, which takes a header that says so."""
    if isinstance(cell, date):
        return Stamp(cell.year, cell.month, cell.day, clock_seconds(cell) or 0)
    if isinstance(cell, str) and 0 < len(cell) < 60:
        clock = _CLOCK.search(cell) if ":" in cell or "h" in cell else None
        if stamp := _calendar(cell[: clock.start()] if clock else cell):
            return stamp._replace(second=_seconds(clock)) if clock else stamp
    return _numeric(cell) if numeric and isinstance(cell, str | float) else None


def parse_date(text: str) -> np.datetime64 | None:
    """A year, a month or a day as the engineer types it: the day first, the year in full."""
    if re.fullmatch("[0-9]{4}", text := text.strip()):
        return np.datetime64(text, "Y") if int(text) in YEARS else None
    if not (stamp := stamp_of(text)) or stamp.year not in YEARS:
        return None
    try:
        return np.datetime64(date(*stamp[:2], stamp.day or 1), "D" if stamp.day else "M")
    except ValueError:
        return None


def parse_start(text: str) -> np.datetime64:
    if (start := parse_date(text)) is None or text.strip().isdigit():
        raise ValueError(
            "informe o mês da primeira vazão (jan/1990), se elas são mensais, ou o dia "
            "(01/01/1990), se são diárias."
        )
    return start


class DateColumns(NamedTuple):
    """One column of dates, or else a column for each of year, month and perhaps day."""

    first: int  # the date, or the year
    month: int | None = None
    day: int | None = None
    clock: int | None = None
    minute: int | None = None
    numeric: bool = False
    swappable: bool = False  # nothing says which of the two columns is the day's

    @classmethod
    def split_in(cls, header: Row) -> "DateColumns | None":
        keys = [key_of(cell) for cell in header]
        year, month, day = (
            next((at for at, key in enumerate(keys) if key in names), None)
            for names in _SPLIT_TITLES
        )
        return None if year is None or month is None else cls(year, month, day)

    @property
    def used(self) -> set[int]:
        return {at for at in self[:5] if at is not None}

    def stamp(self, row: Row) -> Stamp | None:
        first = cell_at(row, self.first)
        if self.month is None:
            stamp = stamp_of(first, numeric=self.numeric)
        else:
            named = cell_at(row, self.month)
            year, month = whole_number(first), whole_number(named) or month_named(named)
            day = 0 if self.day is None else whole_number(cell_at(row, self.day)) or None
            if year is None or not month or day is None:
                return None
            stamp = Stamp(year, month, day, swappable=self.swappable)
        if stamp and self.clock is not None:
            hour = cell_at(row, self.clock)
            second = clock_seconds(hour)
            if second is None:  # a bare hour, or a fraction of a day: only its identity matters
                second = whole_number(hour) or (round(hour * 86400) if type(hour) is float else 0)
            if self.minute is not None:
                second = 60 * second + (whole_number(cell_at(row, self.minute)) or 0)
            return stamp._replace(second=second)
        return stamp


Dated = tuple[int, Stamp]  # a row, and its date


def _month_comes_first(table: Table, dated: Sequence[Dated], monthly: bool, log: Log) -> bool:
    open_ = [(row, stamp) for row, stamp in dated if stamp.swappable]
    day_first = next((row for row, stamp in open_ if stamp.day > 12), None)
    month_first = next((row for row, stamp in open_ if stamp.month > 12), None)
    if day_first is not None and month_first is not None:
        raise table.fault(
            f"a data tem o mês antes do dia, ou não existe, mas a da linha {day_first + 1} tem o "
            f"dia antes do mês. {_HOW_TO_WRITE}",
            month_first,
        )
    unclear = next(((row, stamp) for row, stamp in open_ if stamp.day != stamp.month), None)
    if day_first is not None or month_first is not None or unclear is None:
        return month_first is not None
    days, months, years = ({stamp[part] for _, stamp in open_} for part in (2, 1, 0))
    # One date a month, year after year, is a monthly series and not twelve days of each January.
    if (monthly or len(years) > 1) and (len(days) == 1) != (months == {1}):
        return months == {1}
    if monthly:
        return False
    row, stamp = unclear
    if days == {1} and len(months) == 12:
        log.warnings["datas_ambiguas"] = (
            f"As datas, como a da linha {row + 1}, são ambíguas quanto ao dia e ao mês. Foram "
            "lidas como dia/mês/ano, o que dá os doze meses de um ano."
        )
        return False
    raise table.fault(
        f"a data {stamp.day:02d}/{stamp.month:02d}/{stamp.year:02d} é ambígua, pois nenhuma data "
        "do arquivo mostra se o dia vem antes do mês. Escreva-as como em 1990-01-31 ou "
        "31/jan/1990.",
        row,
    )


def full_year(year: int) -> int:
    return year if year >= 100 else year + (2000 if year <= _LAST_SHORT_YEAR else 1900)


def _report_short_years(table: Table, dated: Sequence[Dated], log: Log) -> None:
    short = {stamp.year: row for row, stamp in dated if stamp.year < 100}
    if _LAST_SHORT_YEAR in short:
        message = "com dois algarismos, o século é ambíguo. Escreva os anos com quatro."
        raise table.fault(message, short[_LAST_SHORT_YEAR])
    if short:
        years = [full_year(year) for year in short]
        log.warnings["ano_com_dois_digitos"] = (
            f"O arquivo traz anos com dois algarismos, lidos como de {min(years)} a {max(years)}. "
            "Confira o século."
        )


def _undo_spreadsheet_swap(table: Table, dated: Sequence[Dated], monthly: bool) -> Sequence[Dated]:
    """A spreadsheet in English takes 01/08/1990 for 8 January, and leaves 13/08/1990 as text."""
    fixed = [(row, stamp) for row, stamp in dated if not stamp.swappable]
    if not fixed or not all(0 < stamp.day <= 12 for _, stamp in fixed):
        return dated
    left = [stamp for _, stamp in dated if stamp.swappable]
    swapped = [row for row, stamp in fixed if stamp.day != stamp.month]
    if swapped and left[1:] and all(max(stamp.day, stamp.month) > 12 for stamp in left):
        raise table.fault(
            "só as datas até o dia 12 foram convertidas pela planilha, que deve ter trocado nelas "
            "o dia com o mês. Importe os dados de novo, com as datas como dia/mês/ano.",
            swapped[0],
        )
    years, months = ({stamp[part] for _, stamp in fixed} for part in (0, 1))
    if not left and months == {1} and (monthly or len(years) > 1):
        return [(row, stamp._replace(swappable=True)) for row, stamp in dated]
    return dated


def settle(table: Table, dated: Sequence[Dated], log: Log, *, monthly: bool = False) -> list[date]:
    """The real date of each stamp; a month's is its first day."""
    dated = _undo_spreadsheet_swap(table, dated, monthly)
    swap = _month_comes_first(table, dated, monthly, log)
    if swap:
        log.notes.append("As datas do arquivo trazem o mês no lugar do dia, e assim foram lidas.")
    _report_short_years(table, dated, log)
    dates = []
    for row, (year, month, day, _, swappable) in dated:
        if swap and swappable:
            month, day = day, month
        try:
            dates.append(date(full_year(year), month, day or 1))
        except ValueError:
            raise table.fault("esta data não existe no calendário. Corrija-a.", row) from None
        if dates[-1].year not in YEARS:
            message = f"o ano {year} está fora da faixa de {YEARS[0]} a {YEARS[-1]}. Corrija-o."
            raise table.fault(message, row)
    return dates


def unreadable_date(table: Table, row: int, column: int) -> Exception:
    cell = cell_text(cell_at(table.rows[row], column))
    what = f"não entendi a data “{cell}”" if cell else "a linha tem valores, mas não tem data"
    return table.fault(f"{what}. {_HOW_TO_WRITE}", row, column)

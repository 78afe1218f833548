"""What the engineer asks of a flow file, and what comes of reading it."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np

from memorial.errors import InputError
from memorial.flows.series import FlowSeries, counted_steps
from memorial.flows.table import key_of
from memorial.notation.months import format_date
from memorial.notation.numbers import format_number
from memorial.notation.units import Unit
from memorial.notation.words import counted, listing

_MOST_LISTED = 5


@dataclass(frozen=True)
class Selection:
    """The keys `posto`, `planilha`, `coluna`, `unidade` and `inicio`."""

    station: str = ""
    sheet: str = ""
    column: str = ""
    unit: Unit | None = None
    start: np.datetime64 | None = None  # a day or a month, for flows that have no dates


@dataclass
class Log:
    """All that was done to the data, in Portuguese. Warnings are by id."""

    notes: list[str] = field(default_factory=list)
    warnings: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class FlowRecord:
    series: FlowSeries
    layout: str  # as in "exportação de vazões do HidroWeb (ANA)"
    log: Log
    station: str = ""
    sheet: str = ""
    column: str = ""
    stated_means: FlowSeries | None = None  # of months that give a mean but no day

    @property
    def complete_months(self) -> int:
        if self.stated_means and not self.series.is_daily:
            return 0
        return int(self.series.monthly().known.sum())

    @property
    def origin(self) -> str:
        parts = [
            self.layout,
            f"em “{self.sheet}”" if self.sheet else "",
            f"posto {self.station}" if self.station else "",
            f"coluna “{self.column}”" if self.column else "",
        ]
        return ", ".join(filter(None, parts))


@dataclass(frozen=True)
class Candidate:
    """A series that a file offers. Its faults come up only if it is the one read."""

    sheet: str
    station: str
    read: Callable[[], FlowRecord]


class NotFlowsError(InputError):
    """A table of stages or rain. It matters only if the file has no table of flows."""


def some(items: Iterable[object], most: int = _MOST_LISTED, conjunction: str = "e") -> str:
    """As in "a, b, c e mais 7"."""
    texts = [str(item) for item in items]
    if len(texts) > most:
        return f"{', '.join(texts[:most])} e mais {len(texts) - most}"
    return listing(texts, conjunction)


def matching(wanted: str, names: Iterable[str]) -> list[str]:
    """The names that are the wanted one or, failing that, have it as their code or words."""
    key, options = key_of(wanted), list(dict.fromkeys(names))
    word = f"0*{int(key)}" if re.fullmatch("[0-9]{1,18}", key) else re.escape(key)

    def has_word(name: str) -> bool:
        other_code = key.isdigit() and re.search(r"\([0-9]+\)", name)  # 2 is not "ILHA 2 (28)"
        return not other_code and bool(re.search(f"(^|_){word}(_|$)", key_of(name)))

    tests: list[Callable[[str], object]] = [
        lambda name: name == wanted,
        lambda name: re.fullmatch(word, key_of(name)),
        lambda name: re.search(rf"\({word}\)", name),
        lambda name: re.fullmatch(word, key_of(re.sub(r"\(.*\)|\[.*\]", "", name))),
        lambda name: key and has_word(name),
    ]
    return next((found for test in tests if (found := list(filter(test, options)))), [])


def gap_summary(series: FlowSeries) -> str:
    """How much is missing and the longest gaps, or nothing if the series is whole."""
    gaps = series.gaps()
    if not gaps:
        return ""
    missing = int((~series.known).sum())
    longest = sorted(sorted(gaps, key=lambda gap: gap[0] - gap[1])[:3])
    spans = [" a ".join(dict.fromkeys(map(format_date, gap))) for gap in longest]
    share = format_number(100 * missing / len(series.dates), digits=2)
    return (
        f"{counted_steps(series, missing)} ({share} % do período), em "
        f"{counted(len(gaps), 'intervalo', 'intervalos')}"
        f"{'; os maiores são' if gaps[3:] else ':'} {listing(spans)}"
    )

"""A field that holds some of the months of the year."""

import re
from dataclasses import dataclass
from typing import Any

from memorial.notation.months import MONTH_NAMES, MONTH_SECONDS, month_number
from memorial.notation.words import listing
from memorial.project.fields import Leaf, leaf, scalar
from memorial.project.section import Reading
from memorial.project.tree import Items, Node

_ACCEPTS = "nov a abr, ou jan; fev; out a dez"


@dataclass(frozen=True)
class Season:
    months: frozenset[int]  # January is 0

    @property
    def seconds(self) -> float:
        """In a year of 365 days."""
        return float(MONTH_SECONDS[list(self.months)].sum())

    def __str__(self) -> str:
        spans = []
        for first in sorted(m for m in self.months if (m - 1) % 12 not in self.months):
            last = next(m for m in range(first, first + 12) if (m + 1) % 12 not in self.months)
            spans.append(" a ".join(dict.fromkeys([MONTH_NAMES[first], MONTH_NAMES[last % 12]])))
        return listing(spans) or "janeiro a dezembro"


def _month(text: str) -> int:
    number = int(text) if re.fullmatch("[0-9]{1,2}", text) else month_number(text)
    if number is None or not 1 <= number <= 12:
        raise ValueError(f"“{text[:20]}” não é um mês. Escreva como em {_ACCEPTS}.")
    return number - 1


def _parse(node: Node, reading: Reading) -> Season:
    text = ";".join(map(scalar, node)) if isinstance(node, Items) else scalar(node)
    months: set[int] = set()
    for span in re.split(r"[;,]| e ", " ".join(text.lower().split()).strip(";, ")):
        ends = re.split(r" (?:a|à|até|ate) |[-–]", span.strip().removeprefix("de "), maxsplit=1)
        first, last = _month(ends[0].strip()), _month(ends[-1].strip())
        months |= {(first + step) % 12 for step in range((last - first) % 12 + 1)}
    return Season(frozenset(months))


def season(title: str, *, hint: str = "") -> Any:
    return leaf(title, Leaf(_parse, _ACCEPTS, hint=hint))

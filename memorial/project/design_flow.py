"""A design flow that the river's series gives: "Q35", or a share of the mean."""

import re
from dataclasses import dataclass
from decimal import Decimal

from memorial.notation.numbers import spell
from memorial.notation.parsing import NumberStyle, parse_number
from memorial.notation.words import fold

_NUMBER = r"([0-9]{1,3}(?:[.,][0-9]{1,2})?)"
_DURATION = re.compile(rf"q_?{_NUMBER}_?%?|{_NUMBER}_?%_(?:de_permanencia|do_tempo)")
_MEAN = re.compile(
    rf"(?:{_NUMBER}_?(%|[x×*·]?)_?(?:d[ae]_)?)?"
    r"(?:q_?(?:mlt|m|med|media)|mlt|(?:vazao_)?media(?:_de_longo_(?:termo|periodo|prazo))?)"
)


@dataclass(frozen=True)
class DurationFlow:
    percent: Decimal

    def __str__(self) -> str:
        return f"Q{spell(self.percent)}"


@dataclass(frozen=True)
class MeanFlow:
    factor: Decimal

    def __str__(self) -> str:
        return "vazão média" if self.factor == 1 else f"{spell(self.factor)} × vazão média"


def flow_statistic(text: str, style: NumberStyle) -> DurationFlow | MeanFlow | None:
    """None if the text names none."""
    words = fold(text[:60])
    if re.fullmatch("q_?7[,._]10", words):
        raise ValueError("a Q7,10 é uma vazão de estiagem. Use uma permanência, como Q35.")
    if match := _DURATION.fullmatch(words):
        percent = parse_number(match[1] or match[2], style)
        if not 1 <= percent <= 99:
            raise ValueError("a permanência vai de 1 % a 99 %, como em Q35.")
        return DurationFlow(percent)
    if match := _MEAN.fullmatch(words):
        factor = parse_number(match[1] or "1", style) / (100 if match[2] == "%" else 1)
        if not Decimal("0.05") <= factor <= 5:
            raise ValueError("a vazão de projeto vai de 5 % a 500 % da média. Confira o número.")
        return MeanFlow(factor)
    return None

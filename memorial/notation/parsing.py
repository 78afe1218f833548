"""Reading numbers as Brazilians type them."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

_LONGEST_NUMBER = 40
_NUMBER = re.compile(
    r"""(?P<sign>[-+−–]?)\s*
    (?P<digits>[0-9]{1,3}(?:\ [0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[.,]?[0-9][0-9.,]*)
    (?:[eE](?P<power>[-+−]?[0-9]{1,3})(?![0-9])
      |\s*[x×*·]\s*10(?:\^|\*\*)?(?P<tens>[-−⁻][0-9⁰¹²³⁴-⁹]{1,2}
                                      |(?<=[\^*])[0-9]{1,2}|[⁰¹²³⁴-⁹]{1,2}))?""",
    re.VERBOSE,
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(\.[0-9]{3})+")
_PLAIN_POWER = str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789")


@dataclass
class NumberStyle:
    """What the numbers of one file show about its decimal mark.

    Read the file once; if `settled` then gives a style, read it again with that one.
    """

    point_is_decimal: bool = False
    point_groups: bool = False
    saw_comma: bool = False
    saw_point: bool = False
    ambiguous: list[str] = field(default_factory=list)  # numbers such as 1.450
    # "decimal" or "grouped", for those of them that could be read in one way only.
    plausible_readings: set[str] = field(default_factory=set)

    def learn(self, other: "NumberStyle") -> None:
        self.saw_comma |= other.saw_comma
        self.saw_point |= other.saw_point
        self.plausible_readings |= other.plausible_readings

    def settled(self) -> "NumberStyle | None":
        """How to read 1.450, if a number needs it and all the others agree."""
        marks = {"grouped"} if self.saw_comma else set()
        marks |= {"decimal"} if self.saw_point else set()
        marks = marks or self.plausible_readings
        if not self.ambiguous or len(marks) != 1:
            return None
        return NumberStyle(point_is_decimal="decimal" in marks, point_groups="grouped" in marks)


def _bare_digits(digits: str, style: NumberStyle) -> str:
    whole, comma, decimals = digits.partition(",")
    if comma:
        style.saw_comma = True
        if decimals.isdigit() and ("." not in whole or _GROUPED.fullmatch(whole)):
            return f"{whole.replace('.', '')}.{decimals}"
    elif "." not in digits:
        return digits
    elif _GROUPED.fullmatch(digits):
        if digits.count(".") > 1:
            style.plausible_readings.add("grouped")
            return digits.replace(".", "")
        style.ambiguous.append(digits)
        if style.point_groups:
            return digits.replace(".", "")
        if style.point_is_decimal:
            return digits
        raise ValueError(
            f"o número {digits} é ambíguo, pois o ponto pode separar milhares ou decimais. "
            f"Escreva {digits.replace('.', '')} ou {digits.replace('.', ',')}."
        )
    elif digits.count(".") == 1 and not digits.endswith("."):
        style.saw_point = True
        return digits
    raise ValueError(
        f"“{digits}” não é um número válido. Use uma só vírgula, para os decimais (1.234,5)."
    )


def split_number(text: str, style: NumberStyle) -> tuple[Decimal, str]:
    """The number at the start of the text, with its digits as typed, and what follows it."""
    text = text.strip()
    match = _NUMBER.match(text)
    if not match or len(match["digits"]) > _LONGEST_NUMBER:
        raise ValueError(f"esperava um número, mas encontrei “{text[:_LONGEST_NUMBER]}”.")
    power = (match["power"] or match["tens"] or "").translate(_PLAIN_POWER)
    # Nobody groups thousands in front of a power of ten.
    marks = NumberStyle(point_is_decimal=True) if power and "," not in match["digits"] else style
    digits = _bare_digits(match["digits"].replace(" ", ""), marks)
    sign = "-" if match["sign"] not in ("", "+") else ""
    return Decimal(f"{sign}{digits}e{power or 0}"), text[match.end() :].strip()


def parse_number(text: str, style: NumberStyle) -> Decimal:
    number, rest = split_number(text, style)
    if rest:
        raise ValueError(f"esperava só um número, mas encontrei “{text[:_LONGEST_NUMBER]}”.")
    return number

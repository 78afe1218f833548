"""Cells as flows. The decimal mark is the one that the table's own numbers show."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from memorial.flows.table import Cell, cell_text, key_of

_GAPS = {"", "na", "n_a", "nan", "null", "none", "nd", "n_d", "sd", "s_d", "s_i", "x", "falha"}
_GAPS |= {"sem_dado", "sem_dados", "sem_leitura", "s_dado", "s_dados", "vazio"}
_NUMBER = re.compile(r"([-+]?)([0-9.,]*[0-9][0-9.,]*)([eE][-+]?[0-9]{1,3})?")
_DISGUISE = re.compile(r"""^(?:'|=")|"$|(?<=[0-9]) (?=[0-9]{3}(?![0-9]))|(?<=^[-+]) """)
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(\{mark}[0-9]{{3}})+") for mark in ".,"}
_OTHER = {".": ",", ",": "."}


def is_gap(cell: Cell) -> bool:
    if not isinstance(cell, str) or cell[:1].isdigit() or (key := key_of(cell)) not in _GAPS:
        return False
    return bool(key) or not any(map(str.isalnum, cell))


def _parts(text: str) -> re.Match[str] | None:
    if len(text) > 40:
        return None
    return _NUMBER.fullmatch(text) or _NUMBER.fullmatch(
        _DISGUISE.sub("", text.replace("−", "-").replace("–", "-"))
    )


def is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or (isinstance(cell, str) and bool(_parts(cell)))


def whole_number(cell: Cell) -> int | None:
    if isinstance(cell, float):
        return int(cell) if cell.is_integer() else None
    match = re.fullmatch(r"'?([0-9]{1,9})(?:[.,]0{1,2})?", cell) if isinstance(cell, str) else None
    return int(match[1]) if match else None


def _evident_mark(digits: str) -> str:
    """The decimal mark that these digits prove, if they prove one."""
    marks = [mark for mark in digits if mark in _OTHER]
    if len(set(marks)) == 2:
        return marks[-1]
    if marks[1:]:
        return _OTHER[marks[0]]
    return marks[0] if marks and not _GROUPED[marks[0]].fullmatch(digits) else ""


def _digits(cells: Iterable[Cell]) -> set[str]:
    return {parts[2] for cell in set(cells) if isinstance(cell, str) and (parts := _parts(cell))}


@dataclass(frozen=True)
class NumberReader:
    """`decimal` and `grouping` say how to take the one mark of "1.234" or "1,234"."""

    decimal: str
    grouping: str

    @classmethod
    def of(
        cls, cells: Iterable[Cell], around: Iterable[Cell] = (), *, never_grouped: bool = False
    ) -> "NumberReader":
        """`around` is the rest of the table, which is heard only if the cells settle nothing."""
        numbers = _digits(cells)
        marks = {digits: mark for digits in numbers if (mark := _evident_mark(digits))}
        if len(evident := set(marks.values())) == 1:
            mark = evident.pop()
            return cls(mark, _OTHER[mark] * any(_OTHER[mark] in digits for digits in marks))
        if evident:
            return cls(",", "")
        # Beside 987, the mark of 1,234 may well set thousands apart.
        if any(len(digits) == 3 and digits.isdigit() for digits in numbers):
            return cls("." * never_grouped, "")
        if never_grouped:
            return cls(",.", "")
        fine = (each for each in _digits(around) if each[-2:].isdigit())  # not "Tabela 3.1"
        pointed = set(map(_evident_mark, fine)) - {""} == {"."}
        return cls("." if pointed else ",", "")

    def _plain(self, digits: str, has_power: bool) -> str:
        mark = _evident_mark(digits)
        if not mark and not digits.isdigit():
            only = digits[-4]
            if only not in self.decimal + self.grouping and not has_power:
                raise ValueError(
                    f"o número {digits} é ambíguo, pois pode valer {digits.replace(only, '')} ou "
                    f"{digits.replace(only, ',')}. Salve o arquivo com vírgula decimal e sem "
                    "separador de milhares, com o mesmo número de decimais, ou como xlsx."
                )
            mark = only if only in self.decimal or has_power else _OTHER[only]
        if not mark:
            return digits
        whole, _, decimals = digits.partition(mark)
        other = _OTHER[mark]
        if (decimals and not decimals.isdigit()) or (
            other in whole and not _GROUPED[other].fullmatch(whole)
        ):
            raise ValueError(f"“{digits}” não é um número válido. Corrija-o.")
        return f"{whole.replace(other, '')}.{decimals}"

    def read(self, cell: Cell) -> float:
        """NaN for a gap. Raises ValueError with the message to show."""
        if isinstance(cell, float):
            return cell
        if isinstance(cell, str) and (parts := _parts(cell)):
            return float(parts[1] + self._plain(parts[2], bool(parts[3])) + (parts[3] or ""))
        if is_gap(cell):
            return math.nan
        raise ValueError(
            f"esperava uma vazão, mas encontrei “{cell_text(cell)}”. Deixe só o número ou, para "
            "marcar uma falha, deixe em branco."
        )

"""A text file as a table, whatever separates its columns."""

import csv
import re
from collections.abc import Sequence

from memorial.errors import InputError, Problem
from memorial.flows.limits import HEAD_ROWS, Budget
from memorial.flows.table import SPACES, Row, Table

_QUOTED = re.compile(r'"[^"]*"')
_SPACED_NUMBERS = re.compile(r"[^\s,]+(?:\s+(?:[0-9]+:[0-9:]+|[-−]?[0-9][0-9.]*(?:,[0-9]+)?|-+))+")
_WORD = re.compile(r'"([^"]*)"|(\S+(?: [(\[][^)\]]{1,20}[)\]])?)')
# ONS's vazoes.txt, whose widest numbers touch one another.
_FIXED_WIDTH = re.compile(r"([ 0-9]{2}[0-9]) ([0-9]{4})" + r"([ 0-9-]{5}[0-9])" * 12 + r"\s*")
_LONGEST_SAMPLE = 2000


def _separator(lines: Sequence[str]) -> str:
    """The mark that most lines have. Titles weigh little, because numbers outnumber them."""
    sample = [line[:_LONGEST_SAMPLE] for line in lines if re.search("[0-9]", line)]
    sample = [line for line in sample if re.match(r'[\s";,|]*[0-9]', line)] or sample
    bare = [_QUOTED.sub("0", line) for line in sample]
    for mark in ";\t|":
        if 2 * sum(mark in line for line in bare) > len(bare):
            return mark
    commas = sum("," in line and not _SPACED_NUMBERS.fullmatch(line.strip()) for line in bare)
    return "," if 2 * commas > len(bare) else SPACES


def _words(line: str) -> list[str]:
    if fixed := _FIXED_WIDTH.fullmatch(line):
        return [field.strip() for field in fixed.groups()]
    return [quoted or word for quoted, word in _WORD.findall(line)]


def _rows(lines: Sequence[str], separator: str, place: str) -> list[Row]:
    if separator == SPACES:
        return [_words(line) for line in lines]
    rows: list[Row] = []
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True)
    unclosed = "há aspas sem fechar, ou um texto longo demais. Corrija a linha."
    try:
        for row in reader:
            # A quoted cell may hold line breaks, but must not swallow lines of data.
            swallowed = lines[len(rows) + 1 : reader.line_num]
            if swallowed and any(re.match(r"\s*[0-9]{1,4}[-/.;,\t]", line) for line in swallowed):
                raise InputError(Problem(unclosed, place, len(rows) + 1))
            rows += [[cell.strip() for cell in row], *[()] * len(swallowed)]
    except csv.Error as error:
        raise InputError(Problem(unclosed, place, len(rows) + 1)) from error
    return rows


def text_table(text: str, place: str, name: str, budget: Budget) -> Table:
    if re.fullmatch(r'(?:"[^"\n]*[;,\t][^"\n]*"\n+){3}', "".join(_last_lines(text))):
        text = re.sub(r'(?m)^"(.*)"$', r"\1", text)  # a spreadsheet took each line for one cell
    head = text.split("\n", HEAD_ROWS)[:HEAD_ROWS]
    separator = _separator(head)

    def load() -> list[Row]:
        lines = text.count("\n") + 1
        cells = text.count(separator) // (4 if separator == SPACES else 1)
        budget.load(place, lines, lines + cells)
        return _rows(text.split("\n"), separator, place)

    if separator != SPACES:
        Budget().load(place, 0, sum(line.count(separator) for line in head))
    sample = [line[: 50 * _LONGEST_SAMPLE] for line in head]
    return Table(place, name, _rows(sample, separator, place), load, separator)


def _last_lines(text: str) -> list[str]:
    return [f"{line}\n" for line in text[-3 * _LONGEST_SAMPLE :].rstrip().split("\n")[-3:]]

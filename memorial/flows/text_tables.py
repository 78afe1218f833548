"""A text file as a table, whatever separates its columns."""

import csv
import re
from collections.abc import Sequence

from memorial.errors import InputError, Problem
from memorial.flows.limits import HEAD_ROWS, Budget
from memorial.flows.table import SPACES, Row, Table

_QUOTED = re.compile(r'"[^"]*"')
_SPACED_NUMBERS = re.compile(r"[^\s,]+(?:\s+(?:[0-9]+:[0-9:]+|[-−]?[0-9][0-9.]*(?:,[0-9]+)?|-+))+")
_LONE_NUMBER = re.compile(r"-?(?:[0-9]{1,3}\.[0-9]{3}|[0-9]{1,4}),[0-9]+")
_WORD = re.compile(r'"([^"]*)"|(\S+(?: [(\[][^)\]]{1,20}[)\]])?)')
# ONS's vazoes.txt, whose widest numbers touch one another.
_FIXED_WIDTH = re.compile(r"([ 0-9]{2}[0-9]) ([0-9]{4})" + r"([ 0-9-]{5}[0-9])" * 12 + r"\s*")
_LONGEST_SAMPLE = 2000


def _separator(lines: Sequence[str]) -> str:
    """The mark on the lines that hold most of the numbers, so that titles weigh little."""
    sample = [line[:_LONGEST_SAMPLE].strip(" ") for line in lines]
    sample = [line.replace(",", ".") if _LONE_NUMBER.fullmatch(line) else line for line in sample]
    weighted = [(_QUOTED.sub("0", line), len(re.findall("[0-9]+", line))) for line in sample]
    half = sum(weight for _, weight in weighted) / 2
    for mark in ";\t|,":
        marked = (pair for pair in weighted if mark in pair[0])
        if mark == ",":  # it may be only the decimal mark of columns set apart by blanks
            marked = (pair for pair in marked if not _SPACED_NUMBERS.fullmatch(pair[0]))
        if sum(weight for _, weight in marked) > half:
            return mark
    return SPACES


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
    if _lines_are_quoted(text):
        text = re.sub(r'(?m)^"(.*)"$', r"\1", text)  # a spreadsheet took each line for one cell
    head = text.split("\n", HEAD_ROWS)[:HEAD_ROWS]
    separator = _separator(head)

    def load() -> list[Row]:
        lines = text.count("\n") + 1
        cells = text.count(separator) - (text.count("  ") if separator == SPACES else 0)
        budget.load(place, lines, lines + cells)
        return _rows(text.split("\n"), separator, place)

    if separator != SPACES:
        Budget().load(place, 0, sum(line.count(separator) for line in head))
    sample = [line[: 50 * _LONGEST_SAMPLE] for line in head]
    return Table(place, name, _rows(sample, separator, place), load, separator)


def _lines_are_quoted(text: str) -> bool:
    last = text[-3 * _LONGEST_SAMPLE :].rstrip().split("\n")[-3:]
    return all(_QUOTED.fullmatch(line) and re.search("[;,\t]", line) for line in last)

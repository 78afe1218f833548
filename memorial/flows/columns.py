"""Which column of a list holds the flows. One does only on evidence; in doubt, all are listed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from memorial.flows import labels
from memorial.flows.numbers import is_gap, is_number, whole_number
from memorial.flows.record import Log, Selection, matching, some
from memorial.flows.table import DOUBLE_COMMA, Cell, Table, cell_text, column_letters, key_of

_MOST_OPTIONS = 200
# Beside a column of flows, these title another version of it.
_VERSION = re.compile(
    r"(^|_)(obs|sim|calc|(observ|simul|calcul|estim|model|regionaliz|ajust|adot|naturaliz)ad[ao]s?"
    r"|(consist|corrig|preench|med|estend)id[ao]s?|brut[ao]s?|natural|transposta|prevista"
    r"|observed|simulated)(_|$)"
)
# These say nothing of the measure, or name a station.
_NEUTRAL = re.compile(
    r"(^|_)(valor(es)?|values?|dados?|serie|media|mensal|diaria|rio|ribeirao|corrego|posto|estacao"
    r"|usina|pch|cgh|uhe|x?[0-9]+)(_|$)"
)
_NOT_THE_RIVER = re.compile("turbin|vertid|deflu|outorg|remanesc|sanitari|ecologic|captad")
# Flows, but no proof that the columns beside them are not the river's.
_DERIVED = re.compile(
    rf"{_NOT_THE_RIVER.pattern}|q_?[0-9]|mlt|max|min(_|$|im)|sim(_|$|ul)|calc|projeto|referencia"
)
_SERIALS = range(7306, 73051)  # a spreadsheet's count of days, from 1920 to 2099
_CALENDAR_STEPS = {0, 1, 28, 29, 30, 31}
_CODES = range(5)


@dataclass(frozen=True)
class ValueColumn:
    at: int
    title: str
    cells: Sequence[Cell]  # consecutive ones, from the top

    def __str__(self) -> str:
        letters = column_letters(self.at)
        return f"“{self.title}” ({letters})" if self.title else letters

    @property
    def numbers(self) -> list[int | None]:
        """None for one that is not whole."""
        return [whole_number(cell) for cell in self.cells if is_number(cell)]

    @property
    def holds_codes(self) -> bool:
        return all(number in _CODES for number in self.numbers)

    @property
    def measure(self) -> str:
        """What it holds in place of flows, if its title or its numbers tell."""
        serials = [n for n in self.numbers if n is not None and n in _SERIALS]
        steps = {abs(b - a) for a, b in pairwise(serials)}
        if len(self.numbers) == len(serials) > 4 and {0} != steps <= _CALENDAR_STEPS:
            return "datas (números de série de planilha)"
        return labels.column_measure(self.title)


def holds_numbers(cells: Sequence[Cell]) -> bool:
    filled = [cell for cell in cells if not is_gap(cell)]
    return 2 * sum(map(is_number, filled)) > len(filled)


def _options(columns: Sequence[ValueColumn]) -> str:
    return some(columns, _MOST_OPTIONS, "ou")


def likely(table: Table, columns: Sequence[ValueColumn], top: int) -> list[ValueColumn]:
    """Raises NotFlowsError if every one holds something else."""
    plain = [each for each in columns if not labels.names_qualifier(each.title)] or list(columns)
    possible = [each for each in plain if not each.measure]
    if not possible:
        measures = some(dict.fromkeys(each.measure for each in plain))
        raise labels.not_flows(table, measures, top)
    titles = [key_of(each.title) for each in possible if labels.names_flow(each.title)]
    if all(map(_DERIVED.search, titles)):
        return possible
    return [
        each
        for each in possible
        if labels.names_flow(each.title)
        or (_VERSION.search(key_of(each.title)) and not each.holds_codes)
    ]


def asked_for(
    table: Table, columns: Sequence[ValueColumn], wanted: Selection, by_station: bool = False
) -> list[ValueColumn]:
    """Those that `coluna` names or, where stations have no column of their own, `posto`."""
    asked = wanted.column or ("" if by_station else wanted.station)
    named = matching(asked, [each.title for each in columns]) if asked else []
    found = [each for each in columns if each.title in named]
    if not wanted.column or any(key_of(each.title) == key_of(asked) for each in found):
        return found
    lettered = [c for c in columns if asked.upper() in (column_letters(c.at), str(c.at + 1))]
    if not (found or lettered):
        raise table.fault(
            f"não há a coluna “{cell_text(asked)}”. Em coluna, use {_options(columns)}."
        )
    return found or lettered


def _require_evidence(table: Table, only: ValueColumn, company: bool, top: int, log: Log) -> None:
    key = key_of(only.title)
    if not key or labels.names_flow(only.title) or labels.stated_units(only.title):
        return
    if company:
        raise table.fault(
            f"nenhuma coluna tem título de vazão, e só {only} poderia sê-lo. Se for, informe-a em "
            "coluna; se não, use o arquivo de vazões do posto.",
            top,
        )
    above = f"{labels.titles_above(table, top)} {table.name}"
    if not (_NEUTRAL.search(key) or labels.names_flow(above)):
        log.warnings["coluna_presumida"] = (
            f"Nada no arquivo diz que a coluna {only} é de vazões, e ela só foi lida por ser a "
            "única. Confirme-a em coluna."
        )


def choose(
    table: Table,
    columns: Sequence[ValueColumn],
    top: int,
    wanted: Selection,
    log: Log,
    by_station: bool = False,
) -> ValueColumn:
    """`top` is the first row of the header."""
    asked = asked_for(table, columns, wanted, by_station)
    overruled = len(asked) == 1 and wanted.column and wanted.unit
    found = asked if overruled else likely(table, asked or columns, top)
    if len(found) > 1:
        untitled = table.separator == "," and not any(each.title for each in columns)
        hint = f" Se deveria haver só uma, {DOUBLE_COMMA}" * untitled
        raise table.fault(
            "há mais de uma coluna que pode ser a de vazões. Escolha uma, em coluna: "
            f"{_options(found)}.{hint}"
        )
    if not asked:
        _require_evidence(table, found[0], any(each.measure for each in columns), top, log)
        if _NOT_THE_RIVER.search(key_of(found[0].title)):
            log.warnings["vazao_nao_natural"] = (
                f"A coluna {found[0]} foi lida como a vazão do rio, mas o título sugere outra "
                "coisa. Confirme-a em coluna."
            )
    return found[0]

"""Any flow file to a series. The format is told by the content, never by the name."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath

from memorial.errors import InputError, Problem
from memorial.files import decode, once, read_bytes
from memorial.flows import (
    dated_list,
    grid,
    hidroweb,
    ons,
    other_tables,
    transposed_grid,
    undated,
    web_services,
    workbooks,
)
from memorial.flows.archives import ZIP_MARKS, unpack
from memorial.flows.limits import DEEPEST_NESTING, LARGEST_FILE, MOST_COLUMNS, Budget, past_limit
from memorial.flows.record import Candidate, FlowRecord, NotFlowsError, Selection, matching, some
from memorial.flows.table import Table, cell_text
from memorial.flows.text_tables import text_table
from memorial.notation.words import counted

# From the most particular layout to the most general.
_LAYOUTS = (
    hidroweb.find,
    grid.find,
    ons.find,
    transposed_grid.find,
    grid.find_headless,
    dated_list.find,
)
_MOST_OPTIONS = 600
_SYSTEM_FILES = (".", "~$", "Thumbs.db")  # left in zips by macOS, Excel and Windows
_UNREADABLE = {
    b"%PDF": "um PDF",
    b"\x00\x01\x00\x00Standard": "um banco de dados do Access",
    b"Rar!": "um arquivo rar",
    b"7z\xbc\xaf": "um arquivo 7z",
    b"\x1f\x8b": "um arquivo gz",
    b"\x89PNG": "uma imagem",
    b"\xff\xd8\xff": "uma imagem",
}
_UNKNOWN = (
    "não reconheci nenhuma série de vazões: não há linhas de dados, ou o formato é outro. Use uma "
    "exportação do HidroWeb ou do ONS, uma tabela com o cabeçalho Ano;Jan;…;Dez, ou uma lista com "
    "o cabeçalho Data;Vazão."
)


@dataclass
class _Search:
    """Goes through a file and all that it holds, noting why each part gave no series."""

    wanted: Selection
    budget: Budget = field(default_factory=Budget)
    reasons: list[Problem] = field(default_factory=list)
    tables: int = 0

    def _in_table(self, table: Table) -> list[Candidate]:
        self.tables += 1
        try:
            other_tables.refuse_those_of_ana(table)
            if max(map(len, table.head), default=0) > MOST_COLUMNS:
                raise NotFlowsError(past_limit(table.place, MOST_COLUMNS, "colunas").problems)
            if found := next(filter(None, (find(table, self.wanted) for find in _LAYOUTS)), []):
                return found
            if self.wanted.start is None:
                other_tables.refuse_undated(table)
            return undated.find(table, self.wanted)
        except NotFlowsError as error:
            self.reasons += error.problems
            return []

    def _in_document(self, text: str, place: str, name: str) -> Iterator[Candidate]:
        try:
            for table in web_services.document_tables(text, place, name, self.budget):
                yield from self._in_table(table)
        except NotFlowsError as error:
            self.reasons += error.problems

    def _in_workbook(self, content: bytes, place: str, name: str) -> Iterator[Candidate]:
        for table in workbooks.sheet_tables(content, place, name, self.budget):
            yield from self._in_table(table)

    def _in_zip(self, content: bytes, place: str, name: str, depth: int) -> Iterator[Candidate]:
        members = unpack(content, place, self.budget)
        if workbooks.is_workbook(members):
            workbooks.check_extent(members, place)
            yield from self._in_workbook(content, place, name)
            return
        if depth == DEEPEST_NESTING:
            raise past_limit(place, DEEPEST_NESTING, "níveis de zip dentro de zip")
        for path, member in members.items():
            if not PurePosixPath(path).name.startswith(_SYSTEM_FILES):
                shown = cell_text(path, 120)
                yield from self.candidates(member, f"{place} › {shown}", shown, depth + 1)

    def candidates(self, content: bytes, place: str, name: str, depth: int) -> Iterator[Candidate]:
        kinds = [kind for mark, kind in _UNREADABLE.items() if content.startswith(mark)]
        if content.startswith(ZIP_MARKS):
            yield from self._in_zip(content, place, name, depth)
        elif content.startswith(workbooks.XLS_MARK):
            yield from self._in_workbook(content, place, name)
        elif ons.is_binary(content):
            yield from ons.find_binary(content, place, name, self.wanted)
        elif kinds:
            message = f"o arquivo é {kinds[0]}. Exporte as vazões como CSV, TXT ou xlsx."
            self.reasons.append(Problem(message, place))
        else:
            Budget().load(place, max(content.count(b"\n"), content.count(b"\r")), 0)
            text = decode(content)
            if not text.strip():
                self.reasons.append(Problem("o arquivo está vazio. Exporte-o de novo.", place))
            elif web_services.is_document(text):
                yield from self._in_document(text, place, name)
            elif "\0" not in text[:1000]:
                yield from self._in_table(text_table(text, place, name, self.budget))


def _narrow(found: list[Candidate], wanted: Selection, place: str) -> Candidate:
    def refusal(message: str, options: list[str]) -> InputError:
        listed = some(dict.fromkeys(options), _MOST_OPTIONS, "ou")
        return InputError(Problem(f"{message}: {listed}.", place))

    sheets = [each.sheet for each in found if each.sheet]
    if wanted.sheet and sheets:
        if not (names := matching(wanted.sheet, sheets)):
            message = f"não há vazões na planilha “{cell_text(wanted.sheet)}”. Em planilha, use"
            raise refusal(message, [f"“{name}”" for name in sheets])
        found = [each for each in found if each.sheet in names]
    stations = [each.station for each in found if each.station]
    if wanted.station and (names := matching(wanted.station, stations)):
        found = [each for each in found if each.station in names]
    elif wanted.station and stations:
        message = f"não há vazões do posto “{cell_text(wanted.station)}”. Em posto, use"
        raise refusal(message, stations)
    elif wanted.station and (names := matching(wanted.station, (each.sheet for each in found))):
        found = [each for each in found if each.sheet in names]
    stations = [each.station for each in found if each.station]
    one_sheet = len({each.sheet for each in found}) == 1
    if len(set(stations)) > 1 and (one_sheet or len(stations) == len(found)):
        raise refusal("o arquivo tem vazões de mais de um posto. Escolha um, em posto", stations)
    if found[1:]:
        message = "o arquivo tem mais de uma tabela de vazões. Escolha uma, em planilha"
        raise refusal(message, [f"“{each.sheet}”" for each in found])
    return found[0]


def _report_zeros(record: FlowRecord) -> None:
    values = record.series.values
    if zeros := int((values == 0).sum()):
        count = counted(zeros, "vazão nula", "vazões nulas")
        text = f"Há {count} no arquivo. Zero conta como rio seco, e não como falha."
        if values[-1] == 0 and not record.series.is_daily:
            remedy = "Se os zeros do fim só completam a tabela, apague-os."
            record.log.warnings["zeros_no_fim"] = f"{text} {remedy}"
        else:
            record.log.notes.append(text)


def read_flows(path: Path, wanted: Selection | None = None) -> FlowRecord:
    """Raises InputError, with the cause and the place, if the file is not exactly one series."""
    selection = wanted or Selection()
    # A project's alternatives share one reading, and each adds its own notes to its copy.
    return deepcopy(once((path, selection), lambda: _read(path, selection)))


def _read(path: Path, wanted: Selection) -> FlowRecord:
    place = str(path)
    search = _Search(wanted)
    found = list(search.candidates(read_bytes(path, LARGEST_FILE), place, "", 0))
    if not found:
        raise InputError(search.reasons[:3] or Problem(_UNKNOWN, place))
    chosen = _narrow(found, wanted, place)
    record = chosen.read()
    _report_zeros(record)
    unused = ["planilha"] * bool(wanted.sheet and not chosen.sheet)
    unused += ["coluna"] * bool(wanted.column and not record.column)
    unused += ["inicio"] * (wanted.start is not None and record.layout != undated.UNDATED)
    if unused:
        record.log.warnings["escolha_sem_efeito"] = (
            f"O arquivo de vazões não oferece escolha de {some(unused)}: o que foi informado "
            "não teve efeito."
        )
    if wanted.station and not (
        chosen.station or matching(wanted.station, [record.column, chosen.sheet])
    ):
        record.log.notes.append("O arquivo não identifica o posto, que é o informado no projeto.")
    station = chosen.station or cell_text(wanted.station)
    return replace(record, station=station, sheet=chosen.sheet if search.tables > 1 else "")

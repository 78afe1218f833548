"""The records of a JSON or XML answer, such as those of ANA's web services, as tables."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any
from xml.parsers import expat

from memorial.errors import InputError, Problem
from memorial.flows import labels
from memorial.flows.limits import (
    DEEPEST_TREE,
    HEAD_ROWS,
    MOST_COLUMNS,
    MOST_FIELDS,
    Budget,
    past_limit,
)
from memorial.flows.record import NotFlowsError
from memorial.flows.table import Cell, RecordTable, Row, Table, cell_text, key_of

Fields = dict[str, Any]
Records = dict[str, list[dict[str, Cell]]]  # by where they stand in the document

_JSON = re.compile(r'\s*(\[\s*)*\{\s*["}]|\s*\[\s*\]\s*$')
_XML = re.compile(r"(?s)\s*<(?:[?!]|[A-Za-z_].{0,2000}?(?:</|/>|><))")
_PAGE = re.compile(
    r"(?i)<(!doctype html|html|table[ >].*<tr|\?mso-application|(ss:)?workbook)", re.S
)
_DAY = re.compile(r"(?i)(vazao_?)[0-9]{1,2}")
_POINT = re.compile(r"-?[0-9]{1,15}\.[0-9]{1,20}")
_COMMA = re.compile(r"-?[0-9.]+,[0-9]+")
_BOOKKEEPING = ("xmlns", "diffgr:", "msdata:", "xsi:")
_BLANKS = re.compile(r"\s*")
_REMEDY = "Baixe-o de novo."


def is_document(text: str) -> bool:
    return bool(_JSON.match(text) or _XML.match(text))


def _json(text: str, place: str) -> list[Any]:
    """Answers may follow one another, as when they are saved year by year in one file."""

    def fields(pairs: list[tuple[str, Any]]) -> Fields:
        found = dict(pairs)
        for name, value in pairs if len(found) < len(pairs) else ():
            if found[name] != value:
                message = f"o campo “{cell_text(name)}” se repete em um registro, com outro valor."
                raise InputError(Problem(f"{message} Mantenha só um.", place))
        return found

    decoder = json.JSONDecoder(parse_int=str, parse_constant=str, object_pairs_hook=fields)
    documents, at = [], 0
    try:
        while (blanks := _BLANKS.match(text, at)) and blanks.end() < len(text):
            document, at = decoder.raw_decode(text, blanks.end())
            documents.append(document)
    except json.JSONDecodeError as error:
        message = f"o JSON está danificado ou incompleto. {_REMEDY}"
        raise InputError(Problem(message, place, error.lineno)) from error
    except RecursionError as error:
        raise past_limit(place, DEEPEST_TREE, "níveis") from error
    return documents


def _xml(text: str, place: str) -> Fields:
    """In the shape of JSON. Without a DOCTYPE there are no entities, inside the file or out."""
    stack: list[tuple[Fields, list[str]]] = [({}, [])]
    parser = expat.ParserCreate()

    def fault(message: str) -> InputError:
        return InputError(Problem(message, place, parser.CurrentLineNumber))

    def refuse_doctype(*_: object) -> None:
        raise fault("por segurança, não se lê XML com DOCTYPE ou entidades. Apague a declaração.")

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(stack) > DEEPEST_TREE:
            raise past_limit(place, DEEPEST_TREE, "níveis")
        stack.append(({k: v for k, v in attributes.items() if not k.startswith(_BOOKKEEPING)}, []))

    def end(tag: str) -> None:
        (fields, pieces), parent = stack.pop(), stack[-1][0]
        name, value = tag.rpartition(":")[2], "".join(pieces).strip()
        if name == "schema":
            return
        is_leaf = len(fields) < 2 and not any(isinstance(f, list) for f in fields.values())
        if (value and all(map(labels.names_unit, fields))) or (is_leaf and not fields):
            if parent.setdefault(name, value) != value and value and parent[name] != "":
                raise fault(
                    f"o campo “{cell_text(name)}” se repete em um registro. Mantenha só um."
                )
            parent[name] = parent[name] or value
            parent.update(fields if labels.names_flow(name) else {})
        else:
            if not isinstance(parent.get(name), list):
                parent[name] = []
            parent[name].append(fields | ({name: value} if value else {}))

    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse_doctype
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda data: stack[-1][1].append(data)
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise fault(f"o XML está danificado ou incompleto. {_REMEDY}") from error
    return stack[0][0]


def _is_series(value: object) -> bool:
    return isinstance(value, list) and any(isinstance(item, dict) for item in value)


def _cell(value: object) -> Cell:
    return value if isinstance(value, float) else "" if value is None else str(value).strip()


def _scalars(node: Fields) -> dict[str, Cell]:
    return {k: _cell(value) for k, value in node.items() if not isinstance(value, dict | list)}


def _collect(node: Any, path: Sequence[str], around: dict[str, Cell], found: Records) -> None:
    """A record takes the station and the unit from what stands around it."""
    if isinstance(node, list):
        for item in node:
            _collect(item, path, around, found)
    elif isinstance(node, dict):
        own, inner = _scalars(node), {k: v for k, v in node.items() if isinstance(v, dict | list)}
        for name, value in list(inner.items()):
            if isinstance(value, dict) and len(_scalars(value)) == len(value):
                own = _scalars(value) | own
                del inner[name]
        if len(own) > 1 and not any(map(_is_series, inner.values())):
            found["/".join(path)].append(around | own)
        shared = (
            {k: v for k, v in own.items() if labels.names_station(k) or labels.names_unit(k)}
            if inner
            else {}
        )
        for name, value in inner.items():
            _collect(value, [*path, name], around | shared, found)


def _table(records: list[dict[str, Cell]], place: str, name: str, budget: Budget) -> Table:
    titles = list(dict.fromkeys(title for record in records for title in record))
    if days := [match for title in titles if (match := _DAY.fullmatch(title))]:
        # The services leave out the fields that are empty.
        present = {int(match[0][len(match[1]) :]) for match in days}
        titles += [f"{days[0][1]}{day:02d}" for day in range(1, 32) if day not in present]
    if len(titles) > MOST_COLUMNS:
        raise past_limit(place, MOST_COLUMNS, "colunas")
    budget.load(place, len(records), len(records) * len(titles))
    texts = {cell for record in records for cell in record.values() if isinstance(cell, str)}
    # A program wrote these, so a point is decimal, unless some number says otherwise.
    pointed = () if any(map(_COMMA.fullmatch, texts)) else filter(_POINT.fullmatch, texts)
    numbers: dict[Cell, Cell] = {text: float(text) for text in pointed}
    rows: list[Row] = [titles]
    rows += [[numbers.get(cell := r.get(title, ""), cell) for title in titles] for r in records]
    return RecordTable(place, name, rows[:HEAD_ROWS], lambda: rows)


def document_tables(text: str, place: str, member: str, budget: Budget) -> Iterator[Table]:
    """Raises NotFlowsError for a page, and for an answer that has no records."""
    is_xml = bool(_XML.match(text))
    if is_xml and _PAGE.search(text[:2000]):
        message = "o arquivo é uma página HTML ou uma planilha em XML. Salve-o como xlsx ou CSV."
        raise NotFlowsError(Problem(message, place))
    if sum(map(text.count, ("<", "=") if is_xml else (",", "[", "{"))) > MOST_FIELDS:
        raise past_limit(place, MOST_FIELDS, "campos e marcas")
    found: Records = defaultdict(list)
    try:
        _collect(_xml(text, place) if is_xml else _json(text, place), [], {}, found)
    except RecursionError as error:
        raise past_limit(place, DEEPEST_TREE, "níveis") from error
    series = {
        path: records
        for path, records in found.items()
        if len(records) > 1 or any(re.search("dat[ae]", key_of(title)) for title in records[0])
    }
    if not series:
        message = "não há nenhum valor de vazão em registros com data. Confira o posto e o período."
        raise NotFlowsError(Problem(message, place))
    for path, records in series.items():
        name = "/".join(filter(None, [member, cell_text(path[-100:], 100) * (len(series) > 1)]))
        yield _table(records, place, name, budget)

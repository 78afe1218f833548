"""The results as JSON, read off the same document as the PDF. Values are unrounded."""

import json
from typing import Any

from memorial.document.blocks import Check, Record
from memorial.document.report import Document
from memorial.document.tables import Cell, Column, Table
from memorial.files import digest, fingerprint
from memorial.notation.quantity import Quantity
from memorial.version import __version__

RESULTS_FORMAT = 1
RESULTS_ATTACHMENT = "resultados.json"  # their name inside a PDF


def _text(text: object) -> str:
    return str(text).replace("\u00a0", " ")


def _number(value: float) -> float:
    """Without the binary noise of a change of unit, which makes 475 mm 474.99999999999994."""
    return float(f"{value:.15g}")


def _value(record: Record) -> dict[str, Any]:
    if isinstance(record.value, Quantity):
        unit = record.value.symbol.unit
        value = _number(unit.from_base(record.value.value))
        return {"valor": value, "unidade": unit.text, "descricao": record.description}
    return {"valor": record.value, "unidade": "", "descricao": record.description}


def _check(check: Check) -> dict[str, Any]:
    unit = check.value.symbol.unit
    return {
        "atende": bool(check.passes),
        "valor": _number(unit.from_base(check.value.value)),
        "relacao": check.relation,
        "limite": _number(unit.from_base(check.limit.value)),
        "unidade": unit.text,
        "descricao": check.title,
        "observacao": check.remark,
        "estado": str(check.state),
        "dimensionado": check.sized,
    }


def _cell(column: Column, cell: Cell) -> Any:
    if cell is None or isinstance(cell, bool):
        return cell
    number = column.number(cell)
    return _text(cell) if number is None else _number(number)


def table_data(table: Table) -> dict[str, Any]:
    return {
        "titulo": table.title,
        "colunas": [{"id": c.id, "titulo": c.title, "unidade": c.unit.text} for c in table.columns],
        "linhas": [list(map(_cell, table.columns, row)) for row in table.data_rows],
    }


def _findings(document: Document) -> dict[str, Any]:
    return {
        "entradas": {
            each.key: {"valor": _text(each.text), "descricao": each.title}
            for each in document.inputs
        },
        "valores": {id: _value(record) for id, record in document.records.items()},
        "verificacoes": {check.id: _check(check) for check in document.checks},
        "tabelas": {table.id: table_data(table) for table in document.blocks(Table) if table.id},
        "avisos": [{"id": each.id, "mensagem": _text(each.text)} for each in document.notices],
        "nao_verificados": [
            {"id": each.id, "descricao": _text(each.description), "motivo": _text(each.reason)}
            for each in document.unverified
        ],
    }


def _origin(document: Document) -> dict[str, Any]:
    return {
        "versao": __version__,
        "revisao": document.cover.revision,
        "alternativa": document.alternative,
        "sha256": fingerprint(document.sources.values()),
        "arquivos": [
            {"nome": name, "sha256": digest(content)} for name, content in document.sources.items()
        ],
    }


def results(document: Document) -> dict[str, Any]:
    """Every value, check, table and warning by its id: what `calcular --json` prints."""
    document = document.whole or document
    alternatives = {name: _findings(each) for name, each in document.alternatives.items()}
    return {
        "formato": RESULTS_FORMAT,
        "origem": _origin(document),
        **_findings(document),
        "alternativas": alternatives,
    }


def to_json(data: object) -> bytes:
    text = json.dumps(data, ensure_ascii=False, allow_nan=False, indent=1) + "\n"
    return text.encode(errors="replace")  # a file's name may not be valid Unicode


def render_json(document: Document) -> bytes:
    return to_json(results(document))

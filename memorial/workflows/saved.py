"""The results of a revision, from a project file, a saved JSON or a PDF of this program."""

import io
import json
import logging
import re
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, FiniteFloat

from memorial import calculate, load, results
from memorial.document.report import Document
from memorial.errors import InputError, Problem
from memorial.files import MEBIBYTE, decode, read_bytes
from memorial.output.results import RESULTS_ATTACHMENT, RESULTS_FORMAT
from memorial.project.slips import without_fence

LARGEST_FILE = 256 * MEBIBYTE
LARGEST_ATTACHMENT = 75_000_000  # pypdf's own limit
_RESULTS_KEY = r'"(origem|entradas|valores|verificacoes|tabelas|avisos)"\s*:'


class _Model(BaseModel):
    model_config = ConfigDict(defer_build=True)


class Value(_Model):
    valor: FiniteFloat | str
    unidade: str = ""
    descricao: str = ""


class Verdict(_Model):
    atende: bool
    dimensionado: bool = False
    descricao: str = ""


class Grid(_Model):
    titulo: str = ""
    linhas: list[list[Any]]


class Notice(_Model):
    id: str
    mensagem: str


class Unverified(_Model):
    id: str
    descricao: str


class SourceFile(_Model):
    nome: str
    sha256: str


class Origin(_Model):
    versao: str = ""
    revisao: str = ""
    alternativa: str = ""
    sha256: str = ""
    arquivos: list[SourceFile] = []  # the project file first


class Results(_Model):
    """What is needed of the JSON results, checked because the file may have been edited."""

    origem: Origin = Origin()
    entradas: dict[str, Value] = {}
    valores: dict[str, Value]
    verificacoes: dict[str, Verdict]
    tabelas: dict[str, Grid] = {}
    avisos: list[Notice] = []
    nao_verificados: list[Unverified] = []
    alternativas: dict[str, "Results"] = {}


def results_of(document: Document) -> Results:
    return Results.model_validate(results(document))


def parse_results(content: bytes, path: Path) -> Results:
    try:
        data = json.loads(without_fence(decode(content)))
        json.dumps(data, ensure_ascii=False).encode()  # fails on half a character, as "\ud800"
        if isinstance(data, dict) and data.get("formato") == RESULTS_FORMAT:
            return Results.model_validate(data)
    except (ValueError, RecursionError):
        pass
    message = (
        f"os resultados estão danificados ou não são do formato {RESULTS_FORMAT}, que esta versão "
        "lê. Grave-os de novo com: memorial gerar --formato json."
    )
    raise InputError(Problem(message, str(path)))


def attachments(content: bytes, path: Path) -> dict[str, bytes]:
    """The files inside a PDF that this program wrote."""
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # it would comment, in English
    files: dict[str, bytes] = {}
    room = LARGEST_FILE
    try:
        for each in PdfReader(io.BytesIO(content)).attachment_list:
            files[each.name] = each.content
            if (room := room - len(files[each.name])) < 0:
                break
    except Exception as error:  # a damaged file fails in many ways
        message = "o arquivo não é um PDF, está danificado ou tem senha. Use o PDF original."
        if type(error).__name__ == "LimitReachedError":  # by name: pypdf 5 lacks it
            message = f"um anexo passa do limite de {LARGEST_ATTACHMENT // 10**6} MB. Use o JSON."
        raise InputError(Problem(message, str(path))) from error
    if room < 0:
        message = f"os anexos passam do limite de {LARGEST_FILE // MEBIBYTE} MB."
        raise InputError(Problem(f"{message} Confira se o PDF é o certo.", str(path)))
    if RESULTS_ATTACHMENT not in files:
        message = (
            "este PDF não traz os dados: não foi escrito pelo memorial, ou perdeu os anexos ao "
            "ser reimpresso. Use o PDF original."
        )
        raise InputError(Problem(message, str(path)))
    return files


def read_revision(path: Path) -> Results:
    content = read_bytes(path, LARGEST_FILE)
    suffix = path.suffix.lower()
    if suffix == ".pdf" or content.startswith(b"%PDF-"):
        return parse_results(attachments(content, path)[RESULTS_ATTACHMENT], path)
    if content.startswith(b"PK") or suffix == ".html":
        message = "este formato não guarda os dados. Use o arquivo de projeto, o JSON ou o PDF."
        raise InputError(Problem(message, str(path)))
    start = decode(content[:4000]).lstrip()
    # JSON is also YAML, so it may be a project.
    if (suffix == ".json" or start.startswith("{")) and re.search(_RESULTS_KEY, start):
        return parse_results(content, path)
    return results_of(calculate(load(path)))

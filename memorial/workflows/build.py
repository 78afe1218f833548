"""From one project file to the content of its output files."""

import os
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from memorial import calculate, load
from memorial.chapters.frame.issue_choice import chapter_ids
from memorial.document.report import Document
from memorial.errors import InputError, Problem
from memorial.files import unused_name
from memorial.notation.words import fold, listing
from memorial.output.formats import render

if TYPE_CHECKING:
    from memorial.workflows.saved import Results

_SIGNED_FORMATS = {"pdf", "docx", "html"}


@dataclass(frozen=True)
class Job:
    project: Path
    name: str  # of the output files
    folder: Path
    formats: list[str]
    alternative: str | None = None
    previous: "Results | None" = None
    templates: Path | None = None
    short: bool | None = None  # this and the chapters replace the project's own choice of issue
    chapters: str | None = None


def document_of(project: Path, alternative: str | None = None) -> Document:
    document = calculate(load(project))
    if alternative is None:
        return document
    options = document.alternatives
    found = options.get(alternative) or {fold(n): d for n, d in options.items()}.get(
        fold(alternative)
    )
    if found is None:
        names = listing((f"“{name}”" for name in options), "ou")
        remedy = f"Use {names}." if options else "Este projeto não tem a seção alternativas."
        raise InputError(
            Problem(f"não existe a alternativa “{alternative}”. {remedy}", str(project))
        )
    return found


def output_names(projects: list[Path]) -> dict[Path, str]:
    """Each project once, under its file's name; namesakes also take their folder's."""
    distinct: dict[str, Path] = {}
    for project in projects:
        distinct.setdefault(os.path.realpath(project), project)
    stems = Counter(project.stem.casefold() for project in distinct.values())
    names = {p: p.stem for p in distinct.values() if stems[p.stem.casefold()] == 1}
    for real, project in distinct.items():
        if project not in names:
            name = "-".join(filter(None, [Path(real).parent.name, project.stem]))
            names[project] = unused_name(name, names.values())
    return {project: names[project] for project in distinct.values()}


def _choose_issue(job: Job, document: Document) -> None:
    if job.short is not None:
        document.issue = replace(document.issue, short=job.short)
    if job.chapters is not None:
        try:
            ids = chapter_ids(job.chapters, document.printed_chapters)
        except ValueError as error:
            message = f"em --capitulos, o memorial não tem esse capítulo: {error}"
            raise InputError(Problem(message, str(job.project))) from error
        document.issue = replace(document.issue, chapters=ids)


def build(job: Job) -> tuple[Document, dict[Path, bytes]]:
    document = document_of(job.project, job.alternative)
    document.name = job.name + document.name.removeprefix(job.project.stem)
    _choose_issue(job, document)
    if job.previous:
        from memorial.workflows.changes import add_changes

        add_changes(document, job.previous)
    return document, render(document, job.folder, job.formats, job.templates)


def _signature_warning(job: Job, document: Document) -> str:
    """Whatever is not marked as a draft may be taken for a final issue."""
    cover = document.cover
    fields = {
        "o nome do responsável técnico": cover.engineer,
        "o CREA": cover.crea,
        "a ART": cover.art,
    }
    missing = [title for title, given in fields.items() if not given]
    if cover.watermark or not missing or not _SIGNED_FORMATS.intersection(job.formats):
        return ""
    return (
        f"Aviso: {job.project}: emissão final sem {listing(missing)}. "
        "Preencha documento.responsavel ou, em documento, escreva “rascunho: sim”."
    )


def _outside_attachments(job: Job, document: Document) -> list[str]:
    home = os.path.realpath(job.project.parent)
    return [
        f"o PDF leva anexo o arquivo {name}, que fica fora da pasta do projeto."
        for name, path in document.named_files.items()
        if "pdf" in job.formats
        and name in document.sources
        and not Path(os.path.realpath(path)).is_relative_to(home)
    ]


def warnings_of(job: Job, document: Document) -> str:
    """What the engineer should know of the files before sending them."""
    remarks = [*_outside_attachments(job, document), *document.output_warnings]
    lines = [_signature_warning(job, document), *(f"Aviso: {job.project}: {r}" for r in remarks)]
    return "\n".join(filter(None, lines))


def as_input_error(error: Exception, project: Path) -> InputError:
    """For where work must go on, even after a fault of the program's own."""
    if isinstance(error, InputError):
        return InputError(p if p.file else replace(p, file=str(project)) for p in error.problems)
    message = (
        f"falha interna do programa ({type(error).__name__}: {error}). "
        "Relate-a, junto com este arquivo."
    )
    return InputError(Problem(message, str(project)))

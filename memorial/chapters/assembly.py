"""From a project to its document: the chapters in order, and what goes around them."""

from memorial.chapters.frame import closing, opening, own_words
from memorial.chapters.frame.inputs import input_blocks, inputs_of
from memorial.chapters.study import Study
from memorial.chapters.subjects import subjects_of
from memorial.document.blocks import Chapter
from memorial.document.report import Document
from memorial.errors import CalculationError
from memorial.files import MEBIBYTE, fingerprint, read_bytes, reading_once
from memorial.project.schema import Project
from memorial.project.walk import named_files
from memorial.version import __version__

_LARGEST_SOURCE = 64 * MEBIBYTE


def run_chapters(project: Project) -> Study:
    study = Study(project)
    for subject in subjects_of(project):
        try:
            subject.module.write(study)
        except CalculationError as error:
            message = f"o cálculo parou: {error}. Confira os valores e as unidades."
            raise project.refusal(next(filter(project.given, subject.sections)), message) from error
    return study


def assemble(project: Project) -> Document:
    """The program's own chapters, for a project or for one of its alternatives."""
    study = run_chapters(project)
    inputs, *subjects = [chapter for chapter, _ in study.chapters]
    inputs.blocks[:0] = input_blocks(study)
    body = [opening.introduction(study, subjects), inputs, *subjects]
    body.append(closing.conclusion(study, body))
    appendices = [
        Chapter(f"apendice_{chapter.id}", f"{chapter.title}: tabelas", sheet.appendix, "appendix")
        for chapter, sheet in study.chapters
        if sheet.appendix
    ]
    highlights = [highlight for _, sheet in study.chapters for highlight in sheet.highlights]
    parts = closing.printed_parts(body + appendices)
    chapters = [
        opening.summary(body, highlights),
        *body,
        closing.symbols(parts),
        closing.references(parts),
        *appendices,
    ]
    return Document(
        name=project.path.stem,
        cover=opening.cover(project),
        chapters=chapters,
        inputs=inputs_of(study),
        highlights=highlights,
        project_file=project.path,
        named_files={file.name: file.path for file in named_files(project)},
        alternatives=study.alternatives,
        adopted=[quantity for _, sheet in study.chapters for quantity in sheet.adopted],
    )


def _sources(project: Project, documents: list[Document]) -> dict[str, bytes]:
    named = {name: path for each in documents for name, path in each.named_files.items()}
    files = {name: read_bytes(named[name], _LARGEST_SOURCE) for name in sorted(named)}
    return {project.path.name: project.content} | files


def calculate(project: Project) -> Document:
    """Run every calculation that the project asks for. Raises InputError if one is impossible."""
    with reading_once():
        document = assemble(project)
        documents = [document, *document.alternatives.values()]
        own_words.insert(project.documento.textos, documents)
        sources = _sources(project, documents)
    inputs_hash = fingerprint(sources.values())
    for each in documents:
        each.sources = sources
        each.provenance = f"Calculado com memorial {__version__}. SHA-256 dos dados: {inputs_hash}"
    for name, each in document.alternatives.items():
        each.alternative = name
    return document

"""From a project to its document: the chapters in order, and what goes around them."""

from memorial.chapters.contents import PLAN
from memorial.chapters.frame import closing, opening, own_words
from memorial.chapters.frame.inputs import input_blocks, inputs_of
from memorial.chapters.runner import Calculation
from memorial.chapters.study import Notebook
from memorial.chapters.viability import alternatives
from memorial.document.back_matter import printed_parts, references, symbols
from memorial.document.blocks import Chapter
from memorial.document.report import Document
from memorial.document.summary import summary
from memorial.files import MEBIBYTE, fingerprint, read_bytes, reading_once, was_read
from memorial.project.schema import Project
from memorial.project.walk import named_files
from memorial.version import __version__

_LARGEST_SOURCE = 64 * MEBIBYTE


def assemble(project: Project) -> Document:
    """The program's own chapters, for a project or for one of its alternatives."""
    pages = Calculation(PLAN, project).pages()
    notebook = Notebook(project, pages=pages)
    variants = alternatives.write(notebook, assemble) if project.variants else {}
    inputs, *subjects = [page.chapter for page in pages]
    inputs.blocks[:0] = input_blocks(notebook)
    body = [opening.introduction(project, subjects), inputs, *subjects]
    body.append(closing.conclusion(pages, body))
    appendices = [
        Chapter(
            f"apendice_{p.chapter.id}", f"{p.chapter.title}: tabelas", p.sheet.appendix, "appendix"
        )
        for p in pages
        if p.sheet.appendix
    ]
    highlights = [highlight for page in pages for highlight in page.sheet.highlights]
    parts = printed_parts(body + appendices)
    chapters = [summary(body, highlights), *body, symbols(parts), references(parts), *appendices]
    return Document(
        name=project.path.stem,
        cover=opening.cover(project),
        chapters=chapters,
        inputs=inputs_of(project),
        highlights=highlights,
        project_file=project.path,
        named_files={file.name: file.path for file in named_files(project)},
        alternatives=variants,
        adopted=[quantity for page in pages for quantity in page.sheet.adopted],
    )


def _sources(project: Project, documents: list[Document]) -> dict[str, bytes]:
    named = {name: path for each in documents for name, path in each.named_files.items()}
    used = [name for name in sorted(named) if was_read(named[name])]  # and so found valid
    files = {name: read_bytes(named[name], _LARGEST_SOURCE) for name in used}
    return {project.path.name: project.content} | files


def calculate(project: Project) -> Document:
    """Run every calculation that the project asks for. Raises InputError if one is impossible."""
    with reading_once():
        document = assemble(project)
        documents = [document, *document.alternatives.values()]
        printed = [chapter for each in documents for chapter in each.printed_chapters]
        for own, each in zip([project, *project.variants.values()], documents, strict=True):
            own_words.insert(own.documento.textos, each, printed)
        sources = _sources(project, documents)
    inputs_hash = fingerprint(sources.values())
    for each in documents:
        each.sources = sources
        each.provenance = f"Calculado com memorial {__version__}. SHA-256 dos dados: {inputs_hash}"
    for name, each in document.alternatives.items():
        each.alternative = name
    return document

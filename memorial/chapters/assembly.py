"""From a project to its document: the chapters in order, and what goes around them."""

from memorial.chapters.contents import PLAN
from memorial.chapters.frame import closing, issue_choice, opening, own_words
from memorial.chapters.frame.inputs import input_blocks, inputs_of
from memorial.chapters.overview import data_sheet, levels, profile
from memorial.chapters.runner import Calculation
from memorial.chapters.study import Notebook, Page
from memorial.chapters.viability import alternatives
from memorial.document.back_matter import explained_in_place, printed_parts, references, symbols
from memorial.document.blocks import Block, Chapter, Paragraph
from memorial.document.issue import APPENDIX_PREFIX
from memorial.document.prose import prose
from memorial.document.report import Document, Input, records_of
from memorial.document.summary import summary
from memorial.files import MEBIBYTE, fingerprint, read_bytes, reading_once, was_read
from memorial.model.pipes import Headrace, Waterway
from memorial.model.site import Site
from memorial.model.surfaces import ForebayLevels
from memorial.notation import Quantity
from memorial.project.schema import Project
from memorial.project.walk import named_files
from memorial.version import __version__

_LARGEST_SOURCE = 64 * MEBIBYTE


def _appendices(pages: list[Page]) -> list[Chapter]:
    return [
        Chapter(APPENDIX_PREFIX + p.chapter.id, f"{p.chapter.title}: tabelas", blocks, "appendix")
        for p in pages
        if (blocks := p.sheet.appendix)
    ]


def _inputs_appendix(notebook: Notebook, premises: Page) -> Chapter:
    """The tables stand at the back, so that the results come first. The chapter points to them."""
    blocks = [*input_blocks(notebook), *premises.sheet.appendix]
    id, title = APPENDIX_PREFIX + premises.chapter.id, "Dados informados e valores adotados"
    appendix = Chapter(id, title, blocks, "appendix")
    pointer = prose(
        "O {appendix} reúne os dados do projeto, tal como foram informados, e os valores adotados "
        "na falta deles, que cabe ao responsável técnico confirmar.",
        appendix=appendix,
    )
    premises.chapter.blocks.insert(0, Paragraph(pointer))
    return appendix


def _profile(
    done: Calculation, known: data_sheet.Known, body: list[Chapter], room: float
) -> list[Block]:
    site = done.result(Site)
    parts = done.result(ForebayLevels), done.result(Headrace), done.result(Waterway)
    found = site and levels.gather(site, known, body, *parts)
    return [profile.figure(site, found, known, room)] if site and found else []


def _front(
    done: Calculation,
    body: list[Chapter],
    inputs: list[Input],
    highlights: list[tuple[str, Quantity]],
) -> list[Chapter]:
    known = data_sheet.known_values(records_of(body), inputs)
    groups = data_sheet.gather(known)
    drawings = _profile(done, known, body, data_sheet.room_left(groups)) if groups else []
    sheets = [data_sheet.chapter(groups, drawings)] if groups else []
    return [*sheets, summary(body, highlights, data_sheet.quantities(groups))]


def assemble(project: Project) -> Document:
    """The program's own chapters, for a project or for one of its alternatives."""
    done = Calculation(PLAN, project)
    pages, inputs = done.pages(), inputs_of(project)
    notebook = Notebook(project, pages=pages)
    variants = alternatives.write(notebook, assemble) if project.variants else {}
    premises, *subjects = [page.chapter for page in pages]
    appendices = [_inputs_appendix(notebook, pages[0]), *_appendices(pages[1:])]
    body = [opening.introduction(project, subjects), premises, *subjects]
    body.append(closing.conclusion(pages, body))
    highlights = [highlight for page in pages for highlight in page.sheet.highlights]
    front, parts = _front(done, body, inputs, highlights), printed_parts(body + appendices)
    chapters = [
        *front,
        *body,
        symbols(parts, explained_in_place(body + appendices)),
        references(parts),
        *appendices,
    ]
    return Document(
        name=project.path.stem,
        cover=opening.cover(project),
        chapters=chapters,
        inputs=inputs,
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
            each.issue = issue_choice.asked_for(own.documento, printed)
        sources = _sources(project, documents)
    inputs_hash = fingerprint(sources.values())
    for each in documents:
        each.sources = sources
        each.provenance = f"Calculado com memorial {__version__}. SHA-256 dos dados: {inputs_hash}"
    for name, each in document.alternatives.items():
        each.alternative = name
    return document

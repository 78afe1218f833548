"""The tables of inputs: what the project gave, and every default that was used."""

from collections.abc import Iterator
from itertools import groupby

from memorial.chapters.study import Notebook, Page
from memorial.document import Cell, Column, Group, Sheet, Table
from memorial.document.blocks import Block, Paragraph
from memorial.document.prose import Prose, join, prose
from memorial.document.report import Input
from memorial.notation import Quantity, lower_first
from memorial.notation.bibliography import Origin
from memorial.project.schema import Project
from memorial.project.walk import Entry, entries

# These have a place of their own in the report.
_UNLISTED = ("formato", "documento", "alternativas", "orcamento")
_COLUMNS = [Column("dado", "Dado"), Column("simbolo", "Símbolo"), Column("valor", "Valor")]


def _quantities(value: object) -> Iterator[Quantity]:
    if isinstance(value, Quantity):
        yield value
    elif isinstance(value, list):
        for item in value:
            yield from _quantities(item)


def inputs_of(project: Project) -> list[Input]:
    return [
        Input(entry.key, entry.title, entry.text, tuple(_quantities(entry.value)))
        for entry in entries(project)
    ]


def _symbol(value: object) -> Prose:
    first = next(_quantities(value), None)
    return Prose((first.symbol.at(""),) if first and first.symbol.name else ())


def _brief(entry: Entry) -> object:
    if symbol := _symbol(entry.value):
        return prose("{symbol}\u00a0=\u00a0{text}", symbol=symbol, text=entry.text)
    if entry.key.endswith((".tipo", ".descricao", ".material")):
        return entry.text
    return f"{lower_first(entry.title)}: {entry.text}"


def _given_rows(project: Project) -> Iterator[list[Cell] | Group]:
    listed = [e for e in entries(project) if not e.key.startswith(_UNLISTED)]
    for title, section in groupby(listed, lambda entry: entry.within[0]):
        yield Group(title)
        groups: dict[tuple[str, ...], list[Entry]] = {}
        for entry in section:
            for depth in range(2, len(entry.within)):  # a point comes before its fittings
                groups.setdefault(entry.within[1:depth], [])
            groups.setdefault(entry.within[1:], []).append(entry)
        for within, items in groups.items():
            if not items:
                continue
            if items[0].in_list:  # one row for a whole reach or fitting
                yield [" – ".join(within), "", join([_brief(e) for e in items], "; ")]
                continue
            for entry in items:
                name = ": ".join([*within, lower_first(entry.title)]) if within else entry.title
                yield [name, _symbol(entry.value), entry.text]


def _defaults(sheet: Sheet) -> Iterator[tuple[Cell, ...]]:
    """Title, symbol, value and origin of each default that one chapter used."""
    for each in sheet.adopted:
        yield each.symbol.description, _symbol(each), str(each.typed), _origin(each.origin)
    for title, text, origin in sheet.choices:
        yield title, Prose(), text, _origin(origin)


def _origin(origin: Origin | None) -> Prose:
    return prose("adotado: {origin}", origin=origin)


def _adopted_rows(pages: list[Page]) -> Iterator[tuple[Cell, ...] | Group]:
    """Each default once, under the first chapter that uses it."""
    seen: set[tuple[Cell, ...]] = set()
    for page in pages:
        rows = [row for row in dict.fromkeys(_defaults(page.sheet)) if row not in seen]
        seen.update(rows)
        if rows:
            yield Group(page.chapter.title)
            yield from rows


def input_blocks(notebook: Notebook) -> list[Block]:
    given = Table("", "Dados informados", _COLUMNS, list(_given_rows(notebook.project)))
    text = prose("A {table} reúne os dados do projeto, tal como foram informados.", table=given)
    columns = [*_COLUMNS, Column("origem", "Origem")]
    adopted = Table(
        "", "Valores adotados", columns, list(_adopted_rows(notebook.pages)), dense=True
    )
    if not adopted.rows:
        return [Paragraph(text), given]
    caveat = prose(
        "Na falta de um dado, usou-se o valor da {table}, listado no primeiro capítulo em que "
        "aparece. Cabe ao responsável técnico confirmar cada um.",
        table=adopted,
    )
    return [Paragraph(text), given, Paragraph(caveat), adopted]

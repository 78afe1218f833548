"""The tables of inputs: what the project gave, and every default that was used."""

from collections.abc import Iterator
from itertools import groupby

from memorial.chapters.study import Study
from memorial.document.blocks import Block, Chapter, Paragraph
from memorial.document.prose import Prose, join, prose
from memorial.document.report import Input
from memorial.document.sheet import Sheet
from memorial.document.tables import Cell, Column, Group, Table
from memorial.notation.bibliography import Origin
from memorial.notation.quantity import Quantity
from memorial.notation.words import lower_first
from memorial.project.walk import Entry, entries

# These have a place of their own in the report.
_UNLISTED = ("formato", "documento", "alternativas", "orcamento")
_COLUMNS = [
    Column("dado", "Dado"),
    Column("simbolo", "Símbolo"),
    Column("valor", "Valor"),
]


def _quantities(value: object) -> Iterator[Quantity]:
    if isinstance(value, Quantity):
        yield value
    elif isinstance(value, list):
        for item in value:
            yield from _quantities(item)


def inputs_of(study: Study) -> list[Input]:
    return [
        Input(entry.key, entry.title, entry.text, tuple(_quantities(entry.value)))
        for entry in entries(study.typed_project)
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


def _given_rows(study: Study) -> Iterator[list[Cell] | Group]:
    listed = [e for e in entries(study.typed_project) if not e.key.startswith(_UNLISTED)]
    for title, section in groupby(listed, lambda entry: entry.within[0]):
        yield Group(title)
        groups: dict[tuple[str, ...], list[Entry]] = {}
        for entry in section:
            groups.setdefault(entry.within[1:], []).append(entry)
        for within, items in groups.items():
            if items[0].in_list:  # one row for a whole reach or fitting
                yield [" – ".join(within), "", join([_brief(e) for e in items], "; ")]
                continue
            for entry in items:
                name = ": ".join([*within, lower_first(entry.title)]) if within else entry.title
                yield [name, _symbol(entry.value), entry.text]


def _defaults(study: Study, chapter: Chapter, sheet: Sheet) -> Iterator[tuple[Cell, ...]]:
    """Title, symbol, value and origin of each default that one chapter used."""
    for each in sheet.adopted:
        yield each.symbol.description, _symbol(each), str(each.typed), _origin(each.origin)
    for choice in study.assumptions:
        if choice.chapter is chapter:
            yield choice.title, Prose(), choice.text, _origin(choice.origin)


def _origin(origin: Origin | None) -> Prose:
    return prose("adotado: {origin}", origin=origin)


def _adopted_rows(study: Study) -> Iterator[tuple[Cell, ...] | Group]:
    """Each default once, under the first chapter that uses it."""
    seen: set[tuple[Cell, ...]] = set()
    for chapter, sheet in study.chapters:
        rows = [row for row in dict.fromkeys(_defaults(study, chapter, sheet)) if row not in seen]
        seen.update(rows)
        if rows:
            yield Group(chapter.title)
            yield from rows


def input_blocks(study: Study) -> list[Block]:
    given = Table("", "Dados informados", _COLUMNS, list(_given_rows(study)))
    text = prose("A {table} reúne os dados do projeto, tal como foram informados.", table=given)
    columns = [*_COLUMNS, Column("origem", "Origem")]
    adopted = Table("", "Valores adotados", columns, list(_adopted_rows(study)), dense=True)
    if not adopted.rows:
        return [Paragraph(text), given]
    caveat = prose(
        "Na falta de um dado, usou-se o valor da {table}, listado no primeiro capítulo em que "
        "aparece. Cabe ao responsável técnico confirmar cada um.",
        table=adopted,
    )
    return [Paragraph(text), given, Paragraph(caveat), adopted]

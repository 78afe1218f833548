"""The table of inputs: what the project gave, and every default that was used."""

from collections.abc import Iterator
from itertools import groupby

from memorial.chapters.study import Study
from memorial.document.blocks import Block, Paragraph
from memorial.document.prose import Prose, join, prose
from memorial.document.report import Input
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
    Column("origem", "Origem"),
]
_GIVEN = "informado"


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
        for within, group in groupby(section, lambda entry: entry.within[1:]):
            items = list(group)
            if items[0].in_list:  # one row for a whole reach or fitting
                yield [" – ".join(within), "", join([_brief(e) for e in items], "; "), _GIVEN]
                continue
            for entry in items:
                name = ": ".join([*within, lower_first(entry.title)]) if within else entry.title
                yield [name, _symbol(entry.value), entry.text, _GIVEN]


def _adopted_rows(study: Study) -> list[list[Cell]]:
    adopted: dict[tuple[str, Prose, str, Origin | None], None] = {}
    for quantity in (quantity for _, sheet in study.chapters for quantity in sheet.adopted):
        text = str(quantity.typed)
        adopted[quantity.symbol.description, _symbol(quantity), text, quantity.origin] = None
    for choice in study.assumptions:
        adopted[choice.title, Prose(), choice.text, choice.origin] = None
    return [
        [title, symbol, text, prose("adotado: {origin}", origin=origin)]
        for title, symbol, text, origin in adopted
    ]


def input_blocks(study: Study) -> list[Block]:
    rows = list(_given_rows(study))
    if adopted := _adopted_rows(study):
        rows += [Group("Valores adotados"), *adopted]
    table = Table("", "Dados de entrada e valores adotados", _COLUMNS, rows)
    text = prose(
        "A {table} reúne os dados do projeto, tal como foram informados.{adopted}",
        table=table,
        adopted=" Na falta de um dado, usou-se o valor marcado como adotado, cuja origem é "
        "indicada; cabe ao responsável técnico confirmá-lo."
        if adopted
        else "",
    )
    return [Paragraph(text), table]

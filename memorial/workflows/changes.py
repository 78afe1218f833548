"""The appendix that lists what changed since the previous revision."""

from collections.abc import Iterator
from dataclasses import replace

from memorial.document.blocks import Block, Bullets, Chapter, Paragraph
from memorial.document.prose import join, prose
from memorial.document.report import Document, identified
from memorial.document.tables import Cell, Column, Group, Table
from memorial.notation.quantity import Quantity
from memorial.notation.words import fold, listing, shortened
from memorial.output.margin import INPUT_PREFIX
from memorial.workflows.comparison import Change, Comparison, compare
from memorial.workflows.saved import Origin, Results, results_of

_SIDES = [Column("antes", "Antes", right=True), Column("depois", "Depois", right=True)]
_LONGEST_CELL = 300
_GONE = "Resultados que deixaram de constar"
Rows = list[list[Cell] | Group]


def _cut(text: str) -> str:
    return shortened(text, _LONGEST_CELL)


def _named(change: Change) -> str:
    """The description, with the alternative, reach or scenario that the id tells."""
    alternative, _, id = change.id.rpartition("::")
    cases = [part.replace("_", " ") for part in id.split(".")[1:-1]]
    cases = [case for case in [alternative, *cases] if fold(case) not in fold(change.description)]
    return change.description + (f" ({', '.join(cases)})" if cases else "")


def _inputs_table(comparison: Comparison) -> Table:
    rows: Rows = [
        [c.description, c.id, *map(_cut, c.printed())]
        for c in comparison.inputs
        if not c.id.startswith("documento.")
    ]
    rows += [["Conteúdo do arquivo", c.id, *c.printed()] for c in comparison.printed_files]
    columns = [Column("dado", "Dado"), Column("campo", "Campo"), *_SIDES]
    return Table("", "Dados alterados", columns, rows)


def _checks_table(comparison: Comparison) -> Table:
    rows: Rows = [[_named(change), *change.printed()] for change in comparison.checks]
    columns = [Column("verificacao", "Verificação"), *(replace(c, right=False) for c in _SIDES)]
    return Table("", "Verificações que mudaram de situação", columns, rows)


def _values_table(comparison: Comparison, document: Document) -> Table:
    """By chapter, with the digits that the chapter prints. Alternatives have their own summary."""
    pending = {change.id: change for change in comparison.values if "::" not in change.id}
    rows: Rows = []
    listed: set[tuple[Quantity, object]] = set()
    for chapter in document.chapters:
        records = [record for record in identified(chapter.blocks) if record.id in pending]
        own: Rows = []
        for record in records:
            change, symbol = pending.pop(record.id), None
            if isinstance(record.value, Quantity):
                if (record.value.root, change.before) in listed:  # one result under two ids
                    continue
                listed.add((record.value.root, change.before))
                symbol = record.value.symbol
            own.append([_named(change), *change.printed(symbol), change.printed_percent])
        rows += [Group(chapter.title), *own] if own else []
    rows += [Group(_GONE)] if pending else []
    rows += [[_named(c), *c.printed(), c.printed_percent] for c in pending.values()]
    columns = [Column("resultado", "Resultado"), *_SIDES, Column("v", "Variação", right=True)]
    note = prose("A variação vem dos valores não arredondados. Um traço indica item inexistente.")
    return Table("", "Resultados alterados", columns, rows, note=note)


def _baseline(origin: Origin) -> Paragraph:
    name = f"revisão {origin.revisao}" if origin.revisao else "emissão anterior"
    if not origin.sha256:
        return Paragraph(prose("A comparação é com a {name}.", name=name))
    template = (
        "A comparação é com a {name}, calculada com memorial {version} a partir de dados cujo "
        "SHA-256 começa por {hash}."
    )
    return Paragraph(prose(template, name=name, version=origin.versao, hash=origin.sha256[:16]))


def _other_findings(comparison: Comparison, document: Document) -> Iterator[Block]:
    changed = {change.id for change in comparison.tables}
    tables: list[object] = [t for t in document.blocks(Table) if t.shown and t.id in changed]
    if tables:
        yield Paragraph(prose("Há também valores alterados: {where}.", where=join(tables, ", ")))
    others = list(
        dict.fromkeys(c.id.rpartition("::")[0] for c in comparison.values if "::" in c.id)
    )
    if others:
        whose = f"{'das alternativas' if others[1:] else 'da alternativa'} {listing(others)}"
        yield Paragraph(prose("Mudaram resultados {whose}.", whose=whose))
    if any(change.id.startswith("documento.textos") for change in comparison.inputs):
        yield Paragraph(prose("Foram alterados textos ou imagens do responsável técnico."))
    notices = [
        prose("Aviso {how}: {text}", how="novo" if c.after else "retirado", text=c.description)
        for c in comparison.notices
        if "::" not in c.id
    ]
    if notices:
        yield Bullets(notices)


def _blocks(comparison: Comparison, document: Document) -> Iterator[Block]:
    yield _baseline(comparison.before)
    subjects = [
        (
            _inputs_table(comparison),
            "A {table} lista os dados alterados.",
            "Nenhum dado de cálculo mudou.",
        ),
        (
            _checks_table(comparison),
            "A {table} lista as verificações que mudaram de situação.",
            "Nenhuma verificação mudou de situação.",
        ),
        (
            _values_table(comparison, document),
            "A {table} lista os resultados alterados, por capítulo.",
            "Nenhum resultado mudou.",
        ),
    ]
    for table, changed, unchanged in subjects:
        yield Paragraph(prose(changed if table.rows else unchanged, table=table))
        yield from [table] if table.rows else []
    yield from _other_findings(comparison, document)


def add_changes(document: Document, previous: Results) -> None:
    """As the last appendix, so that no chapter or table changes its number because of it."""
    alternative = previous.alternativas.get(document.alternative)
    if alternative:
        previous = alternative.model_copy(update={"origem": previous.origem})
    comparison = compare(previous, results_of(document))
    blocks = list(_blocks(comparison, document))
    appendix = Chapter("alteracoes", "Alterações desde a revisão anterior", blocks, "appendix")
    changes = comparison.values + comparison.checks + comparison.tables
    document.changed = frozenset(
        [c.id for c in changes] + [INPUT_PREFIX + c.id for c in comparison.inputs]
    )
    document.chapters.append(appendix)
    document.renumber()
    pointer = "O {appendix} lista o que mudou desde a revisão anterior."
    if changes:
        pointer += " Uma barra na margem assinala os resultados alterados."
    introduction = next(chapter for chapter in document.chapters if chapter.id == "introducao")
    introduction.blocks.append(Paragraph(prose(pointer, appendix=appendix)))

"""Chapter: the alternatives side by side. Each is calculated as a whole report of its own."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from memorial.chapters.study import Notebook
from memorial.chapters.viability.alternative_ranking import (
    Option,
    choose,
    comparison_tables,
    option_of,
)
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.blocks import Paragraph
from memorial.document.prose import prose
from memorial.document.report import Document
from memorial.errors import InputError, Problem
from memorial.files import portable_name, unused_name
from memorial.notation import counted, fold, listing
from memorial.project.changes import Change, by_key, changes, kept_from_another_material
from memorial.project.merging import in_alternative
from memorial.project.schema import Project


def _identify(document: Document, name: str, file_name: str) -> None:
    """The cover and the introduction say which alternative this is."""
    document.name, document.alternative = file_name, name
    text = prose(
        "Os dados e os resultados são os da alternativa “{name}”. A comparação com as demais está "
        "no memorial do projeto-base.",
        name=name,
    )
    introduction = next(chapter for chapter in document.chapters if chapter.place == "body")
    introduction.blocks.insert(1, Paragraph(text))


@contextmanager
def _without_full_collections() -> Iterator[None]:
    """Each would scan every finished alternative again, to free next to nothing."""
    thresholds = gc.get_threshold()
    gc.set_threshold(*thresholds[:2], 2**30)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


def _calculate_all(base: Project, assemble: Callable[[Project], Document]) -> dict[str, Document]:
    documents: dict[str, Document] = {}
    problems: list[Problem] = []
    taken: set[str] = set()
    for name, variant in base.variants.items():
        try:
            document = documents[name] = assemble(variant)
        except InputError as error:
            problems += [in_alternative(name, problem) for problem in error.problems]
            continue
        suffix = unused_name(portable_name(name), taken)
        taken.add(suffix)
        _identify(document, name, f"{base.path.stem}-{suffix}")
    if problems:
        raise InputError(problems)
    return documents


def _describe(sheet: Sheet, base: Project, changed: dict[str, list[Change]]) -> None:
    rows: list[list[Cell]] = [
        [name, change.title, change.before, change.after]
        for name, own in changed.items()
        for change in own or [Change("", "Nada muda", "", "")]
    ]
    columns = [
        Column("alternativa", "Alternativa"),
        Column("dado", "Dado"),
        Column("base", "No projeto-base", right=True),
        Column("valor", "Na alternativa", right=True),
    ]
    table = Table("diferencas", "O que muda em cada alternativa", columns, rows)
    sheet.show(
        "Os capítulos anteriores tratam do projeto-base{name}. Além dele, {count}, pelos mesmos "
        "métodos e com os mesmos dados, salvo os da {table}.",
        name=f" ({base.comparacao.nome_base})" if base.comparacao.given("nome_base") else "",
        count=f"calcularam-se {len(changed)} alternativas"
        if len(changed) > 1
        else "calculou-se uma alternativa",
        table=table,
    )
    for name, own in changed.items():
        if kept := kept_from_another_material(base.variants[name], own):
            sheet.warn(
                "propriedades_herdadas",
                "A alternativa “{name}” troca o material, mas mantém do projeto-base: {keys}. "
                "Informe os valores do novo material, ou escreva “remover” para usar os padrões.",
                name=name,
                keys=listing(kept),
            )


def _failed_checks(sheet: Sheet, options: list[Option]) -> None:
    rows: list[list[Cell]] = []
    for option in options:
        for check in option.failed:
            value, limit = check.printed()
            rows.append([option.name, check.title, value, f"{check.relation}\u00a0{limit}", False])
    if not rows:
        sheet.say(
            "Nenhuma das opções tem verificação não atendida.{caveat}",
            caveat=" Há, porém, itens não verificados, que o memorial de cada uma lista."
            * any(option.unverified for option in options),
        )
        return
    columns = [
        Column("alternativa", "Opção"),
        Column("verificacao", "Verificação"),
        Column("valor", "Valor", right=True),
        Column("limite", "Limite", right=True),
        Column("situacao", "Situação"),
    ]
    table = Table("nao_atendidas", "Verificações não atendidas em cada opção", columns, rows)
    count = counted(sum(bool(option.failed) for option in options), "opção", "opções")
    sheet.show(
        "Há verificações não atendidas em {count}; a {table} lista todas.", count=count, table=table
    )


def write(notebook: Notebook, assemble: Callable[[Project], Document]) -> dict[str, Document]:
    """The notebook holds the base project's chapters. Gives each alternative's own report."""
    base = notebook.project
    base_name = base.comparacao.nome_base
    if fold(base_name) in map(fold, base.variants):
        message = f"já há uma alternativa chamada “{base_name}”. Mude um dos dois nomes."
        raise base.comparacao.refusal("nome_base", message)
    with _without_full_collections():
        documents = _calculate_all(base, assemble)
    options = [option_of(base_name, [page.chapter for page in notebook.pages])]
    options += [option_of(name, each.chapters) for name, each in documents.items()]
    sheet = notebook.chapter("alternativas", "Comparação de alternativas")
    before = by_key(base)
    _describe(sheet, base, {name: changes(base, before, v) for name, v in base.variants.items()})
    data, *printed = comparison_tables(options)
    sheet.say(
        "A {table} põe os resultados lado a lado{more}. O desenvolvimento de cada alternativa, "
        "com os seus avisos, consta do memorial próprio dela.",
        table=printed[0],
        more=", e continua nas seguintes" if len(printed) > 1 else "",
    )
    for table in (data, *printed):
        sheet.add(table)
    _failed_checks(sheet, options)
    choose(sheet, base.comparacao, options)
    return documents

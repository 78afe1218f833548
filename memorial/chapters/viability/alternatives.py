"""Chapter: the alternatives side by side. Each is calculated as a whole report of its own."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from memorial.chapters.assembly import assemble
from memorial.chapters.study import Study
from memorial.chapters.viability.alternative_changes import (
    Change,
    by_key,
    changes,
    kept_from_another_material,
)
from memorial.chapters.viability.alternative_ranking import (
    Option,
    choose,
    comparison_tables,
    option_of,
)
from memorial.document.blocks import Paragraph
from memorial.document.prose import prose
from memorial.document.report import Document
from memorial.document.sheet import Sheet
from memorial.document.tables import Cell, Column, Table
from memorial.errors import InputError, Problem
from memorial.files import portable_name, unused_name
from memorial.notation.words import counted, fold, listing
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


def _calculate_all(study: Study, base: Project) -> None:
    problems: list[Problem] = []
    taken: set[str] = set()
    for name, variant in base.variants.items():
        try:
            document = study.alternatives[name] = assemble(variant)
        except InputError as error:
            problems += [in_alternative(name, problem) for problem in error.problems]
            continue
        suffix = unused_name(portable_name(name), taken)
        taken.add(suffix)
        _identify(document, name, f"{base.path.stem}-{suffix}")
    if problems:
        raise InputError(problems)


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
    sheet.say(
        "Os capítulos anteriores tratam do projeto-base{name}. Além dele, {count}, pelos mesmos "
        "métodos e com os mesmos dados, salvo os da {table}.",
        name=f" ({base.comparacao.nome_base})" if base.comparacao.given("nome_base") else "",
        count=f"calcularam-se {len(changed)} alternativas"
        if len(changed) > 1
        else "calculou-se uma alternativa",
        table=table,
    )
    sheet.add(table)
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
        sheet.say("Nenhuma das opções tem verificação não atendida.")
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
    sheet.say(
        "Há verificações não atendidas em {count}; a {table} lista todas.", count=count, table=table
    )
    sheet.add(table)


def write(study: Study) -> None:
    base = study.typed_project
    if not base.variants:
        return
    base_name = base.comparacao.nome_base
    if fold(base_name) in map(fold, base.variants):
        message = f"já há uma alternativa chamada “{base_name}”. Mude um dos dois nomes."
        raise base.comparacao.refusal("nome_base", message)
    with _without_full_collections():
        _calculate_all(study, base)
    options = [option_of(base_name, [chapter for chapter, _ in study.chapters])]
    options += [option_of(name, each.chapters) for name, each in study.alternatives.items()]
    sheet = study.chapter("alternativas", "Comparação de alternativas")
    before = by_key(base)
    _describe(sheet, base, {name: changes(base, before, v) for name, v in base.variants.items()})
    data, *printed = comparison_tables(options)
    sheet.say(
        "A {table} põe os resultados lado a lado{more}. O desenvolvimento de cada alternativa, "
        "com os seus avisos, consta do memorial próprio dela.",
        table=printed[0],
        more=", e continua nas seguintes" if printed[1:] else "",
    )
    for table in (data, *printed):
        sheet.add(table)
    _failed_checks(sheet, options)
    choose(sheet, base.comparacao, options)

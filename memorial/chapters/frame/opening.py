"""What opens the report: the cover, the summary and the introduction."""

from memorial.chapters.frame.images import read_image
from memorial.chapters.study import Study
from memorial.document.blocks import (
    Block,
    Bullets,
    Chapter,
    Check,
    Heading,
    Notice,
    Paragraph,
    for_summary,
)
from memorial.document.prose import Prose, join, prose
from memorial.document.report import Cover, blocks_of
from memorial.document.tables import Cell, Column, Table
from memorial.notation.quantity import Quantity
from memorial.notation.words import fold, lower_first
from memorial.project.schema import Project

_WATERCOURSES = ("rio_", "ribeirao_", "corrego_", "riacho_", "arroio_", "igarape_", "lajeado_")


def _location(project: Project) -> str:
    site = project.usina
    river = (
        site.rio if not site.rio or fold(site.rio).startswith(_WATERCOURSES) else f"Rio {site.rio}"
    )
    return " – ".join(filter(None, [river, "/".join(filter(None, [site.municipio, site.uf]))]))


def cover(project: Project) -> Cover:
    settings = project.documento
    return Cover(
        title=settings.titulo,
        plant=project.usina.nome,
        location=_location(project),
        code=settings.codigo,
        firm=settings.empresa,
        client=settings.cliente,
        engineer=settings.responsavel.nome,
        crea=settings.responsavel.crea,
        art=settings.responsavel.art,
        revisions=[(each.revisao, each.data, each.descricao) for each in settings.revisoes],
        colour=settings.cor or Cover.colour,
        logo=read_image(settings.logotipo.path) if settings.logotipo else None,
        watermark="RASCUNHO" if settings.rascunho else "",
    )


def _results_table(highlights: list[tuple[str, Quantity]]) -> Table:
    """In two halves, side by side, to leave the page's room to the checks."""
    half = (len(highlights) + 1) // 2
    cells: list[list[Cell]] = [[title, str(quantity)] for title, quantity in highlights]
    cells.append(["", ""])
    rows = [cells[at] + cells[half + at] for at in range(half)]
    columns = [Column("grandeza", "Grandeza"), Column("valor", "Valor", right=True)]
    return Table("", "Principais resultados", columns * 2, rows)


def _checks_table(checks: list[Check]) -> Table:
    columns = [
        Column("verificacao", "Verificação"),
        Column("valor", "Valor", right=True),
        Column("limite", "Limite", right=True),
        Column("situacao", "Situação"),
    ]
    listed = for_summary(checks)
    rows: list[list[Cell]] = [[*check.summary_row(), check.passes] for check in listed]
    note = (
        f"Entre verificações semelhantes, lista-se a que governa. Há {len(checks)} ao todo; "
        "as não listadas são atendidas e constam dos capítulos."
    )
    return Table("", "Verificações", columns, rows, note=prose(note if listed != checks else ""))


def summary(body: list[Chapter], highlights: list[tuple[str, Quantity]]) -> Chapter:
    blocks: list[Block] = [_results_table(highlights)] if highlights else []
    if checks := list(blocks_of(body, Check)):
        blocks.append(_checks_table(checks))
    if notices := list(dict.fromkeys(notice.text for notice in blocks_of(body, Notice))):
        blocks += [Heading("Avisos"), Bullets(notices)]
    return Chapter("resumo", "Resumo", blocks, "front")


def introduction(study: Study, subjects: list[Chapter]) -> Chapter:
    project = study.project
    location = _location(project)
    topics: list[object] = [
        prose("{title} ({chapter})", title=lower_first(chapter.title), chapter=chapter)
        for chapter in subjects
    ]
    scope: Prose | str = ""
    if topics:
        head = [join(topics[:-1], ", ")] if topics[1:] else []
        scope = prose(" São tratados: {topics}.", topics=join([*head, topics[-1]], " e "))
    paragraphs = [
        prose(
            "Este memorial registra os cálculos do aproveitamento hidrelétrico "
            "{name}{where}.{scope}",
            name=project.usina.nome,
            where=f" ({location})" if location else "",
            scope=scope,
        ),
        prose(
            "Cada equação traz a fórmula, os números substituídos e o resultado, e pode ser "
            "refeita em uma calculadora. Salvo indicação sob a equação, os números estão no "
            "Sistema Internacional, com ângulos em graus e porcentagens em fração. O cálculo não "
            "arredonda valores intermediários; por isso, um número pode reaparecer com mais "
            "algarismos, quando a linha precisa deles."
        ),
    ]
    return Chapter("introducao", "Introdução", [Paragraph(text) for text in paragraphs])

"""What opens the report: the cover and the introduction."""

from memorial.document.blocks import Chapter, Paragraph
from memorial.document.images import read_image
from memorial.document.prose import Prose, join, prose
from memorial.document.report import Cover
from memorial.notation import fold, lower_first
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


def introduction(project: Project, subjects: list[Chapter]) -> Chapter:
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

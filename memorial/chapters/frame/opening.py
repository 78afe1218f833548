"""What opens the report: the cover and the introduction."""

from memorial.document.blocks import Chapter, Paragraph
from memorial.document.images import read_image
from memorial.document.issue import HOW_TO_READ, scope
from memorial.document.prose import prose
from memorial.document.report import Cover
from memorial.notation import fold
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
    first = prose(
        "Este memorial registra os cálculos do aproveitamento hidrelétrico {name}{where}.",
        name=project.usina.nome,
        where=f" ({location})" if location else "",
    )
    return Chapter("introducao", "Introdução", [Paragraph(first), *scope(subjects), HOW_TO_READ])

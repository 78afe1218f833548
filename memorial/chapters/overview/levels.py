"""Every level of the plant, gathered from the chapters' results for the general profile."""

from dataclasses import dataclass
from itertools import accumulate

from memorial.chapters.overview.data_sheet import Known
from memorial.chapters.study import Study
from memorial.chapters.transients.elevation import Elevation
from memorial.document.blocks import Chapter
from memorial.document.report import blocks_of
from memorial.document.tables import Table
from memorial.model.pipes import Headrace, Waterway
from memorial.model.site import Site
from memorial.model.surfaces import ForebayLevels
from memorial.notation import Quantity

HIGHEST_RUNNER = "Rotor, no máximo"  # a limit, and not where the runner is
# For each part, the title of each level and the result or input that holds it.
_NAMED = {
    "reservoir": {
        "N.A. de cheia": "usina.nivel_cheia",
        "N.A. normal": "usina.nivel_montante",
        "N.A. mínimo": "usina.nivel_minimo",
    },
    "dam": {
        "Crista": "barragem.cota_crista",
        "Coroamento": "vertedouro.cota_coroamento",
        "Soleira vertente": "vertedouro.cota_soleira",
        "Fundação": "barragem.cota_fundacao",
        "Eixo do orifício": "descarga_remanescente.cota_eixo",
    },
    "intake": {
        "Topo": "tomada_dagua.cota_coroamento",
        "Soleira": "tomada_dagua.cota_soleira",
    },
    "river": {
        "N.A. de cheia": "curva_jusante.nivel_cheia barragem.nivel_jusante_cheia",
        "N.A. normal": "barragem.nivel_jusante",
        "Fundo da bacia": "bacia_dissipacao.cota_fundo",
    },
    "powerhouse": {
        "Injetor": "usina.cota_injetor",
        "Rotor": "turbina.cota_rotor",
        HIGHEST_RUNNER: "unidade_geradora.cota_maxima_rotor",
    },
    "tailwater": {
        "N.A. normal": "usina.nivel_jusante",
        "N.A. mínimo": "unidade_geradora.nivel_jusante_minimo",
    },
}
Axis = list[tuple[float, float]]  # the distance along a pipe, and the elevation there


@dataclass(frozen=True)
class PlantLevels:
    named: dict[str, dict[str, float]]  # by part, and then by title
    normal: float
    lower: float  # where the gross head ends
    headrace: Axis
    penstock: Axis


def _named(known: Known) -> dict[str, dict[str, float]]:
    named: dict[str, dict[str, float]] = {part: {} for part in _NAMED}
    for part, wanted in _NAMED.items():
        for title, ids in wanted.items():
            found = [q.value for q in map(known.get, ids.split()) if isinstance(q, Quantity)]
            named[part] |= {title: found[0]} if found else {}
    return named


def _forebay(levels: ForebayLevels | None) -> dict[str, float]:
    if not levels:
        return {}
    return {
        "Topo": levels.top.value,
        "N.A. máximo": levels.highest.value,
        "Vertedouro": levels.crest.value,
        "N.A. normal": levels.normal.value,
        "N.A. mínimo": levels.lowest.value,
        "Fundo": levels.floor.value,
    }


def _tank(chapters: list[Chapter]) -> dict[str, float]:
    elevations = [
        number
        for table in blocks_of(chapters, Table)
        if table.id == "chamine.niveis" and table.columns[-1].id == "cota"
        for row in table.data_rows
        if (number := table.columns[-1].number(row[-1])) is not None
    ]
    if not elevations:
        return {}
    return {"N.A. máximo": max(elevations), "N.A. mínimo": min(elevations)}


def _headrace_to(end: float, headrace: Headrace | None) -> Axis:
    if not headrace:
        return []
    along = accumulate((length.value for length in headrace.pipe.lengths), initial=0.0)
    above = list(accumulate((drop.value for drop in reversed(headrace.drops)), initial=end))
    return list(zip(along, reversed(above), strict=True))


def gather(
    site: Site,
    known: Known,
    chapters: list[Chapter],
    forebay: ForebayLevels | None,
    headrace: Headrace | None,
    way: Waterway | None,
) -> PlantLevels | None:
    """None for a project that gives no elevations, or no head."""
    project = site.project
    if not (site.known_head and (upstream := project.usina.nivel_montante)):
        return None
    named, normal = _named(known), upstream.value
    named |= {"forebay": _forebay(forebay), "tank": _tank(chapters)}
    lower = normal - site.known_head.value
    if given := project.usina.lower_level:
        lower = given.value
    else:
        named["tailwater"]["Fim da queda bruta"] = lower
    if project.sifao and (height := project.sifao.altura_crista):
        named["dam"]["Crista do sifão"] = normal + height.value
    if not (way and way.statics):
        depth = headrace.depth.value if headrace and headrace.depth else normal - lower
        return PlantLevels(named, normal, lower, _headrace_to(normal - depth, headrace), [])
    view = Elevation(Study(project, site.known_head, site.known_flow), way)
    axis = list(zip(view.positions, map(float, view.drawn), strict=True))
    own = axis[way.upstream :]
    if way.placed and way.inlet_known:
        named["penstock"] = {"Eixo inicial": own[0][1]}
    if project.conduto and project.conduto.survey:
        named.setdefault("penstock", {})["Eixo final"] = own[-1][1]
    above = axis[: way.upstream + 1] if way.upstream else _headrace_to(own[0][1], headrace)
    return PlantLevels(named, normal, lower, above, own)

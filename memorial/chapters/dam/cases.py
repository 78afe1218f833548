"""The dam's load cases, from the plant's levels."""

from dataclasses import replace

from memorial.calc import gravity_dam as dam
from memorial.calc import river_section
from memorial.chapters.headworks.freeboard import still_level
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.model.dam_checks import least_factor
from memorial.model.dam_loads import LoadCase
from memorial.model.states import State
from memorial.model.tailwater import FloodTailwater, TailwaterCurve
from memorial.notation import Quantity, Symbol
from memorial.project.schema import Project
from memorial.project.sections.dam import FACTORS, Dam

_LEVEL = Symbol("", "Nível", "m", decimals=2)
_SAME_LEVEL = 0.01  # m
_FACTOR_TITLES = ("Flutuação", "Tombamento", "Atrito", "Coesão")


def _depths(section: Dam, key: str, high: Quantity, low: Quantity | None) -> tuple[float, float]:
    assert section.foundation
    if low and high < low:
        message = f"o nível de jusante, de {low}, fica acima do de montante, de {high}."
        raise section.refusal(key, f"{message} Confira as cotas.")
    ground = section.foundation.value
    return high.value - ground, max(low.value - ground, 0) if low else 0


def with_river_at_toe(sheet: Sheet, project: Project, curve: TailwaterCurve | None) -> Dam:
    """A foundation under the river's bed is never dry, whatever the flow."""
    section, still = project.barragem, still_level(project)
    assert section
    assert still
    grounds = [
        each.value for each in (section.foundation, section.cota_fundacao_vertedouro) if each
    ]
    if section.nivel_jusante or not (curve and grounds):
        return section
    level, when = float(curve.levels[0]), "na menor vazão"
    flow = project.usina.vazao_projeto
    if curve.at_powerhouse and isinstance(flow, Quantity) and curve.covers(flow.value):
        level, when = float(curve.level(flow.value)), "na vazão de projeto"
    if level <= min(grounds):
        return section
    toe = sheet.quantity(dam.TAILWATER, min(level, still.value))
    sheet.say(
        "Fora da cheia, o rio cobre o pé de jusante: a curva-chave dá, {when}, {toe:=}.",
        when=when,
        toe=toe,
    )
    return section.implying(nivel_jusante=toe)


def _flood_cases(
    sheet: Sheet,
    project: Project,
    section: Dam,
    flood: Quantity | None,
    rated: FloodTailwater | None,
) -> list[LoadCase]:
    basin = project.bacia_dissipacao
    given, curve = section.nivel_jusante_cheia, rated.level if rated else None
    tailwater = given or curve or (basin.nivel_jusante if basin else None)
    if not (flood and tailwater):
        lacks = [] if flood else ["o nível de cheia (seção vertedouro ou usina.nivel_cheia)"]
        lacks += [] if tailwater else ["o nível de jusante na cheia (nivel_jusante_cheia)"]
        verb = "faltam " if len(lacks) > 1 else "falta "
        sheet.unverified("cheia", "Estabilidade da barragem na cheia", verb + " e ".join(lacks))
        return []
    key = "nivel_jusante_cheia"
    cases = [LoadCase("cheia", "Cheia", State.FLOOD, 1, *_depths(section, key, flood, tailwater))]
    if given and curve and abs(given.value - curve.value) > _SAME_LEVEL:
        sheet.warn(
            "nivel_jusante_divergente",
            "O nível de jusante informado para a cheia, de {given}, difere do da curva-chave, de "
            "{curve}. Qualquer deles pode ser o pior, e a barragem é verificada com os dois.",
            given=given.named(river_section.FLOOD_LEVEL),
            curve=curve,
        )
        state, depths = f"{State.FLOOD}, pela curva-chave", _depths(section, key, flood, curve)
        cases.append(LoadCase("cheia_curva", "Cheia pela curva-chave", state, 1, *depths))
    return cases


def _with_jump(sheet: Sheet, floods: list[LoadCase]) -> LoadCase:
    sheet.say(
        "Com o ressalto na bacia, a água de jusante não se apoia no paramento, mas continua a "
        "fazer subpressão. A cheia é verificada também nesse estado."
    )
    title, state = "Cheia com ressalto", f"{State.FLOOD}, com ressalto"
    deepest = max(floods, key=lambda case: case.downstream)
    return replace(deepest, id="cheia_ressalto", title=title, state=state, swept=True)


def load_cases(
    sheet: Sheet,
    project: Project,
    section: Dam,
    flood: Quantity | None,
    rated: FloodTailwater | None,
    *,
    overflows: bool,
) -> list[LoadCase]:
    level = still_level(project)
    assert level
    depths = _depths(section, "nivel_jusante", level, section.nivel_jusante)
    normal = LoadCase("normal", "Normal", "no nível normal", 0, *depths)
    rare = replace(normal, rank=1)
    floods = _flood_cases(sheet, project, section, flood, rated)
    cases = [normal, *floods]
    if floods and overflows and project.bacia_dissipacao:
        cases.append(_with_jump(sheet, floods))
    cases.append(replace(rare, id="sismo", title="Sismo", state=State.EARTHQUAKE, shaken=True))
    if section.drenos:
        title, state = "Drenos inoperantes", "com os drenos inoperantes"
        cases.append(
            replace(rare, id="drenos_inoperantes", title=title, state=state, drained=False)
        )
    return [*cases, LoadCase("construcao", "Construção", "com o reservatório vazio", 2, 0, 0)]


def cases_table(section: Dam, cases: list[LoadCase], of: str) -> Table:
    assert section.foundation
    ground = section.foundation.value
    columns = [
        Column("caso", "Caso"),
        Column("nivel_montante", "Nível de montante", _LEVEL),
        Column("nivel_jusante", "Nível de jusante", _LEVEL),
        *(
            Column(key, title, symbol)
            for (key, (symbol, _)), title in zip(FACTORS.items(), _FACTOR_TITLES, strict=True)
        ),
    ]
    rows: list[list[Cell]] = [
        [
            case.title,
            *(ground + depth if depth else None for depth in (case.upstream, case.downstream)),
            *(least_factor(section, key, case.rank) for key in FACTORS),
        ]
        for case in cases
    ]
    note = prose(
        "O traço indica paramento seco. No deslizamento, o atrito e a coesão são divididos por "
        "{friction} e {cohesion}, e basta chegar a 1,0.",
        friction=dam.FRICTION_DIVISOR,
        cohesion=dam.COHESION_DIVISOR,
    )
    return Table("casos", f"Casos de carga {of} e coeficientes adotados", columns, rows, note=note)

"""Chapter: the free spillway, its length or its flood level, and the freeboard."""

import math
from dataclasses import replace

from memorial.calc import river_section, spillway
from memorial.calc.levels import FLOOD_LEVEL
from memorial.chapters.headworks import freeboard
from memorial.chapters.headworks.reservoir_levels import flood_level, refuse_low_floods
from memorial.chapters.headworks.spillway_flow import (
    discharge_steps,
    show_rating,
    state_routing,
    warn_of_range,
)
from memorial.chapters.headworks.spillway_shape import write_shape
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.model.design_flood import DesignFlood
from memorial.model.flood_passage import FloodProblem, Passage, SpilledFlood, declared_flood_levels
from memorial.model.states import State
from memorial.model.storage import Storage
from memorial.model.tailwater import TailwaterCurve
from memorial.model.weir import Ogee, Weir
from memorial.notation import Quantity, constant
from memorial.project.schema import Project
from memorial.project.sections.spillway import Spillway

_USUAL_HEAD = constant(spillway.HEAD, "1,0 m", "para dimensionar a soleira sem um nível de cheia")
_LONGEST_CREST = 5000  # m, as for one that is given


def _crest(sheet: Sheet, section: Spillway, normal: Quantity) -> Quantity:
    crest = sheet.record("cota_soleira", section.cota_soleira or normal.named(spillway.CREST))
    sheet.say(
        "O vertedouro é uma soleira livre de perfil WES (tipo Creager), na cota {crest:=}{where}. "
        "Toda a cheia passa por ele: não se contam as turbinas nem os descarregadores de fundo. A "
        "carga cinética de aproximação não é descontada do nível.",
        crest=crest,
        where="" if section.cota_soleira else ", a do nível normal",
    )
    if crest < normal:
        sheet.warn(
            "soleira_abaixo_do_normal",
            "A soleira fica abaixo do nível normal, de {normal}, que só se mantém com comportas. O "
            "cálculo as supõe todas abertas.",
            normal=normal,
        )
        reason = "o programa calcula apenas a soleira livre"
        sheet.unverified("comportas", "Comportas emperradas, ou abertas só em parte", reason)
    return crest


def _allowed_level(project: Project, section: Spillway, crest: Quantity) -> Quantity | None:
    level = min(declared_flood_levels(project).values(), default=None)
    if level and not crest < level:
        message = f"a soleira, em {crest}, deve ficar abaixo do nível de cheia, de {level}."
        raise section.refusal("cota_soleira", f"{message} Confira as cotas.")
    return level


def _weir(
    project: Project, section: Spillway, crest: Quantity, head: float, curve: TailwaterCurve | None
) -> Weir:
    return Weir(
        crest.value,
        section.comprimento.value if section.comprimento else 0,
        section.pilares.value * section.kp.value + section.ka.value,
        section.carga_projeto.value if section.carga_projeto else head,
        section.altura.value if section.altura else None,
        section.coeficiente.value if section.coeficiente else None,
        project.constantes.gravidade.value,
        curve,
    )


def _sized_length(sheet: Sheet, problem: FloodProblem, weir: Weir, head: Quantity) -> Quantity:
    least = problem.needed_length(weir, head.value)
    if least > _LONGEST_CREST:
        message = f"com {head} de carga, a soleira passaria de 5 km. Informe um nivel_maximo maior."
        raise problem.section.refusal("", message)
    needed = sheet.quantity(spillway.NEEDED_LENGTH, least, id="comprimento_necessario")
    length = sheet.quantity(spillway.LENGTH, math.ceil(round(100 * least, 6)) / 100)
    sheet.say(
        "O comprimento não foi informado. O menor que escoa a cheia com até {head} de carga, "
        "obtido das equações a seguir, é {needed:=}. Adota-se {length:=}, arredondado para cima.",
        head=head,
        needed=needed,
        length=length,
    )
    sheet.highlight(length)
    return length


def _capacity(sheet: Sheet, section: Spillway, weir: Weir, allowed: Quantity | None) -> Passage:
    """With no design flood, what the spillway passes at the stated level."""
    if not (allowed and section.comprimento):
        raise section.refusal(
            "",
            "falta a cheia de projeto. Inclua a seção cheias ou, para saber só a capacidade, "
            "informe comprimento e nivel_maximo.",
        )
    head = allowed.value - weir.crest
    flow = float(weir.flow(head)) if head <= weir.highest_head else 0
    if not flow > 1e-6:
        message = f"a soleira não verte no nível de {allowed}. Confira o comprimento e as cotas."
        raise section.refusal("comprimento", message)
    sheet.say("Sem a cheia de projeto, calcula-se a capacidade no nível de {z}.", z=allowed)
    sheet.unverified("capacidade", "Capacidade do vertedouro", "falta a seção cheias")
    return Passage(weir, head, flow)


def _check_freeboard(sheet: Sheet, project: Project, section: Spillway, level: Quantity) -> None:
    sheet.heading("Borda livre")
    sheet.say(
        "O que não pode ser galgado deve ficar acima do nível normal e do nível de cheia, com as "
        "bordas livres adotadas. A altura das ondas não é calculada."
    )
    needed = freeboard.needed_top(sheet, project, flood_level(project, level))
    sheet.conclude("O coroamento deve ficar na cota {top} ou acima dela.", top=needed[0])
    if section.cota_coroamento:
        freeboard.check_top(sheet, section.cota_coroamento, needed, sized=False)
    elif not project.barragem:
        sheet.unverified("borda_livre", "Borda livre", "falta vertedouro.cota_coroamento")


def _state_tailwater(sheet: Sheet, weir: Weir, flow: float) -> Quantity | None:
    """Its level, if it drowns the crest."""
    if not weir.tailwater:
        reason = "falta a seção curva_jusante; a soleira foi suposta livre"
        sheet.unverified("afogamento", "Afogamento do vertedouro", reason)
        return None
    weir.tailwater.require(flow, "a cheia de projeto")
    level = sheet.quantity(river_section.FLOOD_LEVEL, weir.tailwater.level(flow))
    drowns = level.value > weir.crest
    effect = "acima da soleira, e reduz a vazão" if drowns else "e não afoga a soleira"
    sheet.say("O rio a jusante chega a {level:=}, {effect}.", level=level, effect=effect)
    return level if drowns else None


def write(
    notebook: Notebook,
    section: Spillway,
    flood: DesignFlood | None,
    storage: Storage | None,
    curve: TailwaterCurve | None,
) -> SpilledFlood:
    project = notebook.project
    if not (normal := project.usina.nivel_montante):
        message = "falta usina.nivel_montante, o nível normal do reservatório. Informe-o."
        raise section.refusal("", message)
    refuse_low_floods(project)
    sheet = notebook.chapter("vertedouro", "Vertedouro")
    crest = _crest(sheet, section, normal)
    allowed = _allowed_level(project, section, crest)
    most = section.carga_projeto or _USUAL_HEAD
    most = Quantity(spillway.HEAD, allowed.value - crest.value) if allowed else most
    weir, length = _weir(project, section, crest, most.value, curve), section.comprimento
    if flood:
        problem = FloodProblem(section, flood, storage, normal.value)
        length = length or _sized_length(sheet, problem, weir, most)
        passage = problem.passage(replace(weir, length=length.value))
    else:
        passage = _capacity(sheet, section, weir, allowed)
    assert length
    sheet.record("comprimento", length)
    head = sheet.quantity(spillway.HEAD, passage.head, id="carga")
    if flood:
        state_routing(sheet, flood, storage, passage, head, normal)
    drowning = _state_tailwater(sheet, passage.weir, passage.flow)
    flow = discharge_steps(sheet, project, passage.weir, (crest, length, head), drowning)
    level = sheet.step(spillway.level, crest, head=head, id="nivel_maximo")
    warn_of_range(sheet, passage, drowning)
    if flood and allowed:
        sheet.check(
            "nivel_maximo",
            "Capacidade do vertedouro",
            level,
            "≤",
            allowed.named(FLOOD_LEVEL.at("informado")),
            advice="Alongue a soleira ou admita um nível de cheia mais alto.",
            state=State.FLOOD,
            sized=not section.comprimento,
        )
    sheet.highlight(level if flood else flow, "Nível máximo no vertedouro" if flood else "")
    sheet.conclude(
        "A soleira de {length} verte {flow} com {head} de carga, e o reservatório chega a {level}.",
        length=length,
        flow=flow,
        head=head,
        level=level,
    )
    show_rating(sheet, passage)
    ogee = Ogee(passage.weir.design_head, section.talude_jusante.value)
    result = SpilledFlood(passage.weir, ogee, crest, length, head, flow, level)
    write_shape(sheet, project, result)
    _check_freeboard(sheet, project, section, level)
    return result

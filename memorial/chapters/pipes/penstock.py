"""Chapter: the penstock's hydraulics."""

from memorial.calc import penstock
from memorial.calc.symbols import DROP
from memorial.calc.water_hammer import STATIC_HEAD
from memorial.chapters.pipes.branches import write_one_unit
from memorial.chapters.pipes.drops import static_heads, write_drops
from memorial.chapters.pipes.pipe_losses import write_losses
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.layout import Layout
from memorial.model.pipes import Headrace, Penstock, PipeFlow
from memorial.model.profile import (
    given_drop,
    gives_whole_drop,
    has_elevations,
    joins_penstock,
    penstock_drop,
    surveyed_depth,
)
from memorial.notation import Quantity, Symbol, counted, evaluated, listing
from memorial.notation.choices import greatest
from memorial.project.sections.pipe import Pipe

_LOSS = Symbol("h_c", "Perda de carga no conduto forçado", "m")
_JOINT_TOLERANCE = 0.05
_TURBINE_SETTING = 8.0  # adopted: a turbine seldom sits further than this from the tailwater


def _whole_drop(sheet: Sheet, study: Study, section: Pipe, headrace: Headrace | None) -> Quantity:
    depth = headrace.depth if headrace and joins_penstock(study) else None
    whole, available = penstock_drop(sheet.step, study, section, depth)
    if not section.desnivel and whole.value < available.value:
        sheet.warn(
            "desnivel_admitido",
            "O conduto é mais curto que a queda. Sem o desnível informado, foi tomado como "
            "vertical, e o restante da queda, {rest}, fica acima do seu início. Confira o "
            "comprimento e informe o desnível, do qual depende a pressão mínima.",
            rest=Quantity(DROP, available.value - whole.value),
        )
    return whole


def _compare_joint(sheet: Sheet, study: Study, headrace: Pipe, section: Pipe) -> None:
    depth = surveyed_depth(evaluated, study, headrace)
    if not (depth and gives_whole_drop(section)):
        return
    drop = section.desnivel.value if section.desnivel else given_drop(section)
    if (gap := study.gross_head.value - depth.value - drop) > _JOINT_TOLERANCE:
        sheet.warn(
            "junta_difere",
            "Com o desnível informado, o conduto começa {gap} abaixo do fim da adução, pois a "
            "turbina é situada sob toda a queda bruta. Informe o perfil do conduto, com as cotas.",
            gap=Quantity(DROP, gap),
        )


def _head_at_turbine(sheet: Sheet, study: Study, section: Pipe) -> Quantity:
    headrace = study.project.aducao
    if headrace and joins_penstock(study) and headrace.survey and section.survey:
        end, start = headrace.survey[-1].cota, section.survey[0]
        if abs(end.value - start.cota.value) > _JOINT_TOLERANCE:
            message = f"o conduto deve começar onde a adução termina, na cota {end}. Confira-a."
            raise start.refusal("cota", message)
    head = surveyed_depth(sheet.step, study, section) or study.gross_head
    if headrace and joins_penstock(study) and not section.survey:
        _compare_joint(sheet, study, headrace, section)
    if abs(head.value - study.gross_head.value) > _TURBINE_SETTING:
        sheet.warn(
            "perfil_difere_da_queda",
            "O perfil termina {head} abaixo do nível de montante, mas a queda bruta é de {gross}. "
            "As pressões seguem o perfil: confira se ele chega à turbina e se as cotas têm a "
            "mesma referência.",
            head=head,
            gross=study.gross_head,
        )
    return head


def headrace_statics(
    sheet: Sheet, study: Study, headrace: Headrace, own: Penstock | None
) -> list[Quantity]:
    """The static head at the ends of the headrace's reaches."""
    at_end, section = headrace.depth, study.project.aducao
    surveyed = section and has_elevations(study, section)
    if own and own.statics and joins_penstock(study) and not surveyed:
        at_end = own.statics[0]
    return static_heads(sheet, (at_end or Quantity(STATIC_HEAD, 0)).at("a"), headrace.drops, "a")


def _bondschu(sheet: Sheet, study: Study, pipe: PipeFlow) -> None:
    sheet.heading("Diâmetro de referência")
    sheet.say(
        "A fórmula de Bondschu dá uma primeira estimativa do diâmetro econômico. Ela serve de "
        "comparação com o diâmetro adotado, e não de critério de aceitação."
    )
    arguments = pipe.flow, study.gross_head
    economic = sheet.step(penstock.bondschu, *arguments, id="diametro_bondschu")
    sheet.step(
        penstock.bondschu_static, *arguments, id="diametro_bondschu_queda_bruta", shown=False
    )
    trunk = [each.reach.diameter for each in pipe.reaches if each.flow is pipe.flow]
    smallest = min(trunk)
    sheet.say(
        "O {which}diâmetro adotado{where}, de {diameter}, {side} estimativa de {economic}.",
        which="menor " if any(each.value > smallest.value for each in trunk) else "",
        economic=economic,
        where=" antes da bifurcação" if any(r.reach.is_branch for r in pipe.reaches) else "",
        diameter=smallest,
        side="fica abaixo da" if smallest.value < economic.value else "supera a",
    )


def _profile(
    sheet: Sheet, study: Study, section: Pipe, pipe: PipeFlow, headrace: Headrace | None
) -> tuple[list[Quantity], list[Quantity]]:
    """The drops and the static heads."""
    sheet.heading("Perfil e carga estática")
    if not study.known_head:
        sheet.say("Sem a queda bruta, as cargas no conduto não são calculadas.")
        title = "Pressões, parede e submergência do conduto forçado"
        sheet.unverified("pressoes", title, "Falta a queda bruta.")
        return write_drops(sheet, section, pipe, section.desnivel), []
    drops = write_drops(sheet, section, pipe, _whole_drop(sheet, study, section, headrace))
    statics = static_heads(sheet, _head_at_turbine(sheet, study, section), drops, "")
    sheet.say(
        "A carga estática, medida do nível de montante ao eixo do tubo, vai de {first}, no início "
        "do conduto, a {last}, na turbina.",
        first=statics[0],
        last=statics[-1],
    )
    return drops, statics


def write(study: Study, layout: Layout, headrace: Headrace | None) -> Penstock:
    section = layout.conduto
    assert section
    sheet = study.chapter("conduto", "Conduto forçado")
    sheet.heading("Velocidade e perdas de carga")
    pipe = write_losses(sheet, study, section, _LOSS, "no conduto forçado")
    drops, statics = _profile(sheet, study, section, pipe, headrace)
    write_one_unit(sheet, study, pipe)
    if study.known_head:
        _bondschu(sheet, study, pipe)
    fastest = greatest(pipe.velocities)
    sheet.highlight(fastest, "Velocidade no conduto forçado")
    sheet.highlight(pipe.loss)
    sheet.conclude(
        "O conduto forçado, de {material}, tem {length} em {reaches}. Na vazão de projeto, a "
        "velocidade chega a {velocity} e a perda de carga é de {loss}.",
        material=listing(dict.fromkeys(each.reach.material.name for each in pipe.reaches)),
        length=pipe.length,
        reaches=counted(len(pipe.reaches), "trecho", "trechos")
        if len(drops) > 1
        else "um só trecho",
        velocity=fastest,
        loss=pipe.loss,
    )
    return Penstock(pipe, drops, statics)

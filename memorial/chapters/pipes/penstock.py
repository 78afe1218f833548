"""Chapter: the penstock's hydraulics."""

from memorial.calc import penstock
from memorial.calc.symbols import DROP
from memorial.calc.water_hammer import STATIC_HEAD
from memorial.chapters.pipes.branches import write_one_unit
from memorial.chapters.pipes.drops import static_heads, write_drops
from memorial.chapters.pipes.pipe_losses import write_losses
from memorial.chapters.pipes.waterway import waterway_of
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.layout import Layout
from memorial.model.pipes import Headrace, Penstock, PipeFlow, Waterway
from memorial.model.profile import joins_penstock, penstock_drop, surveyed_depth
from memorial.notation import Quantity, Symbol, counted, listing
from memorial.project.sections.pipe import Pipe

_LOSS = Symbol("h_c", "Perda de carga no conduto forçado", "m")
_JOINT_TOLERANCE = 0.05
_TURBINE_SETTING = 8.0  # adopted: a turbine seldom sits further than this from the tailwater


def _whole_drop(sheet: Sheet, study: Study, section: Pipe, headrace: Headrace | None) -> Quantity:
    depth = headrace.depth if headrace and joins_penstock(study) else None
    whole, available = penstock_drop(sheet.step, study, section, depth)
    if not section.desnivel and whole is not available:
        sheet.warn(
            "desnivel_admitido",
            "O conduto é mais curto que a queda. Sem o desnível informado, foi tomado como "
            "vertical, e o restante da queda, {rest}, fica acima do seu início. Confira o "
            "comprimento e informe o desnível, do qual depende a pressão mínima.",
            rest=Quantity(DROP, available.value - whole.value),
        )
    return whole


def _head_at_turbine(sheet: Sheet, study: Study, section: Pipe) -> Quantity:
    headrace = study.project.aducao
    if headrace and joins_penstock(study) and headrace.survey and section.survey:
        end, start = headrace.survey[-1].cota, section.survey[0]
        if abs(end.value - start.cota.value) > _JOINT_TOLERANCE:
            message = f"o conduto deve começar onde a adução termina, na cota {end}. Confira-a."
            raise start.refusal("cota", message)
    head = surveyed_depth(sheet.step, study, section) or study.gross_head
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
    at_end = own.statics[0] if own and joins_penstock(study) else headrace.depth
    at_end = (at_end or Quantity(STATIC_HEAD, 0)).at("a")
    return static_heads(sheet, at_end, headrace.drops, "a")


def _bondschu(sheet: Sheet, study: Study, pipe: PipeFlow) -> None:
    sheet.heading("Diâmetro de referência")
    sheet.say(
        "A fórmula de Bondschu dá uma primeira estimativa do diâmetro econômico. Ela serve de "
        "comparação com o diâmetro adotado, e não de critério de aceitação."
    )
    arguments = pipe.flow, study.gross_head
    economic = sheet.step(penstock.bondschu, *arguments, id="diametro_bondschu")
    sheet.step(penstock.bondschu_static, *arguments, id="diametro_bondschu_queda_bruta")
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


def write_waterway(study: Study, own: Penstock, headrace: Headrace | None) -> Waterway:
    sheet = study.continued("conduto")
    sheet.heading("Necessidade de chaminé de equilíbrio")
    pipe = waterway_of(sheet, study, own, headrace)
    limits = {"ratio": penstock.LENGTH_TO_HEAD_LIMIT, "time": penstock.STARTING_TIME_LIMIT}
    sheet.say(
        "A chaminé é dispensável se o comprimento do conduto não passa de {ratio} vezes a queda "
        "bruta, ou se o tempo de aceleração da água é menor que {time}.",
        **limits,
    )
    head = study.gross_head
    ratio = sheet.step(
        penstock.length_to_head, pipe.length, gross_head=head, id="relacao_comprimento_queda"
    )
    time = sheet.step(
        penstock.starting_time,
        pipe.lengths,
        pipe.velocities,
        study.gravity,
        gross_head=head,
        id="tempo_aceleracao",
    )
    indicated = ratio.value > limits["ratio"].value and time.value >= limits["time"].value
    sheet.record_text(
        "chamine", "sim" if indicated else "não", "Indicação de chaminé de equilíbrio"
    )
    if study.project.chamine:
        sheet.say(
            "O projeto já tem chaminé, e os critérios se referem só ao conduto a jusante dela, "
            "que {verdict}.",
            verdict="ainda assim não os atende: convém aproximá-la da casa de força ou confirmar "
            "a regulação com o fabricante da turbina"
            if indicated
            else "os atende",
        )
    elif indicated:
        sheet.warn(
            "chamine_indicada",
            "Com {ratio:=} e {time:=}, há indicação de chaminé de equilíbrio para o conduto "
            "forçado. Estude-a, ou confirme a regulação com o fabricante da turbina.",
            ratio=ratio,
            time=time,
        )
    else:
        sheet.say("Por esses critérios, não há indicação de chaminé de equilíbrio.")
    return pipe


def write(study: Study, layout: Layout, headrace: Headrace | None) -> Penstock:
    section = layout.conduto
    assert section
    sheet = study.chapter("conduto", "Conduto forçado")
    sheet.heading("Velocidade e perdas de carga")
    pipe = write_losses(sheet, study, section, _LOSS, "no conduto forçado")
    sheet.heading("Perfil e carga estática")
    drops = write_drops(sheet, section, pipe, _whole_drop(sheet, study, section, headrace))
    statics = static_heads(sheet, _head_at_turbine(sheet, study, section), drops, "")
    sheet.say(
        "A carga estática, medida do nível de montante ao eixo do tubo, vai de {first}, no início "
        "do conduto, a {last}, na turbina.",
        first=statics[0],
        last=statics[-1],
    )
    write_one_unit(sheet, study, pipe)
    _bondschu(sheet, study, pipe)
    fastest = max(pipe.velocities)
    sheet.highlight(fastest, "Velocidade no conduto forçado")
    sheet.conclude(
        "O conduto forçado, de {material}, tem {length} em {reaches}. Na vazão de projeto, a "
        "velocidade chega a {velocity} e a perda de carga é de {loss}.",
        material=listing(dict.fromkeys(each.reach.material.name for each in pipe.reaches)),
        length=pipe.length,
        reaches=counted(len(pipe.reaches), "trecho", "trechos") if drops[1:] else "um só trecho",
        velocity=fastest,
        loss=pipe.loss,
    )
    return Penstock(pipe, drops, statics)

"""Chapter: the penstock's hydraulics."""

from dataclasses import dataclass

from memorial.calc import penstock
from memorial.calc.circuit import PipePart
from memorial.calc.symbols import DROP
from memorial.calc.water_hammer import STATIC_HEAD
from memorial.chapters.pipes.branches import write_one_unit
from memorial.chapters.pipes.drops import (
    free_length,
    given_drop,
    shared_drops,
    static_heads,
    surveyed_depth,
    write_drops,
)
from memorial.chapters.pipes.headrace import Headrace, joins_penstock
from memorial.chapters.pipes.pipe_losses import PipeFlow, write_losses
from memorial.chapters.pipes.reaches import parts_of
from memorial.chapters.study import Loss, Study
from memorial.chapters.transients.waterway import Waterway, waterway_of
from memorial.document.sheet import Sheet
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.words import counted, listing
from memorial.project.sections.pipe import Pipe

_LOSS = Symbol("h_c", "Perda de carga no conduto forçado", "m")
_SURVEY_TOLERANCE = 1.001
_JOINT_TOLERANCE = 0.05
_TURBINE_SETTING = 8.0  # adopted: a turbine seldom sits further than this from the tailwater
_DEEPEST_INTAKE = 30.0  # adopted: the head that a small dam, and the draft tube, may add


@dataclass(frozen=True)
class Penstock:
    pipe: PipeFlow
    drops: list[Quantity]  # of each reach
    statics: list[Quantity]  # the static head at the reaches' ends, from upstream

    @property
    def bends(self) -> list[Quantity | None]:
        """The deflection in plan at each reach's upstream end, positive to the right."""
        angles = [(r.reach.keys.deflexao_horizontal, r.reach.index) for r in self.pipe.reaches]
        return [angle.at(index) if angle and angle.value else None for angle, index in angles]


def _headrace_depth(study: Study) -> Quantity | None:
    return study.get(Headrace).depth if joins_penstock(study) else None


def _short_pipe_drop(sheet: Sheet, study: Study, section: Pipe, head: Quantity) -> Quantity:
    """The drop of a pipe that gives none: the head, or else as much of it as the pipe can span.

    Supports and anchors depend on the slope, so with them nothing is presumed.
    """
    project, length = study.project, free_length(section)
    spanned, beyond = given_drop(section) + length, _DEEPEST_INTAKE
    if joins_penstock(study) and not _headrace_depth(study):
        beyond += study.get(Headrace).pipe.length.value
    if project.apoios or project.ancoragem or not (length and 0 < head.value - spanned <= beyond):
        return head
    sheet.warn(
        "desnivel_admitido",
        "O conduto é mais curto que a queda. Sem o desnível informado, foi tomado como vertical, "
        "e o restante da queda, {rest}, fica acima do seu início. Confira o comprimento e informe "
        "o desnível, do qual depende a pressão mínima.",
        rest=Quantity(DROP, head.value - spanned),
    )
    return Quantity(DROP, spanned)


def _whole_drop(sheet: Sheet, study: Study, section: Pipe) -> Quantity:
    """As given, or else what the headrace leaves of the gross head."""
    available, depth = study.gross_head, _headrace_depth(study)
    if depth:
        hidden = sheet.draft()
        available = hidden.step(penstock.remaining_drop, available, [depth])
        sheet.include(hidden, shown=False)
    whole = section.desnivel or _short_pipe_drop(sheet, study, section, available)
    drop = max(given_drop(section), whole.value)
    has_levels = section.survey and study.project.usina.nivel_montante
    if drop > available.value * _SURVEY_TOLERANCE and not has_levels:
        total = Quantity(DROP, drop + (depth.value if depth else 0))
        raise section.refusal(
            "trechos" if section.trechos else "perfil" if section.perfil else "desnivel",
            f"o desnível{', com o da adução,' if depth else ''} soma {total}, mais que a queda "
            f"bruta, de {study.gross_head}. Confira-o.",
        )
    return whole


def planned_drops(study: Study) -> list[float]:
    """Each reach's drop. It needs no diameter, so it serves before the pipe is sized."""
    section = study.project.conduto
    assert section
    return shared_drops(section, _whole_drop(Sheet("conduto"), study, section).value)


def _head_at_turbine(sheet: Sheet, study: Study, section: Pipe) -> Quantity:
    headrace = study.project.aducao
    if headrace and joins_penstock(study) and headrace.survey and section.survey:
        end, start = headrace.survey[-1].cota, section.survey[0]
        if abs(end.value - start.cota.value) > _JOINT_TOLERANCE:
            message = f"o conduto deve começar onde a adução termina, na cota {end}. Confira-a."
            raise start.refusal("cota", message)
    head = surveyed_depth(sheet, study, section) or study.gross_head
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


def headrace_statics(sheet: Sheet, study: Study) -> list[Quantity]:
    """The static head at the ends of the headrace's reaches."""
    headrace = study.get(Headrace)
    at_end = study.get(Penstock).statics[0] if joins_penstock(study) else headrace.depth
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
    smallest = min(trunk, key=lambda diameter: diameter.value)
    sheet.say(
        "O {which}diâmetro adotado{where}, de {diameter}, {side} estimativa de {economic}.",
        which="menor " if any(each.value > smallest.value for each in trunk) else "",
        economic=economic,
        where=" antes da bifurcação" if any(r.reach.is_branch for r in pipe.reaches) else "",
        diameter=smallest,
        side="fica abaixo da" if smallest.value < economic.value else "supera a",
    )


def _surge_tank_need(sheet: Sheet, study: Study, pipe: Waterway) -> None:
    limits = {"ratio": penstock.LENGTH_TO_HEAD_LIMIT, "time": penstock.STARTING_TIME_LIMIT}
    sheet.say(
        "A chaminé é dispensável se o comprimento do conduto não passa de {ratio} vezes a queda "
        "bruta, ou se o tempo de aceleração da água é menor que {time}.",
        **limits,
    )
    head = study.gross_head
    ratio = sheet.step(penstock.length_to_head, pipe.length, head, id="relacao_comprimento_queda")
    arguments = pipe.lengths, pipe.velocities, study.gravity, head
    time = sheet.step(penstock.starting_time, *arguments, id="tempo_aceleracao")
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


def parts(study: Study) -> list[PipePart]:
    assert study.project.conduto
    return parts_of(study, study.project.conduto)


def write(study: Study) -> None:
    section = study.project.conduto
    assert section
    sheet = study.chapter("conduto", "Conduto forçado")
    sheet.heading("Velocidade e perdas de carga")
    pipe = write_losses(sheet, study, section, _LOSS, "no conduto forçado")
    sheet.heading("Perfil e carga estática")
    drops = write_drops(sheet, section, pipe, _whole_drop(sheet, study, section))
    statics = static_heads(sheet, _head_at_turbine(sheet, study, section), drops, "")
    sheet.say(
        "A carga estática, medida do nível de montante ao eixo do tubo, vai de {first}, no início "
        "do conduto, a {last}, na turbina.",
        first=statics[0],
        last=statics[-1],
    )
    write_one_unit(sheet, study, pipe)
    _bondschu(sheet, study, pipe)
    sheet.heading("Necessidade de chaminé de equilíbrio")
    _surge_tank_need(sheet, study, study.publish(waterway_of(sheet, study, pipe, statics)))
    study.losses.append(Loss("Conduto forçado", pipe.loss, pipe.length.value))
    study.publish(Penstock(pipe, drops, statics))
    fastest = max(pipe.velocities, key=lambda velocity: velocity.value)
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

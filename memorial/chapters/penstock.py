"""Chapter: the penstock's hydraulics."""

from dataclasses import dataclass

from memorial.calc import penstock
from memorial.calc.circuit import PipePart
from memorial.calc.symbols import DROP
from memorial.chapters.pipe_losses import PipeFlow, write_losses
from memorial.chapters.reaches import parts_of
from memorial.chapters.study import Loss, Study
from memorial.document.sheet import Sheet
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.words import counted, listing
from memorial.project.sections.pipe import Pipe

_LOSS = Symbol("h_c", "Perda de carga no conduto forçado", "m")
_FREE_DROP = Symbol("Δz_r", "Desnível a repartir entre os trechos", "m", decimals=2)
_FREE_LENGTH = Symbol("L_r", "Comprimento dos trechos sem desnível informado", "m", decimals=2)
_SURVEY_TOLERANCE = 1.001


@dataclass(frozen=True)
class Penstock:
    pipe: PipeFlow
    drops: list[Quantity]  # of each reach

    @property
    def bends(self) -> list[Quantity | None]:
        """The deflection in plan at each reach's upstream end, positive to the right."""
        angles = [(r.reach.keys.deflexao_horizontal, r.reach.index) for r in self.pipe.reaches]
        return [angle.at(index) if angle and angle.value else None for angle, index in angles]


def _drops(sheet: Sheet, study: Study, section: Pipe, pipe: PipeFlow) -> list[Quantity]:
    """A reach that gives no drop takes its share, by length, of what the others leave."""
    reaches = [each.reach for each in pipe.reaches]
    whole = section.desnivel or study.gross_head
    given = sum(reach.keys.desnivel.value for reach in reaches if reach.keys.desnivel)
    if max(given, whole.value) > study.gross_head.value * _SURVEY_TOLERANCE:
        total = Quantity(DROP, max(given, whole.value))
        message = f"o desnível soma {total}, mais que a queda bruta, de {study.gross_head}."
        raise section.refusal("trechos" if section.trechos else "desnivel", f"{message} Confira-o.")
    free = [reach for reach in reaches if not reach.keys.desnivel]
    drop, length = whole, pipe.length
    if len(free) < len(reaches):
        drop = Quantity(_FREE_DROP, whole.value - given)
        length = Quantity(_FREE_LENGTH, sum(reach.length.value for reach in free))
    if not free and section.desnivel and abs(drop.value) > 0.01:
        message = f"os trechos somam {Quantity(DROP, given)}. Corrija-os ou apague este campo."
        raise section.refusal("desnivel", message)
    if free and abs(drop.value) > length.value:
        raise free[0].keys.refusal(
            "comprimento",
            f"um comprimento de {length} não vence o desnível de {drop}, deduzido da queda. "
            "Corrija o comprimento ou informe o desnivel de cada trecho.",
        )
    drops = []
    for reach in reaches:
        draft = reach.draft(sheet)
        own = reach.drop
        if not own and len(reaches) == 1:
            own = whole.named(DROP)
        own = own or draft.step(penstock.proportional_drop, drop, reach.length, length)
        drops.append(draft.record("desnivel", own))
        sheet.include(draft, shown=False)
    if free and len(reaches) > 1:
        sheet.say(
            "Nos trechos sem desnível informado, admite-se declividade uniforme: {drop} de "
            "desnível em {length} de conduto.",
            drop=drop,
            length=length,
        )
    elif free:
        sheet.say("Admite-se que o conduto vença toda a queda bruta, com declividade uniforme.")
    return drops


def _bondschu(sheet: Sheet, study: Study, pipe: PipeFlow) -> None:
    sheet.heading("Diâmetro de referência")
    sheet.say(
        "A fórmula de Bondschu dá uma primeira estimativa do diâmetro econômico. Ela serve de "
        "comparação com o diâmetro adotado, e não de critério de aceitação."
    )
    arguments = pipe.flow, study.gross_head
    economic = sheet.step(penstock.bondschu, *arguments, id="diametro_bondschu")
    sheet.step(penstock.bondschu_static, *arguments, id="diametro_bondschu_queda_bruta")
    smallest = min((each.reach.diameter for each in pipe.reaches), key=lambda q: q.value)
    sheet.say(
        "O {which}diâmetro adotado, de {diameter}, é {side} essa estimativa.",
        which="menor " if len(pipe.reaches) > 1 else "",
        diameter=smallest,
        side="menor que" if smallest.value < economic.value else "igual ou superior a",
    )


def _surge_tank_need(sheet: Sheet, study: Study, pipe: PipeFlow) -> None:
    sheet.heading("Necessidade de chaminé de equilíbrio")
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
    if indicated:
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
    pipe = write_losses(sheet, study, section, _LOSS)
    drops = _drops(sheet, study, section, pipe)
    _bondschu(sheet, study, pipe)
    _surge_tank_need(sheet, study, pipe)
    study.losses.append(Loss("Conduto forçado", pipe.loss, pipe.length.value))
    study.publish(Penstock(pipe, drops))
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

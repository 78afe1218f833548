"""Chapter: water hammer by the hand formulas."""

import numpy as np

from memorial.calc import water_hammer as hammer
from memorial.chapters.study import Study
from memorial.chapters.transients.celerity import write_celerities
from memorial.chapters.transients.profile import Station, write_profile
from memorial.document import Sheet
from memorial.document.figures import Axis, Figure, Guide, Line, Mark, Panel, Points
from memorial.model.pipes import Waterway
from memorial.model.pressures import FormulaHeads, Manoeuvre
from memorial.model.surge import closing_time, given_surge, has_manoeuvre, rapid_surge, surge_of
from memorial.notation import Quantity, compute

# Adopted: c·V differs by no more than this, and a junction sends back a tenth of the wave.
_LIKE_REACHES = 1.22


def _closure(sheet: Sheet, study: Study, pipe: Waterway) -> Quantity:
    if time := closing_time(study.project):
        return time
    coefficient = hammer.mendiluce_coefficient(pipe.length.value)
    closure = sheet.step(
        hammer.mendiluce,
        coefficient,
        pipe.lengths,
        pipe.velocities,
        study.gravity,
        gross_head=study.gross_head,
    )
    sheet.warn(
        "tempo_estimado",
        "O tempo de fechamento, de {closure}, foi estimado pela fórmula de Mendiluce, criada "
        "para a parada de bombas. Substitua-o pelo tempo garantido pelo fabricante da turbina.",
        closure=closure,
    )
    return closure


def _closure_figure(study: Study, pipe: Waterway, manoeuvre: Manoeuvre, rapid: float) -> Figure:
    period, closure = manoeuvre.period.value, manoeuvre.closure.value
    times = np.geomspace(period, max(1.6 * closure, 5 * period), 80)
    slow = compute(hammer.michaud, pipe.lengths, pipe.velocities, study.gravity, times)
    marks: list[Mark] = [
        Line([0, period], [rapid, rapid], "Manobra rápida (Allievi-Joukowsky)", style=1),
        Line(times, slow, "Manobra lenta (Michaud)", style=0),
        Guide("x", period, f"Período: {manoeuvre.period}"),
        Points(
            [closure],
            [manoeuvre.surge.value],
            f"Projeto: {manoeuvre.closure} e {manoeuvre.surge}",
            style=1,
            size=7,
        ),
    ]
    axes = Axis("Tempo de fechamento (s)", (0, None)), Axis("Sobrepressão (m)", (0, None))
    return Figure("Sobrepressão em função do tempo de fechamento", [Panel(marks, *axes)], 5.5)


def _allievi(sheet: Sheet, study: Study, pipe: Waterway, closure: Quantity) -> None:
    sheet.say(
        "Para comparação, a fórmula de Allievi dá a sobrepressão de um fechamento linear a partir "
        "da plena carga, e a subpressão de uma abertura no mesmo tempo. Governa a de Michaud, que "
        "cobre também a rejeição a partir de carga parcial."
    )
    head = study.gross_head
    number = sheet.step(
        hammer.allievi_number,
        pipe.lengths,
        pipe.velocities,
        study.gravity,
        gross_head=head,
        closure=closure,
    )
    sheet.step(hammer.allievi_rise, head, number, id="sobrepressao_allievi")
    sheet.step(hammer.allievi_drop, head, number, id="subpressao_allievi")


def _manoeuvre(sheet: Sheet, study: Study, pipe: Waterway) -> Manoeuvre:
    sheet.heading("Celeridade e período")
    sheet.say(
        "O fechamento da turbina gera uma onda de pressão, que percorre o conduto com a "
        "celeridade {c}. O período {period} é o tempo que ela leva para ir à {origin} e voltar.",
        origin=pipe.origin,
        c=hammer.CELERITY,
        period=hammer.PERIOD,
    )
    timing = sheet.draft()
    closure = timing.record("tempo_fechamento", _closure(timing, study, pipe))
    rise = pipe.surface.rise
    celerities = write_celerities(sheet, study, pipe, closure, rise.value if rise else 0)
    period = sheet.step(hammer.period, pipe.lengths, celerities, id="periodo")
    sheet.heading("Sobrepressão")
    sheet.include(timing)
    if hammer.is_slow(closure=closure.value, period=period.value):
        reason = (
            "Como {closure:=} supera o período, {period:=}, a manobra é lenta: a onda refletida "
            "volta antes do fim do fechamento e alivia a pressão. Vale a fórmula de Michaud."
        )
    else:
        reason = (
            "Como {closure:=} não supera o período, {period:=}, a manobra é rápida: o fechamento "
            "termina antes que a onda refletida volte. Vale a fórmula de Allievi-Joukowsky{where}."
        )
    where = ", no trecho em que ela dá o maior valor" if len(celerities) > 1 else ""
    sheet.say(reason, closure=closure, period=period, where=where)
    surge = surge_of(sheet.step, study, pipe, celerities, closure)
    manoeuvre = Manoeuvre(celerities, period, closure, surge)
    sheet.record_text("manobra", "lenta" if manoeuvre.is_slow else "rápida", "Tipo de manobra")
    if manoeuvre.is_slow and study.known_head:
        _allievi(sheet, study, pipe, closure)
    rapid = rapid_surge(compute, study, pipe, celerities)
    figure = _closure_figure(study, pipe, manoeuvre, rapid)
    sheet.show("A {figure} mostra quanto a sobrepressão depende desse tempo.", figure=figure)
    return manoeuvre


def _full_surge_position(sheet: Sheet, pipe: Waterway, manoeuvre: Manoeuvre | None) -> Quantity:
    if manoeuvre:
        celerity = manoeuvre.celerities[0]
        if len(manoeuvre.celerities) > 1:
            draft = sheet.draft()
            celerity = draft.step(hammer.mean_celerity, pipe.length, manoeuvre.period)
            sheet.include(draft, shown=not manoeuvre.is_slow)
        sheet.record("celeridade", celerity)
        if not manoeuvre.is_slow:
            sheet.say(
                "Na manobra rápida, a sobrepressão cresce desde a {origin} até se tornar plena.",
                origin=pipe.origin,
            )
            position = sheet.step(hammer.full_surge_position, celerity, manoeuvre.closure)
            # An instant closure is whole right past the intake, where it is still nil.
            return position if position.value else sheet.quantity(position.symbol, 0.01)
    sheet.say(
        "A sobrepressão cresce linearmente, de zero na {origin} ao máximo na turbina.",
        origin=pipe.origin,
    )
    return pipe.length


def _surge(
    sheet: Sheet, study: Study, manoeuvre: Manoeuvre | None
) -> tuple[Quantity, Quantity | None]:
    """The one adopted, and the one that the engineer gives."""
    if not manoeuvre:
        sheet.heading("Sobrepressão")
    given = given_surge(sheet.step, study)
    if manoeuvre and given:
        sheet.say("Entre a sobrepressão calculada e a informada, adota-se a maior.")
        computed = manoeuvre.surge.at("calc")
        if computed.value > given.value:
            sheet.warn(
                "sobrepressao_superada",
                "O tempo de fechamento dá sobrepressão de {computed}, maior que a informada, de "
                "{given}. Adotou-se a calculada.",
                computed=computed,
                given=given,
            )
        return sheet.step(hammer.greater_surge, computed, given=given), given
    if manoeuvre:
        return manoeuvre.surge, None
    reason = f"Falta o tempo de fechamento; o valor foi {'informado' if given else 'admitido'}."
    sheet.unverified("sobrepressao", "Sobrepressão do golpe de aríete", reason)
    if given:
        sheet.say("Adota-se a sobrepressão informada, {given:=}, na turbina.", given=given)
        return given.named(hammer.SURGE), given
    sheet.warn(
        "sobrepressao_admitida",
        "O golpe de aríete não foi calculado: admitiu-se sobrepressão de {share} da queda bruta. "
        "Confirme-a com o tempo de fechamento da turbina.",
        share=hammer.ASSUMED_SURGE,
    )
    return sheet.step(hammer.assumed_surge, hammer.ASSUMED_SURGE, study.gross_head), None


def _without_head(study: Study, pipe: Waterway) -> None:
    """A closing time gives the surge all the same."""
    project = study.project
    if closing_time(project):
        sheet = study.chapter("golpe_ariete", "Golpe de aríete")
        surge = sheet.record("sobrepressao", _manoeuvre(sheet, study, pipe).surge)
        sheet.highlight(surge, "Sobrepressão do golpe")
        sheet.conclude("A sobrepressão do golpe de aríete é de {surge}.", surge=surge)
    if project.golpe_ariete or project.transitorio:
        title = "Cargas do golpe de aríete e do transitório"
        study.continued("golpe_ariete").unverified("cargas", title, "Falta a queda bruta.")


def _state_gaps(sheet: Sheet, study: Study, pipe: Waterway, manoeuvre: Manoeuvre) -> None:
    if not closing_time(study.project):
        reason = "Falta o tempo de fechamento; usou-se uma estimativa feita para bombas."
        sheet.unverified("sobrepressao", "Sobrepressão do golpe de aríete", reason)
    pairs = zip(manoeuvre.celerities, pipe.velocities, strict=True)
    waves = [celerity.value * velocity.value for celerity, velocity in pairs]
    transient = study.project.transitorio
    if max(waves) > _LIKE_REACHES * min(waves) and not (transient and transient.closes):
        sheet.unverified(
            "reflexoes",
            "Reflexões da onda de pressão nas mudanças de seção ou de material",
            "As fórmulas não as incluem, e as cargas podem ser mais extremas. Simule o fechamento "
            "com a seção transitorio.",
        )


def write(study: Study, pipe: Waterway) -> FormulaHeads | None:
    if not pipe.statics:
        _without_head(study, pipe)
        return None
    head, sheet = pipe.statics[-1], study.chapter("golpe_ariete", "Golpe de aríete")
    manoeuvre = _manoeuvre(sheet, study, pipe) if has_manoeuvre(study.project) else None
    surge, given = _surge(sheet, study, manoeuvre)
    sheet.record("sobrepressao", surge)
    sheet.heading("Cargas ao longo do conduto")
    sheet.say("Na turbina, a carga oscila em torno da estática, para mais e para menos.")
    highest = sheet.step(
        hammer.maximum_head, head, surge=surge, id="carga_maxima", title="Carga máxima na turbina"
    )
    lowest = sheet.step(
        hammer.minimum_head, head, surge=surge, id="carga_minima", title="Carga mínima na turbina"
    )
    full_at = _full_surge_position(sheet, pipe, manoeuvre)
    at_turbine = Station("Turbina", pipe.positions[-1], head, surge, highest, lowest)
    pressures = write_profile(sheet, study, pipe, full_at, at_turbine)
    if manoeuvre:
        _state_gaps(sheet, study, pipe, manoeuvre)
    kind = "do golpe" if manoeuvre else "informada" if given else "admitida"
    sheet.highlight(surge, f"Sobrepressão {kind}")
    sheet.conclude(
        "{cause} é de {surge}.",
        cause=f"Com fechamento em {manoeuvre.closure}, a sobrepressão na turbina"
        if manoeuvre
        else f"A sobrepressão {kind} na turbina",
        surge=surge,
    )
    return FormulaHeads(manoeuvre, pressures, surge, full_at, given)

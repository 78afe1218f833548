"""Chapter: water hammer by the hand formulas."""

import numpy as np

from memorial.calc import water_hammer as hammer
from memorial.chapters.study import Study
from memorial.chapters.transients.celerity import write_celerities
from memorial.chapters.transients.profile import Station, write_profile
from memorial.document import Sheet
from memorial.document.figures import Axis, Figure, Guide, Line, Mark, Panel, Points
from memorial.model.pipes import Waterway
from memorial.model.pressures import FormulaHeads, Manoeuvre, TankSwing
from memorial.model.surge import rapid_surge, surge_of
from memorial.notation import Quantity, compute


def _closure(sheet: Sheet, study: Study, pipe: Waterway) -> Quantity:
    section, transient = study.project.golpe_ariete, study.project.transitorio
    if section and section.tempo_fechamento:
        return section.tempo_fechamento
    if transient and (time := transient.closing_time):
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


def _manoeuvre(sheet: Sheet, study: Study, pipe: Waterway, tank: TankSwing | None) -> Manoeuvre:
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
    celerities = write_celerities(sheet, study, pipe, closure, tank.rise.value if tank else 0)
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
    where = ", no trecho em que ela dá o maior valor" if celerities[1:] else ""
    sheet.say(reason, closure=closure, period=period, where=where)
    surge = surge_of(sheet.step, study, pipe, celerities, closure)
    manoeuvre = Manoeuvre(celerities, period, closure, surge)
    sheet.record_text("manobra", "lenta" if manoeuvre.is_slow else "rápida", "Tipo de manobra")
    rapid = rapid_surge(compute, study, pipe, celerities)
    figure = _closure_figure(study, pipe, manoeuvre, rapid)
    sheet.show("A {figure} mostra quanto a sobrepressão depende desse tempo.", figure=figure)
    return manoeuvre


def _full_surge_position(sheet: Sheet, pipe: Waterway, manoeuvre: Manoeuvre | None) -> Quantity:
    if manoeuvre:
        celerity = manoeuvre.celerities[0]
        if manoeuvre.celerities[1:]:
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


def _assumed_surge(sheet: Sheet, study: Study) -> Quantity:
    sheet.heading("Sobrepressão")
    sheet.warn(
        "sobrepressao_admitida",
        "O golpe de aríete não foi calculado: admitiu-se sobrepressão de {share} da queda bruta. "
        "Confirme-a com o tempo de fechamento da turbina.",
        share=hammer.ASSUMED_SURGE,
    )
    return sheet.step(hammer.assumed_surge, hammer.ASSUMED_SURGE, study.gross_head)


def write(study: Study, pipe: Waterway, tank: TankSwing | None) -> FormulaHeads:
    project = study.project
    head, computed = pipe.statics[-1], project.golpe_ariete or project.transitorio
    sheet = study.chapter("golpe_ariete", "Golpe de aríete")
    manoeuvre = _manoeuvre(sheet, study, pipe, tank) if computed else None
    surge = sheet.record(
        "sobrepressao", manoeuvre.surge if manoeuvre else _assumed_surge(sheet, study)
    )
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
    sheet.highlight(surge, "Sobrepressão do golpe" if manoeuvre else "Sobrepressão admitida")
    sheet.highlight(highest, "Carga máxima na turbina")
    sheet.conclude(
        "{cause}, a carga na turbina varia de {lowest} a {highest}.",
        cause=f"Com fechamento em {manoeuvre.closure} e sobrepressão de {surge}"
        if manoeuvre
        else f"Com a sobrepressão admitida, de {surge}",
        lowest=lowest,
        highest=highest,
    )
    return FormulaHeads(manoeuvre, pressures)

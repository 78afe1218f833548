"""Chapter: the surge tank."""

from dataclasses import dataclass

from memorial.calc import surfaces
from memorial.calc import surge_tank as calc
from memorial.chapters.pipes.penstock import headrace_statics
from memorial.chapters.study import Study
from memorial.chapters.transients.tank_height import check_headrace, write_height
from memorial.chapters.transients.tank_levels import Swing, is_placed, write_levels
from memorial.document import Sheet
from memorial.model.machines import Heads
from memorial.model.pipes import Headrace, Penstock, PipeFlow
from memorial.model.pressures import TankSwing
from memorial.model.states import ReservoirLevels, State
from memorial.model.surfaces import HeadraceInlet, Surface
from memorial.notation import Quantity
from memorial.project.sections.surge_tank import SurgeTank

_THOMA = "Estabilidade da chaminé (Thoma)"


@dataclass(frozen=True)
class _Column:
    """The headrace as one pipe of the same length, inertia and loss."""

    length: Quantity
    velocity: Quantity
    area: Quantity
    loss: Quantity


def _column(sheet: Sheet, study: Study, pipe: PipeFlow) -> _Column:
    velocity = pipe.velocities[0].named(calc.HEADRACE_VELOCITY)
    if len(pipe.reaches) > 1:
        sheet.say("Os trechos da adução equivalem a um só, de mesma inércia.")
        velocity = sheet.step(calc.mean_velocity, pipe.lengths, pipe.velocities, length=pipe.length)
    area = sheet.step(calc.flow_area, study.design_flow, velocity)
    return _Column(pipe.length, velocity, area, pipe.loss)


def _lowest_net_head(
    sheet: Sheet, section: SurgeTank, heads: Heads | None, depletion: Quantity | None
) -> Quantity | None:
    if not heads and not (section.area or section.diametro):
        message = "sem a queda bruta, não se dimensiona a seção. Informe uma delas."
        raise section.refusal("diametro", message)
    if not (heads and depletion and depletion < heads.net):
        return heads.net if heads else None
    return sheet.step(surfaces.fall_to, heads.net, lower=depletion, gives=calc.LOWEST_NET_HEAD)


def _least_area(
    sheet: Sheet, study: Study, section: SurgeTank, column: _Column, net: Quantity | None
) -> Quantity | None:
    if not net:
        sheet.unverified("thoma", _THOMA, "Falta a queda bruta.")
        return None
    if not column.loss.value:
        sheet.warn(
            "sem_amortecimento",
            "Sem perda de carga na adução, a área de Thoma é infinita: nenhuma seção é estável.",
        )
        sheet.unverified("thoma", _THOMA, "A adução não tem perda de carga.")
        return None
    thoma = sheet.step(
        calc.thoma_area,
        column.velocity,
        study.gravity,
        column.length,
        column.area,
        loss=column.loss,
        net_head=net,
        id="area_thoma",
    )
    return sheet.step(calc.least_area, section.coeficiente_seguranca, thoma, id="area_minima")


def _stable_area(
    sheet: Sheet, study: Study, section: SurgeTank, column: _Column, net: Quantity | None
) -> Quantity:
    least = _least_area(sheet, study, section, column, net)
    area, diameter = section.area, section.diametro
    if not area:
        if not diameter:
            if not least:
                message = "sem perda de carga na adução, nenhuma seção é estável. Informe-o."
                raise section.refusal("diametro", message)
            sheet.say("A seção não foi informada: adota-se o menor diâmetro com essa área.")
            diameter = sheet.step(calc.least_diameter, least)
        area = sheet.step(calc.circle_area, sheet.record("diametro", diameter))
    if least and net:
        advice, sized = "Aumente a seção da chaminé.", not (section.area or section.diametro)
        state = State.LOWEST_LEVEL if net.symbol == calc.LOWEST_NET_HEAD else State.DESIGN_FLOW
        sheet.check("thoma", _THOMA, area, "≥", least, advice=advice, state=state, sized=sized)
    return sheet.record("area", area)


def _orifice_loss(sheet: Sheet, study: Study, section: SurgeTank, area: Quantity) -> float:
    orifice = section.diametro_orificio
    if not orifice:
        return 0.0
    sheet.say("O orifício na base freia a água que entra e a que sai, e amortece a oscilação.")
    arguments = study.design_flow, section.coeficiente_descarga, orifice, study.gravity
    loss = sheet.step(calc.orifice_loss, *arguments, id="perda_orificio")
    if calc.circle_area(orifice.value) > area.value:
        raise section.refusal("diametro_orificio", "o orifício é maior que a chaminé. Confira-o.")
    if study.known_head and loss.value > study.known_head.value:
        raise section.refusal(
            "diametro_orificio",
            f"o orifício perderia {loss}, mais que a queda bruta, e a chaminé não aliviaria o "
            "golpe. Aumente-o.",
        )
    return loss.value


def _surface(
    sheet: Sheet, swing: Swing, feed: Surface, loss: Quantity, level: str
) -> tuple[Quantity, Surface]:
    """The highest level, and all that the penstock feels, from the reservoir's normal level."""
    highest, rise = swing.highest, swing.base_rise
    if feed.rise:
        highest = rise = sheet.step(surfaces.swing_rise, feed.rise, swing=swing.highest)
        if swing.base_rise is not swing.highest:
            title, symbol = "Elevação máxima da carga na base", surfaces.RISE.at("b")
            rise = sheet.step(
                surfaces.swing_rise, feed.rise, swing=swing.base_rise, symbol=symbol, title=title
            )
    hidden = sheet.unprinted()
    steady = hidden.step(surfaces.total_fall, [feed.steady, loss], symbol=surfaces.STEADY_FALL)
    fall = head_fall = sheet.step(
        surfaces.swing_fall, feed.fall, swing=swing.lowest, symbol=surfaces.FALL.at("ch")
    )
    if swing.base_drop is not swing.lowest:
        head_fall = sheet.step(
            surfaces.swing_fall, feed.fall, swing=swing.base_drop, gives=surfaces.HEAD_FALL
        )
    state, causes = swing.lowest_state + level, (*feed.causes, "a elevação na chaminé")
    return highest, Surface("chaminé", rise, steady, fall, head_fall, state, causes)


def write(
    study: Study,
    section: SurgeTank,
    headrace: Headrace,
    inlet: HeadraceInlet,
    penstock: Penstock | None,
    heads: Heads | None,
    reservoir: ReservoirLevels,
) -> TankSwing:
    sheet, gravity = study.chapter("chamine", "Chaminé de equilíbrio"), study.gravity
    sheet.heading("Estabilidade")
    sheet.say(
        "A chaminé fica no fim da adução e a protege do golpe de aríete. Com seção menor que a "
        "de Thoma, o regulador da turbina amplificaria as oscilações de nível, em vez de elas se "
        "amortecerem."
    )
    column = _column(sheet, study, headrace.pipe)
    net = _lowest_net_head(sheet, section, heads, reservoir.depletion)
    area = _stable_area(sheet, study, section, column, net)
    sheet.heading("Oscilação de massa")
    sheet.say("O período e a amplitude sem perdas dão a escala da oscilação.")
    period = sheet.step(
        calc.period, column.length, area, gravity, headrace=column.area, id="periodo"
    )
    sheet.step(
        calc.free_amplitude,
        column.velocity,
        column.length,
        column.area,
        gravity,
        tank=area,
        id="amplitude_sem_perdas",
    )
    tank = calc.Tank(
        inertia=column.length.value / (gravity.value * column.area.value),
        area=area.value,
        flow=study.design_flow.value,
        headrace_loss=column.loss.value,
        orifice_loss=_orifice_loss(sheet, study, section, area),
    )
    feed = inlet.surface
    swing = write_levels(sheet, study, section, tank, feed)
    sheet.heading("Altura")
    level = f", {State.LOWEST_LEVEL}" if reservoir.depletion else ""
    highest, surface = _surface(sheet, swing, feed, column.loss, level)
    statics = headrace_statics(sheet, study, headrace, penstock)
    height = write_height(sheet, study, section, highest, surface, headrace, statics)
    check_headrace(sheet, study, headrace, statics, feed, swing.base_drop, swing.drop_state + level)
    sheet.unverified(
        "estrutura",
        "Estrutura da chaminé e manobras combinadas",
        "O programa só simula uma rejeição e uma tomada de carga, cada uma a partir do regime.",
    )
    sheet.highlight(highest, "Elevação máxima na chaminé")
    sheet.highlight(height)
    sheet.conclude(
        "Na chaminé, de {area} de seção, o nível varia de {lowest} a {highest} em torno do "
        "estático, com período de {period}. Ela precisa de {height} de altura.",
        area=area,
        lowest=swing.lowest,
        highest=swing.highest,
        period=period,
        height=height,
    )
    highest_head = surface.rise
    assert highest_head

    def rise_after(closure: float) -> float:
        if section.tempo_fechamento:
            closure = min(closure, section.tempo_fechamento.value)
        return tank.highest_head(closure) + (feed.rise.value if feed.rise else 0)

    drawdown = swing.lowest if is_placed(study, headrace) else None
    return TankSwing(swing.base_rise, drawdown, surface, rise_after)

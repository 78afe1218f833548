"""Chapter: the forebay, sized or checked."""

from dataclasses import dataclass, replace

from memorial.calc import forebay
from memorial.chapters.canals.forebay_figure import Chamber, section_figure
from memorial.chapters.canals.forebay_levels import show_levels, write_extremes, write_steady
from memorial.chapters.canals.rims import check_rim, write_flood
from memorial.chapters.study import Study
from memorial.document import Check, Sheet
from memorial.model.canal_reaches import canal_reaches
from memorial.model.forebay_sizes import Mouth, built_length, cross_section
from memorial.model.layout import Layout
from memorial.model.losses import HeadraceCanal, LossesAboveInlet
from memorial.model.pipes import Headrace, Penstock, ReachFlow
from memorial.model.profile import feeds_forebay, gives_whole_drop
from memorial.model.states import ReservoirLevels, State
from memorial.model.surfaces import ForebayLevels
from memorial.notation import Quantity, listing
from memorial.project.sections.forebay import Forebay

_DIMENSIONS = {
    "comprimento": "o comprimento",
    "largura": "a largura",
    "profundidade": "a profundidade",
}


@dataclass(frozen=True)
class _Inlet(Mouth):
    reaches: list[ReachFlow]


def _fed_reaches(
    study: Study, headrace: Headrace | None, penstock: Penstock | None
) -> list[ReachFlow]:
    """The pipe from the forebay to the turbine, or to the surge tank if there is one."""
    low = headrace.pipe.reaches if headrace and not feeds_forebay(study) else []
    return low + (penstock.pipe.reaches if penstock and not study.project.chamine else [])


def _inlet(sheet: Sheet, section: Forebay, reaches: list[ReachFlow]) -> _Inlet | None:
    if not reaches:
        sheet.warn(
            "sem_conduto",
            "O projeto não descreve o tubo que sai da câmara de carga. Por isso, a submergência e "
            "o comprimento mínimo não foram verificados.",
        )
        title = "Submergência e comprimento mínimo da câmara de carga"
        sheet.unverified("submergencia", title, "Falta o tubo que sai dela.")
        return None
    sheet.say("Para que não se formem vórtices, a entrada do tubo deve ficar bem submersa.")
    first, coefficient = reaches[0], forebay.SUBMERGENCE_COEFFICIENTS[section.aproximacao]
    diameter = first.reach.diameter
    needed = sheet.step(
        forebay.submergence, coefficient, first.velocity, diameter, id="submergencia"
    )
    return _Inlet(diameter, needed, first.reach.pipes, reaches)


def _cross_section(
    sheet: Sheet, section: Forebay, flow: Quantity, inlet: _Inlet | None, lowering: Quantity | None
) -> tuple[Quantity, Quantity, Quantity]:
    rules = ["A largura é a maior entre as que cada condição exige."] * (not section.largura)
    if not section.profundidade:
        rules.append("Conhecida a largura, soma-se à profundidade a depleção da partida.")
    if rules:
        sheet.say(" ".join(rules))
    width, depth, low = cross_section(sheet.step, section, flow, inlet, lowering)
    return sheet.record("largura", width), sheet.record("profundidade", depth), low


def _length(
    sheet: Sheet, study: Study, section: Forebay, sizes: tuple[Quantity, ...], inlet: _Inlet | None
) -> Quantity:
    """`sizes` are those of `_cross_section`."""
    (width, depth, low), least, title = sizes, None, "Comprimento da câmara de carga"
    if inlet and study.known_head:
        sheet.say("A câmara deve ser longa o bastante para suprir o tubo enquanto a água acelera.")
        least = sheet.step(
            forebay.least_length,
            depth,
            head=study.gross_head,
            flows=[each.flow for each in inlet.reaches],
            lengths=[each.reach.length for each in inlet.reaches],
            diameters=[each.reach.diameter for each in inlet.reaches],
            id="comprimento_minimo",
        )
    elif inlet:
        sheet.unverified("comprimento", title, "Falta a queda bruta.")
    length = built_length(sheet.step, section, study.design_flow, width=width, low=low, least=least)
    if least:
        check = Check("comprimento", title, length, "≥", least, "Alongue a câmara.", listed=False)
        sheet.worst([replace(check, state=State.ACCEPTANCE, sized=not section.comprimento)])
    return sheet.record("comprimento", length)


def _start_up(
    sheet: Sheet,
    section: Forebay,
    flow: Quantity,
    sizes: tuple[Quantity, ...],
    low: Quantity,
    inlet: _Inlet | None,
    level: str,
) -> tuple[Quantity, Quantity, Quantity]:
    """The volume, the autonomy and the drawdown. `level` ends the name of each check's state."""
    sheet.heading("Partida brusca")
    sheet.say(
        "Na partida, a câmara supre a turbina até que a vazão chegue de montante. A autonomia, "
        "contada sobre todo o volume, é o critério usual para o porte da câmara."
    )
    (length, width, depth), starting = sizes, f"{State.ACCEPTANCE}{level}"
    stored = volume = sheet.step(forebay.volume, length, width=width, depth=depth, id="volume")
    if low is not depth:
        symbol, title = forebay.VOLUME.at("reg"), "Volume no menor nível em regime"
        stored = sheet.step(
            forebay.volume, length, width=width, depth=low, symbol=symbol, title=title
        )
    autonomy = sheet.step(forebay.autonomy, stored, flow, id="autonomia")
    title, limit = "Autonomia da câmara de carga", section.autonomia_minima
    check = Check("autonomia", title, autonomy, "≥", limit, "Aumente o volume da câmara.")
    sheet.worst([replace(check, state=starting, sized=not all(map(section.given, _DIMENSIONS)))])
    speed = sheet.step(forebay.velocity, flow, width, depth=low, id="velocidade")
    title, limit = "Velocidade na câmara de carga", section.velocidade_maxima
    advice, sized = "Alargue ou aprofunde a câmara.", not (section.largura and section.profundidade)
    check = Check("velocidade", title, speed, "≤", limit, advice, listed=False)
    sheet.worst([replace(check, state=f"{State.DESIGN_FLOW}{level}", sized=sized)])
    sheet.say("O nível baixa até que a água a montante acelere, e o tubo deve continuar submerso.")
    drawdown = sheet.step(forebay.drawdown, flow, width, depth=low, id="deplecao")
    if inlet:
        least = sheet.step(
            forebay.least_depth,
            inlet.diameter,
            submergence=inlet.submergence,
            drawdown=drawdown,
            id="profundidade_minima",
        )
        advice = "Aprofunde a câmara ou alargue a entrada do tubo."
        check = Check("submergencia", "Profundidade da câmara de carga", low, "≥", least, advice)
        sheet.worst([replace(check, state=starting, sized=not section.profundidade)])
        _reserve(sheet, section, flow, (length, width, low), least)
    return volume, autonomy, drawdown


def _reserve(
    sheet: Sheet, section: Forebay, flow: Quantity, sizes: tuple[Quantity, ...], least: Quantity
) -> None:
    sheet.say(
        "A autonomia útil conta só a água acima da profundidade mínima, que já inclui a depleção "
        "da partida. Ela não é critério de aceitação: mede por quanto tempo a turbina pode manter "
        "a vazão de projeto, sem arrastar ar, se a água deixar de chegar à câmara."
    )
    length, width, depth = sizes
    useful = sheet.step(
        forebay.useful_autonomy,
        length,
        width=width,
        depth=depth,
        least=least,
        flow=flow,
        id="autonomia_util",
    )
    if useful.value < section.autonomia_minima.value:
        sheet.say(
            "{reserve}, a turbina precisa de controle de nível, que reduza a vazão assim que a "
            "câmara começar a baixar. Para ter {time} de reserva, seria preciso aprofundá-la.",
            reserve="Com reserva tão curta" if useful.value else "Sem essa reserva",
            time=section.autonomia_minima,
        )
        sheet.step(
            forebay.depth_for_reserve,
            least,
            flow,
            section.autonomia_minima,
            length=length,
            width=width,
        )


def _sill(study: Study, penstock: Penstock | None, inlet: _Inlet) -> float | None:
    """The depth of the mouth's invert under the reservoir's level, if the project tells."""
    project, axis = study.project, None
    if project.aducao and not feeds_forebay(study):
        if project.aducao.survey and project.usina.nivel_montante:
            axis = project.usina.nivel_montante.value - project.aducao.survey[0].cota.value
    elif penstock and penstock.statics and project.conduto and gives_whole_drop(project.conduto):
        axis = penstock.statics[0].value
    return None if axis is None else axis + inlet.diameter.value / 2


def _draw(sheet: Sheet, chamber: Chamber) -> None:
    sheet.show("A {figure} mostra a câmara com essas dimensões.", figure=section_figure(chamber))
    if chamber.sill < -forebay.STEP.value:
        sheet.say(
            "Pelo perfil, a soleira do tubo fica {pit} abaixo do fundo: a câmara precisa de um "
            "poço de tomada com essa profundidade.",
            pit=Quantity(forebay.DEPTH, -chamber.sill),
        )


def write(
    study: Study,
    section: Forebay,
    layout: Layout,
    reservoir: ReservoirLevels,
    above: LossesAboveInlet,
    canal: HeadraceCanal | None,
    headrace: Headrace | None,
    penstock: Penstock | None,
) -> ForebayLevels:
    flow = study.design_flow
    sheet = study.chapter("camara_carga", "Câmara de carga")
    missing = [words for key, words in _DIMENSIONS.items() if not section.given(key)]
    sheet.say(
        "A câmara de carga guarda água para a partida da turbina e recebe a que ela rejeita na "
        "parada. {task}",
        task=f"Dimensiona{'m' if len(missing) > 1 else ''}-se {listing(missing)}, em múltiplos de "
        f"{forebay.STEP}."
        if missing
        else "As suas dimensões foram informadas, e são aqui verificadas.",
    )
    losses = [part.head for part in above.parts]
    losses += [headrace.pipe.loss] if headrace and feeds_forebay(study) else []
    steady = write_steady(sheet, study, section, reservoir, losses)
    sheet.heading("Submergência e dimensões")
    inlet = _inlet(sheet, section, _fed_reaches(study, headrace, penstock))
    width, depth, low = _cross_section(sheet, section, flow, inlet, steady.lowering)
    sizes = _length(sheet, study, section, (width, depth, low), inlet), width, depth
    volume, autonomy, drawdown = _start_up(sheet, section, flow, sizes, low, inlet, steady.state)
    levels, walls = write_extremes(sheet, study, section, steady, sizes, drawdown, reservoir)
    if canal and layout.canal:
        check_rim(sheet, study, canal, canal_reaches(layout.canal), levels, reservoir)
    show_levels(sheet, levels, reservoir)
    mouth, sill = None, 0.0
    if inlet:
        mouth = inlet.diameter, inlet.submergence
        if (deep := _sill(study, penstock, inlet)) is not None:
            sill = levels.reservoir.value - deep - levels.floor.value
    _draw(sheet, Chamber(*sizes, walls, levels, mouth, sill))
    write_flood(sheet, reservoir, levels, canal)
    sheet.unverified(
        "estrutura",
        "Estabilidade, estrutura e descarga do vertedouro da câmara de carga",
        "O programa só faz o seu dimensionamento hidráulico.",
    )
    sheet.highlight(volume)
    if reservoir.normal:
        sheet.highlight(levels.normal)
    sheet.conclude(
        "A câmara de carga, de {length} por {width}, com {depth} de água e paredes de {walls}, "
        "guarda {volume} e tem autonomia de {autonomy}.",
        length=sizes[0],
        width=width,
        depth=depth,
        walls=walls,
        volume=volume,
        autonomy=autonomy,
    )
    return levels

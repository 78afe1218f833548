"""Chapter: the forebay, sized or checked."""

from dataclasses import dataclass, replace

from memorial.calc import forebay
from memorial.calc.water_hammer import depth_below
from memorial.chapters.canals.forebay_figure import Chamber, section_figure
from memorial.chapters.canals.forebay_levels import show_levels, write_extremes, write_steady
from memorial.chapters.canals.rims import check_rim, write_flood
from memorial.chapters.study import Study
from memorial.document import Check, Sheet
from memorial.model.canal_reaches import canal_reaches
from memorial.model.forebay_sizes import Mouth, built_length, cross_section, lowered
from memorial.model.layout import Layout
from memorial.model.losses import HeadraceCanal, LossesAboveInlet
from memorial.model.pipes import Headrace, Penstock, ReachFlow
from memorial.model.profile import feeds_forebay, gives_whole_drop
from memorial.model.states import ReservoirLevels, State
from memorial.model.surfaces import ForebayLevels
from memorial.notation import Quantity, evaluated, listing
from memorial.project.sections.forebay import Forebay

_DEEPEST_SILL = 2.0  # adopted: times the depth that the flow needs
_LEAST_LEDGE = 0.01  # elevations are typed to the centimetre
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
    return sheet.record("largura", width), depth, low


def _floor(sheet: Sheet, section: Forebay, depth: Quantity, sill: Quantity) -> Quantity:
    """The depth with which the floor is no higher than the pipe's invert."""
    if not section.profundidade and depth.value < sill.value:
        sheet.say("O tubo sai mais fundo do que o escoamento exige: rebaixa-se o fundo até ele.")
        if sill.value > _DEEPEST_SILL * depth.value:
            sheet.warn(
                "tubo_profundo",
                "Para alcançar o tubo, a câmara de carga precisa de {sill} de água, quando o "
                "escoamento só exige {depth}. Confira o desnível do tubo ou eleve a sua entrada.",
                sill=sill,
                depth=depth,
            )
        depth = sheet.step(forebay.rounded_up, [sill], step=forebay.STEP, gives=forebay.DEEPENED)
    advice = "Aprofunde a câmara, ou eleve a entrada do tubo."
    check = Check("soleira", "Fundo da câmara de carga sob o tubo", depth, "≥", sill, advice)
    sheet.worst(
        [replace(check, state=State.DESIGN_FLOW, listed=False, sized=not section.profundidade)]
    )
    return depth


def _length(
    sheet: Sheet, study: Study, section: Forebay, sizes: tuple[Quantity, ...], inlet: _Inlet | None
) -> Quantity:
    """`sizes` are the width, the depth, and the least steady depth that the flow asks for."""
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
    ledge: Quantity | None,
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
        _reserve(sheet, section, flow, (length, width, low), least, ledge)
    return volume, autonomy, drawdown


def _reserve(
    sheet: Sheet,
    section: Forebay,
    flow: Quantity,
    sizes: tuple[Quantity, ...],
    least: Quantity,
    ledge: Quantity | None,
) -> None:
    """`ledge` is the height of the pipe's invert over the floor."""
    sheet.say(
        "A autonomia útil conta só a água acima da profundidade mínima, que já inclui a depleção "
        "da partida. Ela não é critério de aceitação: mede por quanto tempo a turbina pode manter "
        "a vazão de projeto, sem arrastar ar, se a água deixar de chegar à câmara."
    )
    length, width, depth = sizes
    if ledge:
        sheet.say(
            "A soleira do tubo fica {ledge:=} acima do fundo, e essa água não conta.", ledge=ledge
        )
        least = sheet.step(forebay.raised_least_depth, least, ledge=ledge)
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
            "câmara começar a baixar. Para ter {time} de reserva, "
            "seria preciso baixar o fundo e o tubo.",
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
            title="Profundidade com que a autonomia mínima seria toda útil"
            + (", no menor nível em regime" if depth.symbol == forebay.LOW_DEPTH else ""),
        )


def _axis_depth(study: Study, penstock: Penstock | None) -> Quantity | None:
    """Of the pipe's mouth under the reservoir's level, if the project tells."""
    project = study.project
    if project.aducao and not feeds_forebay(study):
        if project.aducao.survey and project.usina.nivel_montante:
            level, elevation = project.usina.nivel_montante, project.aducao.survey[0].cota
            return evaluated(depth_below, level, elevation=elevation).named(forebay.AXIS_DEPTH)
    elif penstock and penstock.statics and project.conduto and gives_whole_drop(project.conduto):
        return penstock.statics[0].named(forebay.AXIS_DEPTH)
    return None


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
    width, needed, needed_low = _cross_section(sheet, section, flow, inlet, steady.lowering)
    depth, sill, ledge = needed, None, None
    if inlet and (axis := _axis_depth(study, penstock)):
        sill = sheet.step(forebay.sill_depth, axis, diameter=inlet.diameter, losses=losses)
        depth = _floor(sheet, section, needed, sill)
        if depth.value - sill.value >= _LEAST_LEDGE:
            ledge = sheet.step(forebay.ledge, depth, sill=sill, shown=False)
    low = needed_low if depth is needed else lowered(sheet.step, depth, steady.lowering)
    depth = sheet.record("profundidade", depth)
    sizes = _length(sheet, study, section, (width, depth, needed_low), inlet), width, depth
    volume, autonomy, drawdown = _start_up(
        sheet, section, flow, sizes, low, inlet, steady.state, ledge
    )
    levels, walls = write_extremes(sheet, study, section, steady, sizes, drawdown, reservoir)
    if canal and layout.canal:
        check_rim(sheet, study, canal, canal_reaches(layout.canal), levels, reservoir)
    show_levels(sheet, levels, reservoir)
    mouth = (inlet.diameter, inlet.submergence) if inlet else None
    chamber = Chamber(*sizes, walls, levels, mouth, depth.value - sill.value if sill else 0.0)
    sheet.show("A {figure} mostra a câmara com essas dimensões.", figure=section_figure(chamber))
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

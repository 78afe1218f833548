"""Chapter: the forebay, sized or checked."""

from dataclasses import dataclass

from memorial.calc import forebay
from memorial.chapters.canals.canal_reaches import HeadraceEnd
from memorial.chapters.canals.forebay_figure import Chamber, section_figure
from memorial.chapters.pipes.headrace import Headrace
from memorial.chapters.pipes.penstock import Penstock
from memorial.chapters.pipes.pipe_losses import ReachFlow
from memorial.chapters.study import Study
from memorial.document.blocks import Check
from memorial.document.sheet import Sheet
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.words import listing
from memorial.project.sections.forebay import Forebay

_DIMENSIONS = {
    "comprimento": "o comprimento",
    "largura": "a largura",
    "profundidade": "a profundidade",
}


@dataclass(frozen=True)
class _Inlet:
    """The mouth of the pipe that the forebay feeds."""

    reaches: list[ReachFlow]
    diameter: Quantity
    submergence: Quantity


def _fed_reaches(study: Study) -> list[ReachFlow]:
    """The pipe from the forebay to the turbine, or to the surge tank if there is one."""
    project, headrace, penstock = study.project, study.find(Headrace), study.find(Penstock)
    low = headrace.pipe.reaches if headrace and (project.canal or project.chamine) else []
    return low + (penstock.pipe.reaches if penstock and not project.chamine else [])


def _inlet(sheet: Sheet, study: Study, section: Forebay) -> _Inlet | None:
    reaches = _fed_reaches(study)
    if not reaches:
        sheet.warn(
            "sem_conduto",
            "O projeto não descreve o tubo que sai da câmara de carga. Por isso, a submergência e "
            "o comprimento mínimo não foram verificados.",
        )
        return None
    sheet.say("Para que não se formem vórtices, a entrada do tubo deve ficar bem submersa.")
    first, coefficient = reaches[0], forebay.SUBMERGENCE_COEFFICIENTS[section.aproximacao]
    diameter = first.reach.diameter
    needed = sheet.step(
        forebay.submergence, coefficient, first.velocity, diameter, id="submergencia"
    )
    return _Inlet(reaches, diameter, needed)


def _adopt(sheet: Sheet, needs: list[Quantity], symbol: Symbol, title: str) -> Quantity:
    return sheet.step(forebay.rounded_up, needs, forebay.STEP, symbol=symbol, title=title)


def _needs(sheet: Sheet, section: Forebay, flow: Quantity, other: Quantity) -> list[Quantity]:
    """What the velocity and, if the length is fixed, the autonomy ask of the width or the depth."""
    needs = [sheet.step(forebay.side_for_velocity, flow, section.velocidade_maxima, other)]
    if section.comprimento:
        sides = section.comprimento, other
        needs.append(sheet.step(forebay.side_for_autonomy, flow, section.autonomia_minima, *sides))
    return needs


def _width(
    sheet: Sheet, section: Forebay, flow: Quantity, depth: Quantity, inlet: _Inlet | None
) -> Quantity:
    sheet.say("A largura é a maior entre as que cada condição exige.")
    needs = _needs(sheet, section, flow, depth)
    if not section.comprimento:
        needs.append(sheet.step(forebay.compact_width, flow, section.autonomia_minima, depth))
    if inlet:
        pipes = sheet.quantity(forebay.INLET_COUNT, inlet.reaches[0].reach.pipes)
        needs.append(sheet.step(forebay.width_for_pipes, pipes, inlet.diameter))
    return _adopt(sheet, needs, forebay.WIDTH, "Largura adotada")


def _cross_section(
    sheet: Sheet, section: Forebay, flow: Quantity, inlet: _Inlet | None
) -> tuple[Quantity, Quantity]:
    """The width and the depth."""
    if depth := section.profundidade:
        width = section.largura or _width(sheet, section, flow, depth, inlet)
    elif inlet:
        trial = sheet.step(forebay.trial_depth, section.folga, inlet.diameter, inlet.submergence)
        width = section.largura or _width(sheet, section, flow, trial, inlet)
        sheet.say("Conhecida a largura, soma-se à profundidade a depleção da partida.")
        needs = [sheet.step(forebay.depth_with_drawdown, trial, flow, width)]
        needs += _needs(sheet, section, flow, width) if section.largura else []
        depth = _adopt(sheet, needs, forebay.DEPTH, "Profundidade adotada")
    else:
        message = "falta a profundidade. Informe-a, ou descreva o conduto, que a determina."
        raise section.refusal("profundidade", message)
    return sheet.record("largura", width), sheet.record("profundidade", depth)


def _length(
    sheet: Sheet,
    study: Study,
    section: Forebay,
    sizes: tuple[Quantity, Quantity],
    inlet: _Inlet | None,
) -> Quantity:
    least = None
    if inlet:
        sheet.say("A câmara deve ser longa o bastante para suprir o tubo enquanto a água acelera.")
        reaches = inlet.reaches
        lengths = [each.reach.length for each in reaches]
        pipe = [r.flow for r in reaches], lengths, [r.reach.diameter for r in reaches]
        arguments = sizes[1], study.gross_head, *pipe
        least = sheet.step(forebay.least_length, *arguments, id="comprimento_minimo")
    length = section.comprimento
    if length is None:
        demand = study.design_flow, section.autonomia_minima
        needs = [sheet.step(forebay.side_for_autonomy, *demand, *sizes), *filter(None, [least])]
        length = _adopt(sheet, needs, forebay.LENGTH, "Comprimento adotado")
    if least:
        title = "Comprimento da câmara de carga"
        sheet.worst(
            [Check("comprimento", title, length, "≥", least, "Alongue a câmara.", listed=False)]
        )
    return sheet.record("comprimento", length)


def _start_up(
    sheet: Sheet,
    section: Forebay,
    flow: Quantity,
    sizes: tuple[Quantity, ...],
    inlet: _Inlet | None,
) -> tuple[Quantity, Quantity]:
    """The volume and the autonomy."""
    sheet.heading("Partida brusca")
    sheet.say(
        "Na partida, a câmara supre a turbina até que a vazão chegue de montante. A autonomia, "
        "contada sobre todo o volume, é o critério usual para o porte da câmara."
    )
    _, width, depth = sizes
    volume = sheet.step(forebay.volume, *sizes, id="volume")
    autonomy = sheet.step(forebay.autonomy, volume, flow, id="autonomia")
    title, limit = "Autonomia da câmara de carga", section.autonomia_minima
    sheet.check("autonomia", title, autonomy, "≥", limit, advice="Aumente o volume da câmara.")
    speed = sheet.step(forebay.velocity, flow, width, depth, id="velocidade")
    title, limit = "Velocidade na câmara de carga", section.velocidade_maxima
    advice = "Alargue ou aprofunde a câmara."
    sheet.worst([Check("velocidade", title, speed, "≤", limit, advice, listed=False)])
    sheet.say("O nível baixa até que a água a montante acelere, e o tubo deve continuar submerso.")
    drawdown = sheet.step(forebay.drawdown, flow, width, depth, id="deplecao")
    if inlet:
        parts = inlet.diameter, inlet.submergence, drawdown
        least = sheet.step(forebay.least_depth, *parts, id="profundidade_minima")
        advice = "Aprofunde a câmara ou alargue a entrada do tubo."
        title = "Profundidade da câmara de carga"
        sheet.check("submergencia", title, depth, "≥", least, advice=advice)
        _reserve(sheet, section, flow, sizes, least)
    return volume, autonomy


def _reserve(
    sheet: Sheet, section: Forebay, flow: Quantity, sizes: tuple[Quantity, ...], least: Quantity
) -> None:
    sheet.say(
        "A autonomia útil conta só a água acima da profundidade mínima, que já inclui a depleção "
        "da partida. Ela não é critério de aceitação: mede por quanto tempo a turbina pode manter "
        "a vazão de projeto, sem arrastar ar, se a água deixar de chegar à câmara."
    )
    useful = sheet.step(forebay.useful_autonomy, *sizes, least, flow, id="autonomia_util")
    if useful.value < section.autonomia_minima.value:
        sheet.say(
            "{reserve}, a turbina precisa de controle de nível, que reduza a vazão assim que a "
            "câmara começar a baixar. Para ter {time} de reserva, seria preciso aprofundá-la.",
            reserve="Com reserva tão curta" if useful.value else "Sem essa reserva",
            time=section.autonomia_minima,
        )
        sheet.step(forebay.depth_for_reserve, least, flow, section.autonomia_minima, *sizes[:2])


def _shutdown(
    sheet: Sheet, study: Study, section: Forebay, sizes: tuple[Quantity, ...]
) -> tuple[Quantity, Quantity]:
    """The greatest rise and the height of the walls."""
    sheet.heading("Parada brusca e vertedouro lateral")
    sheet.say(
        "Na parada, o nível sobe e toda a vazão sai por um vertedouro lateral, com a crista no "
        "nível normal. O seu comprimento é o que descarrega a vazão com essa elevação."
    )
    (length, width, depth), flow = sizes, study.design_flow
    study.assume(section, "vertedouro")
    coefficient, given = (
        forebay.WEIR_COEFFICIENTS[section.vertedouro],
        section.comprimento_vertedouro,
    )
    rise = sheet.step(forebay.rise, flow, width, depth, id="elevacao")
    needed = sheet.step(
        forebay.weir_length, coefficient, width, depth, flow, id="comprimento_vertedouro"
    )
    if given and given.value < needed.value:
        sheet.say(
            "O vertedouro adotado, de {given}, é mais curto. Para dar a mesma vazão, o nível "
            "sobe mais, e é essa lâmina que define a altura das paredes.",
            given=given,
        )
        rise = sheet.step(forebay.weir_head, flow, coefficient, given, id="lamina_vertedouro")
    elif not given and needed.value > length.value:
        sheet.warn(
            "vertedouro_longo",
            "O vertedouro lateral, de {weir}, não cabe na câmara de carga, de {length}. Estenda-o "
            "pelo canal, ou informe um comprimento menor, que exigirá paredes mais altas.",
            weir=needed,
            length=length,
        )
    if (canal := study.find(HeadraceEnd)) and rise.value > canal.freeboard.value:
        sheet.warn(
            "canal_transborda",
            "Na parada brusca, o nível da câmara de carga sobe {rise}, mais que a borda livre do "
            "canal de adução, de {freeboard}. Alteie o fim do canal ou alongue o vertedouro.",
            rise=rise,
            freeboard=canal.freeboard,
        )
    return rise, sheet.step(forebay.wall_height, depth, rise, section.borda_livre, id="altura")


def write(study: Study) -> None:
    section, flow = study.project.camara_carga, study.design_flow
    assert section
    sheet = study.chapter("camara_carga", "Câmara de carga")
    missing = [words for key, words in _DIMENSIONS.items() if not section.given(key)]
    sheet.say(
        "A câmara de carga guarda água para a partida da turbina e recebe a que ela rejeita na "
        "parada. {task}",
        task=f"Dimensiona{'m' if missing[1:] else ''}-se {listing(missing)}, em múltiplos de "
        f"{forebay.STEP}."
        if missing
        else "As suas dimensões foram informadas, e são aqui verificadas.",
    )
    sheet.heading("Submergência e dimensões")
    inlet = _inlet(sheet, study, section)
    width, depth = _cross_section(sheet, section, flow, inlet)
    sizes = _length(sheet, study, section, (width, depth), inlet), width, depth
    volume, autonomy = _start_up(sheet, section, flow, sizes, inlet)
    rise, walls = _shutdown(sheet, study, section, sizes)
    mouth = (inlet.diameter, inlet.submergence) if inlet else None
    figure = section_figure(Chamber(*sizes, rise, walls, mouth))
    sheet.say("A {figure} mostra a câmara com essas dimensões.", figure=figure)
    sheet.add(figure)
    sheet.highlight(volume)
    sheet.conclude(
        "A câmara de carga, de {length} por {width}, com {depth} de água e paredes de {walls}, "
        "guarda {volume}, ou {autonomy} da vazão de projeto.",
        length=sizes[0],
        width=width,
        depth=depth,
        walls=walls,
        volume=volume,
        autonomy=autonomy,
    )

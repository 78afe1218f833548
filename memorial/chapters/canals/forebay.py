"""Chapter: the forebay, sized or checked."""

from dataclasses import dataclass

from memorial.calc import forebay
from memorial.chapters.canals.forebay_figure import Chamber, section_figure
from memorial.chapters.study import Study
from memorial.document import Check, Sheet
from memorial.model.losses import HeadraceCanal
from memorial.model.pipes import Headrace, Penstock, ReachFlow
from memorial.notation import Quantity, Symbol, listing
from memorial.project.schema import Project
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


def _fed_reaches(
    project: Project, headrace: Headrace | None, penstock: Penstock | None
) -> list[ReachFlow]:
    """The pipe from the forebay to the turbine, or to the surge tank if there is one."""
    low = headrace.pipe.reaches if headrace and (project.canal or project.chamine) else []
    return low + (penstock.pipe.reaches if penstock and not project.chamine else [])


def _inlet(sheet: Sheet, section: Forebay, reaches: list[ReachFlow]) -> _Inlet | None:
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
    return sheet.step(forebay.rounded_up, needs, step=forebay.STEP, symbol=symbol, title=title)


def _needs(sheet: Sheet, section: Forebay, flow: Quantity, other: Quantity) -> list[Quantity]:
    """What the velocity and, if the length is fixed, the autonomy ask of the width or the depth."""
    needs = [sheet.step(forebay.side_for_velocity, flow, section.velocidade_maxima, other)]
    if section.comprimento:
        needs.append(
            sheet.step(
                forebay.side_for_autonomy,
                flow,
                section.autonomia_minima,
                section.comprimento,
                second=other,
            )
        )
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
        trial = sheet.step(
            forebay.trial_depth,
            section.folga,
            diameter=inlet.diameter,
            submergence=inlet.submergence,
        )
        width = section.largura or _width(sheet, section, flow, trial, inlet)
        sheet.say("Conhecida a largura, soma-se à profundidade a depleção da partida.")
        needs = [sheet.step(forebay.depth_with_drawdown, trial, flow, width=width)]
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
        sizes[1], study.gross_head, *pipe
        least = sheet.step(
            forebay.least_length,
            sizes[1],
            head=study.gross_head,
            flows=[r.flow for r in reaches],
            lengths=lengths,
            diameters=[r.reach.diameter for r in reaches],
            id="comprimento_minimo",
        )
    length = section.comprimento
    if length is None:
        flow, time = study.design_flow, section.autonomia_minima
        needs = [
            sheet.step(forebay.side_for_autonomy, flow, time, first=sizes[0], second=sizes[1]),
            *filter(None, [least]),
        ]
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
    length, width, depth = sizes
    volume = sheet.step(forebay.volume, length, width=width, depth=depth, id="volume")
    autonomy = sheet.step(forebay.autonomy, volume, flow, id="autonomia")
    title, limit = "Autonomia da câmara de carga", section.autonomia_minima
    sheet.check("autonomia", title, autonomy, "≥", limit, advice="Aumente o volume da câmara.")
    speed = sheet.step(forebay.velocity, flow, width, depth=depth, id="velocidade")
    title, limit = "Velocidade na câmara de carga", section.velocidade_maxima
    advice = "Alargue ou aprofunde a câmara."
    sheet.worst([Check("velocidade", title, speed, "≤", limit, advice, listed=False)])
    sheet.say("O nível baixa até que a água a montante acelere, e o tubo deve continuar submerso.")
    drawdown = sheet.step(forebay.drawdown, flow, width, depth=depth, id="deplecao")
    if inlet:
        least = sheet.step(
            forebay.least_depth,
            inlet.diameter,
            submergence=inlet.submergence,
            drawdown=drawdown,
            id="profundidade_minima",
        )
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


def _shutdown(
    sheet: Sheet,
    study: Study,
    section: Forebay,
    sizes: tuple[Quantity, ...],
    canal: HeadraceCanal | None,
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
    rise = sheet.step(forebay.rise, flow, width, depth=depth, id="elevacao")
    needed = sheet.step(
        forebay.weir_length, coefficient, width, depth=depth, flow=flow, id="comprimento_vertedouro"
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
    if canal and rise.value > canal.freeboard.value:
        sheet.warn(
            "canal_transborda",
            "Na parada brusca, o nível da câmara de carga sobe {rise}, mais que a borda livre do "
            "canal de adução, de {freeboard}. Alteie o fim do canal ou alongue o vertedouro.",
            rise=rise,
            freeboard=canal.freeboard,
        )
    return rise, sheet.step(
        forebay.wall_height, depth, rise=rise, freeboard=section.borda_livre, id="altura"
    )


def write(
    study: Study,
    section: Forebay,
    canal: HeadraceCanal | None,
    headrace: Headrace | None,
    penstock: Penstock | None,
) -> None:
    flow = study.design_flow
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
    inlet = _inlet(sheet, section, _fed_reaches(study.project, headrace, penstock))
    width, depth = _cross_section(sheet, section, flow, inlet)
    sizes = _length(sheet, study, section, (width, depth), inlet), width, depth
    volume, autonomy = _start_up(sheet, section, flow, sizes, inlet)
    rise, walls = _shutdown(sheet, study, section, sizes, canal)
    mouth = (inlet.diameter, inlet.submergence) if inlet else None
    figure = section_figure(Chamber(*sizes, rise, walls, mouth))
    sheet.show("A {figure} mostra a câmara com essas dimensões.", figure=figure)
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

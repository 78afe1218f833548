"""Chapter: the intake, with its rack."""

from memorial.calc import forebay, intake
from memorial.calc.intake import rounded_up
from memorial.chapters.intakes.drawings import intake_figure
from memorial.chapters.intakes.silt import warn_of_silt
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model import intake_works as works
from memorial.model.losses import IntakeLoss, Loss
from memorial.model.states import ReservoirLevels, State
from memorial.model.tailwater import TailwaterCurve
from memorial.notation import Quantity, listing
from memorial.notation.choices import chosen, least
from memorial.project.sections.intake import Intake

_RACK = "Velocidade na grade da tomada d’água"
_SUBMERGENCE = "Submergência da tomada d’água"
_DECK = "Coroamento da tomada d’água"


def _loss(sheet: Sheet, study: Study, section: Intake, velocity: Quantity) -> Quantity:
    racks = works.racks_of_all_pipes(study.project)
    if works.pipes_racks(study.project):
        sheet.warn(
            "grade_repetida",
            "A tubulação que parte da tomada d’água já lista uma grade. Para não ser contada duas "
            "vezes, a sua perda fica só na tubulação. Para usar a grade da tomada, apague aquela.",
        )
    elif (
        racks
        and section.given("espacamento")
        and all(rack.espacamento and rack.espacamento < section.espacamento for rack in racks)
    ):
        sheet.say("Esta é a grade grossa. A perda na grade fina entra no cálculo da tubulação.")
    elif racks:
        sheet.warn(
            "grade_repetida",
            "Uma tubulação que não parte da tomada d’água também lista uma grade. Ela foi tomada "
            "como uma segunda grade, com a sua própria perda. Se for a mesma, apague-a de lá.",
        )
    return sheet.record("perda_carga", works.intake_loss(sheet.step, study, section, velocity))


def _check_rack(
    sheet: Sheet, study: Study, section: Intake, velocity: Quantity, low: Quantity | None
) -> None:
    """A sill set too high leaves a part of the rack out of the water."""
    sill, (_, height) = section.cota_soleira, works.opening(study, section)
    sized, state = not (section.largura and section.altura), State.DESIGN_FLOW
    if low and sill and not sill < low:
        sheet.unverified("velocidade_grade", _RACK, "No nível mais baixo, a grade fica a seco.")
        return
    if low and sill and low.value - sill.value < height.value:
        sheet.say("No nível mais baixo, só uma parte da grade fica dentro da água.")
        draft = sheet.draft(index="mol")
        wet = draft.step(intake.water_over, chosen(low), point=sill)
        velocity = works.rack_flow(draft.step, study, section, wet)
        sheet.include(draft)
        sized, state = False, State.LOWEST_LEVEL
    listed = [rack.area for rack in works.pipes_racks(study.project) if rack.area]
    if listed and study.design_flow.value / min(listed).value > velocity.value:
        sheet.say("A grade listada na tubulação é menor, e nela a velocidade é maior.")
        draft = sheet.draft(index="tub")
        velocity = draft.step(intake.rack_velocity, study.design_flow, least(listed))
        sheet.include(draft)
        sized, state = False, State.DESIGN_FLOW
    if sill or listed:  # another level or area would make another velocity govern
        velocity = chosen(velocity)
    advice, limit = "Aumente a área submersa da grade.", section.velocidade_maxima
    sheet.check(
        "velocidade_grade", _RACK, velocity, "≤", limit, advice=advice, state=state, sized=sized
    )


def _sill(
    sheet: Sheet, study: Study, section: Intake, velocity: Quantity, levels: ReservoirLevels
) -> Quantity | None:
    low, (_, height) = levels.lowest or levels.normal, works.opening(study, section)
    study.assume(section, "aproximacao")
    sheet.say(
        "Para que não se formem vórtices, o topo da abertura deve ficar submerso no nível mais "
        "baixo do reservatório{which}.{pipe}",
        which="" if levels.lowest else ", que, sem usina.nivel_minimo, é o normal",
        pipe=" A entrada do tubo, mais veloz, tem a sua própria submergência."
        if works.pipe_at_intake(study.project)
        else "",
    )
    gordon = forebay.SUBMERGENCE_COEFFICIENTS[section.aproximacao]
    needed = sheet.step(
        forebay.submergence, gordon, velocity, height, symbol=intake.SUBMERGENCE, id="submergencia"
    )
    depth = sheet.step(intake.sill_depth, needed, height=height, id="profundidade_soleira")
    if not low:
        reason = f"Falta usina.nivel_montante. A soleira deve ficar {depth} abaixo do nível mínimo."
        sheet.unverified("submergencia", _SUBMERGENCE, reason)
        return None
    highest = sheet.quantity(intake.SILL, -rounded_up(depth.value - low.value, 0.05))
    sill = sheet.record("cota_soleira", section.cota_soleira or highest)
    if not section.cota_soleira:
        sheet.say("Abaixo de {low:=}, em múltiplos de 5 cm, adota-se {sill:=}.", low=low, sill=sill)
    sheet.check(
        "submergencia",
        _SUBMERGENCE,
        sheet.step(intake.cover, low, sill=sill, height=height, id="lamina"),
        "≥",
        needed,
        advice=f"Rebaixe a soleira até a cota {highest}, ou alargue a abertura.",
        state=State.LOWEST_LEVEL if levels.lowest else State.DESIGN_FLOW,
        sized=not section.cota_soleira,
    )
    return sill


def _warn_of_bed(sheet: Sheet, study: Study, sill: Quantity, curve: TailwaterCurve | None) -> None:
    """Both levels lie at or under the bed upstream, which the project does not give."""
    dam = study.project.barragem
    known = [dam.cota_fundacao.value] if dam and dam.cota_fundacao else []
    known += [curve.levels[0]] if curve and not curve.flows[0] else []
    if known and sill.value < max(known):
        sheet.warn(
            "soleira_abaixo_do_leito",
            "A soleira da tomada d’água, na cota {sill}, fica abaixo do leito do rio ou da "
            "fundação da barragem, e receberá sedimentos. Prefira uma abertura mais larga e baixa.",
            sill=sill,
        )
    else:
        warn_of_silt(sheet, study.project, sill, "A soleira da tomada d’água")


def _deck(sheet: Sheet, section: Intake, levels: ReservoirLevels) -> Quantity | None:
    given, high = section.cota_coroamento, levels.flood or levels.normal
    if not levels.flood:
        sheet.unverified("coroamento", _DECK, "Falta o nível do reservatório na cheia de projeto.")
    if not high:
        return given
    if not levels.flood:
        sheet.say("Sem o nível de cheia, a borda livre é contada, por ora, do nível normal.")
    needed = sheet.step(intake.crest_level, high, freeboard=section.borda_livre)
    deck = given or sheet.quantity(intake.DECK, rounded_up(needed.value, 0.05))
    if not given:
        sheet.say("Em múltiplos de 5 cm, adota-se {deck:=}.", deck=deck)
    if levels.flood or deck.value < needed.value - 1e-9:
        state, advice = State.FLOOD if levels.flood else State.REST, "Alteie o coroamento."
        sheet.check(
            "coroamento", _DECK, deck, "≥", needed, advice=advice, state=state, sized=not given
        )
    return sheet.record("cota_coroamento", deck)


def write(
    study: Study, section: Intake, levels: ReservoirLevels, curve: TailwaterCurve | None
) -> IntakeLoss:
    sheet = study.chapter("tomada_dagua", "Tomada d’água")
    width, height = works.opening(study, section)
    missing = [f"a {key}" for key in ("largura", "altura") if not section.given(key)]
    sheet.heading("Grade e perda de carga")
    sheet.say(
        "A abertura tem {width:=} de largura e {height:=} de altura, medida na vertical. {how}"
        "A área da grade é a bruta, sem descontar as barras.",
        width=sheet.record("largura", width),
        height=sheet.record("altura", height),
        how=f"A velocidade máxima determina {listing(missing)}, em múltiplos de 10 cm. "
        if missing
        else "",
    )
    velocity = sheet.record("velocidade_grade", works.rack_flow(sheet.step, study, section))
    loss = _loss(sheet, study, section, velocity)
    _check_rack(sheet, study, section, velocity, levels.lowest or levels.normal)
    sheet.heading("Submergência e cotas")
    sill, deck = _sill(sheet, study, section, velocity, levels), _deck(sheet, section, levels)
    if sill:
        _warn_of_bed(sheet, study, sill, curve)
    if sill and deck and deck.value - sill.value >= height.value:
        sheet.say("O concreto é o da laje, das duas paredes e da parede frontal sobre a abertura.")
        sheet.step(
            intake.volume,
            section.comprimento,
            thickness=section.espessura,
            width=width,
            height=height,
            deck=deck,
            sill=sill,
            id="volume_concreto",
        )
        figure = intake_figure(section, (width, height), sill, deck, levels)
        sheet.show("A {figure} mostra a abertura e os níveis.", figure=figure)
    reason = "O programa só faz o dimensionamento hidráulico."
    sheet.unverified("estrutura", "Estabilidade, grade e comportas da tomada d’água", reason)
    sheet.highlight(loss)
    sheet.conclude(
        "A tomada d’água tem abertura de {width} por {height}{sill}, e perde {loss} de carga.",
        width=width,
        height=height,
        sill=f", com a soleira na cota {sill}" if sill else "",
        loss=loss,
    )
    return IntakeLoss(Loss("Tomada d’água", loss))

"""The absolute pressure at a siphon's crest, and the highest crest that it allows."""

from dataclasses import replace
from itertools import accumulate

from memorial.calc import atmosphere, losses, siphon
from memorial.chapters.study import Study
from memorial.document import Sheet, Step
from memorial.model.pipes import PipeFlow, ReachFlow
from memorial.model.siphon import Approach, Crest, CrestPressure
from memorial.notation import Quantity, Symbol
from memorial.notation.expression import Value


def _fitting_losses(sheet: Sheet, study: Study, flow: ReachFlow) -> list[Quantity]:
    """Of the pieces of this reach that come before the crest."""
    keys = flow.reach.keys
    before = [f for f in keys.singularidades if not f.apos_crista and f.tipo != "saida"]
    if flow.local_loss and len(before) == len(keys.singularidades):
        return [flow.local_loss]
    reach = replace(flow.reach, keys=keys.model_copy(update={"singularidades": before}))

    def numbered(pieces: list[Quantity], kind: Symbol) -> list[Quantity]:
        return [piece.named(kind.at(n)) for n, piece in enumerate(pieces, 1)]

    steps = []
    if coefficients := numbered(reach.coefficients, losses.LOSS_COEFFICIENT):
        steps.append((losses.fittings_loss, [coefficients, flow.velocity, study.gravity]))
    if lengths := numbered(reach.equivalent_lengths, losses.EQUIVALENT_LENGTH):
        steps.append((losses.equivalent_length_loss, [flow.friction_loss, lengths, reach.length]))
    for given, area in reach.racks:
        k = given.result if isinstance(given, Step) else given
        steps.append((losses.rack_loss, [k, flow.flow, area, study.gravity]))
    return [
        sheet.step(
            formula,
            *arguments,
            symbol=formula.result.at("cr"),
            title=f"{formula.title}, até a crista",
        )
        for formula, arguments in steps
    ]


def _approach(sheet: Sheet, study: Study, pipe: PipeFlow) -> Approach:
    assert study.project.sifao
    given = study.project.sifao.comprimento_ate_crista
    if not given:
        sheet.say(
            "Como o comprimento até a crista não foi informado, toda a perda distribuída é contada "
            "antes dela, a favor da segurança."
        )
    distance = given or pipe.length
    starts = list(accumulate((length.value for length in pipe.lengths[:-1]), initial=0.0))
    at = sum(start < distance.value * (1 - 1e-9) for start in starts) - 1
    flow = pipe.reaches[at]
    terms = [h for r in pipe.reaches[:at] for h in (r.friction_loss, r.local_loss) if h]
    if at:
        distance = Quantity(siphon.CREST_DISTANCE.at(flow.reach.index), distance.value - starts[at])
        sheet.say("A crista fica no {name}, a {x} do seu início.", name=flow.reach.name, x=distance)
    if given:
        terms.append(
            sheet.step(
                siphon.friction_up_to,
                flow.friction_loss,
                distance=distance,
                length=flow.reach.length,
            )
        )
    else:
        terms.append(flow.friction_loss)
    local = _fitting_losses(sheet, study, flow)
    loss = sheet.step(
        losses.sum_of_losses, terms + local, id="perda_ate_crista", gives=siphon.UPSTREAM_LOSS
    )
    return Approach(flow, starts[at] + distance.value, sum(h.value for h in local), loss)


def crest_pressure(
    sheet: Sheet,
    study: Study,
    pipe: PipeFlow,
    limits: tuple[Approach, Quantity, Quantity],
    position: str | None,
) -> CrestPressure:
    """`limits` holds the approach, the atmospheric head and the least head allowed."""
    section = study.project.sifao
    assert section
    approach, atmospheric, least = limits
    drops = [approach.loss, *([section.deplecao] if section.deplecao.value else [])]
    if position == "entrada":
        drops.append(
            sheet.step(
                siphon.turbine_head, study.gross_head, depletion=section.deplecao, loss=pipe.loss
            )
        )
    flow: Value = {"velocity": approach.reach.velocity, "gravity": study.gravity, "drops": drops}
    head = None
    if height := section.altura_crista:
        head = sheet.step(
            siphon.crest_head, atmospheric, height=height, **flow, id="pressao_crista"
        )
    highest = sheet.step(
        siphon.highest_crest, atmospheric, least=least, **flow, id="altura_maxima_crista"
    )
    return CrestPressure(position, highest, head)


def _judge(sheet: Sheet, crest: Crest) -> None:
    head, highest = crest.pressure.head, crest.pressure.highest
    if head:
        inlet = ", leve a turbina para a saída" if crest.pressure.position == "entrada" else ""
        advice = f"Rebaixe a crista{inlet} ou reduza a velocidade e as perdas antes dela."
        title = "Cavitação na crista do sifão"
        sheet.check("cavitacao", title, head, "≥", crest.least, advice=advice)
        if head.value < crest.vapour.value:
            sheet.warn(
                "coluna_rompida",
                "A pressão calculada para a crista fica abaixo da de vapor, o que não ocorre na "
                "prática: a coluna d’água se rompe, e o sifão não conduz a vazão de projeto.",
            )
    else:
        sheet.warn(
            "sem_crista",
            "A altura da crista do sifão não foi informada, e a cavitação não foi verificada. A "
            "maior altura admissível sobre o nível normal do reservatório é de {highest}.",
            highest=highest,
        )
    if highest.value > 0:
        sheet.conclude("A crista do sifão pode ficar até {z} acima do nível normal.", z=highest)
    else:
        sheet.conclude("Na vazão de projeto, nenhuma crista acima do nível da água é admissível.")


def write_crest(sheet: Sheet, study: Study, pipe: PipeFlow, position: str | None) -> Crest:
    section = study.project.sifao
    assert section
    sheet.heading("Pressão na crista")
    sheet.assume(section.deplecao)
    sheet.say(
        "A pressão absoluta na crista deve superar a de vapor com uma folga; do contrário, há "
        "cavitação e o sifão perde a escorva. A verificação é feita na vazão de projeto, com o "
        "reservatório no nível {level}.",
        level=f"mínimo, {section.deplecao} abaixo do normal"
        if section.deplecao.value
        else "normal, tomado como constante",
    )
    altitude = study.project.usina.altitude
    atmospheric = sheet.step(atmosphere.atmospheric_head, altitude, id="pressao_atmosferica")
    pressure = sheet.step(siphon.vapour_pressure, section.temperatura_agua)
    arguments = pressure, study.density, study.gravity
    vapour = sheet.step(siphon.vapour_head, *arguments, id="pressao_vapor")
    least = sheet.step(siphon.least_head, vapour, margin=section.folga_cavitacao)
    sheet.say(
        "Da pressão atmosférica descontam-se a altura da crista, a carga cinética e as perdas de "
        "carga a montante dela{turbine}.",
        turbine=", além da carga retirada pela turbina" if position == "entrada" else "",
    )
    approach = _approach(sheet, study, pipe)
    found = crest_pressure(sheet, study, pipe, (approach, atmospheric, least), position)
    crest = Crest(approach, atmospheric, vapour, least, found)
    _judge(sheet, crest)
    return crest

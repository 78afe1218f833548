"""The absolute pressure at a siphon's crest, and the highest crest that it allows."""

from dataclasses import replace
from itertools import accumulate

from memorial.calc import losses, siphon
from memorial.calc.circuit import Circuit
from memorial.chapters.powerhouse.air import local_atmosphere
from memorial.chapters.siphons.crest_states import crest_pressure
from memorial.chapters.study import Study
from memorial.document import Sheet, Step
from memorial.model.intake_works import intake_parts
from memorial.model.pipes import PipeFlow, ReachFlow
from memorial.model.reaches import Reach
from memorial.model.siphon import Approach, Crest, CrestLimits, Drive
from memorial.notation import Quantity, Symbol


def _before_crest(reach: Reach) -> Reach:
    """With only the pieces that come before the crest."""
    before = [f for f in reach.keys.singularidades if not f.apos_crista and f.tipo != "saida"]
    return replace(reach, keys=reach.keys.model_copy(update={"singularidades": before}))


def _fitting_losses(sheet: Sheet, study: Study, flow: ReachFlow) -> list[Quantity]:
    reach = _before_crest(flow.reach)
    if flow.local_loss and len(reach.keys.singularidades) == len(flow.reach.keys.singularidades):
        return [flow.local_loss]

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


def _approach(sheet: Sheet, study: Study, pipe: PipeFlow, drive: Drive) -> Approach:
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
    terms = drive.feed + [
        h for r in pipe.reaches[:at] for h in (r.friction_loss, r.local_loss) if h
    ]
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
    parts = [*intake_parts(study), *(each.reach.part(study) for each in pipe.reaches[:at])]
    parts.append(replace(_before_crest(flow.reach).part(study), length=distance.value))
    local_loss = sum(h.value for h in local)
    return Approach(flow, starts[at] + distance.value, local_loss, loss, Circuit(tuple(parts)))


def _judge(sheet: Sheet, crest: Crest) -> None:
    head, highest = crest.pressure.head, crest.pressure.highest
    if head:
        advice = "Rebaixe a crista ou reduza a velocidade e as perdas antes dela."
        if crest.pressure.position == "entrada":
            advice = "Rebaixe a crista ou leve a turbina para a saída."
        title, state = "Cavitação na crista do sifão", crest.pressure.state
        sheet.check("cavitacao", title, head, "≥", crest.least, advice=advice, state=state)
        sheet.highlight(head, "Menor pressão absoluta na crista")
        if head.value < crest.vapour.value:
            sheet.warn(
                "coluna_rompida",
                "A pressão calculada para a crista fica abaixo da de vapor, o que não ocorre na "
                "prática: a coluna d’água se rompe, e o sifão perde a escorva.",
            )
    else:
        sheet.warn(
            "sem_crista",
            "A altura da crista do sifão não foi informada, e a cavitação não foi verificada. A "
            "maior altura admissível sobre o nível normal do reservatório é de {highest}.",
            highest=highest,
        )
        reason = "falta a altura da crista (sifao.altura_crista)"
        sheet.unverified("cavitacao", "Cavitação na crista do sifão", reason)
        sheet.highlight(highest)
    if highest.value > 0:
        sheet.conclude("A crista do sifão pode ficar até {z} acima do nível normal.", z=highest)
    else:
        sheet.conclude("Nenhuma crista acima do nível da água é admissível neste sifão.")


def write_crest(
    sheet: Sheet, study: Study, pipe: PipeFlow, drive: Drive, position: str | None
) -> Crest:
    section = study.project.sifao
    assert section
    sheet.heading("Pressão na crista")
    sheet.assume(drive.depletion)
    sheet.say(
        "A pressão absoluta na crista deve superar a de vapor com uma folga; do contrário, há "
        "cavitação e o sifão perde a escorva. Calcula-se primeiro a pressão na vazão de "
        "projeto, com o reservatório no nível {level}.",
        level=f"mínimo, {drive.depletion} abaixo do normal"
        if drive.depletion.value
        else "normal, tomado como constante",
    )
    atmospheric = local_atmosphere(sheet, study)
    pressure = sheet.step(siphon.vapour_pressure, section.temperatura_agua)
    arguments = pressure, study.density, study.gravity
    vapour = sheet.step(siphon.vapour_head, *arguments, id="pressao_vapor")
    least = sheet.step(siphon.least_head, vapour, margin=section.folga_cavitacao)
    sheet.say(
        "Da pressão atmosférica descontam-se a altura da crista, a carga cinética e as perdas de "
        "carga a montante dela{turbine}.",
        turbine=", além da carga retirada pela turbina" if position == "entrada" else "",
    )
    approach = _approach(sheet, study, pipe, drive)
    limits = CrestLimits(approach, atmospheric, vapour, least)
    found = crest_pressure(sheet, study, pipe, drive, limits, position)
    crest = Crest(approach, atmospheric, vapour, least, found)
    _judge(sheet, crest)
    if any(approach.reach.velocity < velocity for velocity in pipe.velocities):
        sheet.unverified(
            "trecho_estreito",
            "Cavitação nos trechos do sifão mais estreitos que o da crista",
            "a velocidade neles é maior, e o programa só conhece a cota da crista",
        )
    return crest

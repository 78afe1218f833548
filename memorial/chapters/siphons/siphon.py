"""Chapter: the siphon's losses and capacity, and the sections on its crest."""

from dataclasses import replace

from memorial.calc import equivalent_lengths, siphon
from memorial.calc.circuit import Circuit
from memorial.chapters.pipes.pipe_losses import check_velocity, write_losses
from memorial.chapters.siphons.siphon_capacity import (
    pipe_count,
    write_capacity,
    write_diameters,
    write_drawdown,
)
from memorial.chapters.siphons.siphon_crest import write_crest
from memorial.chapters.siphons.siphon_profile import profile_figure
from memorial.chapters.siphons.siphon_wall import write_collapse
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.aged_pipes import AGED, added_loss
from memorial.model.intake_works import behind_intake
from memorial.model.losses import DesanderLoss, IntakeLoss, Loss
from memorial.model.machines import turbine_position
from memorial.model.pipes import PipeFlow
from memorial.model.reaches import parts_of, reaches_of
from memorial.model.siphon import Drive, SiphonFlow
from memorial.model.states import ReservoirLevels, State
from memorial.notation import Quantity, Value, listing, lower_first
from memorial.project.sections.pipe import Pipe
from memorial.project.sections.siphon import POSITIONS, Siphon, SiphonFitting

_WHERE = "no sifão"


def _driving_head(study: Study, section: Siphon) -> Quantity:
    head = section.desnivel or study.gross_head
    if study.known_head and head.value > study.known_head.value:
        message = f"passa da queda bruta, de {study.known_head}. Confira os dois valores."
        raise section.refusal("desnivel", message)
    if section.deplecao.value >= head.value:
        message = f"consome todo o desnível, de {head}, e o sifão pararia. Reduza-a."
        raise section.refusal("deplecao", message)
    return head


def _refuse_excess_flow(study: Study, section: Siphon, circuit: Circuit, head: Quantity) -> None:
    flow = study.design_flow
    loss = Quantity(siphon.SIPHON_LOSS, float(circuit.loss(flow.value)))
    if loss.value <= head.value * (1 + 1e-9):
        return
    most = Quantity(siphon.CAPACITY, siphon.capacity(circuit, head.value))
    pipes = pipe_count(section).value
    each = f" ({Quantity(siphon.CAPACITY, most.value / pipes)} por tubo)" if pipes > 1 else ""
    raise study.project.usina.refusal(
        "vazao_projeto",
        f"o sifão não conduz a vazão de {flow}: a perda de carga seria de {loss}, mais que "
        f"{'o desnível' if section.desnivel else 'a queda bruta'}, de {head}. A vazão máxima é de "
        f"{most}{each}. Reduza a vazão ou aumente o diâmetro.",
    )


def _introduce(sheet: Sheet, study: Study, section: Siphon, position: str | None) -> None:
    if section.desnivel:
        sheet.say(
            "O sifão transpõe a barragem e deságua em um nível {drop} abaixo do reservatório. Esse "
            "desnível move a água e é todo gasto no sifão: não resta dele nada para a geração.",
            drop=section.desnivel,
        )
    elif position:
        study.assume(section, "turbina")
        sheet.say(
            "O sifão transpõe a barragem e tem a turbina {where}. A máquina recebe o que resta "
            "da queda bruta depois das perdas de carga no tubo e nas peças.",
            where=POSITIONS[position],
        )
    else:
        sheet.say("O sifão transpõe a barragem e descarrega a jusante, movido pela queda bruta.")


def _behind_works(sheet: Sheet, section: Siphon, feed: list[Loss]) -> Quantity | None:
    """Gives what the intake and the desander leave of the siphon's drop, if it has one."""
    if not feed:
        return section.desnivel
    sheet.say(
        "A capacidade e a pressão na crista contam também o que se perde antes do sifão, com o "
        "quadrado da vazão: {parts}.",
        parts=listing(f"{each.head} ({lower_first(each.title)})" for each in feed),
    )
    if not section.desnivel:
        return None
    return sheet.step(siphon.own_drop, section.desnivel, losses=[each.head for each in feed])


def _warn_of_fittings(sheet: Sheet, section: Siphon) -> None:
    if not any(piece.tipo == "saida" for r in section.reaches() for piece in r.singularidades):
        sheet.warn(
            "sem_perda_saida",
            "O sifão não tem perda de saída entre as singularidades. A carga cinética se perde na "
            "descarga, salvo o que um difusor recupere: sem ela, a vazão máxima e a queda "
            "disponível ficam superestimadas.",
        )
    smallest, *_, largest = equivalent_lengths.DIAMETERS
    for listed, reach in zip(Pipe.reaches(section), reaches_of(section), strict=True):
        pieces = [each for each in listed.singularidades if isinstance(each, SiphonFitting)]
        if any(p.is_tabulated for p in pieces) and not smallest <= reach.diameter.value <= largest:
            sheet.warn(
                "comprimento_equivalente_fora_da_faixa",
                "A tabela de comprimentos equivalentes vai de 50 a 350 mm. Para {diameter}, os "
                "valores foram extrapolados na proporção do diâmetro.",
                diameter=reach.diameter,
            )
            break
    if any(reach.desnivel for reach in section.trechos):
        sheet.warn(
            "desnivel_dos_trechos",
            "O desnível de cada trecho do sifão não é usado: o traçado é definido pela altura da "
            "crista e pelo comprimento até ela.",
        )


def _least_flow(
    sheet: Sheet, study: Study, section: Siphon, pipe: PipeFlow, drive: Drive
) -> Quantity | None:
    least = section.velocidade_minima
    if not least:
        reason = "falta a velocidade mínima (sifao.velocidade_minima)"
        sheet.unverified("velocidade_minima", "Arraste do ar da crista do sifão", reason)
        return None
    slowest = min(pipe.reaches, key=lambda each: each.velocity.value)
    sheet.say(
        "Abaixo da velocidade mínima, o ar se acumula na crista e o sifão perde a escorva: ele "
        "não deve operar com vazão menor que a correspondente."
    )
    velocity, state = slowest.velocity, State.DESIGN_FLOW
    advice = "Reduza o diâmetro ou o número de tubos."
    lowest = drive.capacity(drive.depletion.value)
    if drive.depletion.value and lowest < study.design_flow.value:
        flow, state = sheet.quantity(siphon.CAPACITY.at("dep"), lowest), State.LOWEST_LEVEL
        sheet.say("No nível mínimo, a vazão não passa de {flow:=}, calculada adiante.", flow=flow)
        velocity = sheet.step(
            siphon.velocity_at_flow,
            velocity,
            flow=flow,
            design_flow=study.design_flow,
            gives=siphon.SLOWEST,
        )
        advice = "Reduza as perdas de carga ou a depleção."  # a narrower pipe would run slower
    title = "Velocidade mínima no sifão"
    sheet.check("velocidade_minima", title, velocity, "≥", least, advice=advice, state=state)
    arguments = pipe_count(section), least, slowest.reach.diameter
    return sheet.step(siphon.flow_at_velocity, *arguments, id="vazao_minima")


def _priming(sheet: Sheet, section: Siphon, pipe: PipeFlow) -> None:
    sheet.heading("Escorva")
    sheet.say(
        "Para partir, o sifão deve estar cheio. Conta-se todo o volume interno dos tubos, que é "
        "a água a introduzir pela crista ou, no máximo, o ar a extrair dela."
    )
    diameters = [each.reach.diameter for each in pipe.reaches]
    sheet.step(
        siphon.priming_volume,
        pipe_count(section),
        diameters,
        lengths=pipe.lengths,
        id="volume_escorva",
    )


def _free_velocity(
    sheet: Sheet, study: Study, pipe: PipeFlow, drive: Drive, most: Quantity
) -> None:
    """With no machine to hold it back, the siphon takes all that its highest level drives."""
    state = "na vazão máxima"
    if drive.surcharge and drive.surcharge.value:
        most = sheet.quantity(siphon.CAPACITY.at("cheia"), drive.capacity(-drive.surcharge.value))
        state += f", {State.FLOOD}"
    sheet.say(
        "Sem máquina na linha, a velocidade é verificada {state}: {most:=}.", state=state, most=most
    )
    drafts = [each.reach.draft(sheet) for each in pipe.reaches]
    flows: Value = {"flow": most, "design_flow": study.design_flow, "gives": siphon.FASTEST}
    free = [
        replace(each, velocity=draft.step(siphon.velocity_at_flow, each.velocity, **flows))
        for draft, each in zip(drafts, pipe.reaches, strict=True)
    ]
    sheet.include_one(drafts, max(range(len(free)), key=lambda at: free[at].velocity))
    # Under a fixed drop, a wider pipe only runs faster.
    advice = "Acrescente perda de carga, com um registro ou um diafragma, ou use tubos mais finos."
    check_velocity(sheet, free, _WHERE, state, advice)
    for design, each in zip(pipe.reaches, free, strict=True):
        limit = each.reach.needed("velocidade_maxima")
        if design.velocity.value <= limit.value < each.velocity.value * (1 - 1e-9):
            sheet.warn(
                "velocidade_na_vazao_maxima",
                "Todo aberto, o sifão conduz {most}, e a velocidade chega a {velocity}, acima do "
                "limite de {limit}. Para ficar na vazão de projeto, ele precisa de um registro: "
                "inclua a sua perda entre as singularidades.",
                most=most,
                velocity=each.velocity,
                limit=limit,
            )
            return


def _state_omissions(sheet: Sheet, section: Siphon) -> None:
    sheet.unverified(
        "submergencia",
        "Submergência da entrada e da saída do sifão",
        "o programa não recebe as cotas das bocas, por onde o ar pode entrar",
    )
    startup = "a partida com a câmara de carga vazia" if section.desnivel else "a partida"
    sheet.unverified(
        "transitorios",
        "Golpe de aríete no sifão",
        f"o programa só calcula o sifão em regime permanente, sem {startup} nem as manobras",
    )


def write(
    study: Study,
    section: Siphon,
    levels: ReservoirLevels,
    intake: IntakeLoss | None,
    desander: DesanderLoss | None,
) -> SiphonFlow:
    head, position = _driving_head(study, section), turbine_position(study)
    circuit = behind_intake(study, Circuit(tuple(parts_of(study, section))))
    _refuse_excess_flow(study, section, circuit, head)
    depletion = max(section.deplecao, levels.depletion or section.deplecao)
    feed = [each.loss for each in (intake, desander) if each]
    drive = Drive(circuit, head, depletion, levels.surcharge, [each.head for each in feed])
    sheet = study.chapter("sifao", "Sifão")
    _introduce(sheet, study, section, position)
    sheet.heading("Velocidade e perdas de carga")
    pipe = write_losses(sheet, study, section, siphon.SIPHON_LOSS, _WHERE if position else None)
    spent = _behind_works(sheet, section, feed) or pipe.loss
    _warn_of_fittings(sheet, section)
    least_flow = _least_flow(sheet, study, section, pipe, drive)
    most = write_capacity(sheet, study, drive, with_turbine=bool(position))
    if not position:
        _free_velocity(sheet, study, pipe, drive, most)
    write_diameters(sheet, study, section, drive)
    sheet.conclude(
        "Na vazão de projeto, a perda de carga no sifão é de {loss}. Com {head} de desnível, sua "
        "vazão máxima é de {most}.",
        loss=pipe.loss,
        head=head,
        most=most,
    )
    crest = write_crest(sheet, study, pipe, drive, position)
    figure = profile_figure(study, pipe, crest, drive)
    sheet.show(
        "Na {figure}, a pressão é inferior à atmosférica onde a linha piezométrica passa abaixo "
        "do tubo, e deixa de ser admissível se ela cruza a linha limite.",
        figure=figure,
    )
    write_collapse(sheet, study, pipe, crest)
    _priming(sheet, section, pipe)
    write_drawdown(sheet, study, circuit, head)
    _state_omissions(sheet, section)
    if added_loss(study, pipe.reaches):
        reason = "os cenários de envelhecimento só entram no cálculo da energia"
        sheet.unverified("envelhecimento", f"Capacidade e cavitação do sifão {AGED}", reason)
    return SiphonFlow(pipe, crest, least_flow, spent, drive, bool(section.desnivel))

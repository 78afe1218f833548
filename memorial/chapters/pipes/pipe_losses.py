"""The velocity and the head losses of any pipe, as sections of its chapter."""

from memorial.calc import friction, losses, penstock
from memorial.calc.symbols import DIAMETER, LENGTH, VELOCITY
from memorial.chapters.pipes.reach_losses import summed, write_friction_loss, write_local_loss
from memorial.chapters.study import Study
from memorial.document import REACH_COLUMN, Cell, Check, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.document.reach_drafts import include_reaches
from memorial.model.pipes import PipeFlow, ReachFlow
from memorial.model.reaches import Reach, fitting_coefficient, reaches_of
from memorial.model.states import State
from memorial.notation import Quantity, Symbol, listing, upper_first
from memorial.project.sections.fitting import FITTINGS
from memorial.project.sections.pipe import Pipe
from memorial.project.sections.reach import LAWS


def reach_flow(sheet: Sheet, study: Study, reach: Reach, flow: Quantity) -> ReachFlow:
    """The steps of one reach, for the flow in one pipe."""
    for step in reach.survey_steps:
        sheet.add(step)
    if reach.diameter_step:
        sheet.add(reach.diameter_step)
    sheet.record("comprimento", reach.length)
    sheet.record("diametro", reach.diameter)
    velocity = sheet.step(losses.velocity, flow, reach.diameter, id="velocidade")
    factor, along = write_friction_loss(sheet, study, reach, flow, velocity)
    sheet.record("perda_distribuida", along)
    if local := write_local_loss(sheet, study, reach, flow, velocity, along):
        sheet.record("perda_localizada", local)
    return ReachFlow(reach, velocity, factor, along, local, flow)


def _fittings_table(reaches: list[Reach]) -> Table:
    columns = [
        Column("peca", "Peça"),
        REACH_COLUMN,
        Column("quantidade", "Quantidade", Symbol("", "Quantidade", decimals=0)),
        Column("k", "Coeficiente", losses.LOSS_COEFFICIENT),
        Column("comprimento_equivalente", "Comprimento equivalente", losses.EQUIVALENT_LENGTH),
    ]
    rows: list[list[Cell]] = [
        [
            (fitting.descricao or upper_first(FITTINGS[fitting.tipo]))
            + (f" de {fitting.angulo}" if fitting.angulo else ""),
            reach.number,
            fitting.quantidade or 1,
            None if fitting.comprimento_equivalente else fitting_coefficient(fitting),
            fitting.comprimento_equivalente,
        ]
        for reach in reaches
        for fitting in reach.keys.singularidades
    ]
    pieces = [fitting for reach in reaches for fitting in reach.keys.singularidades]
    if not any(piece.comprimento_equivalente for piece in pieces):
        columns, rows = columns[:-1], [row[:-1] for row in rows]
    has_bars = any(piece.espessura_barra for piece in pieces)
    note = prose("Na grade, o coeficiente é o fator de forma das barras." if has_bars else "")
    return Table("singularidades", "Singularidades", columns, rows, note=note, shown=len(rows) > 1)


def _reach_table(flows: list[ReachFlow]) -> Table:
    columns = [
        REACH_COLUMN,
        Column("material", "Material"),
        Column("comprimento", "Comprimento", LENGTH),
        Column("diametro", "Diâmetro", DIAMETER),
        Column("velocidade", "Velocidade", VELOCITY),
        Column("fator_atrito", "Fator de atrito", friction.FRICTION),
        Column("perda_distribuida", "Perda distribuída", losses.FRICTION_LOSS),
        Column("perda_localizada", "Perda localizada", losses.LOCAL_LOSS),
    ]
    rows: list[list[Cell]] = [
        [
            each.reach.number,
            each.reach.material.name,
            each.reach.length,
            each.reach.diameter,
            each.velocity,
            each.friction,
            each.friction_loss,
            each.local_loss,
        ]
        for each in flows
    ]
    if any(each.reach.is_branch for each in flows):
        columns.insert(2, Column("quantidade", "Tubos", penstock.PIPE_COUNT))
        for row, each in zip(rows, flows, strict=True):
            row.insert(2, each.reach.pipes)
    title = "Escoamento e perdas de carga por trecho, na vazão de projeto"
    return Table("trechos", title, columns, rows, shown=len(rows) > 1)


def check_velocity(
    sheet: Sheet,
    flows: list[ReachFlow],
    where: str,
    state: str = State.DESIGN_FLOW,
    advice: str = "Aumente o diâmetro.",
) -> None:
    checks = [
        Check(
            "velocidade",
            f"Velocidade {where}",
            each.velocity,
            "≤",
            limit,
            advice,
            state=state,
            sized=not (each.reach.diameter.typed or each.reach.diameter_step),
        )
        for each in flows
        if (limit := each.reach.optional("velocidade_maxima"))
    ]
    if checks:
        sheet.worst(checks)
    if len(checks) < len(flows):
        sheet.say("Onde o material não foi informado, a velocidade não é verificada.")
        sheet.unverified("velocidade", f"Velocidade {where}", "Falta o material do tubo.")


def _totals(sheet: Sheet, flows: list[ReachFlow], symbol: Symbol) -> tuple[Quantity, Quantity]:
    lengths = [each.reach.length for each in flows]
    length = sheet.step(penstock.total_length, lengths) if len(lengths) > 1 else lengths[0]
    sheet.record("comprimento", length)
    distributed = [each.friction_loss for each in flows]
    terms = [sheet.record("perda_distribuida", summed(sheet, distributed, losses.FRICTION_LOSS))]
    if local := [each.local_loss for each in flows if each.local_loss]:
        terms.append(sheet.record("perda_localizada", summed(sheet, local, losses.LOCAL_LOSS)))
    else:
        sheet.quantity(losses.LOCAL_LOSS, 0, id="perda_localizada")
        sheet.say("O projeto não informa singularidades, e só a perda distribuída é computada.")
    return length, sheet.step(losses.sum_of_losses, terms, id="perda", gives=symbol)


def _shared_flows(sheet: Sheet, study: Study, reaches: list[Reach]) -> list[Quantity]:
    """The flow in one pipe of each reach."""
    by_count = {1: study.design_flow}
    for reach in reaches:
        if reach.pipes in by_count:
            continue
        first = reach is reaches[0]
        sheet.say(
            "{where} vazão se reparte por igual entre {n} {what}.",
            where="A" if first else f"A partir do {reach.name}, a",
            n=reach.pipes,
            what="ramais" if reach.is_branch else "tubulações",
        )
        by_count[reach.pipes] = sheet.step(
            losses.flow_per_pipe,
            study.design_flow,
            reach.keys.quantidade,
            id="vazao" if first else "",
            symbol=losses.PIPE_FLOW.at("" if first else reach.index),
        )
    return [by_count[reach.pipes] for reach in reaches]


def write_losses(
    sheet: Sheet, study: Study, pipe: Pipe, loss_symbol: Symbol, where: str | None
) -> PipeFlow:
    """Print the reach that loses most in full, and tabulate them all.

    Without `where`, the velocity is left for the caller to check.
    """
    reaches = reaches_of(pipe)
    shares = _shared_flows(sheet, study, reaches)
    drafts = [reach.draft(sheet) for reach in reaches]
    flows = [
        reach_flow(draft, study, reach, draft.record("vazao", share))
        for draft, reach, share in zip(drafts, reaches, shares, strict=True)
    ]
    worst = max(flows, key=lambda each: each.loss)
    table, fittings = _reach_table(flows), _fittings_table(reaches)
    sheet.say(
        "A perda de carga distribuída é calculada pela fórmula de {law}.{pieces}{reaches}",
        law=listing(dict.fromkeys(LAWS[reach.keys.formula] for reach in reaches), "ou"),
        pieces=prose(" As peças, que causam a perda localizada, estão na {t}.", t=fittings)
        if fittings.shown
        else "",
        reaches=prose(
            " Detalha-se o {name}, o de maior perda; a {t} traz o mesmo cálculo para todos.",
            name=worst.reach.name,
            t=table,
        )
        if table.shown
        else "",
    )
    sheet.add(fittings)
    include_reaches(sheet, drafts, worst.reach.number - 1)
    sheet.add(table)
    length, loss = _totals(sheet, flows, loss_symbol)
    fastest = max(flows, key=lambda each: each.velocity.value)
    sheet.record("velocidade", fastest.velocity)
    sheet.record("diametro", fastest.reach.diameter)
    if worst.friction:
        sheet.record("fator_atrito", worst.friction)
    if where:
        check_velocity(sheet, flows, where)
    return PipeFlow(flows, shares[0], length, loss)

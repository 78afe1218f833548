"""The crest's pressure at the design flow, and in the state in which it is least."""

from memorial.calc import losses, siphon
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.pipes import PipeFlow
from memorial.model.siphon import CrestLimits, CrestPressure, Drive, FreeRun, worst_free_run
from memorial.model.states import State
from memorial.notation import Quantity, Value

_WORST, _HIGHEST = "pressao_minima_crista", "altura_maxima_crista"
_NO_FLOW = f"{State.PART_LOAD}, com a vazão tendendo a zero"
_NOISE = 1e-7  # m: a design flow that is the capacity makes one state, not two


def _hanging(
    sheet: Sheet, study: Study, limits: CrestLimits, height: Quantity | None
) -> tuple[Quantity, Quantity | None]:
    sheet.say(
        "Com a turbina na entrada, a carga parcial é pior: as perdas depois da crista, que "
        "sustentam a pressão nela, diminuem com a vazão. No limite, com a turbina fechada, a "
        "coluna d’água pende da crista até o nível de jusante."
    )
    air, gross, head = limits.atmospheric, study.gross_head, None
    if height:
        head = sheet.step(siphon.hanging_head, air, height=height, gross_head=gross, id=_WORST)
    highest = sheet.step(
        siphon.highest_hanging_crest, air, least=limits.least, gross_head=gross, id=_HIGHEST
    )
    return highest, head


def _running_free(
    sheet: Sheet, study: Study, limits: CrestLimits, height: Quantity | None, run: FreeRun
) -> tuple[Quantity, Quantity | None]:
    flow = sheet.quantity(siphon.FREE_FLOW, run.flow, id="vazao_livre")
    loss = sheet.quantity(siphon.FREE_LOSS, run.loss)
    sheet.say(
        "Sem máquina na linha que contenha a vazão, o sifão conduz tudo o que o desnível permite. "
        "A pressão é menor {level}, em que as mesmas equações de perda dão {flow:=} e, até a "
        "crista, {loss:=}.",
        level=str(run.level),
        flow=flow,
        loss=loss,
    )
    velocity = sheet.step(
        siphon.velocity_at_flow,
        limits.approach.reach.velocity,
        flow=flow,
        design_flow=study.design_flow,
    )
    drops = [loss, run.fall] if run.fall else [loss]
    terms: Value = {"velocity": velocity, "gravity": study.gravity, "drops": drops}
    air, head = limits.atmospheric, None
    if height:
        head = sheet.step(
            siphon.crest_head,
            air,
            height=height,
            **terms,
            id=_WORST,
            gives=siphon.LOWEST_CREST_HEAD,
        )
    return sheet.step(siphon.highest_crest, air, least=limits.least, **terms, id=_HIGHEST), head


def crest_pressure(
    sheet: Sheet,
    study: Study,
    pipe: PipeFlow,
    drive: Drive,
    limits: CrestLimits,
    position: str | None,
) -> CrestPressure:
    """Friction is concave in the flow's square, so the least pressure is at an extreme flow."""
    assert study.project.sifao
    height, air = study.project.sifao.altura_crista, limits.atmospheric
    depletion, velocity = drive.depletion, limits.approach.reach.velocity
    drops = [limits.approach.loss, *([depletion] if depletion.value else [])]
    if position == "entrada":
        loss = pipe.loss
        if drive.feed:
            loss = sheet.step(losses.sum_of_losses, [*drive.feed, loss], gives=siphon.FED_LOSS)
        drops.append(
            sheet.step(siphon.turbine_head, study.gross_head, depletion=depletion, loss=loss)
        )
    terms: Value = {"velocity": velocity, "gravity": study.gravity, "drops": drops}
    design = None
    if height:
        design = sheet.step(siphon.crest_head, air, height=height, **terms, id="pressao_crista")
    suction = sum(each.value for each in drops) + velocity.value**2 / (2 * study.gravity.value)
    if position == "entrada" and study.gross_head.value > suction:
        return CrestPressure(position, *_hanging(sheet, study, limits, height), _NO_FLOW, design)
    run = None if position else worst_free_run(study, drive, limits.approach)
    if run and run.suction > suction + _NOISE:
        found = _running_free(sheet, study, limits, height, run)
        return CrestPressure(position, *found, f"na vazão máxima, {run.level}", design)
    sheet.say("Nenhuma outra vazão ou nível de operação dá pressão menor na crista.")
    if design:
        sheet.record(_WORST, design)
    highest = sheet.step(siphon.highest_crest, air, least=limits.least, **terms, id=_HIGHEST)
    state = f"{State.DESIGN_FLOW}, {State.LOWEST_LEVEL}" if depletion.value else State.DESIGN_FLOW
    return CrestPressure(position, highest, design, state, design)

"""The penstock's loss when one unit runs alone, and its bifurcations feed one branch."""

from dataclasses import replace

from memorial.calc import losses
from memorial.calc.symbols import VELOCITY
from memorial.chapters.pipes.pipe_losses import reach_flow
from memorial.chapters.study import Study
from memorial.document import REACH_COLUMN, Cell, Column, Notice, Sheet, Table
from memorial.model.pipes import PipeFlow, ReachFlow
from memorial.model.reaches import Reach
from memorial.notation import Quantity, Symbol

_UNIT_FLOW = Symbol("Q_1u", "Vazão com uma só unidade em operação", "m³/s")
_LOSS = Symbol("h_1u", "Perda de carga no conduto com uma só unidade", "m")
_OPEN = Symbol("n_ab", "Número de tubulações com escoamento", decimals=0)


def _with_one_branch(reach: Reach) -> Reach:
    fittings = [
        each.model_copy(update={"k": losses.ONE_BRANCH}) if each.is_usual_bifurcation else each
        for each in reach.keys.singularidades
    ]
    return replace(reach, keys=reach.keys.model_copy(update={"singularidades": fittings}))


def _table(flows: list[ReachFlow]) -> Table:
    columns = [
        REACH_COLUMN,
        Column("vazao", "Vazão por tubo", losses.PIPE_FLOW),
        Column("velocidade", "Velocidade", VELOCITY),
        Column("perda_distribuida", "Perda distribuída", losses.FRICTION_LOSS),
        Column("perda_localizada", "Perda localizada", losses.LOCAL_LOSS),
    ]
    rows: list[list[Cell]] = [
        [f.reach.number, f.flow, f.velocity, f.friction_loss, f.local_loss] for f in flows
    ]
    return Table("trechos", "Perdas de carga com uma só unidade em operação", columns, rows)


def write_one_unit(chapter: Sheet, study: Study, pipe: PipeFlow) -> None:
    units = study.project.turbina.unidades
    reaches = [each.reach for each in pipe.reaches]
    if units.value < 2 or not any(reach.bifurcations or reach.is_branch for reach in reaches):
        return
    sheet = chapter.draft("uma_unidade")
    sheet.heading("Operação com uma só unidade")
    sheet.say(
        "Com as outras unidades paradas, a água segue apenas pelo ramal da que opera.{change}",
        change=sheet.text(
            " O coeficiente de perda da bifurcação passa então de {both} a {one}.",
            both=losses.DEFAULT_COEFFICIENTS["bifurcacao"],
            one=losses.ONE_BRANCH,
        )
        if any(reach.bifurcations for reach in reaches)
        else "",
    )
    title = _UNIT_FLOW.description
    flow = sheet.step(
        losses.flow_per_pipe, study.design_flow, units, id="vazao", symbol=_UNIT_FLOW, title=title
    )
    flows = []
    for reach in reaches:
        draft = reach.draft(sheet)
        pipes = Quantity(_OPEN, reach.part(study).open_pipes(1, int(units.value)))
        share = draft.step(losses.flow_per_pipe, flow, pipes)
        alone = replace(_with_one_branch(reach), diameter_step=None, survey_steps=())
        flows.append(reach_flow(draft, study, alone, share))
        # The warnings that matter are those at the design flow.
        draft.blocks = [block for block in draft.blocks if not isinstance(block, Notice)]
        sheet.include(draft, shown=False)
    table = _table(flows)
    sheet.show("A {table} repete o cálculo das perdas nessa condição.", table=table)
    terms = [loss for each in flows for loss in (each.friction_loss, each.local_loss) if loss]
    sheet.step(losses.sum_of_losses, terms, id="perda", gives=_LOSS)
    chapter.include(sheet)

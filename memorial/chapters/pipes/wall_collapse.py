"""A pipe's wall while it drains: the air vent, collapse, and the reaches that are buried."""

from dataclasses import dataclass, replace

from memorial.calc import collapse, wall
from memorial.chapters.pipes.wall_buried import write_buried
from memorial.chapters.pipes.wall_rings import Resistance, state_rings, write_resistance
from memorial.chapters.study import Study
from memorial.document import Cell, Check, Column, Sheet, Table
from memorial.document.reach_drafts import include_reaches
from memorial.document.tables import REACH_COLUMN
from memorial.model.reaches import Reach
from memorial.model.states import State
from memorial.model.wall import ReachWall
from memorial.notation import Quantity
from memorial.notation.choices import greatest

_RUNNING = "na pressão mínima em operação"


@dataclass
class _Shell:
    reach: Reach
    sheet: Sheet  # a draft
    resistance: Resistance
    least_head: Quantity | None
    state: str = State.DRAINING  # in which the vacuum is greatest
    needed_vent: Quantity | None = None
    vent: Quantity | None = None
    vacuum: Quantity = wall.FULL_VACUUM  # the greatest inside it
    limit: Quantity = wall.FULL_VACUUM  # on its collapse pressure


def _shell(sheet: Sheet, found: ReachWall, flow: Quantity) -> _Shell | None:
    reach, keys = found.reach, found.reach.keys
    protected = reach.is_vented or keys.enrijecedores or keys.espacamento_enrijecedores
    thickness = reach.wall or (found.required if protected or reach.burial else None)
    if not (thickness or keys.rigidez):
        return None
    draft = reach.draft(sheet)
    resistance = write_resistance(draft, reach, thickness, wall.FULL_VACUUM, State.DRAINING)
    shell = _Shell(reach, draft, resistance, found.least_head)
    if reach.is_vented:
        draft.say(
            "A aeração, logo a jusante da comporta, é calculada como um orifício que admite uma "
            "vazão de ar igual à de projeto.{each}",
            each=" Cada tubo em paralelo tem a sua." if reach.pipes > 1 else "",
        )
        drop = draft.step(
            collapse.allowed_drop,
            resistance.pressure,
            keys.seguranca_aeracao,
            choking=collapse.CHOKING_DROP,
        )
        shell.needed_vent = draft.step(
            collapse.vent_diameter, flow, keys.coeficiente_aeracao, collapse.AIR_DENSITY, drop
        )
    return shell


def _with_vent(shell: _Shell, study: Study, flow: Quantity, needed: Quantity) -> None:
    sheet, keys = shell.sheet, shell.reach.keys
    shell.vent = keys.diametro_aeracao or sheet.step(collapse.adopted_vent, needed)
    drop = sheet.step(
        collapse.vent_drop, flow, keys.coeficiente_aeracao, collapse.AIR_DENSITY, shell.vent
    )
    if drop.value <= collapse.CHOKING_DROP.value * (1 + 1e-9):
        shell.vacuum = drop
    if (head := shell.least_head) and head.value < 0:
        draft, water = sheet.draft(index=sheet.index), (study.density, study.gravity)
        draft.say("A aeração fica junto à comporta, e não alivia a subpressão ao longo do tubo.")
        running = draft.step(collapse.running_vacuum, *water, head, full_vacuum=wall.FULL_VACUUM)
        if shell.vacuum < running:
            sheet.include(draft)
            shell.vacuum = drop = running
            shell.state = _RUNNING
    shell.limit = sheet.step(
        collapse.needed_collapse, keys.seguranca_aeracao, drop, full_vacuum=wall.FULL_VACUUM
    )


def _collapse_check(shell: _Shell, name: str, needs_vent: bool) -> Check:
    """`needs_vent` tells that some reach would not stand a full vacuum."""
    reach, pressure = shell.reach, shell.resistance.pressure
    on_sized_vent = shell.vent and not reach.keys.diametro_aeracao and needs_vent
    return Check(
        "colapso",
        f"Colapso {name}, com a aeração" if shell.vent else f"Colapso {name} sob vácuo total",
        pressure,
        "≥",
        shell.limit,
        "Elimine a subpressão ou aumente a espessura."
        if shell.state == _RUNNING
        else "Aumente a aeração ou a espessura."
        if shell.vent
        else "Preveja aeração ou anéis enrijecedores, ou aumente a espessura.",
        state=shell.state,
        sized=bool(shell.resistance.sized or (on_sized_vent and shell.state != _RUNNING)),
    )


def _state_vent(sheet: Sheet, shells: list[_Shell], name: str) -> None:
    vents = [(each, each.vent, each.needed_vent) for each in shells if each.vent]
    if not vents:
        return
    sheet.record("diametro_aeracao_necessario", greatest(needed for *_, needed in vents if needed))
    diameter = sheet.record("diametro_aeracao", greatest(vent for _, vent, _ in vents))
    title, advice = f"Diâmetro da aeração {name}", "Aumente o tubo de aeração."
    checks = [
        Check("aeracao", title, vent, "≥", needed, advice, state=State.DRAINING)
        for shell, vent, needed in vents
        if needed and shell.reach.keys.diametro_aeracao
    ]
    if checks:
        sheet.worst(checks)
    else:
        template = "A aeração {name} precisa de um diâmetro interno de {diameter}."
        sheet.conclude(template, name=name, diameter=diameter)


def _rings_table(shells: list[_Shell]) -> Table:
    columns = [
        REACH_COLUMN,
        Column("espacamento", "Espaçamento", collapse.RING_SPACING),
        Column("inercia", "Inércia necessária", collapse.NEEDED_INERTIA),
    ]
    rows: list[list[Cell]] = [
        [each.reach.number, each.resistance.spacing, each.resistance.inertia]
        for each in shells
        if each.resistance.spacing
    ]
    return Table("enrijecedores", "Anéis enrijecedores de cada trecho", columns, rows)


def write_draining(
    sheet: Sheet, study: Study, walls: list[ReachWall], flow: Quantity, name: str
) -> list[ReachWall]:
    """`flow` is the greatest in one pipe. Gives the walls with their collapse pressures."""
    shells = [shell for each in walls if (shell := _shell(sheet, each, flow))]
    if needed := [each.needed_vent for each in shells if each.needed_vent]:
        for shell in shells:
            if shell.needed_vent:
                _with_vent(shell, study, flow, greatest(needed))
    # The soil holds a buried flexible pipe round, so its buckling is checked apart.
    free = [each for each in shells if not (each.reach.burial and each.reach.material.is_flexible)]
    weak = any(each.resistance.pressure < wall.FULL_VACUUM for each in free if each.vent)
    if shells:
        sheet.heading("Colapso sob vácuo")
        worst = min(free or shells, key=lambda each: _collapse_check(each, name, weak).margin)
        sheet.say(
            "Ao esvaziar, o tubo pode ficar sob vácuo, e a pressão externa tende a amassá-lo.{at}",
            at=f" Detalha-se o {worst.reach.name}, o de menor folga." if len(walls) > 1 else "",
        )
        include_reaches(sheet, [each.sheet for each in shells], shells.index(worst))
        if (rings := _rings_table(shells)).rows and len(walls) > 1:
            sheet.show("A {table} traz os anéis dos trechos que os têm.", table=rings)
    if free:
        sheet.worst([_collapse_check(each, name, weak) for each in free])
    _state_vent(sheet, shells, name)
    state_rings(sheet, [each.resistance for each in shells], name)
    vacuums = {each.reach.number: (each.vacuum, each.state) for each in shells}
    write_buried(sheet, study, walls, vacuums, name)
    pressures = {each.reach.number: each.resistance.pressure for each in shells}
    return [replace(each, collapse=pressures.get(each.reach.number)) for each in walls]

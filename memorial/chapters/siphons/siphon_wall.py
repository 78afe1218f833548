"""A siphon's wall under the vacuum of its crest."""

from memorial.calc import siphon
from memorial.chapters.pipes.wall_rings import elastic, state_rings, write_resistance
from memorial.chapters.study import Study
from memorial.document import Check, Sheet
from memorial.document.reach_drafts import include_reaches
from memorial.model.pipes import PipeFlow
from memorial.model.reaches import Reach
from memorial.model.siphon import Crest
from memorial.notation import Quantity, compute

_STATE = "sob o maior vácuo da crista"


def _check_walls(sheet: Sheet, reaches: list[Reach], vacuum: Quantity) -> None:
    drafts = [reach.draft(sheet) for reach in reaches]
    found = [
        write_resistance(draft, reach, reach.wall, vacuum, _STATE)
        for draft, reach in zip(drafts, reaches, strict=True)
    ]
    title, advice = "Colapso do sifão", "Aumente a espessura, ou preveja ou aproxime os anéis."
    checks = [
        Check("colapso", title, each.pressure, "≥", vacuum, advice, state=_STATE, sized=each.sized)
        for each in found
    ]
    weakest = min(found, key=lambda each: each.pressure)
    include_reaches(sheet, drafts, found.index(weakest))
    sheet.record("pressao_colapso", weakest.pressure)
    sheet.worst(checks)
    state_rings(sheet, found, "do sifão")


def _collapsing_wall(sheet: Sheet, reaches: list[Reach], vacuum: Quantity) -> None:
    reach = max(reaches, key=lambda each: compute(siphon.collapsing_wall, vacuum, **elastic(each)))
    sheet.warn(
        "sem_espessura",
        "A espessura do sifão não foi informada, e o colapso não foi verificado. A parede deve "
        "superar {least} com folga.",
        least=sheet.step(siphon.collapsing_wall, vacuum, **elastic(reach), id="espessura_colapso"),
    )
    sheet.unverified("colapso", "Colapso da parede do sifão sob vácuo", "Falta a espessura.")


def write_collapse(sheet: Sheet, study: Study, pipe: PipeFlow, crest: Crest) -> None:
    sheet.heading("Colapso sob vácuo")
    absolute = max(crest.pressure.head or crest.least, crest.vapour)
    sheet.say(
        "O sifão trabalha sob vácuo, que a aeração não pode aliviar sem interromper o escoamento. "
        "Todo o tubo é verificado para o vácuo {which}. A fórmula é a do tubo perfeitamente "
        "circular: a ovalização e, nos plásticos, a fluência reduzem a resistência.",
        which="da crista" if absolute is crest.pressure.head else "limite da crista",
    )
    vacuum = sheet.step(
        siphon.vacuum,
        study.density,
        study.gravity,
        crest.atmospheric,
        absolute=absolute,
        id="vacuo",
    )
    reaches = [each.reach for each in pipe.reaches]
    if known := [reach for reach in reaches if reach.wall or reach.keys.rigidez]:
        _check_walls(sheet, known, vacuum)
    if unknown := [reach for reach in reaches if not (reach.wall or reach.keys.rigidez)]:
        _collapsing_wall(sheet, unknown, vacuum)
    sheet.unverified(
        "estrutura",
        "Parede do sifão sob pressão interna ou sob o solo, e seus apoios e ancoragens",
        "No sifão, o programa só verifica o colapso sob vácuo.",
    )

"""A siphon's wall under the vacuum of its crest."""

from memorial.calc import siphon, wall
from memorial.chapters.study import Study
from memorial.document import Check, Sheet
from memorial.model.pipes import PipeFlow
from memorial.model.reaches import Reach
from memorial.model.siphon import Crest
from memorial.notation import Quantity, Value, compute

_STIFFENED = "Os enrijecedores declarados no projeto respondem pelo colapso; seu cálculo é à parte."


def _elastic(reach: Reach) -> dict[str, Value]:
    modulus, poisson = reach.needed("modulo_elasticidade"), reach.needed("poisson")
    return {"modulus": modulus, "poisson": poisson, "diameter": reach.diameter}


def _check_walls(sheet: Sheet, reaches: list[Reach], vacuum: Quantity) -> None:
    found = []
    for reach in reaches:
        draft = reach.draft(sheet)
        pressure = draft.step(
            wall.collapse_pressure, wall=reach.wall, **_elastic(reach), id="pressao_colapso"
        )
        advice = "Aumente a espessura ou preveja anéis enrijecedores."
        waiver = _STIFFENED if reach.keys.enrijecedores else ""
        check = Check("colapso", "Colapso do sifão", pressure, "≥", vacuum, advice, waiver)
        found.append((check, draft))
    governing, _ = min(found, key=lambda each: (each[0].passes, each[0].margin))
    for check, draft in found:
        sheet.include(draft, shown=check is governing)
    sheet.record("pressao_colapso", governing.value)
    sheet.worst([governing])


def _collapsing_wall(sheet: Sheet, reaches: list[Reach], vacuum: Quantity) -> None:
    reach = max(reaches, key=lambda each: compute(siphon.collapsing_wall, vacuum, **_elastic(each)))
    sheet.warn(
        "sem_espessura",
        "A espessura do sifão não foi informada, e o colapso não foi verificado. A parede deve "
        "superar {least} com folga.",
        least=sheet.step(siphon.collapsing_wall, vacuum, **_elastic(reach), id="espessura_colapso"),
    )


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
    if known := [reach for reach in reaches if reach.wall]:
        _check_walls(sheet, known, vacuum)
    if unknown := [reach for reach in reaches if not reach.wall]:
        _collapsing_wall(sheet, unknown, vacuum)

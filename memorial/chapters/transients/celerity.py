"""The pressure wave's celerity in each reach."""

from memorial.calc import water_hammer as hammer
from memorial.calc.symbols import DIAMETER, VELOCITY, WALL
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.model.pipes import Waterway
from memorial.model.reaches import Reach
from memorial.model.surge import walls_under_surge
from memorial.notation import Quantity


def _celerity(sheet: Sheet, reach: Reach, wall: Quantity | None) -> Quantity:
    if reach.keys.celeridade:
        return reach.keys.celeridade.at(reach.index)
    if wall:
        return sheet.step(
            hammer.allievi_celerity, reach.needed("k_allievi"), reach.diameter, wall=wall
        )
    sheet.warn(
        "celeridade_admitida",
        "Onde não há espessura nem celeridade informadas, admitiu-se {c:=}.",
        c=hammer.ASSUMED_CELERITY,
    )
    return hammer.ASSUMED_CELERITY.at(reach.index)


def _table(way: Waterway, walls: list[Quantity | None], celerities: list[Quantity]) -> Table:
    columns = [
        way.reach_column,
        Column("diametro", "Diâmetro", DIAMETER),
        Column("espessura", "Espessura", WALL),
        Column("velocidade", "Velocidade", VELOCITY),
        Column("celeridade", "Celeridade", hammer.CELERITY),
    ]
    rows: list[list[Cell]] = [
        [way.label(at), flow.reach.diameter, walls[at], flow.velocity, celerities[at]]
        for at, flow in enumerate(way.reaches)
    ]
    return Table("trechos", "Celeridade em cada trecho", columns, rows, shown=len(rows) > 1)


def write_celerities(
    sheet: Sheet, study: Study, way: Waterway, closure: Quantity, rise: float
) -> list[Quantity]:
    reaches = [each.reach for each in way.reaches]
    walls = [
        reach.wall or (Quantity(WALL.at(reach.index), size) if size else None)
        for reach, size in zip(reaches, walls_under_surge(study, way, closure, rise), strict=True)
    ]
    if any(wall and not reach.wall for reach, wall in zip(reaches, walls, strict=True)):
        sheet.say(
            "Onde a espessura não foi informada, usa-se a que resiste ao golpe dado pela fórmula, "
            "achada por iteração. Uma parede mais grossa eleva a celeridade."
        )
    celerities = []
    for at, (reach, wall) in enumerate(zip(reaches, walls, strict=True)):
        draft = sheet.draft(f"{'aducao.' * (at < way.upstream)}trecho_{reach.number}", reach.index)
        celerities.append(draft.record("celeridade", _celerity(draft, reach, wall)))
        sheet.include(draft, shown=reach is reaches[-1])
    table = _table(way, walls, celerities)
    if table.shown:
        sheet.say("A {table} traz a celeridade de todos os trechos.", table=table)
    elif reaches[0].keys.celeridade:
        sheet.say("A celeridade foi informada: {c:=}.", c=celerities[0])
    sheet.add(table)
    return celerities

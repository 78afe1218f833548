"""The pressure wave's celerity in each reach."""

from itertools import pairwise

from memorial.calc import water_hammer as hammer
from memorial.calc.symbols import DIAMETER, VELOCITY, WALL
from memorial.chapters.pipes.reaches import Reach
from memorial.chapters.pipes.wall import required_wall
from memorial.chapters.study import Study
from memorial.chapters.transients.pressures import TankSwing
from memorial.chapters.transients.waterway import Waterway
from memorial.document.sheet import Sheet
from memorial.document.tables import Cell, Column, Table
from memorial.notation.quantity import Quantity

_WALL_STEP = 1e-5  # the last digit that a required wall prints
_MOST_ROUNDS = 50


def _known_celerity(reach: Reach, wall: float | None) -> float:
    if reach.keys.celeridade:
        return reach.keys.celeridade.value
    if not wall:
        return hammer.ASSUMED_CELERITY.value
    k = reach.needed("k_allievi").value
    return float(hammer.allievi_celerity(k, reach.diameter.value, wall))


def _highest_heads(study: Study, way: Waterway, speeds: list[float], closure: float) -> list[float]:
    """At the more loaded end of each reach."""
    lengths, velocities = ([q.value for q in each] for each in (way.lengths, way.velocities))
    gravity, period, tank = (
        study.gravity.value,
        hammer.period(lengths, speeds),
        study.find(TankSwing),
    )
    if closure > period:
        surge = hammer.michaud(lengths, velocities, gravity, closure)
    else:
        surge = max(map(hammer.joukowsky, speeds, velocities, [gravity] * len(speeds)))
    full_at = way.length.value * max(min(1, closure / period), 1e-9)
    heads = [
        static.value + hammer.surge_at(surge, x.value, full_at) + (tank.rise.value if tank else 0)
        for static, x in zip(way.statics, way.positions, strict=True)
    ]
    return [max(ends) for ends in pairwise(heads)]


def _walls(study: Study, way: Waterway, closure: float) -> list[float | None]:
    """As given or, where the penstock gives neither wall nor celerity, as required.

    A thicker wall quickens the wave and may raise the surge, so the walls grow until they suffice.
    """
    reaches = [each.reach for each in way.reaches]
    walls = [reach.wall.value if reach.wall else None for reach in reaches]
    unsized = [
        at
        for at in range(way.upstream, len(walls))
        if not (walls[at] or reaches[at].keys.celeridade)
    ]
    heads = [max(start.value, end.value) for start, end in pairwise(way.statics)]
    for _ in range(_MOST_ROUNDS):
        before = list(walls)
        for at in unsized:
            if required := required_wall(study, reaches[at], heads[at]):
                rounded = round(required / _WALL_STEP) * _WALL_STEP
                walls[at] = max(walls[at] or _WALL_STEP, rounded)
        if walls == before:
            break
        heads = _highest_heads(study, way, list(map(_known_celerity, reaches, walls)), closure)
    return walls


def _celerity(sheet: Sheet, reach: Reach, wall: Quantity | None) -> Quantity:
    if reach.keys.celeridade:
        return reach.keys.celeridade.at(reach.index)
    if wall:
        return sheet.step(hammer.allievi_celerity, reach.needed("k_allievi"), reach.diameter, wall)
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


def write_celerities(sheet: Sheet, study: Study, way: Waterway, closure: float) -> list[Quantity]:
    reaches = [each.reach for each in way.reaches]
    walls = [
        reach.wall or (Quantity(WALL.at(reach.index), size) if size else None)
        for reach, size in zip(reaches, _walls(study, way, closure), strict=True)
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

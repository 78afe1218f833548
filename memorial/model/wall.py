"""The stress that a pipe's wall may bear, and the wall that a pressure asks for."""

from memorial.calc import wall
from memorial.model.reaches import Reach
from memorial.notation import Apply, Quantity, Value


def allowable_stress(apply: Apply, reach: Reach) -> Quantity | None:
    keys = reach.keys
    strength, limit = reach.optional("tensao_escoamento"), reach.optional("tensao_admissivel")
    found: Quantity | None = None
    # A stated allowable stress stands for a metal whose grade is not given.
    if limit and not (keys.tensao_escoamento or (strength and reach.material.family == "plastic")):
        found = limit.named(wall.ALLOWABLE_STRESS)
    elif strength and limit:
        found = apply(
            wall.limited_allowable_stress, strength, keys.coeficiente_seguranca, limit=limit
        )
    elif strength:
        found = apply(wall.allowable_stress, strength, keys.coeficiente_seguranca)
    return found


def required_wall(apply: Apply, reach: Reach, pressure: Quantity, allowable: Quantity) -> Value:
    keys = reach.keys
    if reach.material.family != "steel":
        return apply(wall.plain_wall, pressure, reach.diameter, allowable=allowable)
    welded = apply(
        wall.welded_wall,
        pressure,
        reach.diameter,
        allowable=allowable,
        weld=keys.eficiencia_solda,
        corrosion=keys.sobre_espessura,
    )
    return apply(wall.steel_wall, welded, for_handling=apply(wall.handling_wall, reach.diameter))

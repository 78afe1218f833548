"""The vacuum that one reach's wall stands, with its stiffening rings if it has any."""

import math
from dataclasses import dataclass, field

from memorial.calc import collapse, wall
from memorial.document import Check, Sheet
from memorial.model.reaches import Reach
from memorial.notation import Quantity, Value
from memorial.notation.choices import greatest, least

# Adopted: closer than this many √(D·e), the formula of the bay between rings nears its pole.
_SHORTEST_BAY = 0.9


@dataclass(frozen=True)
class Resistance:
    pressure: Quantity
    sized: bool = False  # it counts on rings whose spacing the program chose
    spacing: Quantity | None = None
    inertia: Quantity | None = None  # that each ring needs
    checks: list[Check] = field(default_factory=list)


def elastic(reach: Reach) -> dict[str, Value]:
    modulus, poisson = reach.needed("modulo_elasticidade"), reach.needed("poisson")
    return {"modulus": modulus, "poisson": poisson, "diameter": reach.diameter}


def _free_tube(sheet: Sheet, reach: Reach, thickness: Quantity | None, **named: Value) -> Quantity:
    if stiffness := reach.keys.rigidez:
        return sheet.step(collapse.collapse_by_class, stiffness, **named)
    return sheet.step(wall.collapse_pressure, wall=thickness, **elastic(reach), **named)


def _spacing(sheet: Sheet, reach: Reach, thickness: Quantity, vacuum: Quantity) -> Quantity:
    keys = reach.keys
    if given := keys.espacamento_enrijecedores:
        if given.value < _SHORTEST_BAY * math.sqrt(reach.diameter.value * thickness.value):
            message = "os anéis ficam próximos demais para o método. Confira o número e a unidade."
            raise keys.refusal("espacamento_enrijecedores", message)
        return sheet.record("espacamento_enrijecedores", given.at(reach.index))
    sheet.say("Os anéis são espaçados para que a parede resista ao vácuo com a folga adotada.")
    return sheet.step(
        collapse.ring_spacing,
        wall=thickness,
        safety=keys.seguranca_enrijecedores,
        vacuum=vacuum,
        **elastic(reach),
        id="espacamento_enrijecedores",
    )


def _ring_checks(sheet: Sheet, reach: Reach, needed: Quantity, state: str) -> list[Check]:
    if given := reach.keys.inercia_enrijecedores:
        advice = "Aumente a seção dos anéis ou aproxime-os."
        title, value = "Rigidez dos anéis enrijecedores", given.at(reach.index)
        return [Check("enrijecedores", title, value, "≥", needed, advice, state=state)]
    sheet.unverified(
        "secao_enrijecedores",
        "Seção dos anéis enrijecedores",
        "O memorial dá o momento de inércia necessário, mas o dos anéis não foi informado.",
    )
    return []


def write_resistance(
    sheet: Sheet, reach: Reach, thickness: Quantity | None, vacuum: Quantity, state: str
) -> Resistance:
    """Without a thickness, the reach must have a stiffness class."""
    keys, safety = reach.keys, reach.keys.seguranca_enrijecedores
    given = keys.espacamento_enrijecedores
    if not (thickness and (keys.enrijecedores or given)):
        return Resistance(_free_tube(sheet, reach, thickness, id="pressao_colapso"))
    free = _free_tube(sheet, reach, thickness, gives=collapse.FREE_COLLAPSE)
    if vacuum.value <= 0 or (not given and free.value >= safety.value * vacuum.value):
        sheet.say("Mesmo com o coeficiente de segurança de {s}, o tubo dispensa anéis.", s=safety)
        pressure = free.named(wall.COLLAPSE_PRESSURE.at(reach.index))
        return Resistance(sheet.record("pressao_colapso", pressure))
    spacing = _spacing(sheet, reach, thickness, vacuum)
    bay = sheet.step(collapse.between_rings, wall=thickness, spacing=spacing, **elastic(reach))
    pressure = sheet.step(collapse.stiffened, bay, free=free, id="pressao_colapso")
    needed = sheet.step(
        collapse.ring_inertia,
        safety,
        vacuum,
        reach.diameter,
        spacing=spacing,
        modulus=reach.needed("modulo_elasticidade"),
        id="inercia_enrijecedores",
    )
    if given and vacuum.value <= pressure.value < safety.value * vacuum.value:
        sheet.warn(
            "folga_dos_aneis",
            "Com anéis a cada {spacing}, a pressão de colapso, de {pressure}, não chega a {s} "
            "vezes o vácuo. A fórmula é a do tubo perfeitamente circular: convém aproximá-los.",
            spacing=spacing,
            pressure=pressure,
            s=safety,
        )
    checks = _ring_checks(sheet, reach, needed, state)
    return Resistance(pressure, not given, spacing, needed, checks)


def state_rings(sheet: Sheet, found: list[Resistance], name: str) -> None:
    """The whole pipe's results and check. `name` is as in "do conduto"."""
    if checks := [check for each in found for check in each.checks]:
        sheet.worst(checks)
    spacings = [each.spacing for each in found if each.spacing]
    if not spacings:
        return
    inertia = greatest(each.inertia for each in found if each.inertia)
    sheet.conclude(
        "No trecho mais desfavorável, os anéis enrijecedores {name} ficam a cada {spacing}. O "
        "momento de inércia necessário em cada anel chega a {inertia}."
        if len(spacings) > 1
        else "Os anéis enrijecedores {name} ficam a cada {spacing}, e cada um precisa de um "
        "momento de inércia de {inertia}.",
        name=name,
        spacing=sheet.record("espacamento_enrijecedores", least(spacings)),
        inertia=sheet.record("inercia_enrijecedores", inertia),
    )

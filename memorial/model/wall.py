"""The stress that a pipe's wall may bear, and the wall that a pressure asks for."""

from dataclasses import dataclass

from memorial.calc import materials, wall
from memorial.model.reaches import Reach
from memorial.notation import Apply, Quantity, Value
from memorial.notation.formula import Formula


def allowable_stress(apply: Apply, reach: Reach) -> Quantity | None:
    keys = reach.keys
    strength, limit = reach.optional("tensao_escoamento"), reach.optional("tensao_admissivel")
    found: Quantity | None = None
    # A stated allowable stress stands for a metal whose grade is not given.
    has_grade = keys.tensao_escoamento or keys.material in materials.STEEL_GRADES
    if limit and not (has_grade or (strength and reach.material.family == "plastic")):
        found = limit.named(wall.ALLOWABLE_STRESS)
    elif strength and limit:
        found = apply(
            wall.limited_allowable_stress, strength, keys.coeficiente_seguranca, limit=limit
        )
    elif strength:
        found = apply(wall.allowable_stress, strength, keys.coeficiente_seguranca)
    return found


def unwelded_wall(reach: Reach, *, pressure: float, allowable: float) -> Formula:
    """From twice the allowable stress on no wall holds; the plain formula then exceeds the bore."""
    by_mean = reach.material.family == "plastic" and pressure < 2 * allowable
    return wall.mean_diameter_wall if by_mean else wall.plain_wall


def required_wall(apply: Apply, reach: Reach, pressure: Quantity, allowable: Quantity) -> Value:
    keys = reach.keys
    if reach.material.family != "steel":
        formula = unwelded_wall(reach, pressure=pressure.value, allowable=allowable.value)
        return apply(formula, pressure, reach.diameter, allowable=allowable)
    welded = apply(
        wall.welded_wall,
        pressure,
        reach.diameter,
        allowable=allowable,
        weld=keys.eficiencia_solda,
        corrosion=keys.sobre_espessura,
    )
    return apply(wall.steel_wall, welded, for_handling=apply(wall.handling_wall, reach.diameter))


def hoop_formula(reach: Reach) -> Formula:
    """Plastic pipe is thick, and its standards rate it by the mean diameter."""
    return wall.mean_hoop_stress if reach.material.family == "plastic" else wall.hoop_stress


@dataclass
class ReachWall:
    """What cannot be found for lack of a thickness or of a strength stays None."""

    reach: Reach
    head: Quantity
    state: str  # in which the head is greatest
    pressure: Quantity
    allowable: Quantity | None = None
    required: Quantity | None = None
    inner_hoop: Quantity | None = None  # by the bore
    hoop: Quantity | None = None  # that of the checks
    longitudinal: Quantity | None = None
    combined: Quantity | None = None
    safety: Quantity | None = None
    collapse: Quantity | None = None
    least_head: Quantity | None = None  # at the axis, in operation

    def thickness(self) -> Quantity:
        """As given or, in a pre-design, as required."""
        if found := self.reach.wall or self.required:
            return found
        message = "falta a espessura, que dá o peso do tubo. Informe-a, ou a tensao_admissivel."
        raise self.reach.keys.refusal("espessura", message)

    @property
    def demand(self) -> tuple[float, float]:
        """Orders reaches by how hard their wall works."""
        required = self.required.value if self.required else 0
        return required / (self.reach.wall.value if self.reach.wall else 1), self.pressure.value


@dataclass(frozen=True)
class PenstockWalls:
    reaches: list[ReachWall]


@dataclass(frozen=True)
class PenstockSupports:
    """Each reach's results by their ids, such as "vao" and "blocos". A buried one has none."""

    reaches: list[dict[str, Quantity]]

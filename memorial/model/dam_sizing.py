"""A trapezoidal section, and the least downstream slope with which it stands."""

from memorial.calc.outline import Outline
from memorial.model.dam_checks import assess
from memorial.model.dam_loads import LoadCase
from memorial.model.dam_stability import GravitySection, with_first_lift
from memorial.notation import Quantity, evaluated
from memorial.project.sections.dam import Dam

SLOPES = [twentieths / 20 for twentieths in range(1, 61)]


def trapezoid(section: Dam, height: float, slope: float) -> Outline:
    edge = section.talude_montante.value * height
    brink = edge + section.largura_crista.value
    return Outline(((0, 0), (edge, height)), ((brink + slope * height, 0), (brink, height)))


def least_slope(
    section: Dam, height: float, cases: list[LoadCase], friction: Quantity, water: float
) -> float | None:
    """Each is tried: a wider base is not always better, for it takes more uplift."""
    for slope in SLOPES:
        outline = trapezoid(section, height, slope)
        body = GravitySection(section, outline, with_first_lift(section, outline, []), water)
        if section.drenos and section.drenos.value >= body.outline.base:
            continue
        planes = (body.plane(case, y) for y in (0.0, *body.joints) for case in cases)
        assessed = (assess(evaluated, plane, friction) for plane in planes)
        if all(each.passes for each in assessed):
            return slope
    return None

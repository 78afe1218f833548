"""The steel of a penstock's plates, for the budget."""

from memorial.calc import plates
from memorial.document import Sheet
from memorial.model.reaches import Reach
from memorial.notation import Quantity


def _mass(sheet: Sheet, reach: Reach, wall: Quantity) -> Quantity:
    shell = reach.needed("massa_especifica"), reach.diameter
    if reach.pipes > 1:
        pipes = reach.keys.quantidade
        return sheet.step(plates.parallel_mass, pipes, *shell, wall=wall, length=reach.length)
    return sheet.step(plates.mass, *shell, wall=wall, length=reach.length)


def write_steel_mass(sheet: Sheet, reaches: list[Reach]) -> None:
    """Only of a penstock that is all steel, and whose plates are all known."""
    walls = [reach.wall for reach in reaches if reach.wall and reach.material.family == "steel"]
    if len(walls) < len(reaches):
        return
    sheet.heading("Massa de aço")
    sheet.say("A massa é só a das chapas, sem anéis, flanges, juntas nem reforços.")
    drafts = [reach.draft(sheet) for reach in reaches]
    masses = list(map(_mass, drafts, reaches, walls))
    sheet.include_one(drafts, masses.index(max(masses)))
    if len(masses) > 1:
        sheet.step(plates.total_mass, masses, id="massa_aco")
    else:
        sheet.record("massa_aco", masses[0])

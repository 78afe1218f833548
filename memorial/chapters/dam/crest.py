"""The ogee's crest, which is too light to stand on an open joint under the flood."""

from memorial.calc import gravity_dam as dam
from memorial.document import Sheet
from memorial.model.dam_checks import assess
from memorial.model.dam_loads import LoadCase
from memorial.model.dam_stability import GravitySection
from memorial.notation import Quantity, evaluated

_PLANES = 20  # through the crest's height


def write_crest(
    sheet: Sheet, body: GravitySection, cases: list[LoadCase], friction: Quantity, foot: float
) -> None:
    """`foot` is the height of the highest plane that was checked as an open joint.

    Toward the top the weight vanishes and the uplift does not, so no profile would pass such a
    check. What the page gives instead is the tension that the concrete has to bear.
    """
    assert body.section.foundation
    ground, depth = body.section.foundation.value, body.outline.height - foot
    heights = [foot + depth * step / _PLANES for step in range(1, _PLANES)]
    assessed = [assess(evaluated, body.plane(case, y), friction) for y in heights for case in cases]
    failing = [each for each in assessed if not each.passes]
    if not failing:
        return
    level = Quantity(dam.FOUNDATION, ground + foot)
    pull = max(-min(each.values["tensao_montante"].value for each in assessed), 0)
    sheet.heading("Crista do vertedouro")
    sheet.say(
        "Acima da cota {level}, o cálculo foi repetido em {count} planos. Como junta aberta, sem "
        "resistência à tração, o primeiro que não atende é o da cota {first}, {state}: perto do "
        "topo, o peso diminui mais depressa que a subpressão. A maior tração nesses planos é "
        "{pull:=}. A crista deve, portanto, ser concretada de uma só vez, ou ser ancorada ao "
        "corpo do vertedouro.",
        level=level,
        count=len(heights),
        first=Quantity(dam.FOUNDATION, ground + failing[0].plane.block.height),
        state=failing[0].plane.block.case.state,
        pull=sheet.quantity(dam.CREST_TENSION, pull, id="tracao_crista"),
    )
    sheet.unverified(
        "crista",
        f"Ligação da crista ao corpo do vertedouro, acima da cota {level}",
        "só com o peso, a crista não é estável sobre uma junta aberta; deve ser concretada de uma "
        "só vez, ou ancorada, e a ancoragem não é calculada",
    )
    sheet.conclude(
        "Acima da cota {level}, a crista do vertedouro não pode ter junta horizontal sem "
        "ancoragem.",
        level=level,
    )

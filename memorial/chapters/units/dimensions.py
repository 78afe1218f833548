"""The runner's main dimensions: the maker's, or else estimated."""

from memorial.calc import runners
from memorial.chapters.study import Study
from memorial.chapters.units import sketches
from memorial.document import Sheet
from memorial.document.figures import Figure
from memorial.model.generating_unit import Duty, Speed
from memorial.notation import Quantity, Value, lower_first
from memorial.notation.formula import Formula
from memorial.project.sections.generating_unit import GeneratingUnit
from memorial.project.sections.machines import TURBINE_TYPES

_AXIAL = "kaplan", "helice"
# Each key, with the types that have that dimension.
SIZE_KEYS: dict[str, tuple[str, ...]] = {
    "diametro_saida": ("francis",),
    "diametro_entrada": ("francis",),
    "diametro_rotor": (*_AXIAL, "pelton", "fluxo_cruzado"),
    "diametro_cubo": _AXIAL,
    "largura_concha": ("pelton",),
    "diametro_injetor": ("pelton",),
    "largura_rotor": ("fluxo_cruzado",),
}


def _sizes(
    sheet: Sheet, section: GeneratingUnit, duty: Duty, speed: Speed
) -> tuple[Quantity, Figure | None]:
    """The main diameter, and the sketch of a runner that can be drawn."""

    def size(key: str, formula: Formula, *arguments: Value, **named: Value) -> Quantity:
        if not (given := getattr(section, key)):
            return sheet.step(formula, *arguments, **named, id=key)
        sheet.say(
            "Do fabricante, {what}: {given:=}.",
            what=lower_first(formula.result.description),
            given=given,
        )
        return sheet.record(key, given)

    flow, head, gravity, specific = duty.flow, duty.head, duty.gravity, speed.specific
    if duty.kind == "francis":
        outlet = size("diametro_saida", runners.francis_outlet, specific, head, speed.value)
        inlet = size("diametro_entrada", runners.francis_inlet, specific, outlet)
        return outlet, sketches.francis(inlet=inlet, outlet=outlet)
    if duty.kind in _AXIAL:
        tip = size("diametro_rotor", runners.axial_tip, specific, head, speed.value)
        hub = size("diametro_cubo", runners.axial_hub, specific, tip)
        return tip, sketches.axial(tip=tip, hub=hub)
    if duty.kind == "pelton":
        pitch = size("diametro_rotor", runners.pelton_pitch, head, speed.value)
        bucket = size("largura_concha", runners.pelton_bucket, flow, duty.jets, head)
        nozzle = size("diametro_injetor", runners.pelton_nozzle, flow, duty.jets, gravity, head)
        jets = int(duty.jets.value)
        return pitch, sketches.pelton(pitch=pitch, bucket=bucket, nozzle=nozzle, jets=jets)
    diameter = size("diametro_rotor", runners.cross_flow_diameter, head, speed.value)
    width = size(
        "largura_rotor", runners.cross_flow_width, flow, gravity, head=head, diameter=diameter
    )
    return diameter, sketches.cross_flow(diameter=diameter, width=width)


def write_dimensions(
    sheet: Sheet, study: Study, section: GeneratingUnit, duty: Duty, speed: Speed
) -> None:
    sheet.heading("Dimensões principais")
    if not all(section.given(key) for key, kinds in SIZE_KEYS.items() if duty.kind in kinds):
        sheet.say(
            "As dimensões estimadas têm incerteza da ordem de 15 %.{other}",
            other=" O capítulo anterior usa outro método, e a diferença entre os dois ilustra isso."
            if study.project.kaplan
            else "",
        )
    diameter, figure = _sizes(sheet, section, duty, speed)
    if figure:
        sheet.show("A {figure} reúne as dimensões.", figure=figure)
    else:
        sheet.warn(
            "rotor_impossivel",
            "As dimensões obtidas não formam um rotor possível. Reveja a rotação e o tipo.",
        )
    sheet.highlight(diameter)
    sheet.conclude(
        "A turbina ({name}) gira a {speed}, com rotor de {diameter} de diâmetro{where}.",
        name=TURBINE_TYPES[duty.kind],
        speed=speed.value,
        diameter=diameter,
        where=" na saída" if duty.kind == "francis" else "",
    )

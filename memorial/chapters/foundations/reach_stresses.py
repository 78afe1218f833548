"""The combined stress in an exposed reach: closed, and with expansion joints."""

from dataclasses import dataclass

from memorial.calc import anchors, supports
from memorial.calc import wall as walls
from memorial.document import Check, Sheet
from memorial.model.wall import ReachWall, hoop_formula
from memorial.notation import Quantity, Value
from memorial.project.sections.supports import BlockKeys


@dataclass(frozen=True)
class Bending:
    moment: Quantity
    shear: Quantity
    section_modulus: Quantity


@dataclass(frozen=True)
class SlidingPipe:
    """The most pipe between a joint and an anchor, all taken as its heaviest reach."""

    length: float
    slope: Quantity
    outer: Quantity
    shell: Quantity
    load: Quantity


def _axial_push(sheet: Sheet, keys: BlockKeys, pipe: SlidingPipe) -> Quantity:
    length = sheet.quantity(anchors.HELD_LENGTH, pipe.length)
    sheet.say(
        "Com juntas de dilatação, não há essa tração. Ao dilatar, o tubo é comprimido pelo próprio "
        "peso e pelos atritos entre a junta e a ancoragem, em {length:=}, e a compressão aumenta a "
        "tensão combinada.",
        length=length,
    )
    joint = sheet.step(anchors.joint_friction, keys.atrito_junta, pipe.outer)
    return sheet.step(
        supports.axial_push,
        pipe.shell,
        load=pipe.load,
        friction=keys.atrito_apoios,
        slope=pipe.slope,
        length=length,
        joint=joint,
        id="forca_axial",
    )


def write_stresses(
    sheet: Sheet, keys: BlockKeys, wall: ReachWall, beam: Bending, pipe: SlidingPipe
) -> list[Check]:
    tube: Value = {"diameter": wall.reach.diameter, "wall": wall.thickness()}
    sheet.heading("Tensão combinada")
    sheet.say(
        "Somam-se os maiores esforços à maior pressão do trecho. No tubo fechado, a pressão também "
        "o traciona ao longo do eixo."
    )
    bending = sheet.step(
        supports.bending_stress, beam.moment, beam.section_modulus, id="tensao_flexao"
    )
    shear = sheet.step(supports.shear_stress, beam.shear, **tube, id="tensao_cisalhamento")
    hoop = wall.hoop or sheet.step(hoop_formula(wall.reach), wall.pressure, **tube)
    tension = wall.longitudinal or sheet.step(walls.longitudinal_stress, wall.pressure, **tube)
    axial = sheet.step(supports.axial_stress, tension, bending=bending)
    closed = sheet.step(
        supports.von_mises, hoop, axial=axial, shear=shear, gives=supports.CLOSED_STRESS
    )
    force = _axial_push(sheet, keys, pipe)
    axial = sheet.step(supports.compression, force, **tube, bending=bending)
    jointed = sheet.step(
        supports.von_mises, hoop, axial=axial, shear=shear, gives=supports.JOINTED_STRESS
    )
    stress = sheet.step(supports.worse_stress, closed, jointed=jointed, id="tensao_von_mises")
    if not wall.allowable:
        return []
    title = "Tensão combinada no tubo"
    advice = "Aumente a espessura, ou aproxime as selas ou as ancoragens."
    state = f"{wall.state}, em dilatação" if closed < jointed else wall.state
    return [Check("tensao_combinada", title, stress, "≤", wall.allowable, advice, state=state)]

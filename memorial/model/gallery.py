"""The water level that a diversion gallery raises, and the least gallery that will do."""

from dataclasses import dataclass

from memorial.calc import diversion
from memorial.notation import Apply, Quantity, evaluated
from memorial.notation.choices import chosen
from memorial.project.sections.diversion import Diversion

_GREATEST_HEADWATER = 1.5  # adopted: of a sized gallery under inlet control, in heights
_SIDES = [tenths / 10 for tenths in range(10, 301)]  # m: a person must be able to work inside


@dataclass(frozen=True)
class Headwater:
    velocity: Quantity
    inlet: Quantity
    outlet: Quantity
    level: Quantity


@dataclass(frozen=True)
class Gallery:
    section: Diversion
    flow: Quantity
    tailwater: Quantity | None
    gravity: Quantity

    def headwater(self, apply: Apply, width: Quantity, height: Quantity) -> Headwater:
        keys, gravity = self.section, self.gravity
        slope, length, invert = keys.declividade, keys.comprimento, keys.cota_entrada
        velocity = apply(diversion.velocity, self.flow, keys.celulas, width=width, height=height)
        critical = apply(diversion.critical_depth, velocity, height, gravity)
        intensity = apply(diversion.intensity, velocity, height)
        terms = {"height": height, "intensity": chosen(intensity), "slope": slope}
        if intensity.value <= diversion.FREE_UP_TO:
            inlet = apply(diversion.free_inlet, critical, **terms)
        elif intensity.value < diversion.SUBMERGED_FROM:
            inlet = apply(diversion.transition_inlet, **terms)
        else:
            inlet = apply(diversion.submerged_inlet, **terms)
        run = {"slope": slope, "length": length}
        if self.tailwater:
            levels = {"tailwater": self.tailwater, "invert": invert}
            depth = apply(diversion.backed_outlet, critical, height=height, **levels, **run)
        else:
            depth = apply(diversion.free_outlet, critical, height=height)
        outlet = apply(
            diversion.outlet_head,
            depth,
            manning=keys.manning,
            radius=apply(diversion.radius, width, height=height),
            velocity=velocity,
            gravity=gravity,
            **run,
        )
        level = apply(diversion.level, invert, inlet=inlet, outlet=outlet)
        return Headwater(velocity, inlet, outlet, level)

    def sizes(self) -> tuple[Quantity, Quantity]:
        """Width and height. A given cofferdam is respected, if any gallery can respect it."""
        keys, first = self.section, None
        if keys.largura and keys.altura:
            return keys.largura, keys.altura
        for side in _SIDES:
            width = keys.largura or Quantity(diversion.WIDTH, side)
            height = keys.altura or Quantity(diversion.HEIGHT, side)
            water = self.headwater(evaluated, width, height)
            if water.inlet.value <= _GREATEST_HEADWATER * height.value:
                first = first or (width, height)
                needed = water.level.value + keys.borda_livre.value
                if not keys.cota_ensecadeira or needed <= keys.cota_ensecadeira.value:
                    return width, height
        if first:
            return first
        message = f"nenhuma galeria de até 30 m de lado escoa {self.flow}. Use mais células."
        raise keys.refusal("celulas", message)

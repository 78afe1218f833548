"""The steps of the least pressure at one point of a pipe, and its check at the crown."""

import numpy as np
from numpy.typing import NDArray

from memorial.calc import least_pressure as calc
from memorial.calc import surfaces
from memorial.calc import water_hammer as hammer
from memorial.calc.characteristics import Array
from memorial.document import Sheet
from memorial.model.pipes import Waterway
from memorial.model.site import Site
from memorial.model.spots import Spots
from memorial.notation import Quantity


def placed(way: Waterway, spots: Spots) -> NDArray[np.bool_]:
    """Which of the points have a depth that follows from the project."""
    past_inlet = (spots.reach > 0) | (spots.vertex == 1)
    known: NDArray[np.bool_] = (past_inlet | way.inlet_known) & way.placed
    return known


def falls(way: Waterway, spots: Spots) -> Array:
    """An unplaced pipe starts under the lowest water, and only its far end loses the whole fall."""
    shares = np.where(placed(way, spots), 1, spots.position / way.length.value)
    return way.surface.head_fall.value * shares


def fall_at(sheet: Sheet, way: Waterway, fall: float) -> Quantity:
    if np.isclose(fall, way.surface.head_fall.value):
        return way.surface.head_fall
    return sheet.quantity(surfaces.HEAD_FALL.at("p"), fall)


def flowing_heads(site: Site, spots: Spots, fall: float, lost: Array) -> Array:
    heads: Array = calc.flowing_head(
        spots.static, fall=fall, loss=lost, velocity=spots.velocity, gravity=site.gravity.value
    )
    return heads


def at_crown(spots: Spots, heads: Array) -> Array:
    crowns: Array = calc.crown_head(heads, diameter=spots.diameter)
    return crowns


def static_at(sheet: Sheet, spots: Spots, statics: list[Quantity], at: int) -> Quantity:
    if (vertex := int(spots.vertex[at])) >= 0:
        return statics[vertex]
    return sheet.quantity(hammer.STATIC_HEAD.at("p"), spots.static[at])


def place_of(spots: Spots, at: int, origin: str) -> str:
    distance = Quantity(hammer.POSITION, float(spots.position[at]))
    return f"a {distance} da {origin}" if distance.value else f"junto à {origin}"


def write_flowing(
    sheet: Sheet,
    site: Site,
    spots: Spots,
    statics: list[Quantity],
    at: int,
    fall: Quantity,
    *,
    loss: Quantity | None = None,
    id: str = "",
) -> Quantity:
    """Bernoulli from the free surface. Without `loss`, it takes that of steady flow."""
    return sheet.step(
        calc.flowing_head,
        static_at(sheet, spots, statics, at),
        fall=fall,
        loss=loss or sheet.quantity(calc.LOSS_SO_FAR, spots.lost[at]),
        velocity=spots.flow(at).velocity,
        gravity=site.gravity,
        id=id,
    )


def write_crown(sheet: Sheet, spots: Spots, at: int, head: Quantity, id: str = "") -> Quantity:
    return sheet.step(calc.crown_head, head, diameter=spots.flow(at).reach.diameter, id=id)

"""The surge by the hand formulas, decided once for the chapter and for the searches."""

from collections.abc import Sequence
from itertools import pairwise

from memorial.calc import wall
from memorial.calc import water_hammer as hammer
from memorial.model.pipes import Waterway
from memorial.model.reaches import Reach
from memorial.model.site import Site
from memorial.model.wall import allowable_stress, required_wall
from memorial.notation import Apply, Quantity, Value, compute, evaluated

_WALL_STEP = 1e-5  # the last digit that a required wall prints


_MOST_ROUNDS = 50


def _known_celerity(reach: Reach, thickness: float | None) -> float:
    if reach.keys.celeridade:
        return reach.keys.celeridade.value
    if not thickness:
        return hammer.ASSUMED_CELERITY.value
    k = reach.needed("k_allievi").value
    return float(hammer.allievi_celerity(k, reach.diameter.value, wall=thickness))


def rapid_surge(apply: Apply, site: Site, way: Waterway, celerities: Sequence[Value]) -> Value:
    """In the reach where it is greatest."""
    pairs = list(zip(celerities, way.velocities, strict=True))
    celerity, velocity = max(
        pairs, key=lambda p: compute(hammer.joukowsky, p[0], velocity=p[1], gravity=site.gravity)
    )
    return apply(hammer.joukowsky, celerity, velocity=velocity, gravity=site.gravity)


def surge_of(
    apply: Apply, site: Site, way: Waterway, celerities: Sequence[Value], closure: Value
) -> Value:
    if hammer.is_slow(
        closure=closure.value, period=compute(hammer.period, way.lengths, celerities)
    ):
        return apply(hammer.michaud, way.lengths, way.velocities, site.gravity, closure)
    return rapid_surge(apply, site, way, celerities)


def _reach_heads(
    site: Site, way: Waterway, celerities: list[float], closure: Quantity
) -> list[float]:
    """At the more loaded end of each reach."""
    surge = surge_of(compute, site, way, celerities, closure)
    share = min(1, closure.value / compute(hammer.period, way.lengths, celerities))
    statics, positions = ([q.value for q in each] for each in (way.statics, way.positions))
    heads = hammer.highest_heads(statics, positions, surge, way.length.value * max(share, 1e-9))
    return [max(ends) for ends in pairwise(heads)]


def walls_under_surge(
    site: Site, way: Waterway, closure: Quantity, rise: float
) -> list[float | None]:
    """As given or, where the penstock gives neither wall nor celerity, as required.

    A thicker wall quickens the wave and may raise the surge, so the walls grow until they suffice.
    """
    reaches = [each.reach for each in way.reaches]
    walls = [reach.wall.value if reach.wall else None for reach in reaches]
    unsized = [
        at
        for at in range(way.upstream, len(walls))
        if not (walls[at] or reaches[at].keys.celeridade)
    ]
    heads = [max(start.value, end.value) for start, end in pairwise(way.statics)]
    for _ in range(_MOST_ROUNDS):
        before = list(walls)
        for at in unsized:
            if allowable := allowable_stress(evaluated, reaches[at]):
                pressure = evaluated(wall.pressure, site.density, site.gravity, heads[at])
                required = required_wall(evaluated, reaches[at], pressure, allowable).value
                rounded = round(required / _WALL_STEP) * _WALL_STEP
                walls[at] = max(walls[at] or _WALL_STEP, rounded)
        if walls == before:
            break
        celerities = list(map(_known_celerity, reaches, walls))
        heads = [head + rise for head in _reach_heads(site, way, celerities, closure)]
    return walls

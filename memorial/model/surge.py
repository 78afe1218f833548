"""The surge by the hand formulas, decided once for the chapter and for the searches."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from memorial.calc import characteristics as moc
from memorial.calc import surge_tank, wall
from memorial.calc import water_hammer as hammer
from memorial.model.pipes import Waterway
from memorial.model.reaches import Reach
from memorial.model.site import Site
from memorial.model.wall import allowable_stress, required_wall
from memorial.notation import Apply, Quantity, Value, compute, evaluated
from memorial.notation.choices import chosen
from memorial.project.schema import Project
from memorial.project.sections.transient import Transient

_WALL_STEP = 1e-5  # the last digit that a required wall prints
_MOST_ROUNDS = 50


def closing_time(project: Project) -> Quantity | None:
    """The one that the hand formulas take, if the project gives any."""
    section, transient = project.golpe_ariete, project.transitorio
    return (section.tempo_fechamento if section else None) or (
        transient.closing_time if transient else None
    )


def rejection_time(project: Project) -> Quantity:
    """For the surge tank: the quickest closure that the project names."""
    own = project.chamine.tempo_fechamento if project.chamine else None
    simulated = project.transitorio.closing_time if project.transitorio else None
    return min(filter(None, [own, closing_time(project), simulated]), default=surge_tank.INSTANT)


def given_surge(apply: Apply, site: Site) -> Quantity | None:
    given = site.project.golpe_ariete.sobrepressao if site.project.golpe_ariete else None
    if given and given.symbol != hammer.GIVEN_SURGE:
        given = apply(hammer.assumed_surge, given, site.gross_head, gives=hammer.GIVEN_SURGE)
    return given


def has_manoeuvre(project: Project) -> bool:
    """Whether the surge is computed, and not only assumed or given."""
    section = project.golpe_ariete
    return bool(
        project.transitorio or (section and (section.tempo_fechamento or not section.sobrepressao))
    )


def closing_law(section: Transient) -> Callable[[float], moc.Valve] | None:
    """The simulated closure, stretched to any time."""
    by_orifice, table = section.lei == "abertura", section.tabela
    if not table:
        if section.manobra != "fechamento":
            return None
        return lambda seconds: moc.closing(seconds, section.expoente.value, by_orifice)
    if not (shut := table.closing_time):
        return None
    times, openings = ([each.value for each in listed] for listed in (table.tempo, table.abertura))

    def timed(seconds: float) -> moc.Valve:
        if not (seconds and shut.value):
            return moc.tabulated([0, 0], [openings[0], 0], by_orifice)
        return moc.tabulated([time * seconds / shut.value for time in times], openings, by_orifice)

    return timed


def known_celerity(reach: Reach, thickness: float | None) -> float:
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
    return apply(hammer.joukowsky, celerity, velocity=chosen(velocity), gravity=site.gravity)


def surge_of(
    apply: Apply, site: Site, way: Waterway, celerities: Sequence[Value], closure: Value
) -> Value:
    if hammer.is_slow(
        closure=closure.value, period=compute(hammer.period, way.lengths, celerities)
    ):
        return apply(hammer.michaud, way.lengths, way.velocities, site.gravity, chosen(closure))
    return rapid_surge(apply, site, way, celerities)


def _reach_heads(
    site: Site, way: Waterway, celerities: list[float], closure: Quantity
) -> list[float]:
    """At the more loaded end of each reach."""
    surge = surge_of(compute, site, way, celerities, closure)
    share = min(1, closure.value / compute(hammer.period, way.lengths, celerities))
    statics, positions = ([q.value for q in each] for each in (way.statics, way.positions))
    positions = way.surge_positions if share == 1 else positions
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
    if not way.statics:
        return walls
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
        celerities = list(map(known_celerity, reaches, walls))
        heads = [head + rise for head in _reach_heads(site, way, celerities, closure)]
    return walls

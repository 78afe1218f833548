"""How far a rise at a canal's end is felt upstream, while the design flow still arrives."""

from memorial.calc import canal
from memorial.model.canal_reaches import CanalReach
from memorial.model.site import Site

_NEAR_CRITICAL = 0.95  # adopted: the Froude number past which the profile is not integrated


def _rise_at_start(site: Site, reach: CanalReach, rise: float) -> float:
    """Gradually varied flow, dy/dx = (J₀ − J)/(1 − Fr²), from the reach's end upward."""
    from scipy.integrate import solve_ivp

    keys, flow, side = reach.keys, site.design_flow.value, reach.side.value
    assert keys.base
    base, channel = keys.base.value, reach.channel(keys.base.value)
    if keys.declividade:
        bed = keys.declividade.value
        normal = channel.normal_depth(flow, bed)
    else:
        assert keys.profundidade
        normal = keys.profundidade.value
        bed = channel.friction_slope(flow, normal)

    def froude(depth: float) -> float:
        area = canal.area(base, side, depth=depth)
        width = canal.surface_width(base, side, depth=depth)
        return float(canal.froude(flow / area, site.gravity.value, area, width))

    def rate(_: float, state: list[float]) -> list[float]:
        depth = normal + max(state[0], 0)
        return [(channel.friction_slope(flow, depth) - bed) / (1 - froude(depth) ** 2)]

    if froude(normal) > _NEAR_CRITICAL:
        return rise  # a jump may form in it, and nothing is taken off
    return float(solve_ivp(rate, (0, reach.length.value), [rise], rtol=1e-7, atol=1e-8).y[0, -1])


def rises_at_ends(site: Site, reaches: list[CanalReach], last: float) -> list[float]:
    """Over the level of uniform flow, at the downstream end of each reach."""
    rises = [last]
    for reach in reversed(reaches[1:]):
        rises.append(max(_rise_at_start(site, reach, rises[-1]), 0) if rises[-1] > 0 else 0)
    return rises[::-1]

"""A second statics of a gravity section, by thin slices. It shares no code with the program.

Forces are in kN per metre, and heights are over the foundation.
"""

import itertools

import numpy as np

WATER = 9.81
SLICES = 600
MIDDLES = (np.arange(SLICES) + 0.5) / SLICES
# Flotation, overturning, and the divisors of friction and cohesion.
NORMAL, RARE, BUILDING = (1.3, 1.5, 1.5, 3.0), (1.1, 1.2, 1.1, 1.5), (1.2, 1.3, 1.3, 2.0)


def edges(dam):
    return list(zip(dam["points"], [*dam["points"][1:], dam["points"][0]], strict=True))


def span(dam, y):
    cuts = [
        np.where((y0 < y) != (y1 < y), x0 + (x1 - x0) * (y - y0) / (y1 - y0), np.nan)
        for (x0, y0), (x1, y1) in edges(dam)
        if y0 != y1
    ]
    return np.nanmin(cuts, axis=0), np.nanmax(cuts, axis=0)


def loads(dam, cut, high, low, shaken):
    """Each as (downstream, downward, moment that holds the toe down), with the plane's ends."""
    heel, toe = map(float, span(dam, cut + 1e-9))
    top = max(y for _, y in dam["points"])
    levels = sorted({y for _, y in dam["points"] if y >= cut})
    y = np.concatenate([a + (b - a) * MIDDLES for a, b in itertools.pairwise(levels)])
    left, right = span(dam, y)
    weights = dam["concrete"] * (right - left) * np.repeat(np.diff(levels), SLICES) / SLICES
    moment = (weights * (toe - (left + right) / 2)).sum()
    found = [(0, weights.sum(), moment)]
    for level, rising in ((high, False), (low, True)):
        across = down = tilt = hold = 0
        for (xa, ya), (xb, yb) in edges(dam):
            if max(ya, yb) > cut and ya != yb and (yb > ya) == rising:
                y0, y1 = max(ya, cut), max(yb, cut)
                x0, x1 = (xa + (xb - xa) * (y - ya) / (yb - ya) for y in (y0, y1))
                xs, ys = x0 + (x1 - x0) * MIDDLES, y0 + (y1 - y0) * MIDDLES
                pressure = WATER * np.maximum(level - ys, 0) / SLICES
                across += (pressure * (y0 - y1)).sum()
                tilt -= (pressure * (y0 - y1) * (ys - cut)).sum()
                down += (pressure * (x0 - x1)).sum()
                hold += (pressure * (x0 - x1) * (toe - xs)).sum()
        found += [(across, 0, tilt), (0, down, hold)]
    if high and (silt := min(dam["silt"], top) - cut) > 0:
        thrust = 0.5 * 9 * 0.39 * silt**2
        found.append((thrust, 0, -thrust * silt / 3))
    if shaken:
        found.append((0.05 * weights.sum(), 0, -0.05 * (weights * (y - cut)).sum()))
        found.append((0, -0.03 * weights.sum(), -0.03 * moment))
        depths = max(high - cut, 0) * MIDDLES
        push = 7 / 8 * 0.05 * WATER * np.sqrt(high * depths) * max(high - cut, 0) / SLICES
        found.append((push.sum(), 0, -(push * (high - cut - depths)).sum()))
    return found, toe - heel


def uplift(base, high, low, drains, crack):
    corners = [(0, high), (crack, high), (base, low)]
    if drains and crack <= drains:
        corners.insert(2, (drains, low + (high - low) / 3))
    size = moment = 0
    for (a, at_a), (b, at_b) in itertools.pairwise(corners):
        force = WATER * (b - a) * (at_a + at_b) / 2
        if force:
            size += force
            moment += force * (base - a - (b - a) * (at_a + 2 * at_b) / (3 * (at_a + at_b)))
    return 0, -size, -moment


def crack_of(found, base, lift):
    """Grown a little at a time, while the stress at its tip is tension."""
    _, weight, held = np.sum(found, axis=0)
    for crack in np.arange(1000) / 1000 * base:
        _, up, lifted = lift(crack)
        normal, length = weight + up, base - crack
        if normal / length - 6 * (normal * length / 2 - held - lifted) / length**2 >= 0:
            return crack
    return base


def ratios(dam, cut, high, low, factors, shaken, drained):
    """Capacity over demand, for each criterion: under 1 is a failure."""
    still, base = loads(dam, cut, high, low, False)
    drains = dam["drains"] if drained and not cut else None

    def lift(crack):
        return uplift(base, max(high - cut, 0), max(low - cut, 0), drains, crack)

    crack = crack_of(still, base, lift)
    found = [*(loads(dam, cut, high, low, True)[0] if shaken else still), lift(crack)]
    shear, normal, moment = np.sum(found, axis=0)
    result = {}
    if factors is NORMAL:
        _, weight, held = np.sum([*still, lift(0)], axis=0)
        offset = abs(base / 2 - held / weight)
        result["tracao"] = base / 6 / max(offset, 1e-9) if weight > 0 else 0
    edge = min(moment / normal, base - moment / normal) if normal > 0 else 0
    bearing = 0 if crack == base and not shaken else min(max(3 * edge, 0), base)
    result["fissura"] = 2 if bearing > 0.05 * base else 1 if edge > -0.01 * base else 0
    if bearing > 0.05 * base and not cut:
        peak = normal / base * (4 - 6 * edge / base) if bearing == base else 2 * normal / bearing
        result["compressao"] = dam["bearing"] / peak
    if up := -lift(crack)[1]:
        result["flutuacao"] = (normal + up) / up / factors[0]
    if tipping := -sum(min(each[2], 0) for each in found):
        result["tombamento"] = (moment + tipping) / tipping / factors[1]
    if abs(shear) > 1e-3:
        grip = normal * dam["friction"] / factors[2] + dam["cohesion"] * bearing / factors[3]
        result["deslizamento"] = grip / abs(shear)
    return result


def least_ratios(dam):
    """By the id of the program's check."""
    normal = dam["level"], dam["tail"]
    cases = {
        "normal": (*normal, NORMAL, False, True),
        "cheia": (dam["flood"], dam["flood_tail"], RARE, False, True),
        "sismo": (*normal, RARE, True, True),
        "construcao": (0, 0, BUILDING, False, True),
    }
    if dam["drains"]:
        cases["drenos_inoperantes"] = (*normal, RARE, False, False)
    least = {}
    for cut in sorted({y for _, y in dam["points"]})[:-1]:
        for name, case in cases.items():
            for criterion, ratio in ratios(dam, cut, *case).items():
                id = f"barragem.{'juntas' if cut else name}.{criterion}"
                least[id] = min(ratio, least.get(id, np.inf))
    return least

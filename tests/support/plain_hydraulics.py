"""Levels and pressures of a simple plant in every state, redone with the standard library alone."""

import math
from dataclasses import dataclass
from itertools import pairwise

G = 9.81
FRICTION, ENTRANCE, CELERITY, MANNING = 0.015, 0.5, 1000.0, 0.015


@dataclass
class Pipe:
    points: list[tuple[float, float]]  # station and elevation
    diameter: float

    def speed(self, flow):
        return flow / (math.pi * self.diameter**2 / 4)

    def distances(self):
        found = [0.0]
        for a, b in pairwise(self.points):
            found.append(found[-1] + math.dist(a, b))
        return found

    def loss(self, flow, distance):
        return (ENTRANCE + FRICTION * distance / self.diameter) * self.speed(flow) ** 2 / (2 * G)

    def samples(self):
        """Distance and elevation, closely spaced."""
        ends = zip(self.distances(), (z for _, z in self.points), strict=True)
        for (x0, z0), (x1, z1) in pairwise(ends):
            for n in range(21):
                yield x0 + (x1 - x0) * n / 20, z0 + (z1 - z0) * n / 20


@dataclass
class Plant:
    flow: float
    normal: float
    lowest: float
    flood: float
    penstock: Pipe
    closure: float
    opening: float | None  # simulated, with the flow imposed
    limit: float  # on the head at the turbine
    canal: dict | None
    forebay: dict | None
    headrace: Pipe | None
    tank: dict | None


def canal_loss(plant):
    if not plant.canal:
        return 0.0
    base, depth = plant.canal["base"], plant.canal["depth"]
    radius = base * depth / (base + 2 * depth)
    return plant.canal["length"] * (MANNING * plant.flow / (base * depth * radius ** (2 / 3))) ** 2


def tank_run(plant, start, end, time):
    """The levels and the heads at the base, by small steps."""
    pipe, tank = plant.headrace, plant.tank
    length, area = pipe.distances()[-1], math.pi * tank["diameter"] ** 2 / 4
    inertia = length / (G * math.pi * pipe.diameter**2 / 4)
    friction = pipe.loss(plant.flow, length) / plant.flow**2
    throttle = 1 / (2 * G * (0.7 * math.pi * tank["orifice"] ** 2 / 4) ** 2)
    flow, step = start * plant.flow, 0.02
    level, levels, heads = -friction * flow**2, [], []
    for n in range(int((time + 1.2 * math.tau * math.sqrt(inertia * area)) / step)):
        entering = flow - plant.flow * (start + (end - start) * min(1, n * step / time))
        head = level + throttle * entering * abs(entering)
        levels.append(level)
        heads.append(head)
        flow -= step * (head + friction * flow * abs(flow)) / inertia
        level += step * entering / area
    return levels, heads


def opening_drops(plant, cells=20):
    """The greatest fall of the head at each node, by characteristics."""
    pipe = plant.penstock
    length, area = pipe.distances()[-1], math.pi * pipe.diameter**2 / 4
    b, r = CELERITY / (G * area), pipe.loss(plant.flow, length) / plant.flow**2 / cells
    step = length / cells / CELERITY
    heads, flows, drops = ([0.0] * (cells + 1) for _ in range(3))
    for n in range(1, int(plant.opening / step) + 4 * cells):
        plus = [h + b * q - r * q * abs(q) for h, q in zip(heads, flows, strict=True)]
        minus = [h - b * q + r * q * abs(q) for h, q in zip(heads, flows, strict=True)]
        inner, out = (
            list(zip(plus, minus[2:], strict=False)),
            plant.flow * min(1, n * step / plant.opening),
        )
        heads = [0.0, *((p + m) / 2 for p, m in inner), plus[-2] - b * out]
        flows = [-minus[1] / b, *((p - m) / (2 * b) for p, m in inner), out]
        drops = [max(drop, -head) for drop, head in zip(drops, heads, strict=True)]
    return drops


def _inlet(plant, pipe, level):
    gordon = 0.7245 * pipe.speed(plant.flow) * math.sqrt(pipe.diameter)
    return level - pipe.points[0][1] - pipe.diameter / 2 - gordon


def _flowing(plant, pipe, level):
    taken = pipe.speed(plant.flow) ** 2 / (2 * G) + pipe.diameter / 2
    return min(level - pipe.loss(plant.flow, x) - taken - z for x, z in pipe.samples())


def _forebay(plant, found):
    """Gives its lowest level, and the highest of it and the flood."""
    box, flow, normal = plant.forebay, plant.flow, plant.normal - canal_loss(plant)
    crest, floor = box["crest"] or normal, normal - box["depth"]
    low = min(crest, plant.lowest - canal_loss(plant))
    low -= flow / (7 * box["width"] * math.sqrt(low - floor))
    rise = 0.25 * flow / (box["width"] * math.sqrt(box["depth"]))
    high = crest + max(rise, (flow / (1.51 * box["length"])) ** (2 / 3))
    found["camara_carga.paredes"] = floor + box["walls"] - high - 0.4
    first = plant.headrace or plant.penstock
    found["camara_carga.submergencia"] = (
        _inlet(plant, first, low) + first.points[0][1] - first.diameter / 2 - floor
    )
    if plant.canal:
        found["canal.borda_parada"] = normal + plant.canal["freeboard"] - high
    return low, max(high, plant.flood)


def _tank(plant, low, high, found):
    """Gives its lowest level, and the lowest and the highest head at its base."""
    opening = min(plant.tank["opening"], plant.opening or math.inf)
    runs = tank_run(plant, 1, 0, plant.closure), tank_run(plant, 0, 1, opening)
    levels, heads = ([value for run in runs for value in run[at]] for at in (0, 1))
    pipe, least = plant.headrace, min(heads)
    floor = pipe.points[-1][1] + pipe.diameter / 2
    found["aducao.submergencia"] = _inlet(plant, pipe, low)
    found["aducao.pressao_minima"] = _flowing(plant, pipe, low)
    found["chamine.esvaziamento"] = low + min(levels) - 1 - floor
    found["chamine.altura"] = floor + plant.tank["height"] - high - max(levels) - 1
    found["chamine.pressao_aducao"] = min(
        low + least * x / pipe.distances()[-1] - z - pipe.diameter / 2
        for x, z in pipe.samples()
        if x >= pipe.distances()[1]
    )
    return low + min(levels), low + least, high + max(heads)


def margins(plant):
    """What is left to each check's limit, in metres, by the check's id; and the design head."""
    found, pipe = {}, plant.penstock
    low, high = plant.lowest - canal_loss(plant), plant.flood
    if plant.forebay:
        low, high = _forebay(plant, found)
    level, least, high = _tank(plant, low, high, found) if plant.tank else (low, low, high)
    found["conduto.submergencia"] = _inlet(plant, pipe, level)
    length, speed = pipe.distances()[-1], pipe.speed(plant.flow)
    full_at = min(length, CELERITY * plant.closure / 2)
    surge = min(2 * length / plant.closure, CELERITY) * speed / G
    drops = opening_drops(plant) if plant.opening else [0.0, 0.0]

    def drop_at(x):
        place = min(x / length * (len(drops) - 1), len(drops) - 1.000001)
        simulated = drops[int(place)] + (drops[int(place) + 1] - drops[int(place)]) * (place % 1)
        return max(simulated, surge * min(1, x / full_at))

    found["golpe_ariete.pressao_minima"] = min(
        _flowing(plant, pipe, least),
        *(least - drop_at(x) - z - pipe.diameter / 2 for x, z in pipe.samples()),
    )
    design = high + surge - pipe.points[-1][1]
    if plant.opening:
        found["transitorio.carga_admissivel"] = plant.limit - design
    return found, design

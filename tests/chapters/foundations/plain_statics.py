"""An exposed steel penstock by vector statics, in SI. It shares no code with the program.

x points downstream along the pipe that arrives at a block, y to its right and z down.
"""

import itertools
import math
from dataclasses import dataclass

import numpy as np

G, WATER, STEEL, CONCRETE = 9.81, 1000, 7850, 2400
DOWN = np.array([0, 0, 1.0])
PACKING, SAFETY = 7500, 1.5
COMPASS = [np.array([math.cos(a), math.sin(a), 0]) for a in np.radians(np.arange(0, 360, 15))]


@dataclass(frozen=True)
class Reach:
    length: float
    drop: float
    diameter: float
    wall: float
    turn: float  # in plan, at its start, in degrees

    @property
    def outer(self):
        return self.diameter + 2 * self.wall

    @property
    def area(self):
        return math.pi * self.diameter**2 / 4

    @property
    def metal(self):
        return math.pi * self.outer**2 / 4 - self.area

    def load(self, full):
        return G * (STEEL * self.metal + full * WATER * self.area)

    def axis(self, heading=0.0):
        sine, turn = self.drop / self.length, math.radians(heading)
        level = math.sqrt(1 - sine**2)
        return np.array([level * math.cos(turn), level * math.sin(turn), sine])


@dataclass(frozen=True)
class Plant:
    """Every reach starts at a bend, and the valve closes slowly."""

    head: float
    flow: float
    closure: float
    reaches: list
    strength: float
    spacing: float  # of the saddles, at most
    distance: float  # of the anchors, at most
    joint: float  # its place, as a share of each run from the upstream block
    saddle_friction: float
    base_friction: float
    soil: float
    quake: float

    def spans(self, reach):
        return math.ceil(round(reach.length / self.spacing, 9))

    def runs(self, reach):
        return math.ceil(round(reach.length / self.distance, 9))

    def heads(self, end):
        """The static head and Michaud's surge at the end of so many reaches."""
        momentum = sum(each.length * self.flow / each.area for each in self.reaches)
        lengths = [each.length for each in self.reaches]
        surge = 2 * momentum / (G * self.closure) * sum(lengths[:end]) / sum(lengths)
        return self.head - sum(each.drop for each in self.reaches[end:]), surge

    def peak(self, at):
        return WATER * G * max(sum(self.heads(end)) for end in (at, at + 1))


def across(axis):
    """The part of the vertical that is normal to the axis."""
    return DOWN - axis * axis[2]


def beam(spans):
    """The greatest moment and reaction under a unit load, by the three-moment equations."""
    inner = spans - 1
    matrix = 4 * np.eye(inner) + np.eye(inner, k=1) + np.eye(inner, k=-1)
    moments = np.pad(np.linalg.solve(matrix, np.full(inner, -0.5)), 1)
    return abs(moments).max(), (1 + np.diff(moments, 2)).max()


def failures(plant, force, weight, lever, length, width, shaken=None):
    """Of a block that is pushed at `lever` above the centre of its base."""
    found = set()
    quakes = [0] if shaken is None else [plant.quake * (weight + shaken) * way for way in COMPASS]
    for quake in quakes:
        x, y, z = force + quake
        normal, slack = weight + z, 1 + 1e-6
        if plant.base_friction * normal * slack < SAFETY * math.hypot(x, y):
            found.add("escorregamento")
        for push, side in ((x, length), (y, width)):
            holding, tipping = (
                (weight + max(z, 0)) * side / 2,
                abs(push) * lever - min(z, 0) * side / 2,
            )
            if holding * slack < SAFETY * tipping:
                found.add("tombamento")
        corners = [
            normal / (length * width)
            + 6 * lever * (i * x / (width * length**2) + j * y / (length * width**2))
            for i, j in itertools.product((-1, 1), repeat=2)
        ]
        if min(corners) < -1e-3:
            found.add("terco_medio")
        if normal > 0 and max(corners) > plant.soil * slack:
            found.add("pressao_solo")
    return found


def wall_fails(plant, at):
    reach = plant.reaches[at]
    hoop = plant.peak(at) * reach.diameter / (2 * (reach.wall - 0.001) * 0.8)
    return hoop > plant.strength / 1.7


def combined_stress(plant, at):
    """Von Mises on both fibres: of the closed pipe, and of the jointed one heated and cooled."""
    reach, axis = plant.reaches[at], plant.reaches[at].axis()
    spans, normal = plant.spans(reach), reach.load(True) * np.linalg.norm(across(axis))
    modulus = math.pi * (reach.outer**4 - reach.diameter**4) / (32 * reach.outer)
    bending = beam(spans)[0] * normal * (reach.length / spans) ** 2 / modulus
    hoop, run = plant.peak(at) * reach.diameter / (2 * reach.wall), reach.length / plant.runs(reach)
    axials = [hoop / 2]
    for held, leaning in (((1 - plant.joint) * run, 1), (plant.joint * run, -1)):
        friction = plant.saddle_friction * normal * held + PACKING * math.pi * reach.outer
        weight = leaning * reach.load(False) * held * axis[2]
        axials += [-(weight + sense * friction) / reach.metal for sense in (1, -1)]
    fibres = [axial + sense * bending for axial in axials for sense in (1, -1)]
    return max(math.sqrt(hoop**2 + fibre**2 - hoop * fibre) for fibre in fibres)


def saddle_failures(plant, reach, length, width, height):
    axis, spans, found = reach.axis(), plant.spans(reach), set()
    weight = CONCRETE * G * length * width * height
    for full, sense in itertools.product((True, False), (1, -1)):
        carried = beam(spans)[1] * reach.load(full) * reach.length / spans
        normal = carried * across(axis)
        force = normal + sense * plant.saddle_friction * np.linalg.norm(normal) * axis
        for shaken in (None, carried) if plant.quake else (None,):
            found |= failures(plant, force, weight, height, length, width, shaken)
    return found


@dataclass(frozen=True)
class Block:
    id: str
    arriving: Reach | None
    leaving: Reach | None
    end: int  # how many whole reaches lie upstream of it

    @property
    def axes(self):
        first, second = self.arriving or self.leaving, self.leaving or self.arriving
        return first.axis(), second.axis(second.turn if self.id.startswith("bloco") else 0)


def blocks(plant):
    straight = itertools.count(1)
    yield Block("tomada", None, plant.reaches[0], 0)
    for at, reach in enumerate(plant.reaches):
        if at:
            yield Block(f"bloco_{at}", plant.reaches[at - 1], reach, at)
        for _ in range(plant.runs(reach) - 1):
            yield Block(f"reto_{next(straight)}", reach, reach, at)
    yield Block("casa_forca", plant.reaches[-1], None, len(plant.reaches))


def water_states(plant, block):
    """By name: whether the pipe is full, and the water's force on the block."""
    (static, surge), (u1, u2) = plant.heads(block.end), block.axes

    def thrust(head, flow):
        def face(reach):
            return WATER * (G * head * reach.area + flow**2 / reach.area) if reach else 0

        return face(block.arriving) * u1 - face(block.leaving) * u2

    none = np.zeros(3)
    if block.id == "tomada":
        gate = -thrust(static, 0)
        return {"Cheio": (True, none), "Comporta fechada": (False, gate), "Vazio": (False, none)}
    states = {
        "Cheio": (True, thrust(static + surge, plant.flow)),
        "Em operação": (True, thrust(static, plant.flow)),
        "Em repouso": (True, thrust(static, 0)),
        "Depressão": (True, thrust(static - surge, 0)),
        "Vazio": (False, none),
    }
    if block.id == "casa_forca":
        states["Válvula fechada"] = states.pop("Cheio")
        states["Válvula aberta"] = True, none
    return states


def anchor_loads(plant, block):
    """By the case's name: the resultant, and the weight of the pipe that the block holds."""
    loads = {}
    for name, (full, water) in water_states(plant, block).items():
        for thermal, sense in (("dilatação", 1), ("contração", -1)):
            force, moved = water.copy(), 0
            sides = (block.arriving, 1 - plant.joint, 1), (block.leaving, plant.joint, -1)
            for axis, (reach, share, towards) in zip(block.axes, sides, strict=True):
                if not reach:  # the stub inside the block
                    stub = block.arriving or block.leaving
                    force += stub.load(full) * stub.outer / 2 * across(axis)
                    continue
                held = share * reach.length / plant.runs(reach)
                normal = reach.load(full) * across(axis)
                friction = plant.saddle_friction * np.linalg.norm(normal) * held
                friction += PACKING * math.pi * reach.outer
                force += (reach.load(False) * held * axis[2] + towards * sense * friction) * axis
                force += normal * reach.length / plant.spans(reach) / 2
                moved += reach.load(full) * held
            loads[f"{name}, {thermal}"] = force, moved
    return loads


def anchor_failures(plant, block, length, width, height):
    bore = max(reach.outer for reach in (block.arriving, block.leaving) if reach)
    inside = sum(
        min(length / math.hypot(*axis[:2]), height / max(abs(axis[2]), 1e-12)) / 2
        for axis in block.axes
    )
    weight = CONCRETE * G * (length * width * height - math.pi * bore**2 / 4 * inside)
    found = set()
    for name, (force, moved) in anchor_loads(plant, block).items():
        found |= failures(plant, force, weight, height / 2, length, width)
        if plant.quake and name.startswith(("Em repouso", "Vazio", "Válvula aberta", "Comporta")):
            found |= failures(plant, force, weight, height / 2, length, width, moved)
    return found

"""Surveyed stations, as in "12+7,50": twelve stakes of 20 m, and 7,50 m more."""

import re

from memorial.calc.penstock import STATION
from memorial.notation.parsing import parse_number
from memorial.notation.quantity import Quantity, Typed
from memorial.project.fields import Bounds, Leaf, scalar
from memorial.project.section import Reading
from memorial.project.tree import Node

_STAKE = 20
_BOUNDS = Bounds(STATION, "0 m", "100 km")
_STAKES = re.compile(r"(?:e|est\.?)?\s*([0-9]{1,5})\s*(?:\+\s*([0-9.,]+)\s*m?)?", re.IGNORECASE)


def _parse(node: Node, reading: Reading) -> Quantity:
    match = _STAKES.fullmatch(scalar(node).strip())
    if not match:
        return _BOUNDS.parse(node, reading)
    stakes, rest = int(match[1]), parse_number(match[2] or "0", reading.style)
    if stakes and match[0] == match[1]:
        raise ValueError(f"escreva {stakes}+0, em estacas de 20 m, ou {stakes} m.")
    if rest >= _STAKE:
        raise ValueError("a estaca tem 20 m, e a fração deve ser menor. Ou escreva em metros.")
    return _BOUNDS.quantity(Typed(stakes * _STAKE + rest, STATION.unit))


STATION_FIELD = Leaf(
    _parse, f"estacas de 20 m, como 12+7,50, ou distância {_BOUNDS}", hint="Medida em planta."
)

"""The closing manoeuvre, or the surge that the engineer gives."""

from memorial.calc.water_hammer import ASSUMED_SURGE, CLOSURE, GIVEN_SURGE
from memorial.notation.quantity import Quantity
from memorial.project.fields import Bounds, Leaf, leaf, measure, scalar
from memorial.project.section import Reading, Section
from memorial.project.tree import Node

_HEAD = Bounds(GIVEN_SURGE, "0,01 m", "5000 m")
_SHARE = Bounds(ASSUMED_SURGE.symbol, "1 %", "1000 %")


def _parse_surge(node: Node, reading: Reading) -> Quantity:
    has_length_unit = any(map(str.isalpha, scalar(node)))
    return (_HEAD if has_length_unit else _SHARE).parse(node, reading)


class WaterHammer(Section):
    tempo_fechamento: Quantity | None = measure(
        CLOSURE, "0 s", "3600 s", hint="Sem ele nem a sobrepressão, vale a estimativa de Mendiluce."
    )
    sobrepressao: Quantity | None = leaf(
        GIVEN_SURGE.description,
        Leaf(
            _parse_surge,
            f"carga {_HEAD}, ou fração da queda bruta, de 1 % a 1000 %",
            hint="Na turbina. Com o tempo de fechamento, vale a maior entre ela e a calculada.",
        ),
    )

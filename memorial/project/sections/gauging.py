"""A flow measured with a float."""

from memorial.calc import hydrology
from memorial.notation.bibliography import VIZONI_2022
from memorial.notation.quantity import Quantity
from memorial.project.fields import REQUIRED, Bounds, Leaf, leaf, measure, measures
from memorial.project.section import Faults, Reading, Section
from memorial.project.tree import Items, Node

_DEPTH = Bounds(hydrology.GAUGED_DEPTH, "0 m", "30 m")
_MOST_SECTIONS = 30
_MOST_READINGS = 60


def _parse_depths(node: Node, reading: Reading) -> list[list[Quantity]]:
    rows = list(node) if isinstance(node, Items) else [node]
    sections = [_DEPTH.parse_list(row, reading) for row in rows[: _MOST_SECTIONS + 1]]
    if not 0 < len(sections) <= _MOST_SECTIONS or max(map(len, sections)) > _MOST_READINGS:
        raise ValueError(
            f"informe de 1 a {_MOST_SECTIONS} seções, com até {_MOST_READINGS} profundidades cada."
        )
    return sections


class FloatGauging(Section):
    percurso: Quantity = measure(hydrology.FLOAT_DISTANCE, "0,5 m", "1000 m", REQUIRED)
    largura: list[Quantity] = measures(
        hydrology.GAUGED_WIDTH, "0,05 m", "1000 m", REQUIRED, hint="Uma só, ou a de cada seção."
    )
    coeficiente: Quantity = measure(
        hydrology.FLOAT_COEFFICIENT,
        "0,5",
        "1",
        "0,80",
        VIZONI_2022.quoting("Palhares et al. (2007)"),
        hint="Usualmente de 0,80 a 0,90.",
    )
    tempos: list[Quantity] = measures(hydrology.FLOAT_TIME, "0,2 s", "2 h", REQUIRED)
    profundidades: list[list[Quantity]] = leaf(
        "Profundidades de cada seção",
        Leaf(
            _parse_depths,
            f"uma lista com ponto e vírgula para cada seção, {_DEPTH}",
            hint="Em verticais igualmente espaçadas, de uma margem à outra.",
        ),
        REQUIRED,
    )

    def faults(self) -> Faults:
        if len(self.largura) not in (1, len(self.profundidades)):
            sizes = f"há {len(self.largura)} larguras e {len(self.profundidades)} seções"
            yield "largura", f"{sizes}. Informe uma só largura, ou a de cada seção."
        if not all(any(depth.value for depth in depths) for depths in self.profundidades):
            yield "profundidades", "há seção só com profundidades nulas. Confira-a."

"""Where each part and each level stands in the general profile. Coordinates are points.

Levels a few centimetres apart must be told apart under any head, so it is a diagram: each part has
its own width, and the heights keep their order but not their proportions.
"""

from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from memorial.chapters.overview.levels import PlantLevels
from memorial.document.figures import PAGE_POINTS
from memorial.model.profile import feeds_forebay
from memorial.model.site import Site

_LEAST_GAPS = 0.3  # of the height: shared equally among the gaps between levels
_FLATTENING = 0.62  # the power of a difference of level by which the rest is shared


@dataclass(frozen=True)
class Part:
    name: str
    least: float  # of its width, for its name
    share: float  # of the width that is left
    length: str = ""  # the id of that result


PARTS = {
    "reservoir": Part("Reservatório", 54, 2),
    "intake": Part("Tomada\nd’água", 34, 0),
    "dam": Part("Barragem", 42, 3.5),
    "desander": Part("Desarenador", 50, 0, "desarenador.comprimento"),
    "canal": Part("Canal de\nadução", 35, 2, "canal.comprimento"),
    "headrace": Part("Adução", 32, 3, "aducao.comprimento"),
    "forebay": Part("Câmara\nde carga", 38, 0.3),
    "tank": Part("Chaminé", 37, 0),
    "penstock": Part("Conduto\nforçado", 36, 7, "conduto.comprimento"),
    "siphon": Part("Sifão", 30, 3, "sifao.comprimento"),
    "powerhouse": Part("Casa de\nforça", 44, 0.4),
    "tailwater": Part("Restituição", 52, 1, "canal_fuga.comprimento"),
}


def _spans(site: Site, levels: PlantLevels) -> dict[str, tuple[float, float]]:
    project = site.project
    absent = {
        "intake": not levels.named["intake"],
        "desander": not project.desarenador,
        "canal": not project.canal,
        "headrace": not levels.headrace,
        "forebay": not levels.named["forebay"],
        "tank": not levels.named["tank"],
        "penstock": not levels.penstock,
        "siphon": not project.sifao or bool(levels.penstock or levels.headrace or project.canal),
    }
    order = list(PARTS)
    if not feeds_forebay(site):
        order.insert(order.index("headrace"), order.pop(order.index("forebay")))
    parts = {id: PARTS[id] for id in order if not absent.get(id)}
    spare = PAGE_POINTS - sum(part.least for part in parts.values())
    each = spare / sum(part.share for part in parts.values())
    edges = accumulate((part.least + each * part.share for part in parts.values()), initial=0.0)
    return dict(zip(parts, pairwise(edges), strict=True))


class Scheme:
    """The lowest level is at 0, and the highest at `height`."""

    def __init__(self, site: Site, levels: PlantLevels, height: float) -> None:
        self.levels, self.spans, self.project = levels, _spans(site, levels), site.project
        pipes = [axis for axis in (levels.headrace, levels.penstock) if axis]
        ends = [axis[at][1] for axis in pipes for at in (0, -1)]
        named = [z for part in levels.named.values() for z in part.values()]
        self._known = np.unique(np.round([*named, *ends, levels.lower], 2))
        shares = np.diff(self._known) ** _FLATTENING
        gaps = _LEAST_GAPS / max(len(shares), 12) + (1 - _LEAST_GAPS) * shares / (shares.sum() or 1)
        self._heights = height * np.cumsum([0, *gaps]) / (gaps.sum() or 1)

    def y(self, elevation: float) -> float:
        return float(np.interp(round(elevation, 2), self._known, self._heights))

    def of(self, part: str) -> dict[str, float]:
        """The heights of its levels, by title."""
        return {title: self.y(z) for title, z in self.levels.named.get(part, {}).items()}

    def beside(self, part: str, step: int) -> str:
        parts = list(self.spans)
        return parts[parts.index(part) + step]

"""The design flood over the spillway: its head, with the reservoir's help or without it."""

import math
from bisect import bisect_left
from dataclasses import dataclass, replace

import numpy as np

from memorial.calc import reservoir, spillway
from memorial.calc.extremes import Array
from memorial.errors import InputError
from memorial.model.design_flood import DesignFlood, FloodHydrograph
from memorial.model.storage import Storage
from memorial.model.weir import Ogee, Weir
from memorial.notation import Quantity
from memorial.project.schema import Project
from memorial.project.sections.spillway import Spillway

_RATING_POINTS = 400
_FEWEST_STEPS = 200  # so that the outflow's peak does not fall between two of them
_MOST_STEPS = 4000
_SHORTEST_CREST = 20  # cm
_MOST_PASSES = 20


@dataclass(frozen=True)
class Routing:
    step: float
    inflows: Array
    outflows: Array
    levels: Array


@dataclass(frozen=True)
class Passage:
    weir: Weir
    head: float
    flow: float
    routing: Routing | None = None
    still_rising: bool = False  # when the hydrograph ends; `flow` is then its last


@dataclass(frozen=True)
class SpilledFlood:
    """The spillway at the peak of the design flood."""

    weir: Weir
    ogee: Ogee
    crest: Quantity
    length: Quantity
    head: Quantity
    flow: Quantity
    level: Quantity  # what the spillway needs; ReservoirLevels.flood is never lower


def declared_flood_levels(project: Project) -> dict[str, Quantity]:
    """Each flood level that the project states, by its key."""
    stated = {
        "usina.nivel_cheia": project.usina.nivel_cheia,
        "vertedouro.nivel_maximo": project.vertedouro.nivel_maximo if project.vertedouro else None,
        "barragem.nivel_cheia": project.barragem.nivel_cheia if project.barragem else None,
    }
    return {key: level for key, level in stated.items() if level}


@dataclass(frozen=True)
class FloodProblem:
    section: Spillway
    flood: DesignFlood
    storage: Storage | None
    normal: float

    def _steady(self, weir: Weir, flow: float) -> Passage:
        if (head := weir.head(flow)) is None:
            raise self.section.refusal(
                "comprimento",
                f"a soleira é curta demais: nenhuma carga escoa {Quantity(spillway.FLOW, flow)}. "
                "Aumente o comprimento, ou apague-o para que seja dimensionado.",
            )
        return Passage(weir, head, flow)

    def _route(self, weir: Weir, inflow: FloodHydrograph, storage: Storage) -> Routing | None:
        """None if the reservoir is too small to hold anything back."""
        given = storage.section.nivel_inicial
        first = self._steady(weir, inflow.flows[0]).head
        start = given.value if given else max(weir.crest + first, self.normal)
        unrouted = weir.head(inflow.flows.max()) or weir.highest_head
        top = min(max(1.05 * unrouted, start - weir.crest), weir.highest_head)
        top = min(top, storage.levels[-1] - weir.crest)
        too_short = storage.section.refusal(
            "cotas",
            "a curva não cobre os níveis da cheia, da soleira do vertedouro para cima, e não é "
            "extrapolada. Estenda-a ou alongue o vertedouro.",
        )
        if top <= 0 or not (storage.holds(weir.crest) and storage.holds(start)):
            raise too_short
        heads, flows = weir.rating(top, _RATING_POINTS)
        levels = np.minimum(weir.crest + heads, storage.levels[-1])
        if start < weir.crest:
            under = np.linspace(start, weir.crest, _RATING_POINTS, endpoint=False)
            levels, flows = np.append(under, levels), np.append(0 * under, flows)
        volumes = storage.volume(levels)
        # Puls oscillates when its step is longer than the reservoir takes to respond.
        fastest = (np.diff(flows) / np.diff(volumes))[-_RATING_POINTS // 2 :].max()
        intervals = inflow.flows.size - 1
        parts = math.ceil(max(inflow.step * fastest, _FEWEST_STEPS / intervals))
        if parts * intervals > _MOST_STEPS:
            return None
        instants = np.arange(parts * intervals + 1) / parts
        inflows = np.interp(instants, np.arange(intervals + 1), inflow.flows)
        step = inflow.step / parts
        stored = reservoir.puls(inflows, step, volumes, flows, storage.volume(start))
        if not np.isfinite(stored).all():
            raise too_short
        outflows = np.interp(stored, volumes, flows)
        return Routing(step, inflows, outflows, np.interp(stored, volumes, levels))

    def _through(self, weir: Weir) -> Passage:
        inflow, storage = self.flood.hydrograph, self.storage
        if not (inflow and storage and (routing := self._route(weir, inflow, storage))):
            return self._steady(weir, self.flood.peak.value)
        if routing.inflows[-1] > routing.outflows.max():
            steady = self._steady(weir, routing.inflows[-1])
            return replace(steady, routing=routing, still_rising=True)
        if (head := float(routing.levels.max()) - weir.crest) <= 0:
            message = "a partir deste nível, a cheia não chega à soleira. Use o nível normal."
            raise storage.section.refusal("nivel_inicial", message)
        return Passage(weir, head, float(weir.flow(head)), routing)

    def passage(self, weir: Weir) -> Passage:
        """Unless it is given, the crest's design head is the one that the flood then has."""
        found = self._through(weir)
        if self.section.carga_projeto:
            return found
        for _ in range(_MOST_PASSES):
            if math.isclose(found.head, found.weir.design_head, rel_tol=1e-7):
                break
            found = self._through(replace(weir, design_head=found.head))
        return found

    def needed_length(self, weir: Weir, head: float) -> float:
        """The least that keeps the flood within `head`."""
        peak = self.flood.peak.value
        if weir.downstream(peak) >= weir.crest + head:
            raise self.section.refusal(
                "",
                "na cheia, o rio a jusante já passa do nível máximo, e nenhum comprimento basta. "
                "Informe um nivel_maximo mais alto, ou o comprimento.",
            )
        steady = float(peak / weir.unit_flow(head, peak) + 2 * weir.contraction * head)
        if not (self.flood.hydrograph and self.storage):
            return steady

        def suffices(centimetres: int) -> bool:
            try:
                return self._through(replace(weir, length=centimetres / 100)).head <= head
            except InputError:
                return False

        lengths = range(_SHORTEST_CREST, math.ceil(100 * steady))
        return (_SHORTEST_CREST + bisect_left(lengths, True, key=suffices)) / 100

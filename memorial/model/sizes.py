"""The sizes that the program chooses by cost, and the design flow when it depends on them."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from memorial.calc.circuit import Circuit
from memorial.calc.symbols import DESIGN_FLOW, DIAMETER
from memorial.model.appraiser import Appraiser
from memorial.model.canal_reaches import canal_reaches
from memorial.model.canal_search import Optimum, find_optimum
from memorial.model.diameter_route import legs_of, sized_pipe
from memorial.model.diameter_search import Costed, DiameterSearch
from memorial.model.intake_works import with_intake
from memorial.model.layout import Layout
from memorial.model.lost_energy import can_value_energy, lost_energy
from memorial.model.river import River
from memorial.model.site import Site
from memorial.notation import Quantity
from memorial.project.sections.canal import Canal

_CHARTED_BEYOND = 1.3  # the scan goes on until construction costs this many times the optimum
_MOST_ROUNDS = 6


@dataclass(frozen=True)
class CanalSizes:
    built: Canal
    appraiser: Appraiser | None
    optima: list[Optimum]


@dataclass(frozen=True)
class EconomicPipe:
    search: DiameterSearch
    scanned: list[Costed]
    best: Costed
    diameter: Quantity


@dataclass(frozen=True)
class Sizes:
    layout: Layout
    canals: dict[str, CanalSizes]  # by the section's key
    penstock: EconomicPipe | None


def _size_canal(site: Site, layout: Layout, river: River | None, key: str) -> CanalSizes:
    """A search cannot do without an appraiser. A given section has one if the project allows."""
    typed, terms = getattr(layout, key), site.project.economia
    reaches = canal_reaches(typed)
    searched = [reach for reach in reaches if reach.keys.otimizar]
    if searched and not terms:
        message = "a otimização depende da seção economia, com tarifa, taxa, prazo e precos."
        raise searched[0].keys.refusal("otimizar", f"{message} Inclua-a.")
    dug = any(reach.keys.terreno for reach in reaches)
    if not (terms and (searched or (dug and can_value_energy(site, river)))):
        return CanalSizes(typed, None, [])
    appraiser = Appraiser(site, terms, lost_energy(site, layout, river, key))
    optima = {reach.number: find_optimum(appraiser, reach) for reach in searched}
    keys = [(optima[r.number].built if r.number in optima else r).keys for r in reaches]
    built = typed.model_copy(
        update={"trechos": keys}
        if typed.trechos
        else {key: getattr(keys[0], key) for key in ("base", "profundidade")}
    )
    return CanalSizes(built if optima else typed, appraiser, list(optima.values()))


def _size_penstock(site: Site, layout: Layout, river: River | None) -> EconomicPipe | None:
    section, terms = site.project.diametro_economico, site.project.economia
    if not (section and terms and layout.conduto):
        return None
    legs = legs_of(site, layout.conduto, section.sobrepressao.value)
    lost = lost_energy(site, layout, river, "conduto", [leg.part for leg in legs if not leg.free])
    search = DiameterSearch(Appraiser(site, terms, lost), section, legs)
    if not (scanned := list(search.scan(beyond=_CHARTED_BEYOND))):
        raise search.refusal()
    best = min(scanned, key=lambda each: each.total)
    return EconomicPipe(search, scanned, best, Quantity(DIAMETER, best.pipe.diameter))


def size_waterway(site: Site, river: River | None) -> Sizes:
    """From upstream, each search seeing the sizes chosen before it."""
    layout, canals = Layout.as_typed(site.project), {}
    if layout.canal:
        canals["canal"] = _size_canal(site, layout, river, "canal")
        layout = replace(layout, canal=canals["canal"].built)
    pipe = _size_penstock(site, layout, river)
    if pipe and layout.conduto and not layout.conduto.is_sized:
        built = sized_pipe(layout.conduto, pipe.best.pipe.stretches, pipe.diameter)
        layout = replace(layout, conduto=built)
    if layout.canal_fuga:
        canals["canal_fuga"] = _size_canal(site, layout, river, "canal_fuga")
        layout = replace(layout, canal_fuga=canals["canal_fuga"].built)
    return Sizes(layout, canals, pipe)


def layout_of(sizes: Sizes) -> Layout:
    return sizes.layout


def settled_circuit(
    site: Site, river: River | None, flow_through: Callable[[Circuit], float]
) -> Circuit:
    """The whole circuit, with the sizes that suit the flow that it needs."""

    def whole(rest: Circuit) -> Circuit:
        return with_intake(site, rest, flow_through)

    return whole(_settled_waterway(site, river, lambda rest: flow_through(whole(rest))))


def _settled_waterway(
    site: Site, river: River | None, flow_through: Callable[[Circuit], float]
) -> Circuit:
    """Size for a flow, find the flow that those sizes need, and repeat until they stay the same.

    Sizes go in steps, so two may alternate: then the one that needs more water stands.
    """
    project = site.project
    canals = [canal for canal in (project.canal, project.canal_fuga) if canal]
    free_pipe = project.diametro_economico and project.conduto and not project.conduto.is_sized
    if not free_pipe and all(reach.is_sized for c in canals for reach in canal_reaches(c)):
        return Layout.as_typed(project).past_intake(site)
    tried = [Circuit(())]
    for _ in range(_MOST_ROUNDS):
        sized_for = replace(site, known_flow=Quantity(DESIGN_FLOW, flow_through(tried[-1])))
        circuit = size_waterway(sized_for, river).layout.past_intake(sized_for)
        if circuit in tried:
            return max(tried[tried.index(circuit) :], key=flow_through)
        tried.append(circuit)
    return tried[-1]

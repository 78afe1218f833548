"""The searches for sizes, run with the flood level that the structures are checked for."""

from dataclasses import replace

from memorial.model import sizes
from memorial.model.river import River
from memorial.model.site import Site
from memorial.model.states import ReservoirLevels


def size_waterway(site: Site, river: River | None, reservoir: ReservoirLevels) -> sizes.Sizes:
    """The searches read that level in `usina`, though it may come from the spillway."""
    if reservoir.flood:
        plant = site.project.usina.model_copy(update={"nivel_cheia": reservoir.flood})
        site = replace(site, project=site.project.model_copy(update={"usina": plant}))
    return sizes.size_waterway(site, river)

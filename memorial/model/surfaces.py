"""The free surfaces that feed the pipes. Every check and drawing takes its levels from these."""

from dataclasses import dataclass

from memorial.model.states import State
from memorial.notation import Quantity

FLOOD_RISE = "a sobrelevação da cheia"


@dataclass(frozen=True)
class Surface:
    """Heights from the reservoir's normal level, from which the static heads are measured."""

    name: str  # as in "da câmara de carga"
    rise: Quantity | None  # up to the highest head that the pipes take from it
    steady: Quantity  # down to the level from which steady flow is checked
    fall: Quantity  # down to its lowest level
    head_fall: Quantity  # down to the lowest head in the pipes, which an orifice sets lower still
    state: str  # in which it is lowest
    causes: tuple[str, ...]  # of the rise

    @property
    def highest_state(self) -> str:
        flood = f", {State.FLOOD}" if FLOOD_RISE in self.causes else ""
        return f"{State.REJECTION}{flood}"


@dataclass(frozen=True)
class HeadraceInlet:
    surface: Surface
    depth: Quantity  # that the submergence asks of its axis


@dataclass(frozen=True)
class ForebayLevels:
    """Elevations. Without `usina.nivel_montante` they count from the reservoir's normal level."""

    reservoir: Quantity
    normal: Quantity  # at the design flow
    crest: Quantity  # of the side weir
    at_rest: Quantity
    lowest: Quantity  # at start-up, with the reservoir at its lowest
    highest: Quantity  # at shutdown
    floor: Quantity
    top: Quantity  # of the walls
    surface: Surface

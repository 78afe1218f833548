"""The states of the plant, and the reservoir's level in them."""

from dataclasses import dataclass
from enum import StrEnum

from memorial.notation.quantity import Quantity


class State(StrEnum):
    """Each reads after a check's title. A check may add to it: f"{State.EMPTY}, em contração"."""

    REST = "em repouso"
    DESIGN_FLOW = "na vazão de projeto"
    PART_LOAD = "em carga parcial"
    REJECTION = "na rejeição de carga"
    ACCEPTANCE = "na tomada de carga"
    EMPTY = "com o tubo vazio"
    DRAINING = "no esvaziamento"
    LOWEST_LEVEL = "no nível mínimo"
    FLOOD = "na cheia de projeto"
    EARTHQUAKE = "sob sismo"


@dataclass(frozen=True)
class ReservoirLevels:
    """Static heads are measured from the normal level. The rest is None where it is not known."""

    normal: Quantity | None
    lowest: Quantity | None
    flood: Quantity | None
    depletion: Quantity | None  # from the normal level down to the lowest
    surcharge: Quantity | None  # from the normal level up to the flood's

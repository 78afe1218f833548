"""The reservoir's area and volume at any level of its curve."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from memorial.calc import reservoir
from memorial.calc.extremes import Array
from memorial.notation import Value
from memorial.project.sections.reservoir import Reservoir


@dataclass(frozen=True)
class Storage:
    """A frustum of a cone lies between two surveyed levels. Nothing is known outside them."""

    section: Reservoir

    @cached_property
    def levels(self) -> Array:
        return np.array([each.value for each in self.section.cotas])

    @cached_property
    def areas(self) -> Array:
        return np.array([each.value for each in self.section.areas])

    @cached_property
    def volumes(self) -> Array:
        levels, areas, below = self.levels, self.areas, self.section.volume_inicial
        layers = reservoir.volume_up_to(
            0, levels[:-1], high=levels[1:], lower=areas[:-1], upper=areas[1:]
        )
        return np.cumsum([below.value if below else 0, *layers])

    def holds(self, level: float) -> bool:
        return bool(self.levels[0] <= level <= self.levels[-1])

    def layer(self, level: Value) -> Value:
        """The index of the surveyed level under this one."""
        return np.clip(np.searchsorted(self.levels, level) - 1, 0, self.levels.size - 2)

    def area(self, level: Value) -> Value:
        return np.interp(level, self.levels, np.sqrt(self.areas), left=np.nan, right=np.nan) ** 2

    def volume(self, level: Value) -> Value:
        at = self.layer(level)
        low, lower = self.levels[at], self.areas[at]
        return reservoir.volume_up_to(
            self.volumes[at], low, high=level, lower=lower, upper=self.area(level)
        )


def gather(section: Reservoir) -> Storage:
    return Storage(section)

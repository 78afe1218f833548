"""Where each quantity lives in the workbook, so that formulas can refer to it."""

from dataclasses import dataclass, field

from memorial.notation.quantity import Quantity
from memorial.notation.units import Unit


@dataclass(eq=False)
class Home:
    """The one cell that holds a quantity."""

    address: str  # a defined name, or a cell of `sheet`
    unit: Unit
    sheet: str = ""
    fixed: bool = False  # a number from an iteration, a simulation or a table
    follows_fixed: bool = False  # a formula with such a number, or a choice, somewhere behind it
    used: bool = False

    def seen_from(self, sheet: str) -> str:
        return self.address if self.sheet in ("", sheet) else f"'{self.sheet}'!{self.address}"

    @property
    def nature(self) -> str:
        if self.fixed:
            return "FIXO"
        if self.follows_fixed:
            return "fórmula, usa valor fixo"
        return "fórmula" if self.sheet else "entrada"


def original(quantity: Quantity) -> Quantity:
    """The quantity that this one merely shows under another symbol."""
    return quantity.root if quantity.root.value == quantity.value else quantity


@dataclass
class Homes:
    _by_quantity: dict[Quantity, Home] = field(default_factory=dict)

    def find(self, quantity: Quantity) -> Home | None:
        return self._by_quantity.get(original(quantity))

    def settle(self, quantity: Quantity, home: Home) -> Home:
        """The first home stays."""
        return self._by_quantity.setdefault(original(quantity), home)

"""Values that the program picked because of other values: by a table, a comparison or a branch.

No formula shows the pick, so a spreadsheet cannot make it again when an input changes.
"""

from collections.abc import Iterable

from memorial.notation.quantity import Quantity


class LookedUp(Quantity):
    """It prints as its table has it, but it is no input: another size would give another."""


class Chosen(Quantity):
    """It stays one under another symbol, and follows the value that was picked."""


def looked_up(entry: Quantity) -> Quantity:
    """Mark the entry of a table or a catalogue that some other value led to."""
    return LookedUp(entry.symbol, entry.value, entry.typed, entry.origin)


def chosen(quantity: Quantity) -> Quantity:
    """Mark the governing one of several, or an operand of a formula that holds on one branch."""
    return Chosen(quantity.symbol, quantity.value, quantity.typed, quantity.origin, quantity.root)


def _governing(one: Quantity, among: list[Quantity]) -> Quantity:
    return chosen(one) if len({each.root for each in among}) > 1 else one


def greatest(quantities: Iterable[Quantity]) -> Quantity:
    among = list(quantities)
    return _governing(max(among), among)


def least(quantities: Iterable[Quantity]) -> Quantity:
    among = list(quantities)
    return _governing(min(among), among)


def along(length: Quantity, quantity: Quantity) -> Quantity:
    """A value of a reach: if the program chose where the reach ends, it chose this too."""
    return chosen(quantity) if isinstance(length, Chosen) else quantity

"""Values that the program picked because of other values: by a table, a comparison or a branch.

No formula shows the pick, so a spreadsheet cannot make it again when an input changes.
"""

from dataclasses import fields

from memorial.notation.quantity import Quantity


class Chosen(Quantity):
    """It stays one under another symbol, and prints as the value that was picked."""


def chosen(quantity: Quantity) -> Quantity:
    """Mark a table's entry, the governing one of several, or an operand of a branch's formula."""
    values = {each.name: getattr(quantity, each.name) for each in fields(quantity)}
    return Chosen(**values | {"parent": quantity.root})

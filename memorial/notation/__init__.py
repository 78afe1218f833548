"""Units, numbers, symbols, formulas and sources, and how they are written."""

from memorial.notation.expression import Value
from memorial.notation.formula import Apply, Formula, compute, evaluated
from memorial.notation.numbers import format_number
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.words import counted, fold, listing, lower_first, upper_first

__all__ = [
    "Apply",
    "Formula",
    "Quantity",
    "Symbol",
    "Value",
    "compute",
    "constant",
    "counted",
    "evaluated",
    "fold",
    "format_number",
    "listing",
    "lower_first",
    "upper_first",
]

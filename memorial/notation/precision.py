"""The digits that an engineer would quote, by unit: a loss to the millimetre, a power to the kW."""

from decimal import Decimal

from memorial.notation.numbers import to_decimals, to_digits

# The last decimal that is worth quoting, and the significant digits that a small value still keeps.
_QUOTED = {
    **dict.fromkeys(["m", "km²", "hm³"], (3, 2)),
    **dict.fromkeys(["m/s", "s", "°", "%"], (2, 2)),
    **dict.fromkeys(["h", "dias", "anos"], (1, 2)),
    **dict.fromkeys(["", "m/m", "m⁴"], (3, 3)),
    **dict.fromkeys(["m²", "m³/s", "m³/s/m", "kN/m"], (2, 3)),
    **dict.fromkeys(["m³", "kN", "kN·m", "kPa", "MPa", "L/s/km²"], (1, 3)),
    **dict.fromkeys(["kW", "kVA", "kWh", "MWh"], (0, 3)),
}
_LARGE_RATIO = 1e5


def _decimals(number: Decimal) -> int:
    return -int(number.as_tuple().exponent)


def to_quoted(value: float, unit_text: str, most_digits: int, extra_digits: int = 0) -> Decimal:
    """Up to `most_digits` significant digits, less those too fine for the unit."""
    full = to_digits(value, most_digits + extra_digits)
    if not unit_text and abs(value) >= _LARGE_RATIO:  # a Reynolds number is 6,03 × 10⁶
        return to_decimals(value, _QUOTED[""][1] + extra_digits - 1 - full.adjusted())
    if unit_text not in _QUOTED:
        return full
    usual, fewest = _QUOTED[unit_text]
    decimals = max(usual, _decimals(to_digits(value, fewest))) + extra_digits
    return to_decimals(value, decimals) if decimals < _decimals(full) else full

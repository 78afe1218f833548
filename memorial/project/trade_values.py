"""Values as they stand on drawings and data sheets: "DN 1200", "El. 702,50", "2 x 750 kW"."""

import re
from dataclasses import dataclass
from decimal import Decimal

from memorial.notation.parsing import NumberStyle, parse_number
from memorial.notation.quantity import Quantity, Symbol, Typed, parse_typed
from memorial.notation.units import Unit, is_weight_for_mass, unit
from memorial.notation.words import fold, lower_first

NOMINAL = re.compile(r"(?:[Øø⌀Φφ∅]\s*)?DN\s*[=:]?\s*(?=[0-9])", re.IGNORECASE)
OUTER = re.compile(r"(?:[Øø⌀Φφ∅]\s*)?(?:DE|ext\.?)\s*[=:]?\s*(?=[0-9])", re.IGNORECASE)
_INNER = re.compile(r"(?:[Øø⌀Φφ∅]\s*)?(?:DI|int\.?)\s*[=:]?\s*(?=[0-9])", re.IGNORECASE)
_DIAMETER_SIGN = re.compile(r"(?:[Øø⌀Φφ∅]|D)\s*=?\s*(?=[0-9])")
_ELEVATION_SIGN = re.compile(r"(?:elev|el|cota|n\.?a)\.?\s*=?\s*(?=[-+−–0-9])", re.IGNORECASE)
_ABOVE_SEA = re.compile(r"(?<=m)\s*\(?s\.?n\.?m\.?\)?$", re.IGNORECASE)
_SIDE_SLOPE = re.compile(
    r"([0-9][0-9.,]*) ?\(?([HV]?)\)? ?: ?([0-9][0-9.,]*) ?\(?([HV]?)\)?", re.IGNORECASE
)
_ONE_IN = re.compile(r"1 ?[:/] ?([1-9][0-9]{1,4}|[1-9][0-9]?\.[0-9]00)")
_MULTIPLE = re.compile(
    r"([0-9]{1,2})\s*(?:[x×](?!\s*10[-−⁻^*⁰¹²³⁴-⁹])|(?:unidades?|turbinas?|m[áa]quinas?) de)"
    r"\s*([0-9].*)",
    re.IGNORECASE,
)
_LONGEST = 200


@dataclass(frozen=True)
class Understood:
    typed: Typed
    remark: str = ""


def split_multiple(text: str) -> tuple[int, str] | None:
    """As in (2, "750 kW") for "2 x 750 kW"."""
    match = _MULTIPLE.fullmatch(text.strip())
    return (int(match[1]), match[2]) if match and int(match[1]) else None


def _diameter(text: str, symbol: Symbol, style: NumberStyle, implied: Unit | None) -> Understood:
    own = OUTER if "externo" in symbol.description else _INNER
    if mark := NOMINAL.match(text) or own.match(text):
        typed = parse_typed(text[mark.end() :], symbol.unit, style, implied=unit("mm"))
        remark = f"“{text}” foi tomado como {lower_first(symbol.description)}, de {typed}."
        return Understood(typed, remark if mark.re is NOMINAL else "")
    sign = _DIAMETER_SIGN.match(text)
    return Understood(
        parse_typed(text[sign.end() if sign else 0 :], symbol.unit, style, implied=implied)
    )


def _elevation(text: str, symbol: Symbol, style: NumberStyle) -> Understood:
    sign = _ELEVATION_SIGN.match(text)
    number = _ABOVE_SEA.sub("", text[sign.end() if sign else 0 :])
    return Understood(parse_typed(number, symbol.unit, style, implied=unit("m")))


def _side_slope(match: re.Match[str], symbol: Symbol, style: NumberStyle) -> Understood:
    sides = {match[at + 1].upper(): parse_number(match[at], style) for at in (1, 3)}
    if sides.keys() == {""} and match[1] == match[3]:
        return Understood(Typed(Decimal(1), symbol.unit))
    if sides.keys() != {"H", "V"} or not sides["V"]:
        raise ValueError("diga qual é a horizontal, como em 1V:1,5H, ou escreva só o número 1,5.")
    return Understood(Typed(Decimal(f"{sides['H'] / sides['V']:.6g}"), symbol.unit))


def understand(
    text: str, symbol: Symbol, style: NumberStyle, implied: Unit | None = None
) -> Understood:
    """The symbol's description says which of the trade's marks the value may carry."""
    text, meaning = text.strip(), fold(symbol.description)
    if len(text) <= _LONGEST and symbol.unit.dimension == "length":
        if meaning.startswith("diametro"):
            return _diameter(text, symbol, style, implied)
        if meaning.startswith(("cota", "nivel", "altitude", "elevacao")):
            return _elevation(text, symbol, style)
    if "horizontal_por_vertical" in meaning and (slope := _SIDE_SLOPE.fullmatch(text)):
        return _side_slope(slope, symbol, style)
    if symbol.unit.dimension == "slope" and (fall := _ONE_IN.fullmatch(text)):
        metres = Decimal(fall[1].replace(".", ""))
        return Understood(Typed(Decimal(f"{1 / metres:.6g}"), unit("m/m")))
    typed = parse_typed(text, symbol.unit, style, implied=implied)
    if is_weight_for_mass(typed.unit):
        same = Quantity(symbol, typed.value)
        return Understood(typed, f"{typed} equivale a {same}, com g = 9,81\u00a0m/s².")
    return Understood(typed)

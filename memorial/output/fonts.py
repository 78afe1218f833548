"""STIX General, which matplotlib ships, sets the text, the mathematics and the figures."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from fontTools.ttLib import TTFont

FAMILY = "STIXGeneral"
_FILES = {
    "roman": "STIXGeneral.ttf",
    "italic": "STIXGeneralItalic.ttf",
    "bold": "STIXGeneralBol.ttf",
}
STYLES = tuple(_FILES)
_UNKNOWN_WIDTH = 0.9

# STIX lacks most superscript digits, so runs of them are set as raised ordinary digits.
SUPERSCRIPT_RUN = r"([⁻⁰¹²³⁴-⁹]*[⁻⁰⁴-⁹][⁻⁰¹²³⁴-⁹]*)"
LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789")


def font_file(style: str) -> Path:
    spec = find_spec("matplotlib")  # found, not imported: that would take half a second
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / _FILES[style]


@cache
def _widths(style: str) -> dict[str, float]:
    with TTFont(font_file(style), lazy=True) as font:
        metrics, em = font["hmtx"], font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def text_width(text: str, style: str = "roman") -> float:
    """In ems, without kerning."""
    widths = _widths(style)
    return sum(widths.get(character, _UNKNOWN_WIDTH) for character in text)

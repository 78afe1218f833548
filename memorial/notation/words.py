"""Portuguese words: matching them as people type them, and joining them in sentences."""

import re
import unicodedata
from collections.abc import Iterable


def fold(text: str) -> str:
    """The text without case or accents, with runs of spaces and hyphens as one underscore."""
    bare = unicodedata.normalize("NFKD", text.strip().casefold())
    if not bare.isascii():
        bare = "".join(letter for letter in bare if not unicodedata.combining(letter))
    return re.sub(r"[\s_\-–]+", "_", bare)


def listing(items: Iterable[str], conjunction: str = "e") -> str:
    """As in "a, b e c"."""
    *first, last = list(items) or [""]
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def counted(count: int, singular: str, plural: str) -> str:
    number = f"{count:,}".replace(",", ".")
    return f"{number} {singular if count == 1 else plural}"


def shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "…"


def lower_first(text: str) -> str:
    return text[:1].lower() + text[1:]


def upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]

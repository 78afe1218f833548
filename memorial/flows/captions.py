"""The year of a grid of days, from the lines above it."""

import re
from collections.abc import Sequence

_YEAR = r"(?<![0-9.,/-])((?:18|19|20)[0-9]{2})(?![0-9]|[.,][0-9])"
_SAID = re.compile(rf"(?i)\b(?:ano|year)\b[^0-9]{{0,20}}{_YEAR}|^{_YEAR}(?:[-/][0-9]{{2,4}})?$")
# Numbers that only look like the year.
_OTHER = re.compile(
    r"(?i)(?:[aá]rea|bacia|altitude|cota|c[oó]digo|km.?\))[^0-9]{0,30}[0-9][0-9.,]*"
    r"|[0-9][0-9.,]* ?(?:km|m\b)|[0-9]{1,2}/[0-9]{1,2}/[0-9]{4}|[0-9]{4}-[0-9]{2}-[0-9]{2}"
)


def year_in(lines: Sequence[str]) -> int | None:
    """The nearest that is called the year or stands alone; or else the only one named."""
    for line in reversed(lines):
        if said := _SAID.search(line):
            return int(said[1] or said[2])
    named = {year for line in lines for year in re.findall(_YEAR, _OTHER.sub(" ", line))}
    nearest = set(re.findall(_YEAR, _OTHER.sub(" ", lines[-1]))) if lines else named
    return next((int(years.pop()) for years in (named, nearest) if len(years) == 1), None)

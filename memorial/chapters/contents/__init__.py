"""The report's contents in the order of reading, which follows the water.

Each entry is a function, with the section that turns it on.
"""

from memorial.chapters.contents import (
    dam,
    generation,
    headworks,
    money,
    powerhouse,
    river,
    structures,
    waterway,
)
from memorial.chapters.runner import Plan

_PARTS = river, headworks, dam, waterway, structures, powerhouse, generation, money
CONTENTS = [entry for part in _PARTS for entry in part.ENTRIES]
PLAN = Plan(CONTENTS)

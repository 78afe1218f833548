"""What holds the penstock."""

from memorial.chapters.foundations import anchors, supports
from memorial.chapters.pipes import calibration, wall
from memorial.chapters.runner import Entry

ENTRIES: list[Entry] = [
    ("conduto", wall.write_penstock),
    ("apoios", supports.write),
    ("ancoragem", anchors.write),
    ("afericao", calibration.write),
]

"""The dam, the diversion and the works that take the water."""

from memorial.chapters.runner import Entry

ENTRIES: list[Entry] = []

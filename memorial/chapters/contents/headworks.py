"""The flood, and the works that pass it."""

from memorial.chapters.runner import Entry

ENTRIES: list[Entry] = []

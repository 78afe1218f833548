"""A project from the bytes that the page holds, which need not be those on disk."""

from pathlib import Path

from memorial.files import once, reading_once
from memorial.project.loading import load
from memorial.project.schema import Project


def load_draft(path: Path, content: bytes) -> Project:
    with reading_once():
        once(path, lambda: content)
        return load(path)

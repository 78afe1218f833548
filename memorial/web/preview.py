"""The live memorial, in the order that it is wanted: findings, then chapters, then figures."""

from collections.abc import Callable, Collection
from contextvars import Context, copy_context
from itertools import count
from pathlib import Path
from typing import Any, TypeVar

from markupsafe import Markup

from memorial.chapters.assembly import calculate
from memorial.document.figures import Figure
from memorial.document.report import Document
from memorial.files import digest, reading_once
from memorial.output import colours, drawing
from memorial.output.html import render_parts
from memorial.output.links import Links
from memorial.project.walk import named_files
from memorial.web.findings import default_fields, findings
from memorial.web.folder import Folder, Stamp, stamp
from memorial.web.loading import load_draft

K = TypeVar("K")
T = TypeVar("T")
_MOST_DOCUMENTS = 4  # one for each page that is open
_MOST_FIGURES = 200
_MOST_REUSES = 200  # of one reading, so that what is remembered with it cannot pile up


def _keep(kept: dict[K, T], key: K, value: T, most: int) -> None:
    kept.pop(key, None)
    kept[key] = value
    if len(kept) > most:
        del kept[next(iter(kept))]


class _Readings:
    """Flow files are read once for many edits, and again when one of them changes."""

    def __init__(self) -> None:
        self._context = Context()
        self._stamps: dict[Path, Stamp] | None = None
        self._uses = 0

    def run(self, files: list[Path], job: Callable[[], T]) -> T:
        stamps = {path: stamp(path) for path in files}
        self._uses += 1
        if stamps != self._stamps or self._uses % _MOST_REUSES == 0:
            with reading_once():
                self._context = copy_context()  # in which the reading never ends
            self._stamps = stamps
        return self._context.run(job)


class Preview:
    """`findings` and `parts` are for one thread, and `figure` for one other."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._readings = _Readings()
        self._numbers = count(1)
        self._documents: dict[int, tuple[Document, Links]] = {}
        self._figures: dict[str, Figure] = {}

    def findings(self, path: Path, text: str) -> dict[str, Any]:
        """With the `number` by which to ask for the rest. Raises InputError."""
        project = load_draft(path, self._folder.content(path, text))
        files = [file.path for file in named_files(project)]
        self._folder.check(files)
        document = self._readings.run(files, lambda: calculate(project))
        links, number = Links(document, default_fields(project)), next(self._numbers)
        _keep(self._documents, number, (document, links), _MOST_DOCUMENTS)
        return findings(document, links, project) | {"number": number}

    def _placeholder(self, figure: Figure) -> Markup:
        name = digest(drawing.pickled(figure))[:24]
        _keep(self._figures, name, figure, _MOST_FIGURES)
        box = Markup('<div class="drawing" data-figure="{}" style="min-height: {:.2f}cm"></div>')
        return box.format(name, figure.height_cm)

    def parts(self, number: int, known: Collection[str] = ()) -> dict[str, Any] | None:
        """The HTML of each part whose version the page lacks. None if it was superseded."""
        if number not in self._documents:
            return None
        document, links = self._documents[number]
        parts = []
        for name, html in render_parts(document, links, self._placeholder).items():
            version = digest(html.encode())[:24]
            parts.append({"id": name, "version": version, "html": "" if version in known else html})
        brand = document.cover.colour
        shades = {"brand": brand, "accent": colours.legible(brand), "tint": colours.tint(brand)}
        results = [[id, record.description] for id, record in document.records.items()]
        return {"parts": parts, "colours": shades, "results": results}

    def figure(self, name: str) -> str | None:
        figure = self._figures.get(name)
        return drawing.order(figure)() if figure else None

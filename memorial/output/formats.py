"""Writing the document in the formats asked for."""

import os
from collections.abc import Iterable
from datetime import datetime
from importlib import import_module
from pathlib import Path

from memorial.document.issue import issued
from memorial.document.report import Document
from memorial.errors import InputError, Problem
from memorial.files import replace_files
from memorial.notation.words import listing

# Each format's module and function. They are imported on use, because some are slow to load.
_RENDERERS = {
    "pdf": ("pdf", "render_pdf"),
    "html": ("html", "render_html"),
    "docx": ("word", "render_docx"),
    "xlsx": ("workbook", "render_xlsx"),
    "json": ("results", "render_json"),
}
FORMATS = tuple(_RENDERERS)
NO_DATE = datetime(2000, 1, 1)  # for the files' own dates: the same inputs must give the same bytes
_FROM_TEMPLATES = ("pdf", "html")
_ON_PAPER = ("pdf", "html", "docx")


def known_formats(formats: str | Iterable[str]) -> list[str]:
    """From "pdf,json" or a list of names."""
    names = formats.replace(",", " ").split() if isinstance(formats, str) else list(formats)
    wanted = list(dict.fromkeys(name.lower().lstrip(".") for name in names))
    for name in wanted or [""]:
        if name not in _RENDERERS:
            raise InputError(
                Problem(f"o formato “{name}” não existe. Use {listing(FORMATS, 'ou')}.")
            )
    return wanted


def _render(document: Document, format: str, templates: Path | None) -> bytes:
    module, function = _RENDERERS[format]
    renderer = getattr(import_module(f"memorial.output.{module}"), function)
    options = {"templates": templates} if format in _FROM_TEMPLATES else {}
    content: str | bytes = renderer(
        issued(document) if format in _ON_PAPER else document, **options
    )
    return content.encode() if isinstance(content, str) else content


def render(
    document: Document, folder: Path, formats: str | Iterable[str], templates: Path | None = None
) -> dict[Path, bytes]:
    """The content of `<name>.<format>` for each format."""
    paths = {format: folder / f"{document.name}.{format}" for format in known_formats(formats)}
    inputs = {
        os.path.realpath(path) for path in (document.project_file, *document.named_files.values())
    }
    for path in paths.values():
        if os.path.realpath(path) in inputs:
            message = "a saída apagaria este arquivo, que o projeto usa. Escolha outra pasta."
            raise InputError(Problem(message, str(path)))
    return {path: _render(document, format, templates) for format, path in paths.items()}


def write(
    document: Document,
    folder: str | Path = "out",
    formats: str | Iterable[str] = "pdf",
    templates: str | Path | None = None,
) -> list[Path]:
    """Write `<name>.<format>` for each format. If anything fails, earlier files stay whole.

    `templates` is a folder whose templates and styles override the program's.
    """
    contents = render(document, Path(folder), formats, Path(templates) if templates else None)
    replace_files(contents)
    return list(contents)

"""Writing the document in the formats asked for."""

from collections.abc import Iterable
from importlib import import_module
from pathlib import Path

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


def _render(document: Document, format: str) -> bytes:
    module, function = _RENDERERS[format]
    content: str | bytes = getattr(import_module(f"memorial.output.{module}"), function)(document)
    return content.encode() if isinstance(content, str) else content


def write(
    document: Document, folder: str | Path = "out", formats: str | Iterable[str] = "pdf"
) -> list[Path]:
    """Write `<name>.<format>` for each format. If anything fails, earlier files stay whole."""
    contents = {
        Path(folder) / f"{document.name}.{format}": _render(document, format)
        for format in known_formats(formats)
    }
    replace_files(contents)
    return list(contents)

"""The document as a PDF, through WeasyPrint."""

import contextlib
import gc
import io
from pathlib import Path
from types import ModuleType
from typing import Any

from memorial.document.report import Document
from memorial.errors import InputError, Problem
from memorial.output import fonts
from memorial.output.html import render_html

_NO_PANGO = """\
para gerar PDF falta a biblioteca Pango. Instale-a:
  Debian e Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS: brew install pango
  Windows: instale o MSYS2 e, nele, pacman -S mingw-w64-x86_64-pango
Enquanto isso, memorial calcular e memorial gerar --formato html funcionam."""


def load_weasyprint() -> ModuleType:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints its own advice, in English
            import weasyprint
    except OSError as error:
        raise InputError(Problem(_NO_PANGO)) from error
    module: ModuleType = weasyprint
    return module


def _fetcher(allowed: set[str]) -> Any:
    """WeasyPrint's own fetcher would open any file or address that the HTML names."""
    from weasyprint.urls import URLFetcher

    class AllowListFetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in allowed and not url.startswith("data:"):
                raise ValueError(f"not on the allow-list: {url}")
            return super().fetch(url, headers)

    return AllowListFetcher()


def print_html(document: Document) -> str:
    return render_html(document, Path.as_uri)


def html_to_pdf(html: str) -> bytes:
    weasyprint = load_weasyprint()
    fetcher = _fetcher({fonts.font_file(style).as_uri() for style in fonts.STYLES})
    collecting = gc.isenabled()
    gc.disable()  # layout makes millions of objects and frees few
    try:
        pdf: bytes = weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf()
    finally:
        if collecting:
            gc.enable()
    return pdf


def render_pdf(document: Document) -> bytes:
    load_weasyprint()  # fail before drawing the figures
    return html_to_pdf(print_html(document))

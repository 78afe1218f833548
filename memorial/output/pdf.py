"""The document as a PDF/A-3b that carries its inputs and results, through WeasyPrint."""

import contextlib
import gc
import io
import logging
import os
import re
import sys
from collections.abc import Iterator, Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any

from memorial.document.report import Document
from memorial.errors import InputError, Problem
from memorial.files import portable_name, unused_name
from memorial.notation.words import listing
from memorial.output import fonts
from memorial.output.formats import NO_DATE
from memorial.output.html import Drawing, as_image, render_html
from memorial.output.pango import folder_for_fonts, load_weasyprint
from memorial.output.results import RESULTS_ATTACHMENT, render_json

_BASE = "file:///modelos/"  # never opened: it lets the fetcher see, and report, relative addresses
Drawings = Mapping[str, Drawing]  # by address
_VARIANT = "pdf/a-3b"
_EPOCH = "SOURCE_DATE_EPOCH"
_STAND_IN = "□"
_MOST_NAMED = 10


def _fetcher(refused: list[str], drawings: Drawings) -> Any:
    """WeasyPrint's own fetcher would open any file or address that the HTML names."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    allowed = {fonts.font_file(style).as_uri() for style in fonts.STYLES}

    class AllowListFetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in drawings:
                svg = as_image(drawings[url]())
                return URLFetcherResponse(url, svg, {"Content-Type": "image/svg+xml"})
            if url not in allowed and not url.startswith("data:"):
                refused.append(url.removeprefix(_BASE))
                raise ValueError(f"not on the allow-list: {url}")
            return super().fetch(url, headers)

    return AllowListFetcher()


def _attachments(document: Document) -> list[Any]:
    """Under plain names, which any viewer can save. The results record the true ones."""
    files = {RESULTS_ATTACHMENT: (render_json(document), "Resultados do cálculo", "Data")}
    for name, content in document.sources.items():
        plain = portable_name(name.rpartition("/")[2])
        files[unused_name(plain, files)] = content, f"Dados: {plain}", "Source"
    attachment = load_weasyprint().Attachment
    return [
        attachment(
            file_obj=io.BytesIO(content),
            name=name,
            description=description,
            relationship=relationship,
            created=NO_DATE,
            modified=NO_DATE,
        )
        for name, (content, description, relationship) in sorted(files.items())
    ]


def _list_attachments_once(document: Any, pdf: Any) -> None:
    """WeasyPrint 70 puts each one twice among the associated files."""
    if "AF" in pdf.catalog:
        pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])


@contextlib.contextmanager
def _printing() -> Iterator[None]:
    collecting, dated = gc.isenabled(), _EPOCH in os.environ
    gc.disable()  # layout makes millions of objects and frees few
    os.environ.setdefault(_EPOCH, "0")  # or fontTools would stamp the time on the fonts
    try:
        yield
    finally:
        if not dated:
            del os.environ[_EPOCH]
        if collecting:
            gc.enable()


def print_html(document: Document, templates: Path | None = None) -> str:
    return render_html(document, templates, printing=True)


def html_to_pdf(
    html: str,
    attachments: list[Any] | None = None,
    refused: list[str] | None = None,
    drawings: Drawings | None = None,
) -> bytes:
    """Addresses that are not on the allow-list are skipped, and added to `refused`."""
    weasyprint = load_weasyprint()
    fetcher = _fetcher([] if refused is None else refused, drawings or {})
    with _printing(), folder_for_fonts():
        pdf: bytes = weasyprint.HTML(string=html, base_url=_BASE, url_fetcher=fetcher).write_pdf(
            pdf_variant=_VARIANT, attachments=attachments, finisher=_list_attachments_once
        )
        if sys.platform == "win32":
            gc.collect()  # closes the fonts, whose folder cannot be removed while they are open
    return pdf


class _MissingGlyphs(logging.Handler):
    """WeasyPrint logs each character that no font has, and prints a glyph that PDF/A forbids."""

    def __init__(self) -> None:
        super().__init__()
        self.characters: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if found := re.search(r"\.notdef.*\(U\+([0-9A-F]+)\)", record.getMessage(), re.DOTALL):
            self.characters.add(chr(int(found[1], 16)))


def _printed(document: Document, html: str, drawings: Drawings) -> tuple[bytes, set[str]]:
    """The PDF, and the characters that it could not draw."""
    refused: list[str] = []
    missing, logger = _MissingGlyphs(), logging.getLogger("weasyprint")
    logger.addHandler(missing)
    try:
        pdf = html_to_pdf(html, _attachments(document), refused, drawings)
    finally:
        logger.removeHandler(missing)
    for svg in drawings.values():
        svg()  # WeasyPrint would have skipped one that failed; this raises its fault
    if refused:
        message = (
            f"um modelo pede “{refused[0][:80]}”, mas o PDF não busca arquivos nem endereços. "
            'Ponha o arquivo na pasta de modelos e use {{ embed("nome") }}.'
        )
        raise InputError(Problem(message))
    return pdf, missing.characters


def render_pdf(document: Document, templates: Path | None = None) -> bytes:
    drawings: dict[str, Drawing] = {}

    def address_of(svg: Drawing) -> str:
        """A drawing is waited for only when WeasyPrint asks for it, after reading the page."""
        address = f"{_BASE}desenho-{len(drawings)}.svg"
        drawings[address] = cache(svg)
        return address

    html = render_html(document, templates, printing=True, address_of=address_of)
    pdf, missing = _printed(document, html, drawings)
    if not missing:
        return pdf
    names = listing(f"“{each}” (U+{ord(each):04X})" for each in sorted(missing)[:_MOST_NAMED])
    document.output_warnings.append(
        f"nenhuma fonte instalada tem {names}{', entre outros' * (len(missing) > _MOST_NAMED)}. "
        f"No PDF, saiu {_STAND_IN} no lugar. Troque o caractere ou instale uma fonte que o tenha."
    )
    swap = dict.fromkeys(map(ord, missing), _STAND_IN)
    mended = {at: partial(str.translate, svg(), swap) for at, svg in drawings.items()}
    return _printed(document, html.translate(swap), mended)[0]

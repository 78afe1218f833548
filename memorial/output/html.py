"""The document as one HTML page, which is also what the PDF is made from."""

import re
from collections.abc import Callable
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from markupsafe import Markup, escape

from memorial.document.figures import Figure
from memorial.document.prose import Numbered, Part, Prose, Strong
from memorial.document.report import Document
from memorial.document.tables import verdict
from memorial.notation import markup
from memorial.notation.bibliography import Source
from memorial.notation.quantity import Symbol
from memorial.output import colours, drawing, fonts
from memorial.output.equations import equation_svg
from memorial.output.front_pages import contents_scale, lists_sections, summary_fit
from memorial.output.links import Links
from memorial.output.margin import Margin
from memorial.output.table_layout import lay_out, packed
from memorial.output.templates import Filters, data_address, environment_with, fill_templates

Drawing = Callable[[], str]  # gives the SVG, and may have to wait for it

_SUPERSCRIPTS = re.compile(fonts.SUPERSCRIPT_RUN)
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# A line may break after a slash, but not in "3,1 m/s" or "(R$/MWh)".
_UNIT_WITH_SLASH = (
    r"(?<!\S)\(?(?:[−\d.,]+\u00a0)?(?:R\$|[^\W\d][^\s/<>&]{0,3})/(?!\d)[^\s<>&]{1,12}(?!\S)"
)
_MONTH = re.compile(r"\b[a-z]{3}/\d{4}\b")
# Nor in "jan/1991", nor before the pronoun of "substitua-o".
_UNBROKEN = re.compile(rf"{_UNIT_WITH_SLASH}|{_MONTH.pattern}|\b\w{{2,20}}-[oa]s?(?![\w-])")


@lru_cache(maxsize=16384)
def _text(text: str) -> str:
    html = _UNBROKEN.sub(r'<span class="unit">\g<0></span>', str(escape(text)))
    return _SUPERSCRIPTS.sub(lambda run: f"<sup>{run[0].translate(fonts.LOWERED)}</sup>", html)


def _part(part: Part) -> str:
    if isinstance(part, Symbol):
        subscript = f"<sub>{escape(part.subscript)}</sub>" if part.subscript else ""
        return f"<i>{escape(part.letters)}</i>{subscript}"
    if isinstance(part, Numbered):
        return f'<a href="#{part.anchor}">{part.label}</a>'
    if isinstance(part, Strong):
        return f"<b>{_text(part.text)}</b>"
    return _text(part.label if isinstance(part, Source) else part)


def _prose(text: Prose | str) -> Markup:
    if isinstance(text, str) and _MONTH.fullmatch(text):
        return Markup(text)  # a table has hundreds, in a column that is wide enough
    return Markup("".join(map(_part, text.parts)) if isinstance(text, Prose) else _text(text))


@lru_cache(maxsize=4096)  # an edit leaves most equations as they were
def _equation(members: tuple[markup.Markup, ...]) -> str:
    return equation_svg(list(members))


def _embedded(font: Path) -> str:
    return data_address(font.read_bytes(), "font/ttf")


def as_image(svg: str) -> bytes:
    """An image that is not well-formed XML would vanish in silence."""
    return _NOT_XML.sub("", svg).encode()


def _image_address(svg: Drawing) -> str:
    return data_address(as_image(svg()), "image/svg+xml")


def _filters(shown: Callable[[Drawing], Markup]) -> Filters:
    return {
        "prose": _prose,
        "symbol": lambda symbol: Markup(_part(symbol)),
        "kind": lambda block: type(block).__name__,
        "equation": lambda step: shown(partial(_equation, tuple(step.members()))),
        "figure": lambda block: shown(drawing.order(block)),
        "address": lambda image: data_address(image.content, image.media_type),
        "lay_out": lay_out,
        "packed": lambda row, table: (0, ""),
        "contents_scale": contents_scale,
        "lists_sections": lists_sections,
        "summary_fit": summary_fit,
        "verdict": verdict,
        "legible": colours.legible,
        "tint": colours.tint,
    }


def render_html(
    document: Document,
    templates: Path | None = None,
    *,
    printing: bool = False,
    address_of: Callable[[Drawing], str] = _image_address,
) -> str:
    """For a browser the fonts are embedded, so that the page stands alone.

    For `printing`, drawings are images. WeasyPrint still sets their text as text, and is a tenth
    quicker for not matching the style sheet against every element in them.
    """
    filters = _filters(lambda svg: Markup(f'<img src="{address_of(svg)}">' if printing else svg()))
    if printing and not templates:  # a firm's styles may change the font, whose widths it relies on
        filters["packed"] = packed
    font_address = Path.as_uri if printing else _embedded
    values = {
        "document": document,
        "margin": Margin(document),
        "links": None if printing else Links(document),
        "fonts": {style: font_address(fonts.font_file(style)) for style in fonts.STYLES},
    }
    return fill_templates(templates, filters, values)


def render_parts(
    document: Document, links: Links, figure: Callable[[Figure], Markup]
) -> dict[str, str]:
    """The contents, the cover and each chapter, by name, for a page that replaces them singly."""
    filters = _filters(lambda svg: Markup(svg())) | {"figure": figure}
    values = {"document": document, "margin": Margin(document), "links": links}
    environment = environment_with({}, filters, values)
    macros: Any = environment.get_template("blocks.html").module
    return {
        "contents": environment.get_template("contents.html").render(),
        "cover": environment.get_template("cover.html").render(cover=document.cover),
        **{each.anchor: str(macros.chapter(each)) for each in document.printed_chapters},
    }

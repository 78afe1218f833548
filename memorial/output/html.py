"""The document as one HTML page, which is also what the PDF is made from."""

import pickle
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

from markupsafe import Markup, escape

from memorial.document.figures import Figure
from memorial.document.prose import Numbered, Part, Prose, Strong
from memorial.document.report import Document
from memorial.document.tables import verdict
from memorial.files import digest
from memorial.notation.bibliography import Source
from memorial.notation.quantity import Symbol
from memorial.output import colours, fonts
from memorial.output.equations import equation_svg
from memorial.output.margin import Margin
from memorial.output.table_layout import lay_out
from memorial.output.templates import data_address, fill_templates

_SUPERSCRIPTS = re.compile(fonts.SUPERSCRIPT_RUN)
_MOST_DRAWN = 200
_drawn: dict[str, Markup] = {}


def _text(text: str) -> str:
    return _SUPERSCRIPTS.sub(
        lambda run: f"<sup>{run[0].translate(fonts.LOWERED)}</sup>", escape(text)
    )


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
    return Markup("".join(map(_part, text.parts)) if isinstance(text, Prose) else _text(text))


def _figure(figure: Figure) -> Markup:
    from memorial.output.figures import figure_svg  # loads matplotlib

    # While watching, most saves leave most figures as they were.
    key = digest(pickle.dumps(replace(figure, note=Prose())))
    if key not in _drawn:
        if len(_drawn) >= _MOST_DRAWN:
            del _drawn[next(iter(_drawn))]
        _drawn[key] = Markup(figure_svg(figure))
    return _drawn[key]


def _embedded(font: Path) -> str:
    return data_address(font.read_bytes(), "font/ttf")


def _as_image(svg: str) -> Markup:
    try:
        ElementTree.fromstring(svg)
    except ElementTree.ParseError:  # as with a control character: an image would vanish in silence
        return Markup(svg)
    return Markup(f'<img src="{data_address(svg.encode(), "image/svg+xml")}">')


def render_html(
    document: Document, templates: Path | None = None, *, printing: bool = False
) -> str:
    """For a browser the fonts are embedded, so that the page stands alone.

    For `printing`, drawings are images. WeasyPrint still sets their text as text, and is a tenth
    quicker for not matching the style sheet against every element in them.
    """
    font_address = Path.as_uri if printing else _embedded
    drawing: Callable[[str], Markup] = _as_image if printing else Markup
    filters: dict[str, Callable[..., object]] = {
        "prose": _prose,
        "kind": lambda block: type(block).__name__,
        "equation": lambda step: drawing(equation_svg(step.members())),
        "figure": lambda figure: drawing(_figure(figure)),
        "address": lambda image: data_address(image.content, image.media_type),
        "lay_out": lay_out,
        "verdict": verdict,
        "legible": colours.legible,
        "tint": colours.tint,
    }
    values = {
        "document": document,
        "margin": Margin(document),
        "fonts": {style: font_address(fonts.font_file(style)) for style in fonts.STYLES},
    }
    return fill_templates(templates, filters, values)

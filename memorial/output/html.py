"""The document as one HTML page, which is also what the PDF is made from."""

import base64
import re
from collections.abc import Callable
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from memorial.document.figures import Figure
from memorial.document.prose import Numbered, Part, Prose, Strong
from memorial.document.report import Document
from memorial.document.tables import verdict
from memorial.notation.bibliography import Source
from memorial.notation.quantity import Symbol
from memorial.output import fonts
from memorial.output.equations import equation_svg
from memorial.output.table_layout import lay_out
from memorial.resources import STYLES, TEMPLATES

_SUPERSCRIPTS = re.compile(fonts.SUPERSCRIPT_RUN)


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

    return Markup(figure_svg(figure))


def _embedded(font: Path) -> str:
    return "data:font/ttf;base64," + base64.b64encode(font.read_bytes()).decode()


def render_html(document: Document, font_address: Callable[[Path], str] = _embedded) -> str:
    """By default the fonts are embedded, so that the page stands alone."""
    environment = Environment(
        loader=FileSystemLoader([TEMPLATES, STYLES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "prose": _prose,
        "kind": lambda block: type(block).__name__,
        "equation": lambda step: Markup(equation_svg(step.members())),
        "figure": _figure,
        "lay_out": lay_out,
        "verdict": verdict,
    }
    addresses = {style: font_address(fonts.font_file(style)) for style in fonts.STYLES}
    return environment.get_template("memorial.html").render(document=document, fonts=addresses)

"""Equations as Office Math (OMML), which Word and LibreOffice both edit."""

from memorial.notation.markup import Fence, Fraction, Markup, Root, Row, Script, Text
from memorial.output.equations import LINE_WIDTH, broken_lines
from memorial.output.word.styles import BOLD, ITALIC
from memorial.output.word.xml import NOTHING, Xml, concat, element, m, properties, w

MATH_FONT = "Cambria Math"
# Cambria Math is wider than the PDF's font, and LibreOffice sets every equation in 12 points.
_WIDTH = 0.92 * LINE_WIDTH
_FONT = w("rFonts", ascii=MATH_FONT, hAnsi=MATH_FONT)
_BLANK = "\u200b"


def _text(text: Text) -> Xml:
    """Only letters and operators are left to the editor. It would put a space after a decimal
    comma, and LibreOffice reads "Re" and "%" as its own commands."""
    content = "; " if text.text == ";" else text.text
    letter = text.style == "italic" and len(content) == 1
    literal = not letter and (text.style != "operator" or content in ("; ", "/"))
    look = {"bold": BOLD, "italic": ITALIC}.get(text.style, NOTHING) if literal else NOTHING
    return m(
        "r",
        m("rPr", m("nor")) if literal else NOTHING,
        properties("rPr", [_FONT, look]),
        element("m:t", content, **{"xml:space": "preserve"}),
    )


def _omml(markup: Markup) -> Xml:
    match markup:
        case Text():
            return _text(markup)
        case Row(items):
            return concat(map(_omml, items))
        case Fraction(numerator, denominator):
            return m("f", m("num", _centred(numerator)), m("den", _centred(denominator)))
        case Root(body, degree):
            hidden = NOTHING if degree else m("radPr", m("degHide", val=1))
            index = m("deg", _text(Text(degree))) if degree else m("deg")
            return m("rad", hidden, index, m("e", _omml(body)))
        case Script(base, sub, sup):
            scripts = [m(name, _omml(each)) for name, each in (("sub", sub), ("sup", sup)) if each]
            tag = "s" + "Sub" * bool(sub) + "Sup" * bool(sup)
            return m(tag, m("e", _omml(base)), *scripts) if scripts else _omml(base)
        case Fence(body, marks):
            ends = m("dPr", m("begChr", val=marks[0]), m("endChr", val=marks[1]))
            return m("d", ends, m("e", _omml(body)))


def _centred(markup: Markup) -> Xml:
    """LibreOffice sets flush left a numerator or a denominator that starts with literal text."""
    return concat([_text(Text(_BLANK, "italic")), _omml(markup)])


def equation_lines(members: list[Markup]) -> list[Row]:
    return broken_lines(members, _WIDTH)


def display(line: Row) -> Xml:
    """A line that starts with an operator gets a blank before it, or LibreOffice shows "¿"."""
    first = line.items[0]
    lead = _text(Text(_BLANK)) if isinstance(first, Text) and first.style == "operator" else NOTHING
    return m("oMathPara", m("oMathParaPr", m("jc", val="left")), m("oMath", lead, _omml(line)))

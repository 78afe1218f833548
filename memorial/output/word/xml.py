"""WordprocessingML by composition. Plain strings are always escaped, so users' words stay words.

Word refuses a file whose properties are out of the schema's order, so `properties` sorts them.
"""

import re
from collections.abc import Iterable
from html import escape

_NAMESPACES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
    "r": "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
    "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
    "pic": "http://schemas.openxmlformats.org/drawingml/2006/picture",
    "v": "urn:schemas-microsoft-com:vml",
    "o": "urn:schemas-microsoft-com:office:office",
}
# ECMA-376 part 1, section 17, for the properties that are used here.
_ORDERS = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr shd tabs spacing ind "
    "jc outlineLvl rPr",
    "rPr": "rStyle rFonts b i noProof color sz vertAlign lang",
    "tcPr": "tcW gridSpan vMerge tcBorders shd tcMar vAlign",
}
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Xml(str):
    """Text that is markup already."""


NOTHING = Xml()


def legal(text: str) -> str:
    return _NOT_XML.sub("\ufffd", text)


def concat(children: Iterable[str]) -> Xml:
    return Xml("".join(c if isinstance(c, Xml) else escape(legal(c)) for c in children))


def element(tag: str, /, *children: str, **attributes: object) -> Xml:
    listed = "".join(f' {key}="{escape(legal(str(value)))}"' for key, value in attributes.items())
    return Xml(f"<{tag}{listed}>{concat(children)}</{tag}>" if children else f"<{tag}{listed}/>")


def w(tag: str, /, *children: str, **attributes: object) -> Xml:
    return element(f"w:{tag}", *children, **{f"w:{k}": v for k, v in attributes.items()})


def m(tag: str, /, *children: str, **attributes: object) -> Xml:
    return element(f"m:{tag}", *children, **{f"m:{k}": v for k, v in attributes.items()})


def properties(tag: str, items: Iterable[Xml]) -> Xml:
    """In the schema's order. Of two of one kind, the later one stays."""
    by_name = {re.split(r"[ />]", item[3:], maxsplit=1)[0]: item for item in items if item}
    order = _ORDERS[tag].split()
    return w(tag, *map(by_name.__getitem__, sorted(by_name, key=order.index))) if by_name else Xml()


def part(tag: str, *children: str) -> bytes:
    """A whole XML file."""
    root = element(f"w:{tag}", *children, **{f"xmlns:{k}": v for k, v in _NAMESPACES.items()})
    return f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{root}'.encode()


def twips(points: float) -> int:
    return round(20 * points)


def size(points: float) -> Xml:
    return w("sz", val=round(2 * points))


def paragraph(style: str, *content: Xml, also: Iterable[Xml] = ()) -> Xml:
    return w("p", properties("pPr", [w("pStyle", val=style), *also]), *content)

"""WeasyPrint's fonts, with a memory of the text that was measured and shaped in them.

WeasyPrint hands each piece of text to Pango twice, to break the line and to paint it, and each
letter of a drawing is a piece. Most pieces recur, in one report and from one save to the next.
It has no hook for this, so three of its inner functions are wrapped. The bytes of the PDF do not
change, and documents with other fonts than these are left alone.
"""

from collections.abc import Callable, Hashable
from copy import copy
from operator import itemgetter
from typing import Any

import weasyprint
from weasyprint.text.fonts import FontConfiguration

# Any other release prints without the memory. To add one, see docs/architecture.md.
CHECKED_RELEASES = ("70.0",)
MOST_PIECES = 20_000  # adopted: twice what the complete plant needs

# All that WeasyPrint reads from a style to set text. The last two are not hashable as they come.
_PLAIN_PROPERTIES = (
    *("font_size", "font_style", "font_weight", "font_stretch", "font_kerning"),
    *("font_feature_settings", "font_variation_settings", "font_language_override"),
    *("font_variant_alternates", "font_variant_caps", "font_variant_east_asian"),
    *("font_variant_ligatures", "font_variant_numeric", "font_variant_position"),
    *("hyphens", "hyphenate_character", "hyphenate_limit_chars", "hyphenate_limit_zone"),
    *("letter_spacing", "word_spacing", "tab_size", "white_space", "word_break", "overflow_wrap"),
    *("direction", "lang"),
)
PROPERTIES = (*_PLAIN_PROPERTIES, "font_family", "text_decoration_line")
_read_plain = itemgetter(*_PLAIN_PROPERTIES)


def _look(style: Any) -> Hashable:
    return _read_plain(style), tuple(style["font_family"]), frozenset(style["text_decoration_line"])


class Fonts(FontConfiguration):  # type: ignore[misc]
    """Serves any number of documents, one after another, that declare the same font faces."""

    def __init__(self) -> None:
        super().__init__()
        self.declared: list[str] = []  # by the present document
        self._pieces: dict[Hashable, Any] = {}
        self._earlier_pieces: dict[Hashable, Any] = {}

    def add_font_face(self, rule_descriptors: Any, *others: Any, **options: Any) -> None:
        self.declared.append(str(rule_descriptors))
        self._pieces.clear()  # a drawing may bring a face after some text was set without it
        super().add_font_face(rule_descriptors, *others, **options)

    def start_document(self) -> None:
        """Only the last document's text is kept, so that a day of saves does not pile up."""
        self.declared, self._earlier_pieces, self._pieces = [], self._pieces, {}

    def recall(self, key: Hashable, make: Callable[[], Any]) -> Any:
        piece = self._pieces.get(key)
        if piece is None:
            piece = self._earlier_pieces.pop(key, None) or make()
            if len(self._pieces) < MOST_PIECES:
                self._pieces[key] = piece
        return piece

    def close(self) -> None:
        """Remove the temporary copies of the fonts now: the command ends without collecting."""
        if hasattr(self, "__del__"):
            self.__del__()


def _wrap_weasyprint() -> None:
    from weasyprint.draw import text as painting
    from weasyprint.layout import inline, preferred
    from weasyprint.text import line_break

    split, shape = line_break.split_first_line, line_break.Layout.reactivate
    paint = painting.draw_first_line

    def split_first_line(text: str, style: Any, context: Any, *room: Any, **options: Any) -> Any:
        def make() -> Any:
            return split(text, style, context, *room, **options)

        if not isinstance(style.font_config, Fonts):
            return make()
        key = "measured", text, _look(style), room, tuple(options.items())
        layout, *measures = style.font_config.recall(key, make)
        return copy(layout), *measures

    def reactivate(layout: Any, style: Any) -> None:
        def make() -> dict[str, Any]:
            shape(layout, style)
            # The style would keep the whole document alive, and the width is this box's own.
            return {k: v for k, v in vars(layout).items() if k not in ("style", "max_width")}

        if not isinstance(style.font_config, Fonts):
            shape(layout, style)
            return
        key = "shaped", layout.text, _look(style), layout.justification_spacing
        vars(layout).update(style.font_config.recall(key, make), style=style)

    def draw_first_line(stream: Any, box: Any, overflow: str, ellipsis: Any, matrix: Any) -> Any:
        if overflow == "ellipsis" or ellipsis != "none":
            shape(box.pango_layout, box.style)  # a copy of its own, which painting cuts short
        return paint(stream, box, overflow, ellipsis, matrix)

    for module in line_break, inline, preferred:
        module.split_first_line = split_first_line
    line_break.Layout.reactivate = reactivate
    painting.draw_first_line = draw_first_line


if weasyprint.VERSION in CHECKED_RELEASES:
    _wrap_weasyprint()

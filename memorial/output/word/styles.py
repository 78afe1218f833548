"""Named styles and numbering that follow styles/memorial.css. Editing one restyles the document."""

from dataclasses import dataclass

from memorial.output.colours import legible, tint
from memorial.output.table_layout import PAGE_WIDTH
from memorial.output.word.xml import NOTHING, Xml, part, properties, size, twips, w

FONT = "Times New Roman"  # on every machine, and as wide as the PDF's STIX
INK, GREY, RULE = "14181D", "4A5562", "9AA5B1"
GREEN, RED = "1F6B42", "A8231B"
CHAPTER_LIST, APPENDIX_LIST, _BULLET_LIST = 1, 2, 3
EQUATION_INDENT = 18
BOX_PADDING = 4

BOLD, ITALIC, KEEP_NEXT = w("b"), w("i"), w("keepNext")
RIGHT = w("jc", val="right")


@dataclass(frozen=True)
class Palette:
    """The firm's colour for rules, a shade of it for text, and a pale one for backgrounds."""

    brand: str
    accent: str
    tint: str

    @classmethod
    def of(cls, brand: str) -> "Palette":
        return cls(*(each[1:].upper() for each in (brand, legible(brand), tint(brand))))

    def revision_bar(self, distance: int = 0) -> Xml:
        """On the right: the left edge of a check's box shows its verdict."""
        return border("right", self.accent, 2.25, distance)


@dataclass(frozen=True)
class Metrics:
    """In points."""

    size: float
    line: float
    before: float = 0
    after: float = 0


# Word finds its built-in styles by these English names, and shows them in the user's language.
PARAGRAPHS = {
    "Normal": ("Normal", Metrics(10.5, 12)),
    "BodyText": ("Body Text", Metrics(10.5, 14.5, 0, 6)),
    "Heading1": ("heading 1", Metrics(15, 18, 20, 9)),
    "Heading2": ("heading 2", Metrics(11.5, 14, 12, 5)),
    "Heading3": ("heading 3", Metrics(11.5, 14, 12, 5)),  # unnumbered, and not in the contents
    "TOCHeading": ("TOC Heading", Metrics(15, 18, 0, 9)),
    "TOC1": ("toc 1", Metrics(10, 13, 3.5)),
    "TOC2": ("toc 2", Metrics(10, 13)),
    "Caption": ("caption", Metrics(9.5, 12, 9, 4)),
    "ListBullet": ("List Bullet", Metrics(10.5, 14.5, 0, 4)),
    "Bibliography": ("Bibliography", Metrics(10.5, 12.5, 0, 8)),
    "Header": ("header", Metrics(8.5, 10)),
    "Footer": ("footer", Metrics(8.5, 10)),
    "Title": ("Title", Metrics(29, 33, 100, 14)),
    "Subtitle": ("Subtitle", Metrics(17, 20, 0, 11)),
    "Empresa": ("Empresa", Metrics(13, 16)),
    "Passo": ("Título da equação", Metrics(9.5, 12, 4, 2)),
    "Equacao": ("Equação", Metrics(10.5, 12, 0, 3)),
    "Nota": ("Nota", Metrics(8.5, 10.5, 2, 6)),
    "Celula": ("Célula", Metrics(9, 8)),
    "Imagem": ("Imagem", Metrics(10.5, 12, 0, 4)),
    "Aviso": ("Aviso", Metrics(10, 13, 8, 8)),
    "Atende": ("Verificação atendida", Metrics(10, 13, 8, 8)),
    "NaoAtende": ("Verificação não atendida", Metrics(10, 13, 8, 8)),
    "Dimensionado": ("Dimensão escolhida", Metrics(10, 13, 8, 8)),
}
_BUILT_IN = list(PARAGRAPHS)[: list(PARAGRAPHS).index("Empresa")]


def colour(code: str) -> Xml:
    return w("color", val=code)


def shading(code: str) -> Xml:
    return w("shd", val="clear", color="auto", fill=code)


def border(side: str, code: str, points: float, space: int = 0) -> Xml:
    return w(side, val="single", sz=round(8 * points), space=space, color=code)


def numbered(list_id: int, level: int = 0) -> Xml:
    return w("numPr", w("ilvl", val=level), w("numId", val=list_id))


def _right_tab(at: float = PAGE_WIDTH, leader: str = "none") -> Xml:
    return w("tab", val="right", leader=leader, pos=twips(at))


def _box(edge: str, fill: str) -> list[Xml]:
    sides = [border(side, fill, 0.5, BOX_PADDING) for side in ("top", "bottom", "right")]
    return [
        w("keepLines"),
        w("pBdr", sides[0], border("left", edge, 3, 7), *sides[1:]),
        shading(fill),
        w("tabs", _right_tab(PAGE_WIDTH - 5)),
        w("ind", left=twips(10), right=twips(5)),
    ]


def _looks(palette: Palette) -> dict[str, tuple[list[Xml], list[Xml]]]:
    """The properties of each style's paragraph, and of its text."""
    accent = palette.accent
    strong, grey, tabbed = [BOLD, colour(accent)], [colour(GREY)], w("tabs", _right_tab())
    ruled = [KEEP_NEXT, w("pBdr", border("bottom", palette.brand, 1, 3))]
    entry = [w("tabs", w("tab", val="left", pos=twips(31)), _right_tab(leader="dot"))]
    return {
        "BodyText": ([w("jc", val="both")], []),
        "Heading1": ([*ruled, numbered(CHAPTER_LIST), w("outlineLvl", val=0)], strong),
        "Heading2": ([KEEP_NEXT, numbered(CHAPTER_LIST, 1), w("outlineLvl", val=1)], strong),
        "Heading3": ([KEEP_NEXT, w("outlineLvl", val=2)], strong),
        "TOCHeading": ([*ruled, w("pageBreakBefore")], strong),
        "TOC1": (entry, [BOLD]),
        "TOC2": (entry, []),
        "Caption": ([KEEP_NEXT, w("keepLines")], []),
        "ListBullet": ([numbered(_BULLET_LIST)], []),
        "Header": ([tabbed, w("pBdr", border("bottom", RULE, 0.5, 4))], grey),
        "Footer": ([tabbed], grey),
        "Title": ([], strong),
        "Subtitle": ([w("pBdr", border("top", accent, 1, 14))], []),
        "Empresa": ([tabbed, w("pBdr", border("top", palette.brand, 5, 11))], strong),
        "Passo": ([KEEP_NEXT, tabbed], [colour(accent)]),
        "Equacao": ([w("ind", left=twips(EQUATION_INDENT))], []),
        "Nota": ([], grey),
        "Imagem": ([w("jc", val="center")], []),
        "Aviso": (_box("C08A00", "FDF6E3"), []),
        "Atende": (_box(GREEN, "EEF6F0"), []),
        "NaoAtende": (_box(RED, "FBECEB"), []),
        "Dimensionado": (_box(GREY, "F2F4F7"), []),
    }


def _paragraph_style(id: str, layout: list[Xml], text: list[Xml]) -> Xml:
    name, metrics = PARAGRAPHS[id]
    spacing = w(
        "spacing",
        before=twips(metrics.before),
        after=twips(metrics.after),
        line=twips(metrics.line),
        lineRule="atLeast",
    )
    kind = {"default": 1} if id == "Normal" else {} if id in _BUILT_IN else {"customStyle": 1}
    return w(
        "style",
        w("name", val=name),
        NOTHING if id == "Normal" else w("basedOn", val="Normal"),
        w("next", val="BodyText") if id.startswith("Heading") else NOTHING,
        w("qFormat"),
        properties("pPr", [spacing, *layout]),
        properties("rPr", [size(metrics.size), *text]),
        type="paragraph",
        styleId=id,
        **kind,
    )


def _table_style(id: str, name: str, borders: list[Xml], *conditions: Xml) -> Xml:
    padding = {"top": 1.7, "left": 4, "bottom": 1.7, "right": 4}
    margins = (w(side, w=twips(points), type="dxa") for side, points in padding.items())
    layout = w("tblStyleRowBandSize", val=1), w("tblBorders", *borders), w("tblCellMar", *margins)
    parts = w("name", val=name), w("tblPr", *layout), *conditions
    return w("style", *parts, type="table", customStyle=1, styleId=id)


def _table_styles(palette: Palette) -> list[Xml]:
    accent = palette.accent
    sides = {"top": 1, "left": 1, "bottom": 1, "right": 1, "insideH": 0.5, "insideV": 0.5}
    head = w("tcPr", w("tcBorders", border("bottom", accent, 0.5)), shading(palette.tint))
    return [
        _table_style("Carimbo", "Carimbo", [border(s, accent, n) for s, n in sides.items()]),
        _table_style(
            "TabelaMemorial",
            "Tabela do memorial",
            [border("top", accent, 0.75), border("bottom", accent, 0.75)],
            w("tblStylePr", head, type="firstRow"),
            w("tblStylePr", w("tcPr", shading("F6F8FA")), type="band2Horz"),
        ),
    ]


def styles_part(palette: Palette) -> bytes:
    font = w("rFonts", ascii=FONT, hAnsi=FONT, eastAsia=FONT, cs=FONT)
    defaults = w(
        "docDefaults",
        w("rPrDefault", properties("rPr", [font, colour(INK), w("lang", val="pt-BR")])),
        w("pPrDefault", properties("pPr", [w("widowControl")])),
    )
    looks = _looks(palette)
    paragraphs = (_paragraph_style(id, *looks.get(id, ([], []))) for id in PARAGRAPHS)
    return part("styles", defaults, *paragraphs, *_table_styles(palette))


def _level(level: int, format: str, text: str, indent: float, style: str = "") -> Xml:
    return w(
        "lvl",
        w("start", val=1),
        w("numFmt", val=format),
        w("pStyle", val=style) if style else NOTHING,
        NOTHING if indent else w("suff", val="space"),
        w("lvlText", val=text),
        w("lvlJc", val="left"),
        w("pPr", w("ind", left=twips(indent), hanging=twips(indent))),
        ilvl=level,
    )


def numbering_part() -> bytes:
    lists = {
        CHAPTER_LIST: [
            _level(0, "decimal", "%1", 27, "Heading1"),
            _level(1, "decimal", "%1.%2", 27, "Heading2"),
        ],
        APPENDIX_LIST: [
            _level(0, "upperLetter", "Apêndice %1 –", 0),
            _level(1, "decimal", "%1.%2", 27),
        ],
        _BULLET_LIST: [_level(0, "bullet", "•", 14, "ListBullet")],
    }
    return part(
        "numbering",
        *(
            w("abstractNum", w("multiLevelType", val="multilevel"), *levels, abstractNumId=id)
            for id, levels in lists.items()
        ),
        *(w("num", w("abstractNumId", val=id), numId=id) for id in lists),
    )

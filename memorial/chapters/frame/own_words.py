"""The engineer's own paragraphs and pictures, placed around the program's chapters."""

import re
from collections.abc import Iterator
from itertools import groupby

from memorial.document.blocks import Block, Bullets, Chapter, Paragraph
from memorial.document.figures import Picture
from memorial.document.images import read_image
from memorial.document.prose import Prose
from memorial.document.report import Document
from memorial.notation import fold
from memorial.project.fields import pick
from memorial.project.sections.document import Passage

_WIDEST_CM, _TALLEST_CM = 16.5, 20.0
_USUAL_HEIGHT_CM = 11.0
_PIXELS_PER_CM = 96 / 2.54
_ITEM = r"[-•*] "
_MOST_APPENDICES = 26  # they are lettered, and the list of changes may need one


def _paragraphs(text: str) -> list[str]:
    """Blank lines part them. In a text that has none, so does a line that ends a sentence."""
    gap = r"\n\n+" if "\n\n" in text else r"(?<=[.:!?])\n"
    return [" ".join(part.split()) for part in re.split(rf"{gap}|\n(?={_ITEM})", text) if part]


def _text_blocks(text: str) -> Iterator[Block]:
    for is_list, parts in groupby(_paragraphs(text), lambda part: bool(re.match(_ITEM, part))):
        if is_list:
            yield Bullets([Prose((part[2:],)) for part in parts], by_engineer=True)
        else:
            yield from (Paragraph(Prose((part,)), by_engineer=True) for part in parts)


def _blocks(passage: Passage) -> list[Block]:
    blocks = list(_text_blocks(passage.texto))
    if passage.imagem:
        image = read_image(passage.imagem.path)
        across, down = image.pixels
        usual = min(across / _PIXELS_PER_CM, _USUAL_HEIGHT_CM * across / down)
        wanted = 100 * passage.largura.value if passage.largura else usual
        width = min(wanted, _WIDEST_CM, _TALLEST_CM * across / down)
        blocks.append(Picture(passage.legenda, image, width))
    return blocks


def chapter_named(name: str, chapters: list[Chapter]) -> str:
    """Its id, from its id or its title. Raises ValueError, which lists the options."""
    titles = {chapter.id: chapter.title for chapter in chapters}
    return pick(name, titles, {fold(id): id for id in titles})


def _chapter_id(passage: Passage, chapters: list[Chapter]) -> str:
    key = "antes_de" if passage.antes_de else "depois_de"
    try:
        return chapter_named(getattr(passage, key), chapters)
    except ValueError as error:
        raise passage.refusal(key, f"o memorial não tem esse capítulo: {error}") from error


def _surrounded(chapter: Chapter, passages: list[tuple[int, Passage]]) -> list[Chapter]:
    """A passage with a title is a chapter of its own; any other opens or closes this one."""
    before: list[Chapter] = []
    after: list[Chapter] = []
    opening: list[Block] = []
    closing: list[Block] = []
    for number, passage in passages:
        if passage.titulo:
            own = Chapter(f"texto_{number}", passage.titulo, _blocks(passage), chapter.place)
            (before if passage.antes_de else after).append(own)
        else:
            (opening if passage.antes_de else closing).extend(_blocks(passage))
    chapter.blocks = opening + chapter.blocks + closing
    return [*before, chapter, *after]


def insert(passages: list[Passage], document: Document, printed: list[Chapter]) -> None:
    """`printed` are the chapters of a project and its alternatives: this one may lack some."""
    if not passages:
        return
    by_chapter: dict[str, list[tuple[int, Passage]]] = {}
    for number, passage in enumerate(passages, 1):
        by_chapter.setdefault(_chapter_id(passage, printed), []).append((number, passage))
    document.chapters = [
        each
        for chapter in document.chapters
        for each in _surrounded(chapter, by_chapter.get(chapter.id, []))
    ]
    if sum(chapter.place == "appendix" for chapter in document.chapters) >= _MOST_APPENDICES:
        raise passages[-1].refusal("", "há apêndices demais. Junte textos sob um só título.")
    document.renumber()

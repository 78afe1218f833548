"""A partial issue: the short one for the client, or some chapters only.

It is a copy with its own numbers. The whole document is left as it is, for the data formats.
"""

from copy import copy
from dataclasses import replace

from memorial.document.back_matter import explained_in_place, printed_parts, references, symbols
from memorial.document.blocks import Block, Bullets, Chapter, Check, Notice, Paragraph
from memorial.document.figures import Figure, Picture
from memorial.document.prose import Numbered, Part, Prose, Strong, join, prose
from memorial.document.report import Document, Issue
from memorial.document.rewording import reworded
from memorial.notation.words import listing, lower_first

APPENDIX_PREFIX = "apendice_"
_INPUTS = "dados"
_ALWAYS = ("introducao", "conclusao", "alteracoes")
_ENGINEERS_PREFIX = "texto_"
_MOST_LISTED = 8  # chapters; a longer list only repeats the contents
HOW_TO_READ = Paragraph(
    prose(
        "Cada equação traz a fórmula, os números substituídos e o resultado, e pode ser "
        "refeita em uma calculadora. Salvo indicação sob a equação, os números estão no "
        "Sistema Internacional, com ângulos em graus e porcentagens em fração. O cálculo não "
        "arredonda valores intermediários; por isso, um número pode reaparecer com mais "
        "algarismos, quando a linha precisa deles."
    )
)


def scope(subjects: list[Chapter]) -> list[Block]:
    """The introduction's list of chapters."""
    topics: list[object] = [
        prose("{title} ({chapter})", title=lower_first(each.title), chapter=each)
        for each in subjects
    ]
    if len(topics) > _MOST_LISTED:
        text = (
            "Os cálculos vão do {first} ao {last}. As estruturas são tratadas na ordem em que a "
            "água as percorre."
        )
        return [Paragraph(prose(text, first=subjects[0], last=subjects[-1]))]
    if len(topics) > 1:
        topics = [join(topics[:-1], ", "), topics[-1]]
    return [Paragraph(prose("São tratados: {all}.", all=join(topics, " e ")))] if topics else []


def _is_scope(block: Block) -> bool:
    parts = block.text.parts if isinstance(block, Paragraph) else ()
    return any(isinstance(part, Chapter) and part.place == "body" for part in parts)


def is_frame(chapter: Chapter) -> bool:
    """Whether every issue has it."""
    is_engineers = chapter.id.startswith(_ENGINEERS_PREFIX)
    return chapter.place in ("front", "back") or chapter.id in _ALWAYS or is_engineers


def subjects_of(chapters: list[Chapter]) -> list[Chapter]:
    """Those that an issue may leave out."""
    return [c for c in chapters if c.place == "body" and not is_frame(c) and c.id != _INPUTS]


def _is_for_the_client(block: Block) -> bool:
    is_own = isinstance(block, Paragraph | Bullets) and block.by_engineer
    return is_own or isinstance(block, Figure | Picture | Check | Notice)


def _kept_blocks(chapter: Chapter, issue: Issue) -> list[Block]:
    blocks, subject = chapter.printed_blocks, chapter.id.removeprefix(APPENDIX_PREFIX)
    if is_frame(chapter):
        return [block for block in blocks if not (issue.short and block == HOW_TO_READ)]
    if issue.chapters and subject not in (*issue.chapters, _INPUTS):
        return []
    return list(filter(_is_for_the_client, blocks)) if issue.short else blocks


def _statement(issue: Issue, left_out: list[Chapter]) -> Paragraph:
    text = " Omite as equações, as tabelas de cálculo e os dados de entrada." * issue.short
    if left_out:
        which = "os capítulos" if len(left_out) > 1 else "o capítulo"
        text += f" Não inclui {which} {listing(f'“{each.title}”' for each in left_out)}."
    text += (
        " O resumo e a conclusão abrangem todo o cálculo, com as verificações não atendidas e os "
        "itens não verificados do que foi omitido. O desenvolvimento está na emissão completa."
    )
    return Paragraph(Prose((Strong("Emissão parcial."), text)))


def _left_out_words(target: Numbered) -> str:
    """They follow the article that the label would."""
    kind = target.label.partition("\u00a0")[0].lower()
    return f"{kind} “{getattr(target, 'title', '')}” da emissão completa"


def _copied(whole: Document) -> tuple[list[Chapter], dict[Numbered, Numbered]]:
    """The chapters that print, and the copy of each numbered thing in them."""
    chapters: list[Chapter] = []
    copies: dict[Numbered, Numbered] = {}
    for chapter in whole.chapters:
        if not (kept := _kept_blocks(chapter, whole.issue)):
            continue
        own = copies[chapter] = replace(chapter, blocks=[])
        for block in kept:
            twin = block
            if isinstance(block, Numbered):
                twin = copies[block] = copy(block)
            own.blocks.append(twin)
        chapters.append(own)
    return chapters, copies


def issued(whole: Document) -> Document:
    """What goes on paper."""
    subjects = subjects_of(whole.printed_chapters)
    issue = whole.issue
    if not (issue.short or (issue.chapters and {c.id for c in subjects} - {*issue.chapters})):
        return whole
    chapters, copies = _copied(whole)
    statement = _statement(issue, [each for each in subjects if each not in copies])

    def redirected(part: Part) -> Part:
        return copies.get(part) or _left_out_words(part) if isinstance(part, Numbered) else part

    for chapter in chapters:
        blocks: list[Block] = [statement] if chapter.id in ("resumo", "conclusao") else []
        for block in chapter.blocks:
            is_scope = chapter.id == "introducao" and _is_scope(block)
            blocks += scope([each for each in subjects if each in copies]) if is_scope else [block]
        chapter.blocks = [reworded(block, redirected) for block in blocks]
    read = [chapter for chapter in chapters if chapter.place != "back"]
    parts = printed_parts(read)
    lists = {
        each.id: each.blocks
        for each in (symbols(parts, explained_in_place(read)), references(parts))
    }
    for chapter in chapters:
        chapter.blocks = lists.get(chapter.id, chapter.blocks)
    cover = replace(whole.cover, title=f"{whole.cover.title} (emissão parcial)")
    return replace(whole, cover=cover, chapters=chapters, whole=whole)

"""The conclusion."""

from memorial.chapters.study import Page
from memorial.document import Notice
from memorial.document.blocks import Block, Bullets, Chapter, Paragraph
from memorial.document.prose import Strong, join, prose
from memorial.document.report import blocks_of
from memorial.document.summary import verdicts


def conclusion(pages: list[Page], body: list[Chapter]) -> Chapter:
    findings = [
        join([Strong(f"{page.chapter.title}."), *page.sheet.conclusions], " ")
        for page in pages
        if page.sheet.conclusions
    ]
    blocks: list[Block] = []
    if findings:
        blocks += [Paragraph(prose("Dos cálculos apresentados, conclui-se:")), Bullets(findings)]
    blocks += verdicts(body)
    caveat = "Os resultados valem para os dados informados e para os valores adotados."
    if notices := len({notice.text for notice in blocks_of(body, Notice)}):
        warnings = f"os {notices} avisos listados" if notices > 1 else "o aviso que consta"
        caveat += f" Devem ser lidos com {warnings} no resumo."
    return Chapter("conclusao", "Conclusão", [*blocks, Paragraph(prose(caveat))])

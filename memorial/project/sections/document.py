"""What identifies the report, and what the firm adds to it: its look and its own words."""

import re
from typing import ClassVar

from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import (
    REQUIRED,
    Leaf,
    NamedFile,
    file,
    flag,
    leaf,
    measure,
    scalar,
    section,
    sections,
    text,
)
from memorial.project.section import Faults, Reading, Section
from memorial.project.sections.issue import chapters_field, issue_field
from memorial.project.tree import Entries, Node

LONGEST_TEXT = 20_000
_WIDTH = Symbol("", "Largura da imagem", "m")
_COLOUR_ADVICE = 'Escreva o código hexadecimal entre aspas, como "#1f6b42".'
_CHAPTER_HINT = "O título do capítulo ou o seu nome curto, como conduto ou conclusao."


def _parse_colour(node: Node, reading: Reading) -> str:
    digits = scalar(node).lower().removeprefix("#")
    if not re.fullmatch(r"([0-9a-f]{3}){1,2}", digits):
        raise ValueError(f"“{scalar(node)[:20]}” não é um código de cor. {_COLOUR_ADVICE}")
    return "#" + (digits if digits[3:] else "".join(2 * digit for digit in digits))


def _parse_paragraphs(node: Node, reading: Reading) -> str:
    if not isinstance(node, str):
        raise ValueError("esperava um texto. Escreva “texto: |” e, abaixo, as linhas com recuo.")
    if len(node) > LONGEST_TEXT:
        limit = f"{LONGEST_TEXT // 1000} mil caracteres"
        raise ValueError(f"o texto passa do limite de {limit}. Divida-o em mais de um item.")
    words = "\n".join(" ".join(line.split()) for line in node.splitlines())
    if re.search(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", words):
        raise ValueError("o texto contém um caractere de controle. Digite-o de novo.")
    return words


class Engineer(Section):
    nome: str = text("Nome do responsável técnico", longest=80)
    crea: str = text("Registro no CREA", longest=40)
    art: str = text("Número da ART", longest=40)


class Revision(Section):
    revisao: str = text("Número ou letra da revisão", REQUIRED, longest=8)
    data: str = text("Data", longest=30)
    descricao: str = text("Descrição")


class Passage(Section):
    synonyms: ClassVar[dict[str, str]] = {"antes": "antes_de", "depois": "depois_de"}

    antes_de: str = text("Capítulo que o texto abre", hint=_CHAPTER_HINT)
    depois_de: str = text("Capítulo que o texto fecha", hint=_CHAPTER_HINT)
    titulo: str = text("Título", longest=120, hint="Com ele, o texto é um capítulo à parte.")
    texto: str = leaf(
        "Parágrafos",
        Leaf(_parse_paragraphs, "texto", hint="Após “|”, com uma linha em branco entre eles."),
        "",
    )
    imagem: NamedFile | None = file("Imagem", hint="PNG ou JPEG; vem depois dos parágrafos.")
    legenda: str = text("Legenda da imagem")
    largura: Quantity | None = measure(_WIDTH, "1 cm", "16,5 cm")

    def faults(self) -> Faults:
        yield from self.at_most_one("antes_de", "depois_de")
        yield from self.all_or_none("imagem", "legenda")
        if not (self.antes_de or self.depois_de):
            yield "", "falta o lugar do texto. Informe o capítulo em antes_de ou depois_de."
        if not (self.texto or self.imagem):
            yield "", "falta o conteúdo. Informe texto, imagem ou ambos."
        elif self.largura and not self.imagem:
            yield "largura", "a largura é a da imagem. Informe a imagem ou apague este campo."


class DocumentSettings(Section):
    synonyms: ClassVar[dict[str, str]] = {"logo": "logotipo"}

    titulo: str = text("Título", "Memorial de cálculo", longest=120)
    codigo: str = text("Código do documento", longest=40)
    empresa: str = text("Empresa que emite o memorial", longest=80)
    logotipo: NamedFile | None = file("Logotipo da empresa", hint="PNG ou JPEG.")
    cor: str = leaf("Cor da empresa", Leaf(_parse_colour, "cor", hint=_COLOUR_ADVICE), "")
    cliente: str = text("Cliente", longest=120)
    responsavel: Engineer = section("Responsável técnico", Engineer)
    rascunho: bool = flag(
        "Rascunho", False, hint="Põe marca-d’água em todas as folhas. Sem ela, a emissão é final."
    )
    emissao: str = issue_field()
    capitulos: str = chapters_field()
    revisoes: list[Revision] = sections("Revisão", 50, hint="A última é a vigente.")
    textos: list[Passage] = sections("Texto do engenheiro", 100)

    @classmethod
    def _known_entries(cls, node: Entries, reading: Reading) -> Entries:
        # YAML takes an unquoted #1f6b42 for a comment, which would drop the colour in silence.
        for key, value in node.items():
            if cls.field_for(key) == "cor" and value == "":
                message = f"falta a cor: sem aspas, “#” começa um comentário. {_COLOUR_ADVICE}"
                reading.problems.append(value.place.problem(message))
        return super()._known_entries(node, reading)

"""The keys of `documento` that choose what goes on paper."""

from typing import Any

from memorial.project.fields import Leaf, choice, leaf, scalar
from memorial.project.section import Reading
from memorial.project.tree import Items, Node

ISSUES = {"completa": "completa", "resumida": "resumida"}
ISSUE_SYNONYMS = dict.fromkeys(["curta", "cliente", "resumo", "resumido"], "resumida") | (
    dict.fromkeys(["completo", "integral"], "completa")
)
_LONGEST = 2000


def _parse_chapters(node: Node, reading: Reading) -> str:
    names = "; ".join(map(scalar, node)) if isinstance(node, Items) else scalar(node)
    if len(names) > _LONGEST:
        raise ValueError(f"a lista passa do limite de {_LONGEST} caracteres. Use os nomes curtos.")
    return " ".join(names.split())


def issue_field() -> Any:
    hint = "A resumida, para o cliente, traz ficha, resumo, figuras, verificações e conclusão."
    return choice("Emissão", ISSUES, "completa", synonyms=ISSUE_SYNONYMS, hint=hint)


def chapters_field() -> Any:
    hint = "Títulos ou nomes curtos, como “conduto; parede”. Sem ele, saem todos."
    kind = Leaf(_parse_chapters, "lista com ponto e vírgula", hint=hint)
    return leaf("Capítulos a imprimir", kind, "")

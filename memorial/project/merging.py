"""An alternative is the base project's tree with its own changes laid over it.

Nodes keep their places, so a fault is reported at the line that holds the value.
"""

from dataclasses import replace
from typing import get_origin

from memorial.errors import Problem
from memorial.notation.words import fold
from memorial.project.schema import Project
from memorial.project.section import Section, section_class
from memorial.project.sections.comparison import LONGEST_NAME
from memorial.project.tree import Entries, Items, Node, Null, entries_at, items_at

MOST_ALTERNATIVES = 100
MOST_REPEATED_NODES = 200_000  # each alternative is read with the whole of the base project
_OF_THE_BASE = ("alternativas", "comparacao")
# Ways of giving one thing, in any section that has all their keys. An alternative that turns
# to one way drops the base project's other.
_RIVALS = [
    ("queda_bruta", "nivel_montante nivel_jusante cota_injetor"),
    ("potencia_instalada", "potencia_unitaria"),
    ("vazao_projeto", "vazao_unitaria"),
    ("diametro", "diametro_externo"),
    ("trechos", "perfil"),
    ("k", "comprimento_equivalente"),
    ("otimizar", "base profundidade declividade altura"),
    ("profundidade", "declividade"),
    ("diametro", "area"),
    ("profundidade", "cota_fundo"),
    ("rendimento", "curva", "rendimento_maximo"),
    ("tabela", "expoente tempo_fechamento"),
    ("sobrepressao_admissivel", "carga_admissivel"),
    ("fator_capacidade", "horas_por_ano"),
    ("passo", "diametros"),
    ("chapas", "espessuras"),
    ("custo", "preco"),
    ("antes_de", "depois_de"),
]

Owner = type[Section] | None


def _name(owner: Owner, key: str) -> str:
    return (owner.field_for(key) if owner else None) or fold(key)


def _displaced(owner: type[Section], new: set[str]) -> set[str]:
    """The keys that give way to those which only the alternative has."""
    displaced = {"comprimento"} if new & {"trechos", "perfil"} else set()
    for rivals in _RIVALS:
        ways = [set(way.split()) for way in rivals]
        keys = set().union(*ways)
        if keys & new and keys <= owner.model_fields.keys():
            displaced = displaced.union(*(way for way in ways if not way & new))
    return displaced


class _Merger:
    def __init__(self, problems: list[Problem]) -> None:
        self.problems = problems

    def field(self, base: Node | None, change: Node, owner: Owner, name: str) -> Node | None:
        """The value of one key, or None if the alternative removes it."""
        spec = owner.model_fields.get(name) if owner else None
        inner = section_class(owner, name) if owner and spec else None
        if isinstance(change, Null) or (isinstance(change, str) and fold(change) == "remover"):
            if base is None:
                message = "o projeto-base não tem este campo, e não há o que remover. Apague-o."
                self.problems.append(change.place.problem(message))
            return None
        if change == "" and base is not None and (inner or not spec):
            return base  # a section that changes nothing; an empty value is an absent one
        if not isinstance(change, Entries):
            return change
        if isinstance(base, Items):
            return self.items(base, change, inner)
        earlier = base if isinstance(base, Entries) else Entries()
        if spec and get_origin(spec.annotation) is dict:
            return self.entries(earlier, change, None, inner)
        return self.entries(earlier, change, inner)

    def entries(self, base: Entries, changes: Entries, owner: Owner, of: Owner = None) -> Entries:
        """Without an owner, the keys are the engineer's own names for sections `of` one kind."""
        keys = {_name(owner, key): key for key in base}
        merged = dict(base)
        given: set[str] = set()
        for key, change in changes.items():
            name = _name(owner, key)
            if name in given:  # under a synonym: left in, for the validation to report
                merged[key] = change
                continue
            earlier = base.get(keys.get(name, key))
            if of and isinstance(change, Entries) and isinstance(earlier, Entries):
                value: Node | None = self.entries(earlier, change, of)
            else:
                value = self.field(earlier, change, owner, name)
            if value is None:
                merged.pop(keys.get(name, key), None)
            else:
                merged[keys.get(name, key)] = value
                given |= {name} if value != "" else set()
        displaced = _displaced(owner, given - keys.keys()) - given if owner else set()
        for name in displaced & keys.keys():
            merged.pop(keys[name], None)
        return entries_at(changes.place, merged)

    def items(self, base: Items, changes: Entries, owner: Owner) -> Items:
        """A list with some of its items changed, each named by its number."""
        merged: dict[str, Node | None] = {str(at): item for at, item in enumerate(base, 1)}
        for key, change in changes.items():
            if key not in merged:
                message = (
                    f"no projeto-base, este campo é uma lista. Use o número do item, de 1 a "
                    f"{len(base)}, ou escreva a lista toda, com “- ” antes de cada item."
                )
                self.problems.append(change.place.problem(message))
            elif isinstance(item := merged[key], Entries) and isinstance(change, Entries):
                merged[key] = self.entries(item, change, owner)
            else:
                merged[key] = self.field(item, change, None, key)
        return items_at(changes.place, [item for item in merged.values() if item is not None])


def _name_fault(name: str, changes: Node) -> str:
    if not (0 < len(name) <= LONGEST_NAME and name.isprintable()):
        return f"o nome deve ter de 1 a {LONGEST_NAME} caracteres, em uma só linha."
    if not isinstance(changes, Entries) or not changes:
        return "esperava, com recuo, as seções e os campos que esta alternativa muda."
    return ""


def _without_comparison(changes: Entries, problems: list[Problem]) -> Entries:
    for key, node in changes.items():
        if Project.field_for(key) in _OF_THE_BASE:
            problems.append(node.place.problem("esta seção só cabe no projeto-base. Apague-a."))
    return entries_at(
        changes.place,
        {k: v for k, v in changes.items() if Project.field_for(k) not in _OF_THE_BASE},
    )


def _size(node: Node) -> int:
    """In nodes. Each number of a list with semicolons counts as one."""
    if isinstance(node, Entries):
        return 1 + sum(1 + _size(value) for value in node.values())
    return 1 + (sum(map(_size, node)) if isinstance(node, Items) else node.count(";"))


def alternative_trees(tree: Node, problems: list[Problem]) -> dict[str, Node]:
    """The whole tree of each alternative, by its name. Faults are added to `problems`."""
    if not isinstance(tree, Entries):
        return {}
    listed = next(
        (node for key, node in tree.items() if Project.field_for(key) == "alternativas"), None
    )
    if not isinstance(listed, Entries):
        return {}
    if len(listed) > MOST_ALTERNATIVES:
        message = f"o projeto passa do limite de {MOST_ALTERNATIVES} alternativas. Divida-o."
        problems.append(listed.place.problem(message))
        return {}
    base = _without_comparison(tree, [])
    if _size(base) * len(listed) > MOST_REPEATED_NODES:
        message = (
            f"somadas as alternativas, o projeto passa do limite de {MOST_REPEATED_NODES // 1000} "
            "mil valores. Reparta-as entre vários arquivos."
        )
        problems.append(listed.place.problem(message))
        return {}
    trees: dict[str, Node] = {}
    for key, changes in listed.items():
        name = " ".join(key.split())
        if fault := _name_fault(name, changes):
            problems.append(changes.place.problem(fault))
        elif isinstance(changes, Entries):
            trees[name] = _Merger(problems).entries(
                base, _without_comparison(changes, problems), Project
            )
    return trees


def in_alternative(name: str, problem: Problem) -> Problem:
    """Name the alternative, when the fault's place is a line that it shares with the base."""
    if fold(problem.key).startswith("alternativas."):
        return problem
    return replace(problem, message=f"na alternativa “{name}”, {problem.message}")

"""The form, described from the schema. A kind of field that is not known here is a text box."""

import re
from functools import cache
from typing import Any, get_origin

from memorial.notation.bibliography import Source
from memorial.notation.quantity import Quantity
from memorial.notation.words import fold, lower_first
from memorial.project.fields import Bounds, Leaf, NamedFile, leaf_of
from memorial.project.schema import Project
from memorial.project.section import Section
from memorial.project.walk import describe
from memorial.web.shapes import ALTERNATIVES, section_kinds, shape_of, types_in

Description = dict[str, Any]

_FEW = 4
# By the section's class, where its first fields are not those that one starts with.
_ESSENTIAL = {
    "Plant": "nome queda_bruta vazao_projeto potencia_instalada",
    "Flows": "arquivo vazao_remanescente",
    "Pipe": "material comprimento diametro espessura singularidades trechos perfil",
    "Siphon": "material comprimento diametro altura_crista singularidades",
    "ReachKeys": "comprimento desnivel diametro espessura",
    "SiphonReach": "comprimento desnivel diametro",
    "SurveyPoint": "estaca cota",
    "Fitting": "tipo k angulo",
    "SiphonFitting": "tipo k angulo",
    "Dam": "tipo cota_fundacao altura cota_crista",
    "Canal": "comprimento revestimento base talude profundidade declividade",
    "CanalKeys": "comprimento base profundidade declividade",
    "Turbine": "tipo rendimento unidades rotacao",
    "Generator": "rendimento",
    "Transient": "lei tempo_fechamento sobrepressao_admissivel",
    "Supports": "espacamento variacao_temperatura tensao_admissivel_solo",
    "Anchors": "atrito_fundacao tensao_admissivel_solo",
    "Energy": "fator_capacidade periodo cenarios",
    "Economics": "tarifa taxa prazo custo_operacao",
    "DocumentSettings": "titulo codigo empresa cliente responsavel rascunho revisoes",
    "BudgetItem": "descricao quantidade preco",
    "Passage": "depois_de titulo",
}
# These hints of the schema explain how to type in the file, which the form does by itself.
_HINTS = {
    "cor": "O código hexadecimal, como #1f6b42.",
    "texto": "Deixe uma linha em branco entre os parágrafos.",
    "orcamento": "Cada linha é um item, com um nome à sua escolha.",
    ALTERNATIVES: "Cada alternativa muda só alguns dados, e é calculada por inteiro. "
    "O valor “remover” tira um dado.",
}
_USUAL_UNITS = {"W": "kW", "L/s": "m³/s"}  # a lower bound is often in a smaller unit
_FIRST_BOUND = re.compile(r"\bde [-−]?[\d.,]+(?:e-?\d+)? ?(\S*) a ")


@cache
def _spellings() -> dict[str, str]:
    """Each word of the titles, by how a key spells it: "vazões" under "vazoes"."""
    titles = (field.title or "" for kind in section_kinds() for field in kind.model_fields.values())
    return {fold(word): word for word in re.findall(r"\w{4,}", " ".join(titles).lower())}


def with_titles(text: str, owner: type[Section] | None) -> str:
    """The keys that a message or a hint names, as the form labels them."""

    def title(key: re.Match[str]) -> str:
        *path, name = key[0].split(".")
        home = (
            shape_of(Project, path[0]).owner if path and path[0] in Project.model_fields else None
        )
        for each in (home,) if path else (owner, Project):
            if each and name in each.model_fields:
                return f"“{lower_first(each.model_fields[name].title or name)}”"
        return key[0]

    def accented(word: re.Match[str]) -> str:
        is_key = any(each and word[0] in each.model_fields for each in (owner, Project))
        return _spellings().get(word[0], word[0]) if is_key else word[0]

    text = re.sub(r"(?<![\w/“.])[a-z]+(?![\w/”]|\.\w)", accented, text)
    return re.sub(r"(?<![\w/“.])(?:[a-z_]+\.)?[a-z]+(?:_[a-z0-9]+)+(?![\w/”]|\.\w)", title, text)


def holds_file(owner: type[Section], name: str) -> bool:
    return NamedFile in types_in(owner.model_fields[name].annotation)


def _default(owner: type[Section], name: str) -> Any:
    field = owner.model_fields[name]
    value = None if field.is_required() else field.get_default(call_default_factory=True)
    return None if value in ("", [], {}) else value


def _essential(owner: type[Section]) -> set[str]:
    """What is required, and the table's choice or else the first few that have no default."""
    fields = owner.model_fields
    required = {name for name, field in fields.items() if field.is_required()}
    chosen = set(_ESSENTIAL.get(owner.__name__, "").split()) & fields.keys()
    others = sorted(fields.keys() - required, key=list(fields).index)
    others.sort(key=lambda name: _default(owner, name) is not None)
    if len(others) <= _FEW // 2:
        return set(fields)
    return required | (chosen or set(others[: max(_FEW - len(required), 1)]))


def _unit(kind: Leaf, default: Any) -> str:
    """The one that a bare number is completed with."""
    bounds = getattr(kind.parse, "__self__", None)
    if isinstance(bounds, Bounds):
        return bounds.symbol.unit_text
    if isinstance(default, Quantity):
        return default.symbol.unit_text
    if kind.accepts.startswith("um valor em R$"):
        return "R$"
    found = _FIRST_BOUND.search(kind.accepts)
    return _USUAL_UNITS.get(found[1], found[1]) if found else ""


def has_unit(owner: type[Section] | None, name: str) -> bool:
    kind = leaf_of(owner, name) if owner and name in owner.model_fields else None
    return bool(kind and _unit(kind, None))


def _control(owner: type[Section], name: str, kind: Leaf) -> str:
    annotation = owner.model_fields[name].annotation
    types = list(types_in(annotation))
    lists = sum(get_origin(each) is list for each in types)
    if holds_file(owner, name):
        return "file"
    if lists:
        return "lines" if lists > 1 else "numbers"
    if bool in types or (kind.labels and Quantity not in types):
        return "choice"
    return "paragraphs" if name == "texto" else "text"


def _leaf(owner: type[Section], name: str, kind: Leaf) -> Description:
    default, control = _default(owner, name), _control(owner, name, kind)
    labels = kind.labels or ({"sim": "sim", "nao": "não"} if control == "choice" else {})
    return {
        "control": control,
        "accepts": "" if control in ("choice", "file") or kind.accepts == "texto" else kind.accepts,
        "default": "" if default is None else describe(owner, name, default),
        "origin": kind.origin.label if isinstance(kind.origin, Source) else kind.origin or "",
        "unit": _unit(kind, default),
        "namesResult": "nome de um resultado" in kind.accepts,
        "stakes": kind.accepts.startswith("estacas"),
        # The label reads better in the file, where it is sure to mean the same as the key.
        "options": [[label if fold(label) == key else key, label] for key, label in labels.items()],
    }


def _field(owner: type[Section], name: str, *, essential: bool) -> Description:
    field, kind, shape = owner.model_fields[name], leaf_of(owner, name), shape_of(owner, name)
    hint = _HINTS.get(name) or (kind.hint if kind else field.description) or ""
    common = {
        "name": name,
        "title": field.title or name,
        "hint": with_titles(hint, owner),
        "required": field.is_required(),
        "essential": essential,
    }
    if kind:
        return common | _leaf(owner, name, kind)
    if shape.owner is None:
        return common | {"control": "text"}
    control = "alternatives" if shape.owner is Project else shape.holds
    always = field.is_required() or _default(owner, name) is not None
    return common | {"control": control, "kind": kind_name(shape.owner), "always": always}


def kind_name(owner: type[Section]) -> str:
    return "Project" if owner is Project else f"{owner.__module__}.{owner.__qualname__}"


@cache
def form() -> dict[str, list[Description]]:
    """The fields of each kind of section, in the schema's order, which is the water's."""
    kinds = {}
    for owner in section_kinds():
        essential = _essential(owner)
        names = [name for name in owner.model_fields if (owner, name) != (Project, "formato")]
        kinds[kind_name(owner)] = [_field(owner, n, essential=n in essential) for n in names]
    return kinds

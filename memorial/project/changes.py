"""What an alternative changes in the base project."""

from dataclasses import dataclass

from memorial.notation.words import lower_first
from memorial.project.schema import Project
from memorial.project.walk import Entry, entries

_ABSENT = "não consta"
_MATERIAL_PROPERTIES = [
    "rugosidade",
    "coeficiente",
    "velocidade_maxima",
    "celeridade",
    "k_allievi",
    "modulo_elasticidade",
    "poisson",
    "dilatacao_termica",
    "massa_especifica",
    "tensao_escoamento",
    "tensao_admissivel",
    "rigidez",
]


@dataclass(frozen=True)
class Change:
    key: str
    title: str
    before: str
    after: str


def _title(entry: Entry) -> str:
    return f"{' – '.join(entry.within)}: {lower_first(entry.title)}"


def by_key(project: Project) -> dict[str, Entry]:
    return {e.key: e for e in entries(project) if not e.key.startswith("comparacao.")}


def changes(base: Project, before: dict[str, Entry], variant: Project) -> list[Change]:
    """`before` is the base project `by_key`.

    A section that is removed takes one line; one that is added, a line and those of its keys.
    """
    found, removed = [], set()
    for name, field in Project.model_fields.items():
        had, has = base.given(name), variant.given(name)
        if had != has and name not in ("alternativas", "comparacao"):
            states = ("consta" if present else _ABSENT for present in (had, has))
            found.append(Change(name, field.title or name, *states))
            removed |= {name} if had else set()
    after = by_key(variant)
    for key, entry in (before | after).items():
        old, new = (side[key].text if key in side else _ABSENT for side in (before, after))
        if old != new and key.partition(".")[0] not in removed:
            found.append(Change(key, _title(entry), old, new))
    return found


def kept_from_another_material(variant: Project, changed: list[Change]) -> list[str]:
    """The properties that stayed as the base project gives them, in a pipe of a new material."""
    keys = {change.key for change in changed}
    pipes = [key.removesuffix("material") for key in keys if key.endswith(".material")]
    if not pipes:
        return []
    return [
        key
        for key in by_key(variant)
        if key not in keys
        and key.startswith(tuple(pipes))
        and key.rpartition(".")[2] in _MATERIAL_PROPERTIES
    ]

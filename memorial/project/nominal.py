"""The nominal diameter of a plastic pipe, whose bore is well short of it."""

from memorial.project.fields import leaf_of
from memorial.project.remarks import Remark
from memorial.project.schema import Project
from memorial.project.section import Reading, Section, section_class
from memorial.project.sections.reach import ReachKeys
from memorial.project.trade_values import NOMINAL
from memorial.project.tree import Entries, Items, Node, entries_at, items_at

_SIZED_OUTSIDE = ("pvc", "pead")


def _is_plastic(material: Node | None, reading: Reading) -> bool:
    kind = leaf_of(ReachKeys, "material")
    try:
        found = kind and material and kind.parse(material, Reading(reading.folder))
    except ValueError:  # reported when the section is read
        return False
    return found in _SIZED_OUTSIDE


def _pipe(owner: type[Section], node: Node, inherited: dict[str, Node], reading: Reading) -> Node:
    if not isinstance(node, Entries):
        return node
    keys = {name: key for key in node if (name := owner.field_for(key)) and node[key] != ""}
    known = inherited | {name: node[key] for name, key in keys.items()}
    result = entries_at(node.place, node)
    walls = ["espessura" in known]
    for name in keys.keys() & {"trechos", "perfil"}:
        items, inner = node[keys[name]], section_class(owner, name)
        if isinstance(items, Items) and inner:
            reaches, before = [], known
            for item in items:
                reaches.append(_pipe(inner, item, before, reading))
                own = item if isinstance(item, Entries) else Entries()
                own_values = {inner.field_for(key) or "": value for key, value in own.items()}
                before = before | own_values if name == "perfil" else known
                walls.append("espessura" in before | own_values)
            result[keys[name]] = items_at(items.place, reaches)
    size = node[keys["diametro"]] if "diametro" in keys else None
    if not (isinstance(size, str) and NOMINAL.match(size)):
        return result
    if not _is_plastic(known.get("material"), reading) or "diametro_externo" in keys:
        return result
    if walls[0] or (len(walls) > 1 and all(walls[1:])):
        result["diametro_externo"] = result.pop(keys["diametro"])
        text = (
            "o DN de um tubo de plástico foi tomado como diâmetro externo. Em algumas linhas, como "
            "a DEFoFo, o externo é maior que o DN: confira o catálogo."
        )
        reading.remarks.append(Remark(text, size.place, "diametro_nominal"))
    else:
        message = (
            "em tubo de plástico, o DN não é o diâmetro interno. Informe também a espessura da "
            "parede, ou escreva o diâmetro interno, sem “DN”."
        )
        reading.problems.append(size.place.problem(message))
    return result


def with_plastic_bores(tree: Node, reading: Reading) -> Node:
    """A plastic pipe's DN becomes its outer diameter, which calls for the wall."""
    if not isinstance(tree, Entries):
        return tree
    result = entries_at(tree.place, tree)
    for key, node in tree.items():
        name = Project.field_for(key)
        if name and (owner := section_class(Project, name)) and issubclass(owner, ReachKeys):
            result[key] = _pipe(owner, node, {}, reading)
    return result

"""From a file to a validated project, with every fault reported at once."""

from dataclasses import replace
from pathlib import Path

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from memorial.errors import InputError, Problem
from memorial.files import MEBIBYTE, decode, read_bytes
from memorial.notation.parsing import NumberStyle
from memorial.notation.words import counted, fold, listing
from memorial.project.homes import homes_of, parts_with
from memorial.project.merging import alternative_trees, in_alternative
from memorial.project.nominal import with_plastic_bores
from memorial.project.rewriting import rewritten
from memorial.project.schema import Project
from memorial.project.section import Reading, section_class
from memorial.project.tree import Node, Place, parse_tree
from memorial.project.workload import check_workload

LARGEST_FILE = MEBIBYTE
_MOST_SHOWN = 100


def _problem(error: ErrorDetails, whole: Place) -> Problem:
    place: Place = getattr(error["input"], "place", whole)
    details = error.get("ctx", {})
    match error["type"]:
        case "value_error":
            return place.problem(str(details["error"]))
        case "missing":
            return place.under(str(error["loc"][-1])).problem("falta este campo. Informe-o.")
        case "too_long":
            return place.problem(f"a lista passa do limite de {details['max_length']} itens.")
        case "dict_type":
            return place.problem("esperava um nome por linha, com “:” e os seus campos sob ele.")
        case "list_type":
            return place.problem("esperava uma lista. Comece cada item com “- ”, em nova linha.")
    return place.problem("esperava campos, um por linha e com recuo. Veja: memorial campos.")


def _explain_indentation(problem: Problem) -> Problem:
    """An unknown key may be a known one at the wrong depth."""
    unknown = problem.message.startswith("campo desconhecido. Use")
    if not unknown or fold(problem.key).startswith("alternativas."):
        return problem
    around, dot, key = problem.key.partition(".")
    if not (dot and Project.field_for(around)):
        around, key = "", problem.key
    if around and (section := Project.field_for(key)) and section_class(Project, section):
        return replace(problem, message=f"{problem.message} Se é a seção {section}, tire o recuo.")
    if around and (parts := listing(parts_with(around, key), "ou")):
        message = f"campo fora do lugar. Escreva-o com mais um recuo, sob {parts}."
        return replace(problem, message=message)
    if not (homes := listing((section for section, _ in homes_of(key)), "ou")):
        return problem
    if around:
        message = problem.message.replace(
            ". Use", f" nesta seção; com este nome, há um campo em {homes}. Aqui, use", 1
        )
        return replace(problem, message=message)
    return replace(problem, message=f"campo fora de seção. Escreva-o com recuo, sob {homes}.")


def _read(tree: Node, reading: Reading) -> Project | None:
    try:
        project = Project.model_validate(with_plastic_bores(tree, reading), context=reading)
    except ValidationError as failure:
        reading.problems += [_problem(error, tree.place) for error in failure.errors()]
        return None
    project._remarks = sorted(dict.fromkeys(reading.remarks), key=lambda each: each.place.line or 0)
    return project


def _read_variant(name: str, tree: Node, base: Reading) -> tuple[Project | None, list[Problem]]:
    """Its problems leave out those that the base project has by itself."""
    reading = Reading(base.folder, base.style, homes_of=homes_of)
    project = _read(tree, reading)
    known = set(base.problems)
    return project, [in_alternative(name, each) for each in reading.problems if each not in known]


def _read_all(tree: Node, path: Path, style: NumberStyle) -> tuple[Project | None, list[Problem]]:
    reading = Reading(path.parent, style, homes_of=homes_of)
    project = _read(tree, reading)
    variants, problems = {}, list(reading.problems)
    for name, merged in alternative_trees(tree, problems).items():
        if len(problems) > _MOST_SHOWN:
            break
        variant, own = _read_variant(name, merged, reading)
        problems += own
        if variant:
            variant._path, variants[name] = path, variant
    if project:
        project._path, project._variants = path, variants
    return project, problems


def validate(tree: Node, path: Path, known_problems: list[Problem]) -> Project:
    style, misplaced = NumberStyle(), list[Problem]()
    tree = rewritten(tree, misplaced)
    project, found = _read_all(tree, path, style)
    if settled := style.settled():
        project, found = _read_all(tree, path, settled)
    problems = dict.fromkeys(known_problems + misplaced + found)
    if problems or project is None:
        listed = sorted(problems, key=lambda problem: problem.line or 0)
        if rest := listed[_MOST_SHOWN:]:
            message = f"há mais {counted(len(rest), 'erro', 'erros')}. Corrija antes os primeiros."
            listed[_MOST_SHOWN:] = [Problem(message, str(path))]
        raise InputError(map(_explain_indentation, listed))
    check_workload(project)
    return project


def load(path: str | Path) -> Project:
    """Read and validate a project file. Raises InputError, which lists every fault."""
    path = Path(path)
    content = read_bytes(path, LARGEST_FILE)
    tree, problems = parse_tree(decode(content), str(path))
    project = validate(tree, path, problems)
    for each in (project, *project.variants.values()):
        each._content = content
    return project

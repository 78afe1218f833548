"""From a file to a validated project, with every fault reported at once."""

from pathlib import Path

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from memorial.errors import InputError, Problem
from memorial.files import MEBIBYTE, decode, read_bytes
from memorial.notation.parsing import NumberStyle
from memorial.project.schema import Project
from memorial.project.section import Reading
from memorial.project.tree import Node, Place, parse_tree

LARGEST_FILE = MEBIBYTE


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
        case "list_type":
            return place.problem("esperava uma lista. Comece cada item com “- ”, em nova linha.")
    return place.problem("esperava campos, um por linha e com recuo. Veja: memorial campos.")


def _read(tree: Node, reading: Reading) -> Project | None:
    try:
        return Project.model_validate(tree, context=reading)
    except ValidationError as failure:
        problems = [_problem(error, tree.place) for error in failure.errors()]
        reading.problems += [each for each in problems if each.key not in reading.misspelt]
        return None


def validate(tree: Node, path: Path, known_problems: list[Problem]) -> Project:
    reading = Reading(path.parent)
    project = _read(tree, reading)
    if reading.style.needs_second_reading:
        reading = Reading(path.parent, NumberStyle(point_is_decimal=True))
        project = _read(tree, reading)
    problems = dict.fromkeys(known_problems + reading.problems)
    if problems or project is None:
        raise InputError(sorted(problems, key=lambda problem: problem.line or 0))
    project._path = path
    return project


def load(path: str | Path) -> Project:
    """Read and validate a project file. Raises InputError, which lists every fault."""
    path = Path(path)
    tree, problems = parse_tree(decode(read_bytes(path, LARGEST_FILE)), str(path))
    return validate(tree, path, problems)

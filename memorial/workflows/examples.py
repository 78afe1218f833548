"""Starting a project from a shipped example."""

import re
from itertools import takewhile
from pathlib import Path

from memorial.errors import InputError, Problem
from memorial.files import create_files
from memorial.notation.words import fold
from memorial.project.fields import pick
from memorial.project.loading import load
from memorial.project.walk import named_files
from memorial.resources import EXAMPLES

STARTER = "modelo"


def example_names() -> list[str]:
    return sorted(path.stem for path in EXAMPLES.glob("*.yaml"))


def _about(path: Path) -> dict[str, str]:
    text = path.read_text(encoding="utf-8")
    comments = takewhile(lambda line: line.startswith("# "), text.splitlines())
    plant = re.search(r"(?m)^  nome: *([^#\n]+)", text)
    return {
        "name": path.stem,
        "plant": plant[1].strip(" \"'") if plant else path.stem,
        "about": " ".join(line[2:] for line in comments),
    }


def catalogue() -> list[dict[str, str]]:
    """Each example with its plant and its opening comment, the starter first."""
    names = sorted(example_names(), key=lambda name: name != STARTER)
    return [_about(EXAMPLES / f"{name}.yaml") for name in names]


def start_project(folder: Path, example: str = STARTER) -> Path:
    """Copy the example and the files that it names. Nothing is overwritten."""
    names = example_names()
    try:
        name = pick(example, {name: name for name in names}, {fold(name): name for name in names})
    except ValueError as error:
        raise InputError(Problem(str(error), key="--exemplo")) from error
    source = EXAMPLES / f"{name}.yaml"
    project = folder / ("projeto.yaml" if name == STARTER else source.name)
    copies = {project: source} | {folder / f.name: f.path for f in named_files(load(source))}
    create_files(folder, {path: original.read_bytes() for path, original in copies.items()})
    return project

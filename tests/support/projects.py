"""Projects for tests: the shipped ones, and ones written on the spot."""

import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path
from textwrap import dedent

import pytest

import memorial

ROOT = Path(__file__).parents[2]
EXAMPLES = sorted((ROOT / "inputs").glob("*.yaml"))
CASES = sorted((ROOT / "tests" / "cases").rglob("*.yaml"))
VALID_CASES = [case for case in CASES if not case.name.startswith("erro-")]

STEEL_PENSTOCK = """\
usina:
  nome: Teste
  queda_bruta: 355 m
  vazao_projeto: 2,4 m³/s
conduto:
  material: aco
  comprimento: 1450 m
  diametro: 1000 mm
  espessura: 16 mm
  tensao_escoamento: 380 MPa
"""


@cache
def document_of(path):
    """Shared between tests: do not change it."""
    return memorial.calculate(memorial.load(path))


def calculate(text, files=None):
    """The document of a project given as YAML. `files` maps names to text or bytes."""
    with tempfile.TemporaryDirectory() as folder:
        for name, content in {"projeto.yaml": dedent(text), **(files or {})}.items():
            data = content.encode() if isinstance(content, str) else content
            Path(folder, name).write_bytes(data)
        return memorial.calculate(memorial.load(Path(folder, "projeto.yaml")))


def values(document):
    """Each result by its id, in the unit that the JSON names."""
    return {id: entry["valor"] for id, entry in memorial.results(document)["valores"].items()}


def verdicts(document):
    return {check.id: check.passes for check in document.checks}


def warnings(document):
    return {notice.id for notice in document.notices}


def refusal(text, files=None):
    """The message with which the project is refused."""
    with pytest.raises(memorial.InputError) as caught:
        calculate(text, files)
    return str(caught.value).replace("\u00a0", " ")


def run_command(*arguments, **options):
    """Run the real program in a new process."""
    command = [sys.executable, "-m", "memorial", *map(str, arguments)]
    options = {"cwd": ROOT, "encoding": "utf-8", **options}
    return subprocess.run(command, capture_output=True, timeout=600, **options)

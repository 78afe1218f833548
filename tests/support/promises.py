"""The names that a release promises. `python -m tests.support.promises FOLDER` freezes them."""

import shutil
import sys
from pathlib import Path

import typer

import memorial
from memorial.cli import app
from memorial.project import reference
from tests.support.projects import ROOT, document_of


def result_names(results, prefix=""):
    for group in ("valores", "verificacoes"):
        for id, entry in results[group].items():
            yield f"{prefix}{group} {id} [{entry['unidade']}]"
    for id, table in results["tabelas"].items():
        for column in table["colunas"]:
            yield f"{prefix}tabelas {id}.{column['id']} [{column['unidade']}]"
    for name, alternative in results.get("alternativas", {}).items():
        yield from result_names(alternative, f"{name}::")


def interface_names():
    yield from (f"python {name}" for name in memorial.__all__)
    for name, command in typer.main.get_command(app).commands.items():
        yield f"command {name}"
        flags = [flag for each in command.params for flag in each.opts if flag.startswith("-")]
        yield from (f"command {name} {flag}" for flag in flags)
    yield from (f"key {path}" for path in reference.key_paths())


def freeze(folder):
    def write(path, names):
        path.write_text("".join(f"{name}\n" for name in names), encoding="utf-8")

    shutil.copytree(ROOT / "inputs", folder)
    write(folder / "interface.txt", interface_names())
    for project in folder.glob("*.yaml"):
        write(project.with_suffix(".ids.txt"), result_names(memorial.results(document_of(project))))
    memorial.write(document_of(folder / "ervalia.yaml"), folder, "json")


if __name__ == "__main__":
    freeze(Path(sys.argv[1]))

"""Many projects in one call."""

import json
import os
from pathlib import Path

import pytest

import memorial
from memorial.files import portable_name
from memorial.notation.words import fold
from memorial.workflows.batch import build_all
from memorial.workflows.build import Job, build, output_names
from memorial.workflows.plants import plant_column, plants_text
from tests.support.projects import ROOT, STEEL_PENSTOCK, document_of, run_command


def test_a_bad_project_stops_no_other_and_namesakes_are_kept_apart(tmp_path):
    for folder, head in {"norte": "355 m", "ruim": "alta", "sul": "200 m"}.items():
        (tmp_path / folder).mkdir()
        text = STEEL_PENSTOCK.replace("355 m", head)
        (tmp_path / folder / "usina.yaml").write_text(text, encoding="utf-8")
    projects = sorted(tmp_path.glob("*/usina.yaml"))
    run = run_command("gerar", *projects, "--saida", tmp_path / "out", "--formato", "json")
    assert run.returncode == 2
    assert "usina.queda_bruta" in run.stderr and "1 projeto não foi gerado" in run.stderr
    heads = {
        path.stem: json.loads(path.read_bytes())["valores"]["usina.queda_bruta"]["valor"]
        for path in (tmp_path / "out").iterdir()
    }
    assert heads == {"norte-usina": 355, "sul-usina": 200}
    assert "Queda bruta 355 m 200 m" in " ".join(run.stdout.split())


def test_output_names_differ_even_where_case_does_not_count():
    paths = ["a/x/u.yaml", "b/x/U.yaml", "x-u.yaml", "a/x/u.yml", "a/../a/x/u.yaml", "v.yaml"]
    names = list(output_names([Path(path) for path in paths]).values())
    assert names == ["2-x-u", "3-x-U", "x-u", "4-x-u", "v"]


class Fatal:
    """Ends the worker that receives it, as a lack of memory would."""

    def __reduce__(self):
        return os._exit, (1,)


def test_a_worker_that_dies_loses_only_its_own_project(tmp_path):
    project = ROOT / "inputs" / "modelo.yaml"
    jobs = [Job(project, "a", tmp_path, [Fatal()]), Job(project, "b", tmp_path, ["json"])]
    killed, done = build_all(jobs)
    assert "interrompido" in killed.problems[0].message
    assert done.written == [tmp_path / "b.json"]


def test_the_table_of_plants_has_leites_rows(monkeypatch):
    column = plant_column(document_of(ROOT / "inputs" / "ervalia.yaml"))
    loss = float(column["Redução da geração"].split()[0].replace(",", "."))
    assert loss == pytest.approx(3.12, abs=0.15)  # Leite (2020), table 18
    monkeypatch.setenv("COLUMNS", "80")
    text = plants_text([column] * 8)
    assert text.count("PCH Ervália") == 8
    assert max(map(len, text.splitlines())) < 80


def test_output_never_replaces_an_input(tmp_path):
    project = tmp_path / "usina.json"
    project.write_text(STEEL_PENSTOCK, encoding="utf-8")
    with pytest.raises(memorial.InputError, match="apagaria"):
        memorial.write(memorial.calculate(memorial.load(project)), tmp_path, "json")


def test_one_alternative_is_built_under_its_own_name(tmp_path):
    project = ROOT / "inputs" / "rio-branco-alternativas.yaml"
    name, wanted = next(iter(document_of(project).alternatives.items()))
    document, contents = build(Job(project, "u", tmp_path, ["json"], alternative=fold(name)))
    ((path, content),) = contents.items()
    assert path.name == f"u-{portable_name(name)}.json"
    assert json.loads(content)["valores"] == memorial.results(wanted)["valores"]
    assert document.sources == {project.name: project.read_bytes()}
    with pytest.raises(memorial.InputError, match=f"Use .*{name}"):
        build(Job(project, "u", tmp_path, ["json"], alternative="nenhuma"))

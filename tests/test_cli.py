"""The commands, run as a user runs them."""

import json
import os
import re
import socket

import pytest

from memorial import __version__
from tests.support.projects import ROOT, STEEL_PENSTOCK, run_command

RIO_BRANCO = ROOT / "inputs" / "rio-branco-do-sul.yaml"


@pytest.fixture
def project(tmp_path):
    path = tmp_path / "usina.yaml"
    path.write_text(STEEL_PENSTOCK, encoding="utf-8")
    return path


def assert_refused(run, *expected):
    assert run.returncode == 2
    assert "Traceback" not in run.stderr
    for text in expected:
        assert text in run.stderr


def test_version():
    assert run_command("--version").stdout == f"memorial {__version__}\n"


@pytest.mark.parametrize("command", [[], ["abrir"], ["gerar"], ["calcular"], ["novo"], ["campos"]])
def test_help_is_in_portuguese(command):
    run = run_command(*command, "--help")
    assert run.stdout.startswith("Uso: memorial")
    assert not re.search("Options|Show this|required|default|Arguments|Commands", run.stdout)


def test_usage_errors_are_in_portuguese():
    assert_refused(run_command("calcular"), "falta o argumento")
    assert_refused(run_command("calcular", RIO_BRANCO, "--jsom"), "não existe a opção")
    assert_refused(run_command("gerar", RIO_BRANCO, "--formato", "doc"), "“doc” não existe")


def test_calcular_prints_results_and_json():
    assert "12,08 m" in run_command("calcular", RIO_BRANCO).stdout
    surge = json.loads(run_command("calcular", RIO_BRANCO, "--json").stdout)["valores"]
    # Coelho & Xavier (2015), 3.3.1.3
    assert surge["golpe_ariete.sobrepressao"]["valor"] == pytest.approx(12.085, abs=1e-3)


def test_a_failed_check_is_status_1_for_verificar_alone(project):
    assert run_command("verificar", project).returncode == 0
    project.write_text(STEEL_PENSTOCK.replace("16 mm", "8 mm"), encoding="utf-8")
    run = run_command("verificar", project)
    assert (run.returncode, "NÃO ATENDE" in run.stdout) == (1, True)
    assert run_command("calcular", project).returncode == 0


def test_bad_input_leaves_earlier_output_whole(project, tmp_path):
    arguments = "gerar", project, "--saida", tmp_path / "out", "--formato", "json"
    assert run_command(*arguments).returncode == 0
    before = (tmp_path / "out" / "usina.json").read_bytes()
    project.write_text(STEEL_PENSTOCK.replace("355 m", "355"), encoding="utf-8")
    assert_refused(run_command(*arguments), "usina.yaml, linha 3", "Use m")
    assert [path.read_bytes() for path in (tmp_path / "out").iterdir()] == [before]


def test_an_output_folder_that_cannot_be_written(project):
    run = run_command("gerar", project, "--saida", project / "out", "--formato", "json")
    assert_refused(run, "não foi possível gravar", "Escolha outra pasta")


def test_novo_gives_a_working_project_and_overwrites_nothing(tmp_path):
    assert run_command("novo", tmp_path, "--exemplo", "Ervália").returncode == 0
    assert run_command("verificar", tmp_path / "ervalia.yaml").returncode == 0
    assert_refused(run_command("novo", tmp_path, "--exemplo", "ervalia"), "já existe")
    assert_refused(run_command("novo", tmp_path, "--exemplo", "itaipu"), "rio-branco-do-sul")


def test_abrir_refuses_a_missing_project_and_a_port_that_it_cannot_use(tmp_path):
    abrir = "abrir", "--sem-navegador"
    assert_refused(run_command(*abrir, tmp_path / "usina.yaml"), "não encontrado")
    assert_refused(run_command(*abrir, tmp_path, "--porta", "70000"), "de 1 a 65535")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = run_command(*abrir, tmp_path, "--porta", taken.getsockname()[1])
    assert_refused(run, "não foi possível usar a porta")


def test_vazoes_dates_a_bare_list_from_its_start(tmp_path):
    (tmp_path / "v.txt").write_text("1,5\n2,5\n" * 12, encoding="utf-8")
    run = run_command("vazoes", tmp_path / "v.txt", "--inicio", "jan/1990")
    assert "jan/1990 a dez/1991" in run.stdout


def test_campos():
    assert "tempo_fechamento" in run_command("campos", "golpe-aríete").stdout
    assert "usina" in json.loads(run_command("campos", "--schema").stdout)["properties"]
    assert_refused(run_command("campos", "conduito"), "Você quis dizer conduto?")


def test_without_pango_only_the_pdf_is_refused(project, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    options = {"env": {**os.environ, "PYTHONPATH": str(tmp_path)}}
    arguments = "gerar", project, "--saida", tmp_path
    assert_refused(run_command(*arguments, **options), "apt install libpango-1.0-0")
    assert run_command(*arguments, "--formato", "html", **options).returncode == 0
    assert run_command("calcular", project, **options).returncode == 0

"""`gerar --observar`: the real command, and single looks at the files."""

import json
import queue
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pypdf
import pytest

from memorial.workflows.build import Job
from memorial.workflows.watch import Watched
from tests.support.projects import ROOT

PLANT = "usina:\n  nome: Teste\n  queda_bruta: {} m\n  vazao_projeto: 1 m3/s\n"
WITH_FLOWS = PLANT + "vazoes:\n  arquivo: q.csv\n"


def flows(value):
    return "data;vazao\n" + "".join(f"{month:02}/2000;{value}\n" for month in range(1, 13))


def save_by_renaming(path, text):
    draft = path.with_suffix(".swp")
    draft.write_text(text)
    draft.replace(path)


def test_a_good_save_a_bad_save_and_a_changed_flow_file(tmp_path):
    project, pdf = tmp_path / "usina.yaml", tmp_path / "usina.pdf"
    project.write_text(WITH_FLOWS.format(30))
    (tmp_path / "q.csv").write_text(flows(2))
    command = [sys.executable, "-m", "memorial", "gerar", project, "--saida", tmp_path]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    lines = queue.Queue()

    def said():
        text = ""
        while "Observando" not in text:
            text += lines.get(timeout=180)
        return text

    def value(id):
        return json.loads(pypdf.PdfReader(pdf).attachments["resultados.json"][0])["valores"][id]

    # A job started in the background would pass on its deafness to Ctrl+C.
    pipes["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen([*command, "--observar"], cwd=ROOT, **pipes) as process:
        threading.Thread(target=lambda: list(map(lines.put, process.stdout)), daemon=True).start()
        try:
            assert "Gravado" in said()
            save_by_renaming(project, WITH_FLOWS.format(40))
            assert "Queda bruta: 30 m → 40 m" in said()
            good = pdf.read_bytes()
            save_by_renaming(project, WITH_FLOWS.format("muitos"))
            assert "linha 3: usina.queda_bruta" in said()
            assert pdf.read_bytes() == good
            save_by_renaming(project, WITH_FLOWS.format(40))
            assert "não mudaram" in said()
            assert pdf.read_bytes() == good
            (tmp_path / "q.csv").write_text(flows(3))
            assert "Gravado" in said()
            assert value("vazoes.media")["valor"] == pytest.approx(3)
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 0
        finally:
            process.kill()
    rebuilt = pdf.read_bytes()
    subprocess.run(command, cwd=ROOT, check=True)
    assert pdf.read_bytes() == rebuilt  # nothing that a rebuild reuses shows in the file


@pytest.fixture
def look(tmp_path, capsys):
    """Starts watching a project, and gives a function that returns what a few looks print."""

    def start(text, format="json", templates=None):
        (tmp_path / "p.yaml").write_text(text)
        watched = Watched(Job(tmp_path / "p.yaml", "p", tmp_path, [format], templates=templates))

        def looks():
            for _ in range(5):
                watched.poll()
            return "".join(capsys.readouterr())

        return looks

    return start


def test_a_missing_file_is_waited_for(look, tmp_path):
    looks = look(WITH_FLOWS.format(30).replace("q.csv", "nova/q.csv"))
    assert looks().count("não encontrado") == 1
    (tmp_path / "nova").mkdir()
    (tmp_path / "nova" / "q.csv").write_text(flows(2))
    assert looks().count("Gravado") == 1
    assert looks() == ""


def test_styles_are_watched_even_in_the_output_folder(look, tmp_path):
    (tmp_path / "a.css").write_text("p { color: teal }")
    looks = look(PLANT.format(30), "html", templates=tmp_path)
    assert looks().count("Gravado") == 1
    (tmp_path / "b.css").write_text("p { color: olive }")
    assert looks().count("Gravado") == 1
    assert "color: olive" in (tmp_path / "p.html").read_text(encoding="utf-8")


def test_an_edited_template_and_what_it_embeds_are_read_afresh(look, tmp_path):
    cover, mark = tmp_path / "cover.html", tmp_path / "marca.txt"
    cover.write_text('Antes {{ embed("marca.txt") }}')
    mark.write_text("abc")
    looks = look(PLANT.format(30), "html", templates=tmp_path)

    def page():
        looks()
        return (tmp_path / "p.html").read_text(encoding="utf-8")

    assert "Antes data:text/plain;base64,YWJj" in page()  # "abc" in RFC 4648
    mark.write_text("foobar")
    assert "Antes data:text/plain;base64,Zm9vYmFy" in page()
    cover.write_text("Depois da revisão")
    assert "Depois da revisão" in page()


def test_a_locked_output_is_written_once_it_is_free(look, tmp_path, monkeypatch):
    looks, output, real_open = look(PLANT.format(30)), tmp_path / "p.json", Path.open
    looks()

    def held_by_a_viewer(path, mode="r", *arguments, **options):
        if path == output and "+" in mode:
            raise PermissionError(13, "Permission denied")  # as on Windows
        return real_open(path, mode, *arguments, **options)

    def head():
        return json.loads(output.read_bytes())["valores"]["usina.queda_bruta"]["valor"]

    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", held_by_a_viewer)
        (tmp_path / "p.yaml").write_text(PLANT.format(400))
        assert looks().count("aberto em outro programa") == 1
        assert head() == 30
    assert "Gravado" in looks()
    assert head() == 400

"""The PDF carries its inputs, gives them back, and is the same for the same inputs."""

import hashlib
import io
import json
import os
import re
import shutil

import pypdf
import pytest
from PIL import Image

import memorial
from memorial import files
from memorial.output.pdf import render_pdf
from memorial.output.results import render_json
from memorial.workflows.comparison import compare
from memorial.workflows.extraction import extract
from memorial.workflows.saved import read_revision, results_of
from tests.support.projects import ROOT, run_command

FLOWS = ROOT / "inputs" / "vazoes" / "ervalia.csv"
PROJECT = """\
usina:
  nome: Teste
  queda_bruta: 30 m
  vazao_projeto: 1 m³/s
vazoes:
  arquivo: {flows}  # do posto
"""
LOOK = "documento:\n  logotipo: marca.png\n  rascunho: sim\n"


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    """A folder with a project whose flows are one level up, and its PDF."""
    folder = tmp_path_factory.mktemp("issued")
    (folder / "p").mkdir()
    shutil.copy(FLOWS, folder / "vazões.csv")
    Image.new("RGBA", (60, 30), (200, 0, 0, 128)).save(folder / "p" / "marca.png")
    project = folder / "p" / "usina.yaml"
    project.write_text(PROJECT.format(flows="../vazões.csv") + LOOK, encoding="cp1252")
    memorial.write(memorial.calculate(memorial.load(project)), folder)
    return folder


def pdf_with(path, attachments):
    writer = pypdf.PdfWriter()
    writer.add_blank_page(100, 100)
    for name, content in attachments.items():
        writer.add_attachment(name, content)
    writer.write(path)
    return path


def carrying(folder, sources):
    """A PDF whose results list these files, under whatever names."""
    listed = [{"nome": name, "sha256": files.digest(data)} for name, data in sources.items()]
    results = {"formato": 1, "origem": {"arquivos": listed}, "valores": {}, "verificacoes": {}}
    attachments = {str(number): data for number, data in enumerate(sources.values())}
    return pdf_with(folder / "x.pdf", attachments | {"resultados.json": json.dumps(results)})


def test_extracted_inputs_give_the_same_bytes_in_another_process(issued, tmp_path):
    run = run_command("extrair", issued / "usina.pdf", tmp_path / "x")
    assert run.returncode == 0
    assert (tmp_path / "x" / "vazões.csv").read_bytes() == FLOWS.read_bytes()
    project = re.search(r'memorial gerar "(.*)"', run.stdout)[1]
    elsewhere = os.environ | {"TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7"}
    assert run_command("gerar", project, "--saida", tmp_path, env=elsewhere).returncode == 0
    assert (tmp_path / "usina.pdf").read_bytes() == (issued / "usina.pdf").read_bytes()


def test_the_cover_prints_the_version_and_the_hash(issued):
    names = ["p/usina.yaml", "vazões.csv", "p/marca.png"]
    lines = [hashlib.sha256((issued / name).read_bytes()).hexdigest() + "\n" for name in names]
    pages = [page.extract_text() for page in pypdf.PdfReader(issued / "usina.pdf").pages]
    assert hashlib.sha256("".join(lines).encode()).hexdigest() in pages[0]
    assert f"memorial {memorial.__version__}" in pages[0]
    assert all("RASCUNHO" in page for page in pages)


def test_the_structure_that_pdf_a_3b_asks_for(issued):
    reader = pypdf.PdfReader(issued / "usina.pdf")
    root = reader.trailer["/Root"]
    metadata = root["/Metadata"].get_data().decode()
    assert 'pdfaid:part="3"' in metadata and 'pdfaid:conformance="B"' in metadata
    assert reader.trailer["/ID"] and not reader.is_encrypted
    (intent,) = root["/OutputIntents"]
    assert intent["/S"] == "/GTS_PDFA1" and intent["/DestOutputProfile"]["/N"] == 3
    specs = [spec.get_object() for spec in root["/AF"]]
    assert {spec["/UF"]: spec["/AFRelationship"] for spec in specs} == {
        "marca.png": "/Source",
        "resultados.json": "/Data",
        "usina.yaml": "/Source",
        "vazoes.csv": "/Source",
    }
    assert len(specs) == 4 and all(spec["/EF"]["/F"]["/Subtype"] for spec in specs)
    objects = [reader.get_object(number) for number in range(1, reader.trailer["/Size"])]
    entries = [each for each in objects if isinstance(each, dict)]
    fonts = [each for each in entries if each.get("/Type") == "/FontDescriptor"]
    assert fonts and all("/FontFile2" in font or "/FontFile3" in font for font in fonts)
    images = [each for each in entries if each.get("/Subtype") == "/Image"]
    assert images and not any(image.get("/Interpolate") == True for image in images)  # noqa: E712


def test_a_pdf_compares_with_its_changed_flow_file(issued, tmp_path):
    project = extract(issued / "usina.pdf", tmp_path).project
    before = read_revision(issued / "usina.pdf")
    assert not any(compare(before, read_revision(project)).groups.values())
    (tmp_path / "vazões.csv").write_bytes(b"".join(FLOWS.read_bytes().splitlines(True)[:-1]))
    comparison = compare(before, read_revision(project))
    assert [change.id for change in comparison.files] == ["../vazões.csv"]
    assert "vazoes.media" in [change.id for change in comparison.values]


def test_what_is_attached_is_what_was_calculated_from(tmp_path):
    project = tmp_path / "usina.yaml"
    text = b"usina:\n  nome: A\n  queda_bruta: 30 m\n  vazao_projeto: 1 m3/s\n"
    project.write_bytes(text)
    loaded = memorial.load(project)
    project.write_bytes(b"saved meanwhile")
    pdf = pypdf.PdfReader(io.BytesIO(render_pdf(memorial.calculate(loaded))))
    assert pdf.attachments["usina.yaml"] == [text]
    with files.reading_once():
        first = files.read_bytes(project, 100)
        project.write_bytes(b"and again")
        assert files.read_bytes(project, 100) == first
    assert files.read_bytes(project, 100) == b"and again"


def test_an_absolute_path_extracts_inside_and_regenerates(tmp_path):
    flows = shutil.copy(FLOWS, tmp_path / "q.csv")
    (tmp_path / "usina.yaml").write_text(PROJECT.format(flows=flows), encoding="utf-16")
    document = memorial.calculate(memorial.load(tmp_path / "usina.yaml"))
    attachments = {str(n): data for n, data in enumerate(document.sources.values())}
    pdf = pdf_with(tmp_path / "x.pdf", attachments | {"resultados.json": render_json(document)})
    flows.unlink()
    project = extract(pdf, tmp_path / "x").project
    assert '"anexos/q.csv"  # do posto' in project.read_text(encoding="utf-8")
    assert read_revision(project).valores == results_of(document).valores
    assert not flows.exists()


def test_no_name_leads_outside_the_folder(tmp_path):
    names = ["../p.yaml", "../../a", str(tmp_path / "b"), "c/../../d", "C:/e", "..\\f", "..", ""]
    names += ["g", "G", "g/h", "../" * 9 + "i", "resultados.json", "../../resultados.json"]
    sources = {name: f"a: {number}".encode() for number, name in enumerate(names)}
    pdf = carrying(tmp_path, sources)
    folder = tmp_path.joinpath(*"abcdefghijk")
    extract(pdf, folder)
    written = [path for path in tmp_path.rglob("*") if path.is_file() and path != pdf]
    assert all(path.is_relative_to(folder) for path in written)
    assert {path.read_bytes() for path in written} >= set(sources.values())


def test_nothing_is_overwritten_or_written_through_a_link(tmp_path):
    pdf = carrying(tmp_path, {"p.yaml": b"a: 1", "dados/q.csv": b"1"})
    (tmp_path / "x" / "dados").mkdir(parents=True)
    (tmp_path / "x" / "dados" / "q.csv").write_text("meu")
    with pytest.raises(memorial.InputError, match="já existe"):
        extract(pdf, tmp_path / "x")
    assert (tmp_path / "x" / "dados" / "q.csv").read_text() == "meu"
    assert not (tmp_path / "x" / "p.yaml").exists()
    (tmp_path / "y").mkdir()
    (tmp_path / "y" / "dados").symlink_to(tmp_path)
    with pytest.raises(memorial.InputError, match="para fora"):
        extract(pdf, tmp_path / "y")
    assert not (tmp_path / "q.csv").exists()


def test_a_foreign_or_altered_pdf_is_refused(issued, tmp_path):
    with pytest.raises(memorial.InputError, match="não traz os dados"):
        extract(pdf_with(tmp_path / "a.pdf", {}), tmp_path / "x")
    attachments = {n: c[0] for n, c in pypdf.PdfReader(issued / "usina.pdf").attachments.items()}
    altered = pdf_with(tmp_path / "b.pdf", attachments | {"vazoes.csv": b"outras"})
    with pytest.raises(memorial.InputError, match="alterados"):
        extract(altered, tmp_path / "x")
    assert not (tmp_path / "x").exists()

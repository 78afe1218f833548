"""What goes into a PDF with the report, and how it comes back out."""

import io
from pathlib import Path

import pytest
from PIL import Image

import memorial
from memorial import files
from memorial.workflows.build import Job, warnings_of
from memorial.workflows.extraction import _lay_out

PROJECT = """\
usina: {{nome: A, queda_bruta: 20 m, vazao_projeto: 1 m³/s}}
alternativas:
  B:
    documento:
      textos:
        - {{depois_de: introducao, imagem: ../{name}, legenda: Foto}}
"""


def calculated(folder, name, content):
    (folder / name).write_bytes(content)
    project = folder / "usina" / "projeto.yaml"
    project.parent.mkdir()
    project.write_text(PROJECT.format(name=name), encoding="utf-8")
    return memorial.calculate(memorial.load(project))


def test_an_alternatives_image_must_be_an_image(tmp_path):
    with pytest.raises(memorial.InputError, match=r"notas\.txt"):
        calculated(tmp_path, "notas.txt", b"particular")


def test_an_attachment_from_outside_the_projects_folder_is_named(tmp_path):
    Image.new("RGB", (4, 4)).save(picture := io.BytesIO(), "PNG")
    document = calculated(tmp_path, "foto.png", picture.getvalue())
    job = Job(document.project_file, "", tmp_path, ["pdf"])
    assert "../foto.png, que fica fora da pasta do projeto" in warnings_of(job, document)


@pytest.mark.parametrize(
    "name", ["CON", "dados/nul.csv", "Com1.txt", ".git/config", "a./b", "a/.b"]
)
def test_extraction_keeps_no_hidden_name_and_no_devices(name):
    layout, moved = _lay_out([("p.yaml", f"arquivo: {name}".encode()), (name, b"1")])
    assert moved[name].startswith("anexos/")
    stems = {part.partition(".")[0].upper() for place in layout for part in place.parts}
    assert not stems & {"", "CON", "NUL", "COM1"}


def test_a_failed_extraction_leaves_no_folder(tmp_path):
    out = tmp_path / "novo"
    with pytest.raises(memorial.InputError):
        files.create_files(out, {out / "a" / "b" / "c": b"", out / ("x" * 300): b""})
    assert list(tmp_path.iterdir()) == []


def test_a_file_that_cannot_be_renamed_over_is_retried_and_then_called_locked(
    tmp_path, monkeypatch
):
    target, refusals, rename = tmp_path / "a.pdf", [1, 1], Path.replace
    target.write_bytes(b"old")

    def held_open(source, destination):
        if refusals:
            raise PermissionError(refusals.pop())
        return rename(source, destination)

    monkeypatch.setattr(Path, "replace", held_open)
    files.replace_files({target: b"new"})
    refusals += [1] * 99
    with pytest.raises(files.LockedFileError):
        files.replace_files({target: b"newer"})
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"new"]

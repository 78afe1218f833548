"""The firm's own look and words."""

import io
import struct
import zlib
from pathlib import Path

import pytest
from PIL import Image

import memorial
from memorial.document.blocks import Bullets
from memorial.document.figures import Picture
from memorial.output.colours import legible
from memorial.output.html import render_html
from memorial.output.pdf import render_pdf
from memorial.workflows.build import Job, warnings_of
from tests.support.projects import calculate, refusal

PLANT = "usina:\n  nome: Teste\n  queda_bruta: 30 m\n  vazao_projeto: 1 m3/s\ndocumento:\n"
PICTURE = PLANT + "  textos:\n  - depois_de: introducao\n    imagem: foto\n    legenda: Vista\n"


def encoded(picture, format="PNG", **options):
    buffer = io.BytesIO()
    picture.save(buffer, format, **options)
    return buffer.getvalue()


def picture_of(content):
    (block,) = calculate(PICTURE, {"foto": content}).blocks(Picture)
    return block, Image.open(io.BytesIO(block.image.content))


def test_texts_open_close_or_stand_beside_a_chapter():
    document = calculate(
        PLANT
        + """\
  textos:
    - antes_de: Introdução
      texto: |
        Primeiro <b>parágrafo</b>,
        com {chaves} e {{ 7 * 7 }}.

        Segundo:
        - um
        - dois
    - depois_de: conclusao
      texto: >
        Penúltimo,
        dobrado.

        Último.
    - antes_de: conclusão
      titulo: Vistoria
      texto: Feita.
"""
    )
    chapters = {chapter.title: chapter for chapter in document.chapters}
    first, second, items = chapters["Introdução"].blocks[:3]
    assert str(first.text) == "Primeiro <b>parágrafo</b>, com {chaves} e {{ 7 * 7 }}."
    assert str(second.text) == "Segundo:"
    assert isinstance(items, Bullets) and list(map(str, items.items)) == ["um", "dois"]
    closing = [str(block.text) for block in chapters["Conclusão"].blocks[-2:]]
    assert closing == ["Penúltimo, dobrado.", "Último."]
    assert int(chapters["Vistoria"].number) + 1 == int(chapters["Conclusão"].number)
    assert "&lt;b&gt;parágrafo&lt;/b&gt;, com {chaves} e {{ 7 * 7 }}" in render_html(document)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("  cor: #1f6b42\n", "sem aspas"),
        ("  cor: 'red; x: y'\n", "não é um código de cor"),
        ("  textos:\n  - antes_de: conclusoa\n    texto: A\n", "quis dizer conclusao"),
        ("  textos:\n  - texto: A\n", "falta o lugar"),
        ("  textos:\n  - antes_de: resumo\n", "falta o conteúdo"),
        ("  textos:\n  - antes_de: resumo\n    texto: " + "a" * 20_001, "20 mil"),
    ],
    ids=range(6),
)
def test_bad_settings_are_explained(settings, message):
    assert message in refusal(PLANT + settings)


def test_a_pale_colour_is_darkened_only_for_text():
    # WCAG 2: #767676 is the lightest grey with a contrast of 4.5 on white.
    assert legible("#767676") == "#767676"
    assert legible("#777777") < "#767677"
    page = render_html(calculate(PLANT + "  cor: FC0\n"))
    assert "--brand: #ffcc00" in page and "--accent: #ffcc00" not in page


def test_a_photograph_is_set_upright_in_rgb_and_reduced():
    exif = Image.Exif()
    exif[0x0112] = 6  # taken with the camera on its side
    block, shown = picture_of(encoded(Image.new("CMYK", (3000, 1500)), "JPEG", exif=exif))
    assert (shown.mode, shown.size, block.image.pixels) == ("RGB", (1000, 2000), (1000, 2000))
    assert block.width_cm == pytest.approx(5.5)


def test_sixteen_bit_grey_keeps_its_shade():
    _, shown = picture_of(encoded(Image.new("I;16", (4, 4), 257 * 100)))
    assert shown.getpixel((0, 0)) == (100, 100, 100)


def claiming(side):
    png = encoded(Image.new("1", (1, 1)))
    header = b"IHDR" + struct.pack(">II", side, side) + png[24:29]
    return png[:12] + header + struct.pack(">I", zlib.crc32(header)) + png[33:]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: claiming(8000), "60 megapixels"),
        (lambda: claiming(90_000), "60 megapixels"),
        (lambda: bytes(21 << 20), "20 MB"),
        (lambda: b"<svg/>", "PNG nem JPEG"),
        (lambda: encoded(Image.linear_gradient("L"), "JPEG")[:-300], "danificada"),
    ],
)
def test_bad_images_are_refused(content, message):
    assert message in refusal(PICTURE, {"foto": content()})


@pytest.mark.parametrize(
    ("settings", "format", "missing"),
    [
        ("", "pdf", "sem o nome do responsável técnico, o CREA e a ART."),
        ("  responsavel: {nome: N, crea: C}\n", "docx", "sem a ART."),
        ("  responsavel: {nome: N, crea: C, art: A}\n", "pdf", ""),
        ("  rascunho: sim\n", "pdf", ""),
        ("", "json", ""),
    ],
)
def test_a_final_issue_needs_its_engineer(settings, format, missing):
    warning = warnings_of(Job(Path(), "", Path(), [format]), calculate(PLANT + settings))
    assert missing in warning and bool(warning) == bool(missing)


def test_own_templates_override_and_extend(tmp_path):
    (tmp_path / "cover.html").write_text(
        'Emissão de {{ cover.plant }} {% include "padrao/cover.html" %}', encoding="cp1252"
    )
    (tmp_path / "styles").mkdir()
    (tmp_path / "styles" / "firma.css").write_text('h1 { background: url({{ embed("a.png") }}) }')
    (tmp_path / "a.png").write_bytes(b"abc")
    page = render_html(calculate(PLANT), templates=tmp_path)
    assert "Emissão de Teste" in page and "Responsável técnico" in page
    assert page.index("Folha") < page.index("url(data:image/png;base64,YWJj)")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("cover.html", "\n{% if %}", r"cover.html, linha 2: erro no modelo"),
        ("cover.html", "\n\n{{ cover.nada }}", r"cover.html, linha 3: .*nada"),
        ("cover.html", "{{ cover.__class__.__name__ }}", "unsafe"),
        ("cover.html", '{{ embed("../a.png") }}', "não está na pasta"),
        ("capa.html", "", "não tem modelos"),
    ],
)
def test_a_bad_template_is_located(tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    with pytest.raises(memorial.InputError, match=message):
        render_html(calculate(PLANT), templates=tmp_path)


def test_a_template_cannot_make_the_pdf_open_a_file(tmp_path):
    (tmp_path / "a.png").write_bytes(encoded(Image.new("1", (1, 1))))
    for address in ("a.png", (tmp_path / "a.png").as_uri()):
        (tmp_path / "memorial.html").write_text(f'<img src="{address}">')
        with pytest.raises(memorial.InputError, match="embed"):
            render_pdf(calculate(PLANT), tmp_path)

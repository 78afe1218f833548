"""The page in a real browser, against the real command. One of each serves the whole module."""

import io
import json
import shutil
import zipfile
from urllib.parse import urlsplit

import pytest
from pypdf import PdfReader

from memorial.output.results import RESULTS_ATTACHMENT
from tests.support.projects import ROOT, STEEL_PENSTOCK, run_command
from tests.web.serving import served

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
if not CHROMIUM:
    pytest.skip("chromium is not installed", allow_module_level=True)
playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PATIENCE = 90_000  # milliseconds, for a loaded machine
PASTE = """(box, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  const options = { clipboardData, bubbles: true, cancelable: true };
  box.dispatchEvent(new ClipboardEvent("paste", options));
}"""
DROP = """(place, [name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  place.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("usinas")


@pytest.fixture(scope="module")
def address(folder):
    with served(folder) as printed:
        yield printed


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=PATIENCE)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=FLAGS)


class Screen:
    """The page as its user sees it."""

    def __init__(self, page):
        self.page, self.sheet = page, page.frame_locator("#sheet")

    def __getitem__(self, id):
        return self.page.locator(f'[id="{id}"]')

    def press(self, words):
        self.page.get_by_role("button", name=words, exact=True).click()

    def settle(self):
        expect(self.sheet.locator("nav")).to_be_attached()
        expect(self["working"]).to_be_empty()

    def save(self):
        expect(self["saved"]).to_have_text("Alterações não salvas")
        self.page.keyboard.press("Control+s")
        expect(self["saved"]).to_have_text("Salvo")

    def download(self, words):
        with self.page.expect_download() as started:
            self.press(words)
            expect(self.page.get_by_role("progressbar")).to_be_visible()
        return io.BytesIO(started.value.path().read_bytes())


@pytest.fixture
def screen(browser, address):
    with browser.new_context(viewport={"width": 1366, "height": 680}) as context:
        context.set_default_timeout(PATIENCE)
        page, faults, hosts = context.new_page(), [], set()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: hosts.add(urlsplit(request.url).netloc))
        page.on("dialog", lambda dialog: dialog.accept())
        yield Screen(page)
    assert not faults
    assert hosts <= {urlsplit(address).netloc, ""}


@pytest.fixture
def project(screen, folder, address, request):
    path = folder / f"{request.node.name[:40]}.yaml"
    path.write_text(STEEL_PENSTOCK, "utf-8")
    screen.page.goto(f"{address}?projeto={path.name}")
    screen.settle()
    return path


def test_from_an_example_to_the_pdf(screen, address, folder, tmp_path):
    assert urlsplit(address).hostname == "127.0.0.1"
    screen.page.goto(address)
    screen.page.get_by_role("button", name="Projeto novo").click()
    wall = screen.sheet.locator('[data-check="conduto.espessura"]')
    expect(wall.locator(".verdict")).to_have_text("ATENDE")
    path = folder / "modelo" / "projeto.yaml"
    before = path.read_text("utf-8").splitlines()

    screen.page.get_by_label("Queda bruta", exact=True).fill("400")
    expect(wall.locator(".verdict")).to_have_text("NÃO ATENDE" + "antes: ATENDE")
    screen.save()
    changed = set(path.read_text("utf-8").splitlines()) - set(before)
    assert [line.partition("#")[0].strip() for line in changed] == ["queda_bruta: 400 m"]
    wall.get_by_text("Espessura da parede:").click()
    expect(screen["field:conduto.espessura"]).to_be_focused()
    screen.press("Desfazer")
    expect(screen["field:usina.queda_bruta"]).to_have_value("62 m")

    screen["remove:conduto.trechos"].click()
    expect(screen["remove:conduto.trechos"]).to_have_count(0)
    profile = "Estaca (m)\tCota (m)\r\n0\t560\r\n80,5\t540\r\n160\t500\r\n"
    screen["paste:conduto.perfil"].evaluate(PASTE, profile)
    expect(screen["field:conduto.perfil[2].estaca"]).to_have_value("80,5 m")

    flows = (ROOT / "inputs" / "vazoes" / "ervalia.csv").read_text("utf-8")
    screen["form"].evaluate(DROP, ["Vazões.csv", flows])
    expect(screen["reading"]).to_contain_text("jun/1948 a nov/1956")
    screen["search"].fill("fator de capacidade")
    screen.page.keyboard.press("Enter")
    expect(screen["field:energia.fator_capacidade"]).to_be_focused()
    screen.page.keyboard.press("Delete")
    screen.save()
    screen.settle()
    expect(screen["stale"]).to_be_hidden()

    attached = PdfReader(screen.download("PDF")).attachments[RESULTS_ATTACHMENT][0]
    assert run_command("gerar", path, "--saida", tmp_path, "--formato", "json").returncode == 0
    assert json.loads(attached) == json.loads((tmp_path / "projeto.json").read_bytes())
    assert "Vazoes.csv" in path.read_text("utf-8") and "cota: 500 m" in path.read_text("utf-8")


def test_a_wrong_input_is_told_beside_its_field_and_marks_the_memorial_stale(screen, project):
    screen["field:usina.queda_bruta"].fill("355 kg")
    expect(screen["error:usina.queda_bruta"]).to_contain_text("kg")
    expect(screen["stale"]).to_contain_text("desatualizado")
    expect(screen["tally"]).to_have_text("Desatualizado")
    screen.page.keyboard.press("Control+z")
    expect(screen["field:usina.queda_bruta"]).to_have_value("355 m")
    expect(screen["stale"]).to_be_hidden()
    expect(screen["saved"]).to_have_text("Salvo")


def test_the_memorial_keeps_its_place_marks_changes_and_leads_back(screen, project):
    step = screen.sheet.locator('.step:has([data-field="usina.vazao_projeto"])').first
    step.evaluate("step => step.scrollIntoView()")
    top = step.bounding_box()["y"]
    step.locator('[data-field="usina.vazao_projeto"]').click()
    expect(screen["field:usina.vazao_projeto"]).to_be_focused()
    screen.page.keyboard.type("6")  # the velocity's check now fails, and grows above the step
    expect(step).to_have_class("step changed")
    screen.settle()
    assert step.bounding_box()["y"] == pytest.approx(top, abs=3)
    drawing = screen.sheet.locator(".drawing").first
    drawing.scroll_into_view_if_needed()
    expect(drawing.locator("svg")).to_be_visible()


def test_a_change_on_disk_is_taken_or_put_to_the_user(screen, project):
    project.write_text(STEEL_PENSTOCK.replace("355 m", "300 m"), "utf-8")
    expect(screen["field:usina.queda_bruta"]).to_have_value("300 m")
    screen["field:usina.queda_bruta"].fill("310 m")
    theirs = STEEL_PENSTOCK.replace("355 m", "320 m")
    project.write_text(theirs, "utf-8")
    screen.page.keyboard.press("Control+s")
    expect(screen["notices"]).to_contain_text("Qual versão vale?")
    assert project.read_text("utf-8") == theirs
    screen.press("Salvar a desta página por cima")
    expect(screen["saved"]).to_have_text("Salvo")
    assert "310 m" in project.read_text("utf-8")


def test_a_refresh_and_a_stopped_program_lose_nothing(screen, project):
    name = '<img src=x onerror="alert(1)"> & #1'
    screen["field:usina.nome"].fill(name)
    screen.page.reload()
    expect(screen["name"]).to_have_text(name)
    expect(screen.sheet.locator(".cover .plant")).to_have_text(name)
    expect(screen["saved"]).to_have_text("Alterações não salvas")
    screen.page.route("**/api/*", lambda route: route.abort())
    expect(screen["notices"]).to_contain_text("O programa parou. Há alterações não salvas")
    with screen.page.expect_download() as started:
        screen.press("Baixar cópia")
    assert "onerror" in started.value.path().read_text("utf-8")
    screen["field:usina.queda_bruta"].fill("350 m")
    expect(screen["stale"]).to_be_visible()
    screen.page.unroute("**/api/*")
    expect(screen["stale"]).to_be_hidden()
    screen.save()
    assert "queda_bruta: 350 m" in project.read_text("utf-8")


def test_sections_tables_and_alternatives_by_click_and_paste(screen, project):
    screen["add:golpe_ariete"].click()
    expect(screen["field:golpe_ariete.tempo_fechamento"]).to_be_focused()
    screen["remove:golpe_ariete"].click()
    expect(screen["add:golpe_ariete"]).to_be_focused()

    screen["fold:conduto"].click()
    screen["paste:conduto.perfil"].evaluate(PASTE, "0\t900\n70\t545\n")
    screen.press("Estacas de 20 m")
    expect(screen["field:conduto.perfil[2].estaca"]).to_have_value("70+0")
    screen["field:conduto.perfil[1].cota"].evaluate(PASTE, "1\t2\t3\n")
    expect(screen["notices"]).to_contain_text("Nada foi colado")
    screen["remove:conduto.perfil"].click()

    screen["add:orcamento"].click()
    screen["field:orcamento.item 1.descricao"].evaluate(
        PASTE, 'Tubo\t1450 m\tR$ 900,00/m\n"Casa de\nforça"\t\t250000\n'
    )
    expect(screen["field:orcamento.item 2.preco"]).to_have_value("R$ 250000")
    screen["add:alternativas"].click()
    screen.page.get_by_label("Dado a mudar").select_option(
        label="Conduto forçado › Diâmetro interno"
    )
    screen.press("Mudar este dado")
    screen.page.keyboard.type("1100")
    screen.save()
    assert project.read_text("utf-8") == STEEL_PENSTOCK + (
        "orcamento:\n"
        "  item 1:\n    descricao: Tubo\n    quantidade: 1450 m\n    preco: R$ 900,00/m\n"
        "  item 2:\n    descricao: Casa de força\n    preco: R$ 250000\n"
        "alternativas:\n  Alternativa 1:\n    conduto:\n      diametro: 1100 mm\n"
    )
    assert "xl/workbook.xml" in zipfile.ZipFile(screen.download("Planilha")).namelist()
    assert "word/document.xml" in zipfile.ZipFile(screen.download("Word")).namelist()


def test_a_text_that_is_not_yaml_is_mended_as_text(screen, project):
    project.write_text(STEEL_PENSTOCK.replace("nome: Teste", "nome: 'Teste"), "utf-8")
    screen.press("Linha 2")
    expect(screen["text"]).to_be_focused()
    screen.page.keyboard.insert_text("  nome: Consertada")
    expect(screen["name"]).to_have_text("Consertada")
    screen.press("Ver como formulário")
    expect(screen["field:usina.nome"]).to_have_value("Consertada")

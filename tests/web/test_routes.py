"""What the server answers, and what it refuses. It runs in this process, with no socket."""

import pytest
from starlette.testclient import TestClient

from memorial.output import drawing
from memorial.web import routes
from memorial.web.folder import Folder
from tests.support.projects import ROOT, STEEL_PENSTOCK

ORIGIN, TOKEN = "http://127.0.0.1:8123", "segredo"
FLOWS = (ROOT / "inputs" / "vazoes" / "ervalia.csv").read_bytes()


@pytest.fixture
def project(tmp_path):
    (tmp_path / "fora.csv").write_bytes(FLOWS)
    (tmp_path / "fora.yaml").write_text(STEEL_PENSTOCK, "utf-8")
    path = tmp_path / "aberta" / "usina.yaml"
    path.parent.mkdir()
    path.write_text(STEEL_PENSTOCK, "utf-8")
    return path


@pytest.fixture
def client(project):
    app = routes.application(Folder(project.parent), TOKEN, 8123)
    return TestClient(app, base_url=f"{ORIGIN}/{TOKEN}/")


@pytest.fixture
def ask(client):
    def post(action, status=200, **message):
        answer = client.post(f"api/{action}", json={"project": "usina.yaml", **message})
        assert answer.status_code == status, answer.text
        return answer.json()

    return post


def test_the_token_the_host_and_the_origin_are_all_needed(client):
    page = client.get("", headers={"Origin": ORIGIN})
    assert page.status_code == 200
    assert "default-src 'self'" in page.headers["content-security-policy"]
    for path in ("/", "/main.js", "/segred/", "/segredo2/", "/é/"):
        assert client.get(ORIGIN + path).status_code == 403
    for headers in (
        {"Host": "outro.invalid:8123"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://outro.invalid"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ):
        assert client.post("api/home", json={}, headers=headers).status_code == 403


def test_only_the_page_s_own_files_are_served(client):
    assert client.get("main.js").headers["content-type"].startswith("text/javascript")
    for name in ("usina.yaml", "..%2Froutes.py", "routes.py"):
        assert client.get(name).status_code == 404


def test_the_page_names_no_outside_address():
    for path in (ROOT / "memorial" / "web" / "static").iterdir():
        assert "://" not in path.read_text("utf-8").replace("http://www.w3.org/2000/svg", ""), path


def test_projects_outside_the_folder_are_neither_read_nor_written(ask, project):
    outside = project.parent.parent / "fora.yaml"
    (project.parent / "atalho.yaml").symlink_to(outside)
    (project.parent / "notas.txt").write_text("particular")
    for name in ("../fora.yaml", str(outside), "atalho.yaml", "notas.txt", "", "a\0.yaml"):
        ask("read", 422, project=name)
        ask("save", 422, project=name, text="usina:")
    ask("save", 422, project="nova.yaml", text="usina:")
    ask("start", 422, name="../modelo")
    assert outside.read_text("utf-8") == STEEL_PENSTOCK
    assert ask("home")["projects"] == ["usina.yaml"]


@pytest.mark.parametrize(
    "naming",
    [
        "vazoes:\n  arquivo: ../fora.csv\n",
        "vazoes:\n  Arquivo: ..\\nao-existe.csv\n",
        "vazoes:\n  arqivo: ../fora.csv\n",
        "vazoes:\n  arquivo: atalho.csv\n",
        "documento:\n  logo: ../fora.csv\n",
        "alternativas:\n  B:\n    vazoes: {arquivo: ../fora.csv}\n",
    ],
)
def test_the_page_cannot_name_a_file_outside_the_folder(ask, project, naming):
    (project.parent / "atalho.csv").symlink_to(project.parent.parent / "fora.csv")
    text = STEEL_PENSTOCK + naming
    [problem] = ask("findings", text=text)["problems"]
    assert "fora da pasta" in problem["message"]
    ask("save", 422, text=text, version=ask("read")["version"])
    ask("export", 422, text=text)
    ask("flows", 422, name="../fora.csv")


def test_a_file_that_the_project_already_named_is_read_wherever_it_is(ask, project):
    project.write_text(STEEL_PENSTOCK + "vazoes:\n  arquivo: ../fora.csv\n", "utf-8")
    assert "problems" not in ask("findings", text=ask("read")["text"])
    assert "jun/1948" in ask("flows", name="../fora.csv")


def test_a_flow_file_that_changes_is_read_again(ask, project):
    flows, text = project.with_name("v.csv"), STEEL_PENSTOCK + "vazoes:\n  arquivo: v.csv\n"
    flows.write_bytes(FLOWS)
    before = ask("read", text=text)["files"]
    assert "problems" not in ask("findings", text=text)
    flows.write_text("nada")
    assert ask("read", text=text)["files"] != before
    assert "problems" in ask("findings", text=text)


def test_an_upload_stays_in_the_folder_over_nothing_and_within_its_limit(
    project, client, monkeypatch
):
    def upload(name, content):
        query = {"project": "usina.yaml", "name": name}
        return client.post("api/upload", params=query, content=content)

    assert upload("../Vazões 1.csv", b"a").json() == "Vazoes-1.csv"
    assert upload("Vazões 1.csv", b"a").json() == "Vazoes-1.csv"
    assert upload("Vazões 1.csv", b"b").json() == "Vazoes-1-2.csv"
    assert upload("con.csv", b"c").json() != "con.csv"  # a device, on Windows
    assert upload("outro.yaml", b"usina:").status_code == 422
    monkeypatch.setattr(routes, "LARGEST_UPLOAD", 10)
    assert upload("grande.csv", b"x" * 11).status_code == 413
    assert upload("grande.csv", iter([b"x" * 6] * 2)).status_code == 413
    assert project.with_name("Vazoes-1.csv").read_bytes() == b"a"
    assert len(list(project.parent.iterdir())) == 4


def test_saving_never_overwrites_a_change_on_disk(ask, project):
    project.chmod(0o640)
    version, theirs = ask("read")["version"], STEEL_PENSTOCK + "# de outro programa\n"
    project.write_text(theirs, "utf-8")
    ours = STEEL_PENSTOCK.replace("355 m", "300 m")
    ask("save", 409, text=ours, version=version)
    assert project.read_text("utf-8") == theirs
    ask("save", text=ours, version=ask("read")["version"])
    assert project.read_text("utf-8") == ours
    assert project.stat().st_mode & 0o777 == 0o640
    assert list(project.parent.iterdir()) == [project]


def test_a_project_that_was_deleted_can_be_saved_again(ask, project):
    version = ask("read")["version"]
    project.unlink()
    ask("save", 409, text=STEEL_PENSTOCK, version=version)
    ask("save", text=STEEL_PENSTOCK, version=ask("read")["version"])
    assert project.read_text("utf-8") == STEEL_PENSTOCK


def test_a_malformed_request_or_text_gets_a_message(ask, client):
    assert client.post("api/edit", content=b"{").status_code == 400
    ask("edit", 400, edits=[{"action": "set", "route": []}])
    ask("export", 400, format="exe")
    broken = "usina:\n  nome: 'a\n"
    assert ask("edit", text=broken)["values"] is None
    ask("edit", 422, text=broken, edits=[{"action": "add", "route": ["canal"]}])
    assert ask("findings", text=broken)["problems"][0]["line"] == 2


def test_only_what_changed_is_sent_and_no_figure_is_drawn_unasked(ask, monkeypatch):
    monkeypatch.setattr(drawing, "order", lambda figure: pytest.fail("a figure was drawn"))
    first = ask("parts", number=ask("findings", text=STEEL_PENSTOCK)["number"])["parts"]
    renamed = ask("findings", text=STEEL_PENSTOCK.replace("Teste", "<b>Outra</b>"))
    parts = ask("parts", number=renamed["number"], known=[p["version"] for p in first])["parts"]
    sent = {part["id"]: part["html"] for part in parts if part["html"]}
    assert "&lt;b&gt;Outra" in sent["cover"]
    assert "chapter-conduto" in {part["id"] for part in parts} - sent.keys()
    assert ask("parts", number=0) is None

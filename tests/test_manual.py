"""The README and the docs: their links resolve, and their projects and commands run."""

import re
import shlex
import shutil

import pytest
import typer
from PIL import Image

import memorial
from memorial import cli
from tests.support.projects import EXAMPLES, ROOT, run_command

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
STARTER = ROOT / "inputs" / "modelo.yaml"
# A fragment's sections replace those of a whole project: the first of these two that suits it.
HOSTS = [
    "usina: {nome: Teste, nivel_montante: 512 m, nivel_jusante: 450 m, vazao_projeto: 2 m³/s}\n",
    STARTER.read_text(encoding="utf-8"),
]


def text_of(page):
    return page.read_text(encoding="utf-8")


def blocks(page, *languages):
    return [body for language, body in FENCE.findall(text_of(page)) if language in languages]


def links(page):
    targets = re.findall(r"\]\(([^)\s]+)\)", FENCE.sub("", text_of(page)))
    return [target.partition("#")[::2] for target in targets if "://" not in target]


def anchors(page):
    """As GitHub makes them from the headings."""
    titles = re.findall(r"^#+ (.+)", FENCE.sub("", text_of(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def commands(page):
    """The arguments of each `memorial` line in a block, up to a comment or a redirection."""
    lines = re.findall(r"^memorial ([^#>\n]+)", "".join(blocks(page, "sh", "")), re.MULTILINE)
    return [shlex.split(line.split("  ")[0]) for line in lines]


def sections(project):
    parts = re.split(r"^(?=\w.*:)", project, flags=re.MULTILINE)[1:]
    return {part.partition(":")[0]: part for part in parts}


def each_page(having):
    return pytest.mark.parametrize("page", [*filter(having, PAGES)], ids=lambda page: page.name)


@pytest.fixture
def folder(tmp_path):
    """With the files that the manual takes for granted."""
    shutil.copytree(ROOT / "inputs", tmp_path / "inputs")
    shutil.copytree(ROOT / "inputs" / "vazoes", tmp_path / "vazoes")
    for name in ("usina.yaml", "projeto.yaml"):
        shutil.copy(STARTER, tmp_path / name)
    for name in ("posto.csv", "vizinho.csv"):
        shutil.copy(tmp_path / "vazoes" / "ficticia-diaria.csv", tmp_path / name)
    (tmp_path / "fotos").mkdir()
    for name in ("logo.png", "fotos/barragem.jpg"):
        Image.new("RGB", (40, 30)).save(tmp_path / name)
    return tmp_path


@each_page(links)
def test_links_resolve(page):
    for path, anchor in links(page):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_every_page_is_in_an_index():
    indexes = ROOT / "README.md", ROOT / "docs" / "guia.md"
    linked = {(index.parent / path).resolve() for index in indexes for path, _ in links(index)}
    assert {page.resolve() for page in PAGES[1:]} - linked == set()


def test_the_guide_names_every_example():
    guide = text_of(ROOT / "docs" / "guia.md")
    assert {path.stem for path in EXAMPLES if f"`{path.stem}`" not in guide} == {STARTER.stem}


def test_pages_that_the_source_names_exist():
    folders = "memorial", "tests", "fuzz", "benchmarks"
    source = "".join(text_of(path) for name in folders for path in (ROOT / name).rglob("*.py"))
    named = set(re.findall(r"docs/[\w/-]+\.md", source))
    assert named
    assert {name for name in named if not (ROOT / name).exists()} == set()


@each_page(lambda page: any(map(sections, blocks(page, "yaml"))))
def test_projects_calculate(page, folder):
    given = {}  # a fragment may rest on those before it
    for snippet in filter(sections, blocks(page, "yaml")):
        given |= sections(snippet)
        refusals = []
        for host in HOSTS:
            project = "".join((sections(host) | given).values())
            (folder / "usina.yaml").write_text(project, encoding="utf-8")
            try:
                memorial.calculate(memorial.load(folder / "usina.yaml"))
                break
            except memorial.InputError as error:
                refusals.append(str(error))
        assert len(refusals) < len(HOSTS), "\n\n".join([snippet, *refusals])


@each_page(commands)
def test_commands_run(page, folder):
    if "antigo.pdf" in text_of(page):
        shutil.copy(STARTER, folder / "antigo.yaml")
        memorial.write(memorial.calculate(memorial.load(folder / "antigo.yaml")), folder)
    for arguments in commands(page):
        # The server would never end; tests/web starts it.
        run = run_command(*arguments, *["--help"] * (arguments[0] == "abrir"), cwd=folder)
        assert run.returncode == 0, (arguments, run.stderr)


def test_commands_and_options_quoted_in_the_text_exist():
    known = typer.main.get_command(cli.app).commands
    quoted = re.findall(r"`memorial (\w+)([^`]*)`", "".join(map(text_of, PAGES)))
    assert quoted
    for name, rest in quoted:
        options = {option for each in known[name].params for option in each.opts}
        assert set(re.findall(r"--[\w-]+", rest)) <= options, (name, rest)


def test_the_python_example_runs(folder, monkeypatch):
    monkeypatch.chdir(folder)
    (example,) = blocks(ROOT / "docs" / "results.md", "python")
    exec(example, {})
    assert (folder / "out" / "usina.xlsx").exists()

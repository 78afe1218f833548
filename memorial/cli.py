"""The commands. Status 0: done; 1: `verificar` found a check not met; 2: bad input."""

import codecs
import io
import json
import sys
import unicodedata
from pathlib import Path
from typing import Annotated

import typer

from memorial import __version__, calculate, load, write
from memorial.cli_language import Command, Group, translated
from memorial.errors import InputError
from memorial.examples import STARTER, example_names, start_project
from memorial.output import terminal
from memorial.output.formats import FORMATS, known_formats
from memorial.output.results import render_json
from memorial.project import reference

app = typer.Typer(
    cls=Group,
    help="Calcula pequenas centrais hidrelétricas e escreve o memorial de cálculo.",
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["--help", "-h", "--ajuda"]},
)
ProjectFile = Annotated[Path, typer.Argument(metavar="PROJETO", help="Arquivo de projeto (YAML).")]
_PLAIN_SIGNS = {"≤": "<=", "≥": ">=", "−": "-", "–": "-", "“": '"', "”": '"', "’": "'", "×": "x"}


def _say(text: str, *, error: bool = False) -> None:
    print(terminal.harmless(text), file=sys.stderr if error else sys.stdout, flush=True)


def _print_json(content: bytes) -> None:
    """In UTF-8, whatever the console's encoding."""
    sys.stdout.buffer.write(content)
    sys.stdout.flush()


def _complain(error: InputError) -> None:
    for problem in error.problems:
        _say(f"Erro: {problem}", error=True)


@app.callback(invoke_without_command=True)
def _root(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Mostra a versão.")] = False,
) -> None:
    if version or context.invoked_subcommand is None:
        _say(f"memorial {__version__}" if version else context.get_help())
        raise typer.Exit


@app.command(cls=Command)
def gerar(
    projetos: Annotated[
        list[Path], typer.Argument(metavar="PROJETO...", help="Arquivos de projeto (YAML).")
    ],
    saida: Annotated[Path, typer.Option(metavar="PASTA", help="Pasta de saída.")] = Path("out"),
    formato: Annotated[
        str, typer.Option(metavar="LISTA", help=f"Um ou mais de: {','.join(FORMATS)}.")
    ] = "pdf",
) -> None:
    """Escreve o memorial de cálculo de cada projeto."""
    formats = known_formats(formato)
    failed = False
    for project in projetos:
        try:
            for path in write(calculate(load(project)), saida, formats):
                _say(f"Gravado: {path}")
        except InputError as error:
            _complain(error)
            failed = True
    raise typer.Exit(2 if failed else 0)


@app.command(cls=Command)
def calcular(
    projeto: ProjectFile,
    as_json: Annotated[bool, typer.Option("--json", help="Escreve tudo, em JSON.")] = False,
) -> None:
    """Mostra os resultados, as verificações e os avisos."""
    document = calculate(load(projeto))
    if as_json:
        _print_json(render_json(document))
    else:
        _say(terminal.summary_text(document))


@app.command(cls=Command)
def verificar(projeto: ProjectFile) -> None:
    """Valida o projeto e faz as verificações.

    Termina com status 1 se alguma não é atendida.
    """
    document = calculate(load(projeto))
    _say(terminal.checks_text(document))
    raise typer.Exit(0 if all(check.passes for check in document.checks) else 1)


@app.command(cls=Command)
def novo(
    pasta: Annotated[Path, typer.Argument(metavar="PASTA", help="Onde criar o projeto.")],
    exemplo: Annotated[
        str, typer.Option(metavar="NOME", help=f"Um de: {', '.join(example_names())}.")
    ] = STARTER,
) -> None:
    """Cria um projeto comentado, pronto para editar."""
    project = start_project(pasta, exemplo)
    _say(f'Criado: {project}\nEdite-o e execute: memorial gerar "{project}"')


@app.command(cls=Command)
def campos(
    secao: Annotated[str | None, typer.Argument(metavar="SECAO", help="Só esta seção.")] = None,
    schema: Annotated[bool, typer.Option("--schema", help="Escreve o JSON Schema.")] = False,
) -> None:
    """Lista os campos do arquivo de projeto."""
    if schema:
        _print_json(json.dumps(reference.json_schema(), ensure_ascii=False, indent=1).encode())
        return
    for group in reference.groups(secao):
        _say(f"{group.name}: {group.title}")
        for key in group.keys:
            default = f" Padrão: {key.default}." if key.default else ""
            details = f"{key.meaning} Aceita: {key.accepts}.{default}"
            _say(f"  {key.name}\n{terminal.wrapped(details, ' ' * 6)}")
        _say("")


def _plain_signs(error: UnicodeError) -> tuple[str, int]:
    """For a console that is not UTF-8: the nearest ASCII to what it cannot show."""
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    bare = unicodedata.normalize("NFKD", _PLAIN_SIGNS.get(sign, sign)).encode("ascii", "ignore")
    return bare.decode() or "?", error.start + 1


def main() -> None:
    codecs.register_error("plain_signs", _plain_signs)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="plain_signs")
    try:
        status = app(prog_name="memorial", standalone_mode=False)
    except InputError as error:
        _complain(error)
        status = 2
    except typer.TyperException as error:
        _say(f"Erro: {translated(error.format_message())}\nVeja: memorial --help", error=True)
        status = 2
    sys.exit(status)

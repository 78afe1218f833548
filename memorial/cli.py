"""The commands. Status 0: done; 1: `verificar` found a check not met; 2: bad input."""

import codecs
import io
import sys
import unicodedata
from pathlib import Path
from typing import Annotated

import typer

from memorial import __version__
from memorial.cli_language import Command, Group, translated
from memorial.errors import InputError
from memorial.output import terminal
from memorial.output.formats import FORMATS
from memorial.output.results import render_json, to_json
from memorial.output.terminal import complain, say
from memorial.workflows.build import document_of
from memorial.workflows.examples import STARTER, example_names, start_project

app = typer.Typer(
    cls=Group,
    help="Calcula pequenas centrais hidrelétricas e escreve o memorial de cálculo.",
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["--help", "-h", "--ajuda"]},
)
ProjectFile = Annotated[Path, typer.Argument(metavar="PROJETO", help="Arquivo de projeto (YAML).")]
Alternative = Annotated[
    str | None, typer.Option(metavar="NOME", help="Usa esta alternativa do projeto.")
]
_REVISION = "um projeto, JSON ou PDF"
_PLAIN_SIGNS = {
    "→": "->",
    "≤": "<=",
    "≥": ">=",
    "−": "-",
    "–": "-",
    "“": '"',
    "”": '"',
    "’": "'",
    "×": "x",
}


def _print_json(content: bytes) -> None:
    """In UTF-8, whatever the console's encoding."""
    sys.stdout.buffer.write(content)
    sys.stdout.flush()


@app.callback(invoke_without_command=True)
def _root(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Mostra a versão.")] = False,
) -> None:
    if version or context.invoked_subcommand is None:
        say(f"memorial {__version__}" if version else context.get_help())
        raise typer.Exit


@app.command(cls=Command)
def abrir(
    alvo: Annotated[
        Path,
        typer.Argument(
            metavar="[PROJETO ou PASTA]", help="Por padrão, a pasta atual.", show_default=False
        ),
    ] = Path(),
    porta: Annotated[
        int, typer.Option(metavar="NUMERO", help="Por padrão, uma livre.", show_default=False)
    ] = 0,
    sem_navegador: Annotated[
        bool, typer.Option("--sem-navegador", help="Só mostra o endereço.")
    ] = False,
) -> None:
    """Abre o projeto no navegador, com formulário e memorial."""
    from memorial.web.server import serve

    serve(alvo, porta, open_browser=not sem_navegador)


@app.command(cls=Command)
def gerar(
    projetos: Annotated[
        list[Path], typer.Argument(metavar="PROJETO...", help="Arquivos de projeto (YAML).")
    ],
    saida: Annotated[Path, typer.Option(metavar="PASTA", help="Pasta de saída.")] = Path("out"),
    formato: Annotated[
        str, typer.Option(metavar="LISTA", help=f"Um ou mais de: {','.join(FORMATS)}.")
    ] = "pdf",
    observar: Annotated[
        bool, typer.Option("--observar", help="Gera de novo a cada alteração, até Ctrl+C.")
    ] = False,
    anterior: Annotated[
        Path | None,
        typer.Option(metavar="ARQUIVO", help=f"Lista e assinala o que mudou desde {_REVISION}."),
    ] = None,
    modelos: Annotated[
        Path | None, typer.Option(metavar="PASTA", help="Modelos e estilos da empresa.")
    ] = None,
    alternativa: Alternative = None,
    emissao: Annotated[
        str | None, typer.Option(metavar="TIPO", help="completa ou, para o cliente, resumida.")
    ] = None,
    capitulos: Annotated[
        str | None, typer.Option(metavar="LISTA", help="Só estes, como conduto,parede; ou todos.")
    ] = None,
) -> None:
    """Escreve o memorial de cálculo de cada projeto."""
    from memorial.workflows.generation import generate

    done = generate(
        projetos,
        saida,
        formato,
        alternativa,
        anterior,
        modelos,
        watching=observar,
        issue=emissao,
        chapters=capitulos,
    )
    raise typer.Exit(0 if done else 2)


@app.command(cls=Command)
def calcular(
    projeto: ProjectFile,
    as_json: Annotated[bool, typer.Option("--json", help="Escreve tudo, em JSON.")] = False,
    alternativa: Alternative = None,
) -> None:
    """Mostra os resultados, as verificações e os avisos."""
    document = document_of(projeto, alternativa)
    if as_json:
        _print_json(render_json(document))
    else:
        say(terminal.summary_text(document))


@app.command(cls=Command)
def verificar(projeto: ProjectFile, alternativa: Alternative = None) -> None:
    """Valida o projeto e faz as verificações.

    Termina com status 1 se alguma não é atendida.
    """
    document = document_of(projeto, alternativa)
    say(terminal.checks_text(document))
    raise typer.Exit(0 if all(check.passes for check in document.checks) else 1)


@app.command(cls=Command)
def comparar(
    antes: Annotated[Path, typer.Argument(metavar="A", help=f"A revisão anterior: {_REVISION}.")],
    depois: Annotated[Path, typer.Argument(metavar="B", help=f"A revisão nova: {_REVISION}.")],
    as_json: Annotated[bool, typer.Option("--json", help="Escreve em JSON.")] = False,
) -> None:
    """Mostra o que mudou entre duas revisões."""
    from memorial.workflows.comparison import as_data, compare
    from memorial.workflows.comparison_text import full_text
    from memorial.workflows.saved import read_revision

    comparison = compare(read_revision(antes), read_revision(depois))
    if as_json:
        _print_json(to_json(as_data(comparison)))
    else:
        say(full_text(comparison))


@app.command(cls=Command)
def extrair(
    pdf: Annotated[Path, typer.Argument(metavar="PDF", help="Um memorial deste programa.")],
    pasta: Annotated[
        Path | None, typer.Argument(metavar="PASTA", help="Por padrão, uma com o nome do PDF.")
    ] = None,
    saida: Annotated[Path | None, typer.Option(metavar="PASTA", help="O mesmo que PASTA.")] = None,
) -> None:
    """Recupera o projeto e os dados guardados em um PDF."""
    from memorial.workflows.extraction import extract

    say(extract(pdf, pasta or saida or Path(pdf.stem)).report())


@app.command(cls=Command)
def vazoes(
    arquivo: Annotated[Path, typer.Argument(metavar="ARQUIVO", help="Arquivo de vazões.")],
    posto: Annotated[str | None, typer.Option(metavar="CODIGO", help="Posto a ler.")] = None,
    planilha: Annotated[str | None, typer.Option(metavar="NOME", help="Planilha a ler.")] = None,
    coluna: Annotated[str | None, typer.Option(metavar="NOME", help="Coluna das vazões.")] = None,
    unidade: Annotated[
        str | None, typer.Option("--unidade", metavar="UNIDADE", help="Como m3/s ou l/s.")
    ] = None,
    inicio: Annotated[
        str | None, typer.Option(metavar="DATA", help="Primeiro mês ou dia, se não há datas.")
    ] = None,
) -> None:
    """Mostra como um arquivo de vazões é lido."""
    from memorial.workflows.flow_summary import summarise

    say(
        summarise(arquivo, station=posto, sheet=planilha, column=coluna, unit=unidade, start=inicio)
    )


@app.command(cls=Command)
def novo(
    pasta: Annotated[Path, typer.Argument(metavar="PASTA", help="Onde criar o projeto.")],
    exemplo: Annotated[
        str, typer.Option(metavar="NOME", help=f"Um de: {', '.join(example_names())}.")
    ] = STARTER,
) -> None:
    """Cria um projeto comentado, pronto para editar."""
    project = start_project(pasta, exemplo)
    say(f'Criado: {project}\nEdite-o e execute: memorial gerar "{project}"')
    say(f'Ou preencha-o no navegador: memorial abrir "{project}"')


@app.command(cls=Command)
def campos(
    secao: Annotated[str | None, typer.Argument(metavar="SECAO", help="Só esta seção.")] = None,
    schema: Annotated[bool, typer.Option("--schema", help="Escreve o JSON Schema.")] = False,
) -> None:
    """Lista os campos do arquivo de projeto."""
    from memorial.project import reference

    if schema:
        _print_json(to_json(reference.json_schema()))
        return
    for group in reference.groups(secao):
        say(f"{group.name}: {group.title}")
        for key in group.keys:
            default = f" Padrão: {key.default}." if key.default else ""
            details = f"{key.meaning} Aceita: {key.accepts}.{default}"
            say(f"  {key.name}\n{terminal.wrapped(details, ' ' * 6)}")
        say("")
    if secao is None:
        say("\n".join(["Unidades", *map(terminal.wrapped, reference.interchangeable_units())]))
        say("\nmemorial campos SECAO mostra também os outros nomes de cada campo.")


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
        complain(error.problems)
        status = 2
    except typer.TyperException as error:
        say(f"Erro: {translated(error.format_message())}\nVeja: memorial --help", error=True)
        status = 2
    sys.exit(status)

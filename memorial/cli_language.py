"""Typer's own help and usage errors, in Portuguese."""

import re
from collections.abc import Callable
from typing import Any

from typer.core import TyperCommand, TyperGroup

_PHRASES: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"^Usage:", "Uso:"),
    (r"^Options:", "Opções:"),
    (r"^Arguments:", "Argumentos:"),
    (r"^Commands:", "Comandos:"),
    (r"\[OPTIONS\]", "[OPÇÕES]"),
    (r"COMMAND \[ARGS\]", "COMANDO [ARGUMENTOS]"),
    (r"Show\s+this\s+message\s+and\s+exit", "Mostra esta ajuda"),
    (r"\{([A-Z]+)(?:\.\.\.)?\}", r"\1"),
    (r" <(?:path|str|list\[Path\])>", lambda kind: " " * len(kind[0])),
    (r"\[required\]", "[obrigatório]"),
    (r"\[default:", "[padrão:"),
    (r"Missing argument", "falta o argumento"),
    (r"Missing option", "falta a opção"),
    (r"Missing command", "falta o comando"),
    (r"No such command", "não existe o comando"),
    (r"No such option:?", "não existe a opção"),
    (r"Did you mean", "Você quis dizer"),
    (r"Possible options", "opções parecidas"),
    (r"Got unexpected extra argument\(s\)", "há argumentos a mais"),
    (r"Option (\S+) requires an argument", r"a opção \1 precisa de um valor"),
    (r"Option (\S+) does not take a value", r"a opção \1 não leva valor"),
    (r"Invalid value for (.*?): .*", r"valor inválido para \1."),
]


def translated(text: str) -> str:
    for english, portuguese in _PHRASES:
        text = re.sub(english, portuguese, text, flags=re.MULTILINE)
    return text


class Command(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        return translated(super().get_help(ctx))


class Group(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        return translated(super().get_help(ctx))

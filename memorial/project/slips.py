"""Slips of typing and pasting in a project file: the harmless are undone, the others explained."""

import re

import yaml

from memorial.errors import Problem

_NAME = r"\s*(?:- +)?[^\W\d][\w -]{0,60}"
_QUOTE_IT = "Ponha o texto todo entre aspas retas simples: 'assim'."
_NO_SPACE = (rf"{_NAME}:(?!//|\\)\S", "Falta um espaço depois de “:”.")
# A line's fault, told from the line alone. YAML often stumbles only on the line after it.
_SLIPS = [
    (r" *\t", "Troque a tabulação por espaços."),
    (r"\{\\rtf", "O arquivo foi salvo como texto formatado. Salve-o como texto simples."),
    (r"\s*[–—−•*·] ", "Comece o item com um hífen comum e um espaço: “- ”."),
    (r"\s*-[^\W\d]", "Falta um espaço depois do hífen."),
    _NO_SPACE,
    (rf"{_NAME}=", "Troque “=” por “:”, seguido de um espaço."),
    (rf"{_NAME} #[^\s:][^:]*:\s*$", f"Sem aspas, “#” começa um comentário. {_QUOTE_IT}"),
    (r'[^#]*?: +"[^"]*\\[^"n]', "Entre aspas duplas, use “/” em lugar de “\\”, ou tire as aspas."),
    (r"""[^#:]*: +("[^"]*|'[^']*)$""", "Falta fechar as aspas."),
    (r"""[^#:]*: +("[^"]*"|'[^']*'|\[[^]]*]) *[^\s#]""", _QUOTE_IT),
    (r"[^#:]*: +([@%`*]|- )", f"O texto começa por um símbolo. {_QUOTE_IT}"),
    (r"""[^#:]*: +[^\s"'\[{#][^#]*:(\s|$)""", f"O texto contém “:”. {_QUOTE_IT}"),
]
_NO_COLON = "Falta “:” depois do nome do campo. Se a linha é um comentário, comece-a com “#”."
_INDENTATION = (
    "Confira o recuo desta linha e das anteriores: os campos de uma seção ficam alinhados entre "
    "si, e cada item de uma lista começa com “- ”."
)


def without_fence(text: str) -> str:
    """Text copied from a chat comes between lines of backticks. Other lines keep their numbers."""
    return re.sub(r"(?m)^(```|~~~)[ \w]*$", "", text)


def tidy(text: str) -> str:
    """With tabs as spaces, if they alone indent: mixed with spaces, their width is unknown."""
    text = without_fence(text)
    if not re.search(r"(?m)^ +[^ #\n]", text):
        text = re.sub(r"(?m)^\t+", lambda tabs: "  " * len(tabs[0]), text)
    return re.sub(r"(?m)^[ \t]+$", "", text)


def _problem(lines: list[str], at: int, remedy: str, file: str) -> Problem:
    return Problem(f"não entendi “{lines[at].strip()[:60]}”. {remedy}", file, at + 1)


def swallowed_field(lines: list[str], first: int, last: int, file: str) -> Problem | None:
    """A line such as "rio:Grande", which YAML would join to the unquoted text above it."""
    pattern, remedy = _NO_SPACE
    for at in range(first + 1, min(last + 1, len(lines))):
        if re.match(pattern, lines[at]):
            return _problem(lines, at, remedy, file)
    return None


def syntax_problem(error: yaml.YAMLError, text: str, file: str) -> Problem:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        return Problem("o arquivo não é texto. Salve-o como texto simples, em UTF-8.", file)
    opening = getattr(error, "context_mark", None)
    if opening and re.search("simple key|quoted|flow", getattr(error, "context", None) or ""):
        mark = opening
    lines = [line[:500] for line in text.split("\n")]
    here = min(mark.line, len(lines) - 1)
    before = (at for at in range(here - 1, -1, -1) if lines[at].strip()[:1] not in ("", "#"))
    suspects = [here, next(before, here)]
    for at in suspects:
        for pattern, remedy in _SLIPS:
            if re.match(pattern, lines[at]):
                return _problem(lines, at, remedy, file)
    for at in suspects:
        if re.fullmatch(r"\s*\w[^:]*", lines[at]):
            return _problem(lines, at, _NO_COLON, file)
    return _problem(lines, here, _INDENTATION, file)

"""The ways of writing one name: case, accents, punctuation, connectives and abbreviations."""

import re
from difflib import SequenceMatcher
from functools import lru_cache

from memorial.notation.words import fold

_LONGEST_NAME = 120
_REMEMBERED = 32768  # more keys than a project file may have
_SLIP = 0.8  # how alike a mistyped word is to the right one; "interno" and "externo" are 0.71
_DROPPED = re.compile(
    "d|d[aeo]s?|em|n[ao]s?|a|aos?|para|e|(adotad|considerad|previst|estimad|utilizad)[ao]s?"
)
_SAME_WORDS = {
    "admissivel": "adm admitida admitido permitida permitido",
    "agua": "dagua",
    "coeficiente": "coef coefic",
    "comprimento": "comp compr extensao",
    "cota": "el elev elevacao",
    "diametro": "diam ø ⌀ φ",
    "espessura": "espess",
    "externo": "ext externa exterior",
    "interno": "int interna interior",
    "jusante": "jus",
    "liquida": "liq",
    "maxima": "max maximo",
    "minima": "min minimo",
    "montante": "mont",
    "numero": "num nro qtd qtde quant quantidade",
    "potencia": "pot",
    "projeto": "proj",
    "rendimento": "rend eficiencia η",
    "secao": "seccao",
    "velocidade": "vel veloc",
    "vertedouro": "vertedor",
}
_USUAL_WORD = {other: word for word, others in _SAME_WORDS.items() for other in others.split()}
_PHRASES = [
    (r"\bn a\b|^na\b|(?<=\bdo )na\b|(?<=\bcota )na\b", "nivel"),
    (r"^n( o|o)? (?=.)", "numero "),
    (r"\bnivel (d[ae]? ?)?agua\b", "nivel"),
    (r"\bcota (do )?nivel\b", "nivel"),
]


@lru_cache(maxsize=_REMEMBERED)
def words_of(name: str) -> tuple[str, ...]:
    """As in ("nivel", "montante") for "N.A. de Montante"."""
    text = " ".join(re.findall(r"[^\W_]+|⌀", fold(name[:_LONGEST_NAME].replace("´", "'"))))
    for pattern, replacement in _PHRASES:
        text = re.sub(pattern, replacement, text)
    words = text.split()
    kept = [word for word in words if not _DROPPED.fullmatch(word)] or words
    return tuple(_USUAL_WORD.get(word, word) for word in kept)


def gist(name: str) -> str:
    """The same for every spelling of a name."""
    return "".join(words_of(name))


@lru_cache(maxsize=_REMEMBERED)
def singular(words: tuple[str, ...]) -> tuple[str, ...]:
    stems = (re.sub("(?<=...)s$", "", re.sub("oes$", "ao", word)) for word in words)
    return tuple(_USUAL_WORD.get(stem, stem) for stem in stems)


def _likeness(typed: str, right: str) -> float:
    if len(typed) > 3 and sorted(typed) == sorted(right):  # two letters changed places
        return max(_SLIP, SequenceMatcher(None, typed, right).ratio())
    if abs(len(typed) - len(right)) > 2:
        return 0.0
    return SequenceMatcher(None, typed, right).ratio()


def closeness(typed: tuple[str, ...], right: tuple[str, ...]) -> float:
    """Zero, unless each word is the same or a slip of typing away: one other word is enough to
    change the meaning."""
    if len(typed) != len(right) or not typed:
        return 0.0
    total = 0.0
    for one, other in zip(typed, right, strict=True):
        if (likeness := 1.0 if one == other else _likeness(one, other)) < _SLIP:
            return 0.0
        total += likeness
    return total / len(typed)

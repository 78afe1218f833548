"""Rules for two lists that make a curve."""

from collections.abc import Sequence
from itertools import pairwise

from memorial.notation.quantity import Quantity
from memorial.project.section import Faults


def rising(key: str, values: Sequence[Quantity], *, strictly: bool = True) -> Faults:
    for before, after in pairwise(values):
        if after < before or (strictly and after.value == before.value):
            pair = f"{after.typed} vem depois de {before.typed}"
            yield key, f"os valores devem ser crescentes, mas {pair}. Confira a ordem."
            return


def paired(key: str, values: Sequence[Quantity], other: str, count: int, fewest: int = 2) -> Faults:
    """`count` is how many values the key `other` has."""
    if len(values) != count:
        yield key, f"há {len(values)} valores aqui e {count} em {other}. Informe-os aos pares."
    elif count < fewest:
        yield key, f"são necessários ao menos {fewest} pontos. Separe-os com ponto e vírgula."

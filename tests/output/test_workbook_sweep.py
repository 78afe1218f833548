"""A result that claims to follow the inputs agrees with the program run on the changed project."""

import random

import pytest

from tests.support.projects import ROOT
from tests.support.sweep import LARGE, SMALL, stale, workbook_of

QUICK = ["kaplan", "afericao", "modelo", "rio-branco-do-sul", "ancoragem", "ervalia"]


def example(name):
    return ROOT / "inputs" / f"{name}.yaml"


@pytest.mark.parametrize("name", QUICK)
def test_a_sample_of_inputs_changed_in_turn(name):
    path = example(name)
    assert len(workbook_of(path).following()) > 5
    for cell in random.Random(name).sample(workbook_of(path).given, 3):
        for factors in (SMALL, LARGE):
            assert stale(path, cell, factors) == {}, cell.key


@pytest.mark.parametrize(
    ("name", "key", "factor"),
    [
        ("kaplan", "sifao.diametro", "0.8"),  # equivalent lengths
        ("canal-de-braga", "conduto.tensao_escoamento", "0.6"),  # the plates
        ("modelo", "conduto.trechos[2].singularidades[1].angulo", "1.6"),  # a bend's coefficient
        ("modelo", "golpe_ariete.tempo_fechamento", "0.02"),  # a slow closure turns rapid
        ("ancoragem", "conduto.trechos[3].diametro", "1.6"),  # another reach governs
    ],
)
def test_what_was_looked_up_or_chosen_is_not_taken_for_live(name, key, factor):
    (cell,) = [each for each in workbook_of(example(name)).given if each.key == key]
    assert stale(example(name), cell, [factor]) == {}


def test_the_comparison_notices_a_stale_result(monkeypatch):
    path = example("rio-branco-do-sul")
    row = next(r for r in workbook_of(path).results if r["Identificador"] == "conduto.fator_atrito")
    monkeypatch.setitem(row, "Natureza", "fórmula")
    (cell,) = [each for each in workbook_of(path).given if each.key == "usina.vazao_projeto"]
    assert list(stale(path, cell, SMALL)) == ["conduto.fator_atrito"]

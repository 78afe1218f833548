"""Result tables as DataFrames."""

import math

import pytest

import memorial
from tests.support.projects import ROOT, STEEL_PENSTOCK, calculate, document_of


def test_a_frame_has_the_values_in_the_units_that_it_names():
    frame = memorial.table(calculate(STEEL_PENSTOCK), "conduto.trechos")
    assert frame["velocidade"].item() == pytest.approx(2.4 / (math.pi / 4))  # V = Q/A
    assert (frame["diametro"].item(), frame.attrs["unidades"]["diametro"]) == (1000, "mm")


def test_every_table_of_the_json_is_a_frame():
    document = document_of(ROOT / "inputs" / "pch-completa.yaml")
    for id, data in memorial.results(document)["tabelas"].items():
        assert memorial.table(document, id).shape == (len(data["linhas"]), len(data["colunas"]))


def test_an_unknown_id_lists_the_known_ones():
    with pytest.raises(KeyError, match=r"conduto\.trechos"):
        memorial.table(calculate(STEEL_PENSTOCK), "trechos")

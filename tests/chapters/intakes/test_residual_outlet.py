"""Against Torricelli's closed form."""

import math

import pytest
from pytest import approx

from tests.chapters.generation.test_unbiased_energy import months
from tests.support.headworks import check, sound, text, unverified
from tests.support.projects import refusal, values, verdicts, warnings

ID = "descarga_remanescente"
GIVEN = {"vazao": "0,25 m³/s", "diametro": "300 mm", "cota_eixo": "98 m"}


def torricelli(bore, head):
    return 0.61 * math.pi * bore**2 / 4 * math.sqrt(19.62 * head)


def outlet(usina=None, **keys):
    return sound(usina=usina, descarga_remanescente=keys)


def test_the_lowest_level_governs():
    normal = outlet(**GIVEN)
    assert values(normal)[f"{ID}.capacidade"] == approx(torricelli(0.3, 2))
    assert verdicts(normal)[f"{ID}.capacidade"]
    assert f"{ID}.afogamento" in unverified(normal)
    found = check(outlet({"nivel_minimo": "99 m"}, **GIVEN), f"{ID}.capacidade")
    assert (found.passes, found.state) == (False, "no nível mínimo")
    assert found.value.value == approx(torricelli(0.3, 1))


@pytest.mark.parametrize(("river", "head"), [("97 m", 2), ("99,5 m", 0.5), ("100 m", 0)])
def test_a_drowned_outlet_has_the_difference_of_levels(river, head):
    document = outlet(**GIVEN, nivel_jusante=river)
    assert values(document)[f"{ID}.capacidade"] == approx(torricelli(0.3, head))
    assert verdicts(document)[f"{ID}.capacidade"] == (head == 2)
    assert f"{ID}.afogamento" not in unverified(document)


@pytest.mark.parametrize(("shared", "head"), [("não", 2), ("sim", 1)])
def test_a_powerhouse_in_the_same_reach_drowns_it(shared, head):
    river = {"cotas": "97; 99 m", "vazoes": "0; 10 m³/s", "casa_forca": shared}
    plant = {"vazao_projeto": "9,75 m³/s"}
    document = sound(usina=plant, curva_jusante=river, descarga_remanescente=GIVEN)
    assert values(document)[f"{ID}.capacidade"] == approx(torricelli(0.3, head))


def test_a_shallow_orifice_fails():
    document = outlet(vazao="0,05 m³/s", diametro="300 mm", carga="0,2 m")
    assert verdicts(document) == {f"{ID}.capacidade": True, f"{ID}.submergencia": False}


@pytest.mark.parametrize("keys", [{}, {"diametro": "900 mm"}, {"nivel_jusante": "99,9 m"}])
def test_what_is_missing_is_sized(keys):
    document = outlet(vazao="3 m³/s", **keys)
    found = values(document)
    assert [(each.passes, each.sized) for each in document.checks] == [(True, True)] * 2
    head = 0.1 if "nivel_jusante" in keys else 100 - found[f"{ID}.cota_eixo"]
    assert 3 <= torricelli(found[f"{ID}.diametro"] / 1000, head) < 3.06


def test_no_depth_makes_up_for_a_small_drowned_bore():
    document = outlet(vazao="1 m³/s", diametro="100 mm", nivel_jusante="95 m")
    assert not verdicts(document)[f"{ID}.capacidade"]


def test_the_greatest_month_is_released_and_the_energy_must_know_of_it():
    flows = {"arquivo": "rio.csv", "vazao_remanescente": "0,1; " * 11 + "0,4 m³/s"}
    files = months(lambda year, month: 2 + month)
    for keys, flow in (({}, 0.4), ({"vazao": "0,2 m³/s"}, 0.4), ({"vazao": "0,5 m³/s"}, 0.5)):
        document = sound(files=files, vazoes=flows, descarga_remanescente=keys)
        assert values(document)[f"{ID}.vazao"] == flow
        assert (f"{ID}.vazao_nao_descontada" in warnings(document)) == (flow > 0.4)


def test_what_is_lacking_is_named():
    assert f"{ID}.vazao" in refusal(text(descarga_remanescente={}))
    assert "usina.nivel_montante" in refusal(text(None, descarga_remanescente=GIVEN))

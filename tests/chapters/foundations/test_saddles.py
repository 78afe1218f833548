"""Saddles and the stress of the jointed pipe, against statics written out."""

import math

import pytest
from pytest import approx

from tests.support.calculator import assert_sound
from tests.support.projects import calculate, values, verdicts

USUAL = "sela: {altura: 110 cm, largura: 147 cm, comprimento: 156 cm}"
SINE, COSINE = 0.6, 0.8
LOAD = 9.81 * math.pi * (7.850 * 0.908 * 0.008 + 0.81 / 4)  # kN/m


def hillside(supports="", pipe="", rest=""):
    """Two spans of 5 m, so the saddle takes 10/8 of one."""
    return (
        "usina: {nome: Teste, queda_bruta: 48 m, vazao_projeto: 2 m³/s}\n"
        "conduto: {material: aço, diametro: 900 mm, espessura: 8 mm, comprimento: 10 m, "
        f"desnivel: 6 m, {pipe}}}\napoios: {{{supports}}}\n{rest}"
    )


def checks(document):
    return {check.id: check for check in document.checks}


@pytest.mark.parametrize("quake", [0, 10])
def test_a_given_saddle_slides_when_the_full_pipe_drags_it_uphill(quake):
    document = calculate(hillside(f"{USUAL}, coeficiente_sismico: {quake / 100}"))
    normal, weight = 1.25 * 5 * LOAD * COSINE, 2.4 * 9.81 * 1.1 * 1.47 * 1.56
    push = normal * (SINE + 0.5 * COSINE) + quake / 100 * (weight + normal / COSINE)
    down = weight + normal * (COSINE - 0.5 * SINE)
    found = values(document)
    assert found["apoios.escorregamento"] == approx(0.5 * down / push)
    assert found["apoios.tombamento"] == approx(down * 0.78 / (push * 1.1))
    for id in ("escorregamento", "tombamento", "terco_medio", "pressao_solo"):
        check = checks(document)[f"apoios.{id}"]
        assert (check.outcome, "montante" in check.state) == ("fails", True)
        assert ("sismo" in check.state) == bool(quake)
    assert_sound(document)


def test_an_unstable_saddle_is_enlarged_under_other_ids_and_shown_as_sized():
    document = calculate(hillside())
    found = values(document)
    assert found["apoios.sela_comprimento"] == approx(1.7 * 0.916)
    assert found["apoios.sela_adotada_comprimento"] > 2
    assert found["apoios.sela_adotada_altura"] == approx(1.2 * 0.916)
    assert 1.5 <= found["apoios.escorregamento"] < 1.6
    assert checks(document)["apoios.escorregamento"].outcome == "sized"
    assert checks(document)["apoios.espacamento_eletrobras"].outcome == "sized"


def test_a_stable_usual_saddle_is_kept():
    found = values(calculate(hillside("atrito_apoios: 0.1").replace("nivel: 6", "nivel: 1")))
    assert found["apoios.sela_adotada_largura"] == approx(1.6 * 0.916)


def test_ground_that_bears_no_saddle_fails():
    assert not verdicts(calculate(hillside("tensao_admissivel_solo: 20 kPa")))[
        "apoios.pressao_solo"
    ]


def test_the_anchors_friction_serves_the_saddles_but_not_their_ground():
    rest = "ancoragem: {atrito_apoios: 0.2, tensao_admissivel_solo: 2 MPa}"
    shared, own = calculate(hillside(USUAL, rest=rest)), hillside(f"{USUAL}, atrito_apoios: 0.2")
    assert (
        values(shared)["apoios.escorregamento"] == values(calculate(own))["apoios.escorregamento"]
    )
    assert checks(shared)["apoios.pressao_solo"].limit.value == approx(1.5 * 98_066.5)


def test_each_parallel_pipe_has_its_saddles():
    found = values(calculate(hillside("espacamento: 2 m", "quantidade: 3")))
    assert (found["apoios.vaos"], found["apoios.blocos"]) == (5, 12)


@pytest.mark.parametrize(("joints", "held"), [("", 10), ("ancoragem: {juntas: 4 m}", 6)])
def test_a_jointed_pipe_is_compressed_as_far_as_the_anchor(joints, held):
    document = calculate(hillside(rest=joints))
    found, metal = values(document), math.pi * 0.908 * 0.008
    force = (9.81 * 7.850 * metal * SINE + 0.5 * LOAD * COSINE) * held + 7.5 * math.pi * 0.916
    assert found["apoios.forca_axial"] == approx(force)
    bending = LOAD * COSINE * 25 / 8 / (math.pi * (0.916**4 - 0.9**4) / (32 * 0.916))
    hoop, axial = 9.81 * 1.4 * 48 * 0.9 / 0.016, -(force / metal + bending)
    shear = 5 / 8 * LOAD * COSINE * 5 / metal
    stress = math.sqrt(hoop**2 - hoop * axial + axial**2 + 3 * shear**2) / 1e3
    assert found["apoios.tensao_von_mises"] == approx(stress)
    assert "dilatação" in checks(document)["apoios.tensao_combinada"].state


def test_a_buried_pipe_has_no_saddles():
    document = calculate(hillside(pipe="enterrado: {cobrimento: 1 m}"))
    assert values(document)["apoios.blocos"] == 0
    assert not [id for id in verdicts(document) if id.startswith("apoios")]

"""Against closed forms and scipy's integrator. Published examples are in tests/cases/headworks."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from memorial.calc import spillway
from tests.support.headworks import check, rows, sound, text, unverified
from tests.support.projects import refusal, values, verdicts, warnings

FLOOD = {"vazao": "160 m³/s"}
PLAIN = {"comprimento": "10 m", "ka": "0", "coeficiente": "2"}  # four metres of head
UNSIZED = {"ka": "0", "coeficiente": "2"}
WAVE = {"hidrograma": {"intervalo": "2 h", "vazoes": "0; 160; 80; 20; 0; 0 m³/s"}}
WES = """
    0.4 .425 .430 .431 .433 .436
    0.6 .450 .455 .458 .460 .464
    0.8 .467 .474 .477 .482 .486
    0.9 .473 .480 .485 .491 .494
    1.0 .479 .486 .491 .496 .501
    1.1 .482 .491 .496 .502 .507
    1.2 .485 .495 .499 .506 .510
"""


def lake(area, **keys):
    return {"cotas": "90; 110 m", "areas": f"{area}; {area} m²", **keys}


def test_the_wes_table_as_the_hycom_program_gives_it():
    for head, *factors in np.array(WES.split(), float).reshape(7, 6):
        found = [spillway.table_factor(head, height) for height in (0.2, 0.4, 0.6, 1, 1.33)]
        assert found == approx(factors)
    assert spillway.table_factor(0.5, 0.3) == approx(0.44)
    assert (spillway.table_factor(0.1, 0), spillway.table_factor(2, 9)) == (0.425, 0.51)


@pytest.mark.parametrize(("keys", "factor"), [({}, 0.479), ({"altura": "20 m"}, 0.501)])
def test_the_design_head_is_the_floods(keys, factor):
    found = values(sound(cheias=FLOOD, vertedouro={"comprimento": "10 m", "ka": "0", **keys}))
    head = (16 / (factor * 19.62**0.5)) ** (2 / 3)
    assert (found["vertedouro.carga"], found["vertedouro.carga_projeto"]) == approx((head, head))


@pytest.mark.parametrize(("head", "passes"), [("2,99 m", False), ("3,01 m", True)])
def test_a_crest_shaped_for_too_small_a_head_fails(head, passes):
    document = sound(cheias=FLOOD, vertedouro=PLAIN | {"carga_projeto": head})
    assert verdicts(document) == {"vertedouro.carga_projeto": passes}


def test_beyond_the_table_it_warns():
    keys = {"comprimento": "10 m", "carga_projeto": "2 m"}
    assert "vertedouro.fora_da_tabela" in warnings(sound(cheias=FLOOD, vertedouro=keys))


def test_the_length_for_a_flood_level():
    keys = {"coeficiente": "2", "pilares": "2", "kp": "0,01", "ka": "0,1"}
    document = sound(usina={"nivel_cheia": "104 m"}, cheias=FLOOD, vertedouro=keys)
    assert values(document)["vertedouro.comprimento"] == approx(10 + 2 * 0.12 * 4)
    assert check(document, "vertedouro.nivel_maximo").outcome == "sized"
    assert not warnings(document)


def test_with_no_level_the_length_is_for_a_metre_of_head():
    assert values(sound(cheias=FLOOD, vertedouro=UNSIZED))["vertedouro.comprimento"] == approx(80)


def test_with_no_flood_there_is_only_a_capacity():
    document = sound(vertedouro=PLAIN | {"nivel_maximo": "104 m"})
    assert values(document)["vertedouro.vazao"] == approx(160)
    assert not document.checks
    assert "vertedouro.capacidade" in unverified(document)


@pytest.mark.parametrize(
    ("stated", "used", "passes"), [("103 m", 104, False), ("105 m", 105, True)]
)
def test_of_two_flood_levels_the_higher_reaches_everything(stated, used, passes):
    document = sound(usina={"nivel_cheia": stated}, cheias=FLOOD, vertedouro=PLAIN)
    found = values(document)
    assert found["usina.sobrelevacao"] == approx(used - 100)
    assert found["vertedouro.cota_coroamento_minima"] == approx(used + 0.5)
    assert verdicts(document) == {"vertedouro.nivel_maximo": passes}
    assert "usina.nivel_cheia_divergente" in warnings(document)


@pytest.mark.parametrize(("top", "passes"), [("104,4 m", False), ("104,6 m", True)])
def test_freeboard(top, passes):
    document = sound(cheias=FLOOD, vertedouro=PLAIN | {"cota_coroamento": top})
    assert verdicts(document) == {"vertedouro.borda_livre": passes}
    assert values(document)["usina.nivel_cheia"] == approx(104)


def test_a_drowned_crest():
    flow = 160 * (7 / 8) ** 0.385  # Villemonte, with a quarter of the head
    curve = {"cotas": "95; 101; 102 m", "vazoes": f"0; {flow:.8f}; 300 m³/s"}
    document = sound(cheias={"vazao": f"{flow:.8f} m³/s"}, vertedouro=PLAIN, curva_jusante=curve)
    assert values(document)["vertedouro.carga"] == approx(4)
    rating = rows(document, "vertedouro.curva")
    assert (rating[4]["vazao"], rating[-1]["vazao"]) == approx((20 * 2**1.5, flow))


@pytest.mark.parametrize("area", [20_000, 300_000, 5_000_000])
def test_routing_against_an_integrator(area):
    def rise(time, head):
        inflow = np.interp(time, 7200 * np.arange(6), [0, 160, 80, 20, 0, 0])
        return (inflow - 20 * np.maximum(head, 0) ** 1.5) / area

    head = solve_ivp(rise, (0, 36_000), [0], max_step=60, rtol=1e-7).y.max()
    found = values(sound(cheias=WAVE, vertedouro=PLAIN, reservatorio=lake(area)))
    assert found["vertedouro.carga"] == approx(head, rel=1e-3)


@pytest.mark.parametrize("others", [{}, {"reservatorio": lake(50)}])
def test_no_reservoir_or_a_tiny_one_attenuates_nothing(others):
    assert values(sound(cheias=WAVE, vertedouro=PLAIN, **others))["vertedouro.carga"] == approx(4)


def test_a_routed_spillway_is_sized_to_its_level():
    keys = UNSIZED | {"nivel_maximo": "102 m"}
    found = values(sound(cheias=WAVE, vertedouro=keys, reservatorio=lake(300_000)))
    assert 1.997 < found["vertedouro.carga"] <= 2
    assert found["vertedouro.comprimento"] < 0.8 * 80 / 2**1.5


def test_a_hydrograph_cut_short_gains_nothing():
    rising = {"hidrograma": {"intervalo": "1 h", "vazoes": "0; 80; 160 m³/s"}}
    document = sound(cheias=rising, vertedouro=PLAIN, reservatorio=lake(5_000_000))
    assert values(document)["vertedouro.carga"] == approx(4)
    assert "vertedouro.hidrograma_incompleto" in warnings(document)


def test_a_hydrograph_is_scaled_up_to_the_design_flood():
    flood = WAVE | {"vazao": "320 m³/s"}
    document = sound(cheias=flood, vertedouro=PLAIN, reservatorio=lake(300_000))
    assert rows(document, "vertedouro.amortecimento")[2]["afluente"] == approx(160)
    assert "cheias.hidrograma_ampliado" in warnings(document)


def test_a_drawn_down_start_is_not_the_worst_state():
    low = lake(300_000, nivel_inicial="99 m")
    document = sound(cheias=WAVE, vertedouro=PLAIN, reservatorio=low)
    assert "vertedouro.reservatorio_cheio" in unverified(document)


def test_the_concrete_of_a_low_crest():
    found = values(sound(cheias=FLOOD, vertedouro=PLAIN | {"altura": "2 m"}))
    area = 2 * (0.27 * 4 + 4 * 1.85 / 2.85)  # the curve falls half a design head in one
    assert found["vertedouro.volume_concreto"] == approx(10 * area, rel=2e-3)


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        ({"vertedouro": PLAIN}, "falta a cheia"),
        ({"cheias": FLOOD, "vertedouro": {"comprimento": "1 m"}}, "curta demais"),
        ({"cheias": FLOOD, "vertedouro": {"nivel_maximo": "99 m"}}, "abaixo do nível normal"),
        ({"cheias": FLOOD, "vertedouro": {"nivel_maximo": "100 m"}}, "abaixo do nível de cheia"),
        ({"cheias": FLOOD, "vertedouro": PLAIN, "level": None}, "nivel_montante"),
        (
            {"cheias": WAVE, "vertedouro": PLAIN, "reservatorio": lake(9e4, cotas="90; 101 m")},
            "não é extrapolada",
        ),
    ],
)
def test_refusals(sections, words):
    assert words in refusal(text(**sections))


def test_the_spillways_flood_level_reaches_the_penstock():
    pipe = {"material": "aco", "comprimento": "300 m", "diametro": "1 m", "espessura": "10 mm"}
    plant = {
        "usina": {"nivel_jusante": "20 m", "vazao_projeto": "2 m³/s"},
        "conduto": pipe | {"tensao_escoamento": "250 MPa"},
        "golpe_ariete": {"tempo_fechamento": "6 s"},
    }
    calm, flooded = sound(**plant), sound(**plant, cheias=FLOOD, vertedouro=PLAIN)
    id = "conduto.carga_dimensionamento"
    assert values(flooded)[id] == approx(values(calm)[id] + 4)

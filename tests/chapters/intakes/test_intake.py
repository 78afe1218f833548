"""Against Kirschmer's and Gordon's closed forms, and the loss in the rest of the plant."""

import math

import pytest
from pytest import approx

from tests.chapters.generation.test_unbiased_energy import months
from tests.support.headworks import check, rows, sound, text, unverified
from tests.support.projects import calculate, refusal, values, verdicts, warnings

FLOW = {"vazao_projeto": "4 m³/s"}
LOW = FLOW | {"nivel_minimo": "99 m"}
PLANT = FLOW | {"nivel_jusante": "50 m"}
OPENING = {"largura": "2 m", "altura": "2 m"}
RACK = 2.42 * (10 / 30) ** (4 / 3)
INTAKE_LOSS, BASIN_LOSS = (0.5 + RACK) / 19.62, 0.5 / 19.62
BOTH = {"tomada_dagua": OPENING, "desarenador": {}}
PIPE = {"material": "aco", "comprimento": "120 m", "diametro": "1300 mm", "desnivel": "44 m"}
TURBINE = {"rendimento": "90 %"}


def intake(usina=FLOW, **keys):
    return sound(usina=usina, tomada_dagua=keys)


def test_the_loss_of_a_clogged_inclined_rack():
    found = values(intake(**OPENING, obstrucao="20 %", inclinacao="70°", espacamento="50 mm"))
    rack = 2.42 * 0.2 ** (4 / 3) * math.sin(math.radians(70))
    assert found["tomada_dagua.perda_carga"] == approx((0.5 + rack) * 1.25**2 / 19.62)


@pytest.mark.parametrize(("width", "passes"), [("2 m", True), ("1,9 m", False)])
def test_the_racks_velocity(width, passes):
    document = intake(largura=width, altura="2 m")
    assert verdicts(document)["tomada_dagua.velocidade_grade"] == passes


def test_only_the_wet_part_of_the_rack_counts_at_the_lowest_level():
    keys = OPENING | {"cota_soleira": "98 m"}
    assert verdicts(intake(**keys))["tomada_dagua.velocidade_grade"]
    found = check(intake(LOW, **keys), "tomada_dagua.velocidade_grade")
    assert (found.passes, found.value.value, found.state) == (False, approx(2), "no nível mínimo")


def test_a_dry_rack_passes_nothing():
    document = intake(LOW, **OPENING, cota_soleira="99,5 m")
    assert "tomada_dagua.velocidade_grade" in unverified(document)
    assert not verdicts(document)["tomada_dagua.submergencia"]


def test_the_lowest_level_governs_the_submergence():
    keys = OPENING | {"cota_soleira": "96,5 m"}
    assert verdicts(intake(**keys))["tomada_dagua.submergencia"]
    found = check(intake(LOW, **keys), "tomada_dagua.submergencia")
    assert (found.passes, found.state) == (False, "no nível mínimo")
    assert (found.value.value, found.limit.value) == approx((0.5, 0.7245 * math.sqrt(2)))


def test_the_spillways_flood_reaches_the_deck():
    weir = {"comprimento": "80 m", "ka": "0", "coeficiente": "2"}  # one metre of head
    keys = {"usina": FLOW, "tomada_dagua": {"cota_coroamento": "101,5 m"}}
    found = check(
        sound(cheias={"vazao": "160 m³/s"}, vertedouro=weir, **keys), "tomada_dagua.coroamento"
    )
    assert (found.passes, found.limit.value) == (False, approx(102))
    assert found.state == "na cheia de projeto"
    without = sound(**keys)
    assert "tomada_dagua.coroamento" in unverified(without) - set(verdicts(without))
    assert not verdicts(intake(cota_coroamento="100,5 m"))["tomada_dagua.coroamento"]


def test_what_is_missing_is_sized_and_shown_so():
    document = intake(LOW | {"nivel_cheia": "101,02 m"})
    found = values(document)
    keys = "largura", "altura", "cota_soleira", "cota_coroamento"
    assert [found[f"tomada_dagua.{key}"] for key in keys] == approx([2, 2, 95.95, 102.05])
    assert [(each.passes, each.sized) for each in document.checks] == [(True, True)] * 3
    slab, walls, front = 4 * 2.8 * 0.4, 2 * 4 * 6.1 * 0.4, 2 * 4.1 * 0.4
    assert found["tomada_dagua.volume_concreto"] == approx(slab + walls + front)


def test_without_levels_the_sill_is_not_verified():
    document = sound(None, usina=FLOW, tomada_dagua={})
    assert {"tomada_dagua.submergencia", "tomada_dagua.coroamento"} <= unverified(document)


@pytest.mark.parametrize(("bed", "warns"), [(98, True), (95, False)])
def test_a_sill_under_the_bed_warns(bed, warns):
    river = {"cotas": f"{bed}; 99 m", "vazoes": "0; 50 m³/s"}
    document = sound(usina=FLOW, curva_jusante=river, tomada_dagua={})
    assert ("tomada_dagua.soleira_abaixo_do_leito" in warnings(document)) == warns


def test_levels_out_of_order_are_refused():
    keys = {"cota_soleira": "96 m", "cota_coroamento": "95 m"}
    assert "tomada_dagua.cota_coroamento" in refusal(text(usina=FLOW, tomada_dagua=keys))


def test_a_rack_that_the_pipe_lists_is_counted_once_and_checked():
    rack = {"tipo": "grade", "espessura_barra": "10 mm", "espacamento": "30 mm", "area": "2 m²"}
    document = sound(usina=PLANT, tomada_dagua=OPENING, conduto=PIPE | {"singularidades": [rack]})
    assert values(document)["tomada_dagua.perda_carga"] == approx(0.5 / 19.62)
    assert "tomada_dagua.grade_repetida" in warnings(document)
    found = check(document, "tomada_dagua.velocidade_grade")
    assert (found.passes, found.value.value) == (False, approx(2))


@pytest.mark.parametrize(("gap", "warns"), [("80 mm", False), ("30 mm", True), (None, True)])
def test_a_finer_rack_past_the_forebay_is_a_second_rack(gap, warns):
    rack = {"tipo": "grade", "espessura_barra": "10 mm", "espacamento": "30 mm", "area": "8 m²"}
    document = sound(
        usina=PLANT,
        tomada_dagua=OPENING | ({"espacamento": gap} if gap else {}),
        camara_carga=None,
        conduto=PIPE | {"singularidades": [rack]},
    )
    assert ("tomada_dagua.grade_repetida" in warnings(document)) == warns


def change(id, usina=PLANT, files=None, **sections):
    """What the intake and the desander do to a result."""
    before, after = (
        values(calculate(text(usina=usina, **sections, **works), files)) for works in ({}, BOTH)
    )
    return after[id] - before[id]


def test_the_losses_reach_the_net_head_the_forebay_and_the_least_pressure():
    lost = approx(-INTAKE_LOSS - BASIN_LOSS)
    assert change("usina.queda_liquida", conduto=PIPE) == lost
    assert change("camara_carga.nivel_normal", conduto=PIPE, camara_carga={}) == lost
    assert change("conduto.lamina_entrada", conduto=PIPE) == lost
    before, after = (
        check(sound(usina=PLANT, conduto=PIPE, **works), "golpe_ariete.pressao_minima").value.value
        for works in ({}, BOTH)
    )
    assert after - before == lost


def test_the_energy_line_starts_with_them():
    first, second = rows(sound(usina=PLANT, conduto=PIPE, **BOTH), "linha_energia.circuito")[:2]
    assert (first["parte"], second["parte"]) == ("Tomada d’água", "Desarenador")


def test_at_half_the_flow_the_energy_loses_a_quarter_of_that_head():
    sections = {"conduto": PIPE, "turbina": TURBINE, "vazoes": {"arquivo": "rio.csv"}}
    found = change("energia.energia_anual", files=months(lambda *_: 2), energia={}, **sections)
    assert found == approx(-9.81 * 2 * (INTAKE_LOSS + BASIN_LOSS) / 4 * 0.9 * 8.76)


def test_a_flow_found_from_the_power_counts_the_losses():
    plant = {"nivel_jusante": "95 m", "potencia_instalada": "150 kW"}
    document = sound(usina=plant, turbina=TURBINE, tomada_dagua={}, desarenador={})
    assert values(document)["usina.potencia"] == approx(150, rel=1e-6)


def test_a_lone_net_head_gains_the_losses():
    found = values(sound(None, usina=FLOW | {"queda_liquida": "20 m"}, **BOTH))
    assert found["usina.queda_bruta"] == approx(20 + INTAKE_LOSS + BASIN_LOSS)


def test_a_siphon_finds_its_flow_behind_an_intake():
    """The power is greatest where a third of the head is lost, if all losses are quadratic."""
    pipe = {"material": "pvc", "comprimento": "30 m", "diametro": "250 mm", "turbina": "saida"}
    pipe |= {"formula": "manning", "coeficiente": "0,01"}
    document = sound(usina={"queda_bruta": "9 m"}, sifao=pipe, turbina=TURBINE, tomada_dagua={})
    assert values(document)["usina.perda_carga"] == approx(3, rel=1e-4)


@pytest.mark.parametrize(("silt", "warns"), [("5 m", False), ("6 m", True)])
def test_openings_under_the_dams_silt_warn(silt, warns):
    document = sound(
        usina=FLOW,
        barragem={"cota_fundacao": "90 m", "altura_sedimentos": silt},
        tomada_dagua=OPENING | {"cota_soleira": "95 m"},
        descarga_remanescente={"vazao": "0,25 m³/s", "cota_eixo": "95,5 m"},
    )
    for chapter in ("tomada_dagua", "descarga_remanescente"):
        assert (f"{chapter}.sob_sedimentos" in warnings(document)) == warns

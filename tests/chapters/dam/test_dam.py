"""Expected values are closed forms of statics, written beside them."""

import math

import pytest
from pytest import approx

from tests.support.headworks import check, rows, sound, text, unverified
from tests.support.projects import refusal, values, verdicts, warnings

BLOCK = {"cota_fundacao": "0 m", "secao": {"x": "0; 8; 8; 0 m", "y": "0; 0; 10; 10 m"}}
RIVER = {
    "cheias": {"vazao": "160 m³/s"},
    "vertedouro": {"comprimento": "80 m", "ka": "0", "coeficiente": "2"},  # one metre of head
    "curva_jusante": {"cotas": "0; 3 m", "vazoes": "0; 160 m³/s"},
}


def dam(level="10 m", others=None, **keys):
    return sound(level, barragem=BLOCK | keys, **(others or {}))


def shaped(x, y):
    return {"x": f"{x} m", "y": f"{y} m"}


WIDE = shaped("0; 10; 10; 0", "0; 0; 10; 10")


def test_a_rectangle():
    found = values(dam(secao=WIDE, atrito="0,8", coesao="90 kPa", comprimento="25 m"))
    weight, thrust, uplift = 2400, 9.81 * 50, 9.81 * 50
    assert found["barragem.normal.flutuacao"] == approx(weight / uplift)
    tipping = thrust * 10 / 3 + uplift * 20 / 3
    assert found["barragem.normal.tombamento"] == approx(weight * 5 / tipping)
    grip = (weight - uplift) * 0.8 / 1.5 + 90 * 10 / 3
    assert found["barragem.normal.deslizamento"] == approx(grip / thrust)
    assert found["barragem.normal.tensao_montante"] == approx(240 - 98.1 - 9810 / 100)
    assert found["barragem.volume_concreto"] == approx(2500)


def test_the_forces_of_an_earthquake_on_a_silted_and_drained_dam_add_up():
    document = dam(secao=WIDE, altura_sedimentos="3 m", drenos="2 m", nivel_jusante="1 m")
    *forces, total = rows(document, "barragem.sismo.forcas")
    found = {row["forca"]: (row["vertical"] or row["horizontal"], row["braco"]) for row in forces}
    assert found["Empuxo dos sedimentos"] == approx((9 * 0.39 * 4.5, 1))
    assert found["Inércia horizontal"] == approx((120, 5))
    assert found["Inércia vertical"] == approx((-72, 5))
    assert found["Empuxo hidrodinâmico"] == approx((7 / 12 * 0.05 * 981, 4))
    assert found["Empuxo da água de jusante"] == approx((-4.905, 1 / 3))
    assert found["Subpressão"][0] == approx(-9.81 * (2 * (10 + 4) / 2 + 8 * (4 + 1) / 2))
    for column in ("vertical", "horizontal", "estabilizante", "tombamento"):
        assert sum(row[column] or 0 for row in forces) == approx(total[column])


def test_a_crack_in_a_rectangle_and_its_toe_stress():
    # With full uplift, B·(γc − γw)·H acts at B/2, and the thrust's moment is γw·H³/6.
    net, moment = 8 * (24 - 9.81) * 10, 9810 / 6
    compressed = 3 * (net * 4 - moment) / net
    document = dam(tensao_admissivel="370 kPa")
    found = values(document)
    assert found["barragem.normal.fissura"] == approx(8 - compressed)
    stress = 2 * (net + 98.1 * compressed / 2) / compressed
    assert found["barragem.normal.tensao_maxima"] == approx(stress)
    assert not verdicts(document)["barragem.normal.tracao"]
    assert not verdicts(document)["barragem.normal.compressao"]


def test_no_equilibrium_is_a_failed_check():
    document = dam(secao=shaped("0; 4; 4; 0", "0; 0; 10; 10"), coesao="5 MPa")
    assert values(document)["barragem.normal.fissura"] == approx(4)
    assert not verdicts(document)["barragem.normal.fissura"]
    assert not verdicts(document)["barragem.normal.deslizamento"]


def test_failed_drains_can_be_the_only_failure():
    document = dam(drenos="1 m", atrito="0,36", minoracao_atrito="1; 1,2", sismo_horizontal="0")
    failed = {id for id, passes in verdicts(document).items() if not passes}
    assert failed == {"barragem.drenos_inoperantes.deslizamento"}


def test_a_thin_neck_fails_on_a_sound_base():
    document = dam(secao=shaped("0; 14; 14; 1; 1; 0", "0; 0; 6; 6; 10; 10"), coesao="400 kPa")
    failed = [each for each in document.checks if not each.passes]
    assert failed
    assert all(each.id.startswith("barragem.juntas") and "6,00" in each.state for each in failed)


def test_the_joints_have_their_own_strength_and_may_be_drained():
    stepped = {"secao": shaped("0; 12; 6; 6; 0", "0; 0; 4; 10; 10"), "drenos": "1,5 m"}
    own = {"atrito_juntas": "0,9", "coesao_juntas": "30 kPa", "drenos_no_corpo": "sim"}
    plain, drained = (rows(dam(**stepped, **keys), "barragem.juntas") for keys in ({}, own))
    plain, drained = (next(r for r in each if r["cota"] == approx(4)) for each in (plain, drained))
    assert plain["flutuacao"] == approx(24 * 36 / (9.81 * 18))
    uplift = 9.81 * (1.5 * (6 + 2) / 2 + 4.5 * 2 / 2)
    grip = (24 * 36 - uplift) * 0.9 / 1.5 + 30 * 6 / 3
    assert drained["deslizamento"] == approx(grip / (9.81 * 18))


def test_an_overhang_is_lifted_by_the_water_and_tips_the_empty_dam():
    document = dam(secao=shaped("0; 4; 4; -5; -5; 0", "0; 0; 10; 10; 5; 5"))
    forces = {row["forca"]: row["vertical"] for row in rows(document, "barragem.normal.forcas")}
    assert forces["Água sob o balanço de montante"] == approx(-9.81 * 25)
    assert values(document)["barragem.construcao.tombamento"] == approx(40 * 2 / (25 * 2.5))
    assert not verdicts(document)["barragem.construcao.tombamento"]


def test_weak_concrete_fails():
    assert not verdicts(dam(tensao_admissivel_concreto="200 kPa"))["barragem.normal.concreto"]


def test_what_has_no_data_is_not_verified():
    document = dam(nivel_cheia="11 m")
    assert {"barragem.cheia", "barragem.compressao", "barragem.sedimentos"} <= unverified(document)
    assert "barragem.borda_livre" in unverified(document)
    assert not any(".cheia." in id for id in verdicts(document))


def test_the_spillways_flood_and_the_rivers_level_reach_the_dam():
    document = dam(others=RIVER | {"bacia_dissipacao": {}}, secao=WIDE)
    flood = rows(document, "barragem.casos")[1]
    assert (flood["nivel_montante"], flood["nivel_jusante"]) == approx((11, 3))
    assert rows(document, "barragem.cheia.forcas")[-1]["horizontal"] == approx(9.81 * (60 - 4.5))
    swept = rows(document, "barragem.cheia_ressalto.forcas")[-1]
    assert (swept["horizontal"], swept["vertical"]) == approx((9.81 * 60, 2400 - 9.81 * 70))


def test_two_tailwaters_are_both_checked():
    document = dam(others=RIVER, nivel_jusante_cheia="1 m")
    assert "barragem.nivel_jusante_divergente" in warnings(document)
    assert [row["nivel_jusante"] for row in rows(document, "barragem.casos")[1:3]] == approx([1, 3])


def test_a_crest_above_the_normal_level_holds_the_water_up():
    spillway = RIVER["vertedouro"] | {"cota_soleira": "10 m"}
    document = dam("9 m", RIVER | {"vertedouro": spillway})
    assert rows(document, "barragem.casos")[0]["nivel_montante"] == 10


def test_a_sized_section_stands_and_a_steeper_one_does_not():
    document = sound("10 m", barragem={"cota_fundacao": "0 m"}, **RIVER)
    found = values(document)
    assert found["barragem.cota_crista"] == approx(11.5)
    assert found["barragem.atrito"] == approx(math.tan(math.radians(35)))
    assert all(each.outcome == "sized" for each in document.checks)
    steeper = f"{found['barragem.talude_jusante'] - 0.05:.2f}"
    given = sound("10 m", barragem={"cota_fundacao": "0 m", "talude_jusante": steeper}, **RIVER)
    assert not all(verdicts(given).values())


def test_a_section_that_no_slope_saves_fails():
    document = sound("10 m", barragem={"cota_fundacao": "0 m", "atrito": "0,1"})
    assert not verdicts(document)["barragem.normal.deslizamento"]


def test_a_trapezoid_by_its_sizes():
    sizes = {"altura": "12 m", "largura_crista": "3 m", "talude_montante": "0,1"}
    keys = {"cota_fundacao": "0 m", "talude_jusante": "0,8", **sizes}
    assert values(sound("10 m", barragem=keys))["barragem.area"] == approx(12 * (3 + 13.8) / 2)


def test_the_spillways_own_section():
    found = values(sound("10 m", barragem={"cota_fundacao": "0 m", "vertente": "sim"}, **RIVER))
    x = (2 / (1.85 * 0.75)) ** (1 / 0.85)
    y = x**1.85 / 2
    area = 10 * (0.27 + x) - x * y / 2.85 + 0.75 * (10 - y) ** 2 / 2
    assert found["barragem.area"] == approx(area, rel=2e-4)
    assert found["barragem.volume_concreto"] == approx(80 * area, rel=2e-4)


@pytest.mark.parametrize(
    ("keys", "flood", "needed", "state"),
    [
        ({}, "10,5 m", 11.5, "no nível normal"),
        ({}, "12 m", 12.5, "na cheia de projeto"),
        ({"tipo": "terra"}, "11 m", 13, "no nível normal"),
        ({"tipo": "terra"}, "12,5 m", 13.5, "na cheia de projeto"),
        ({"borda_livre_cheia": "2 m"}, "10,5 m", 12.5, "na cheia de projeto"),
    ],
)
def test_freeboard_in_its_worse_state(keys, flood, needed, state):
    keys = {"cota_fundacao": "0 m", "cota_crista": "11,4 m", "nivel_cheia": flood, **keys}
    found = check(sound("10 m", barragem=keys), "barragem.borda_livre")
    assert (found.limit.value, found.state, found.passes) == (approx(needed), state, False)


def test_freeboard_is_not_passed_without_the_flood():
    document = sound("10 m", barragem={"tipo": "aterro", "cota_crista": "20 m"})
    assert not document.checks
    assert {"barragem.borda_livre_cheia", "barragem.estabilidade"} <= unverified(document)


def test_vertices_may_be_elevations_and_may_close():
    section = {"secao": shaped("5; 13; 13; 5; 5", "200; 200; 210; 210; 200")}
    assert values(sound("210 m", barragem=section))["barragem.area"] == approx(80)


@pytest.mark.parametrize(
    ("keys", "line", "words"),
    [
        ({"secao": shaped("0; 8; 0; 8", "0; 0; 10; 10")}, 7, "cruza a si mesma"),
        ({"secao": shaped("0; 8; 1; 8; 0; 5", "0; 0; 5; 10; 10; 5")}, 7, "cruza a si mesma"),
        ({"secao": shaped("0; 8; 7; 6; 2; 0", "0; 0; 3; 2; 10; 10")}, 7, "torna a descer"),
        ({"secao": shaped("0; 8; 8; 4; 0", "0; 0; 10; 8; 10")}, 7, "torna a descer"),
        ({"secao": shaped("0; 0; 8; 8", "0; 10; 10; 0")}, 7, "começar pela base"),
        ({"secao": shaped("8; 0; 0", "0; 0; 10")}, 7, "começar pela base"),
        ({"secao": shaped("0; 4; 8; 0", "0; 0; 0; 10")}, 7, "começar pela base"),
        ({"secao": shaped("0; 8; 8", "0; 0")}, 8, "aos pares"),
        ({"secao": shaped("0; 8; 0", "3; 3; 10")}, 8, "Comece por zero"),
        ({"cota_fundacao": "10 m"}, 5, "abaixo do nível normal"),
        ({"nivel_jusante": "11 m"}, 9, "acima do de montante"),
        ({"nivel_cheia": "9 m"}, 9, "abaixo do nível normal"),
        ({"nivel_jusante": "2 m", "nivel_jusante_cheia": "1 m"}, 10, "abaixo de nivel_jusante"),
        ({"drenos": "8 m"}, 9, "fora da base"),
        ({"altura_sedimentos": "11 m"}, 9, "passa do topo"),
        ({"altura": "10 m"}, 9, "se excluem"),
    ],
)
def test_bad_input_is_refused_at_its_line(keys, line, words):
    message = refusal(text("10 m", barragem=BLOCK | keys))
    assert f"linha {line}:" in message
    assert words in message


@pytest.mark.parametrize(("at_powerhouse", "depth"), [("não", 2), ("sim", 2.5)])
def test_a_foundation_under_the_river_has_its_uplift_in_the_normal_case(at_powerhouse, depth):
    curve = {"cotas": "2; 4 m", "vazoes": "0; 160 m³/s", "casa_forca": at_powerhouse}
    others = {"curva_jusante": curve, "usina": {"vazao_projeto": "40 m³/s"}}
    found = values(dam(others=others, secao=WIDE))
    assert found["barragem.normal.flutuacao"] == approx(2400 / (9.81 * 10 * (10 + depth) / 2))

"""The spillway's section beside the dam's. Expected values are closed forms of statics."""

import pytest
from pytest import approx

import memorial
from tests.chapters.dam.test_dam import RIVER, shaped
from tests.support.headworks import check, rows, sound, text, unverified
from tests.support.projects import refusal, values, verdicts, warnings

WALL = {"cota_fundacao": "0 m", "secao": shaped("0; 20; 20; 0", "0; 0; 12; 12")}


def both(ground="0 m", others=None, **keys):
    dam = WALL | {"cota_fundacao_vertedouro": ground, **keys}
    return sound("10 m", barragem=dam, **RIVER, **(others or {}))


def test_the_ogee_floats_on_its_own_foundation():
    document = both("-2 m")
    x = (2 / (1.85 * 0.75)) ** (1 / 0.85)  # the tangency of the WES profile under 1 m of head
    y = x**1.85 / 2
    area = 12 * (0.27 + x) - x * y / 2.85 + 0.75 * (12 - y) ** 2 / 2
    base = 0.27 + x + 0.75 * (12 - y)
    found = values(document)
    assert found["barragem.vertedouro.area"] == approx(area, rel=2e-4)
    assert found["barragem.vertedouro.volume_concreto"] == approx(80 * area, rel=2e-4)
    # The river's bed is 2 m over this foundation, and its water stands on the toe.
    weight, uplift = 24 * area + 9.81 * 0.75 * 2**2 / 2, 9.81 * base * (12 + 2) / 2
    assert found["barragem.vertedouro.normal.flutuacao"] == approx(weight / uplift, rel=2e-4)
    assert "barragem.outra_secao" not in unverified(document)
    assert "barragem.outra_secao" in unverified(sound("10 m", barragem=WALL, **RIVER))


def test_a_sound_dam_does_not_hide_a_spillway_that_slides():
    found = verdicts(both(atrito="0,5"))
    assert all(passes for id, passes in found.items() if ".vertedouro." not in id)
    assert not found["barragem.vertedouro.normal.deslizamento"]


def test_the_jump_sweeps_the_tailwater_off_the_spillway_alone():
    document = both(others={"bacia_dissipacao": None})
    swept, held = (
        check(document, f"barragem.vertedouro.{case}.deslizamento").value
        for case in ("cheia_ressalto", "cheia")
    )
    assert swept < held
    assert "barragem.cheia_ressalto.deslizamento" not in verdicts(document)


def test_the_silt_lies_at_one_level():
    forces = rows(both("-2 m", altura_sedimentos="3 m"), "barragem.vertedouro.normal.forcas")
    assert approx(9 * 0.39 * 5**2 / 2) in [row["horizontal"] for row in forces]


def test_the_joint_under_the_crest_can_pass_and_can_fail():
    def joints(slope):
        weir = RIVER["vertedouro"] | {"talude_jusante": slope}
        dam = {"cota_fundacao": "0 m", "vertente": "sim", "coesao": "200 kPa"}
        return sound("10 m", barragem=dam, **RIVER | {"vertedouro": weir})

    stout = joints("1")
    assert all(passes for id, passes in verdicts(stout).items() if ".juntas." in id)
    x = (2 / 1.85) ** (1 / 0.85)
    y = x**1.85 / 2
    area, width = 2 * (0.27 + x) - x * y / 2.85 + (2 - y) ** 2 / 2, 0.27 + x + 2 - y
    flotation = check(stout, "barragem.juntas.flutuacao")
    assert flotation.value.value == approx(24 * area / (9.81 * 3 * width / 2), rel=1e-3)
    assert "8,00" in flotation.state
    assert "barragem.crista" in unverified(stout)
    assert not verdicts(joints("0,5"))["barragem.juntas.tombamento"]


def test_the_crest_is_told_to_fail_on_an_open_joint_and_its_tension_is_given():
    document = both()
    # The highest plane, 0,1 m under the sill, has 1,1 m of uplift at its heel and 2,4 kPa of
    # concrete at most. The thrust and the crest's taper move that by under 1 kPa.
    pull = values(document)["barragem.vertedouro.tracao_crista"]
    assert pull == approx(9.81 * 1.1 - 2.4, abs=1)
    (item,) = [e for e in memorial.results(document)["nao_verificados"] if "crista" in e["id"]]
    assert "não é estável" in item["motivo"]
    assert "8,00" in item["descricao"]


TRAPEZOID = {"cota_fundacao": "0 m", "altura": "12 m", "largura_crista": "1 m", "coesao": "300 kPa"}


def test_a_trapezoid_is_checked_on_a_first_joint_weaker_than_its_foundation():
    dam = TRAPEZOID | {"atrito_juntas": "0,5", "coesao_juntas": "0 kPa"}
    assert verdicts(sound("11,9 m", barragem=dam))["barragem.juntas.deslizamento"]
    given = sound("11,9 m", barragem=dam | {"talude_jusante": "0,8"})
    assert verdicts(given)["barragem.normal.deslizamento"]
    base = 1 + 0.8 * 11.5  # 0,5 m over the foundation, under 11,4 m of water
    normal = 24 * 11.5 * (1 + base) / 2 - 9.81 * 11.4 * base / 2
    sliding = check(given, "barragem.juntas.deslizamento")
    assert sliding.value.value == approx(normal * 0.5 / 1.5 / (9.81 * 11.4**2 / 2))
    assert not sliding.passes


@pytest.mark.parametrize(
    ("keys", "listed"),
    [({}, True), ({"drenos_no_corpo": "sim"}, False), ({"talude_jusante": "0,9"}, False)],
)
def test_a_base_that_needs_its_drains_casts_doubt_on_the_undrained_joints(keys, listed):
    dam = TRAPEZOID | {"drenos": "1 m", "talude_jusante": "0,66"} | keys
    document = sound("11,9 m", barragem=dam)
    assert verdicts(document)["barragem.normal.tracao"]
    assert ("barragem.juntas_sem_drenos_barragem" in unverified(document)) == listed


def test_beside_an_embankment():
    document = sound(
        "10 m", barragem={"tipo": "aterro", "cota_fundacao_vertedouro": "0 m"}, **RIVER
    )
    assert "barragem.vertedouro.normal.tombamento" in verdicts(document)
    lacking = {"barragem.estabilidade", "barragem.sedimentos", "barragem.compressao"}
    assert lacking <= unverified(document)
    assert "barragem.outra_secao" in unverified(sound("10 m", barragem={"tipo": "aterro"}, **RIVER))


@pytest.mark.parametrize(
    ("dam", "river", "words"),
    [
        (WALL, {}, "não tem a seção vertedouro"),
        ({"cota_fundacao": "0 m", "vertente": "sim"}, RIVER, "já é a do vertedouro"),
        (WALL | {"cota_fundacao_vertedouro": "10 m"}, RIVER, "abaixo da soleira"),
        (WALL | {"drenos": "12 m"}, RIVER, "fora da base"),
    ],
)
def test_refusals(dam, river, words):
    dam = {"cota_fundacao_vertedouro": "0 m"} | dam
    assert words in refusal(text("10 m", barragem=dam, **river))


@pytest.mark.parametrize(
    ("height", "floor", "warns"),
    [("10 m", "0 m", False), ("11 m", "0 m", True), ("9 m", "-1 m", True)],
)
def test_a_foundation_over_the_bed_or_the_basin_warns(height, floor, warns):
    river = RIVER | {"vertedouro": RIVER["vertedouro"] | {"altura": height}}
    dam = WALL | {"cota_fundacao_vertedouro": "0 m"}
    document = sound("10 m", barragem=dam, bacia_dissipacao={"cota_fundo": floor}, **river)
    assert ("barragem.fundacao_alta" in warnings(document)) == warns

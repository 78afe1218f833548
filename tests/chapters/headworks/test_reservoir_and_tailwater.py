"""Against closed forms. The published examples are in tests/cases/headworks."""

import numpy as np
import pytest
from pytest import approx

import memorial
from memorial.calc import reservoir, river_section
from memorial.chapters.contents import PLAN
from memorial.chapters.runner import Calculation
from memorial.model.tailwater import TailwaterCurve
from tests.support.headworks import rows, sound, text
from tests.support.projects import refusal, values, warnings

CONE = {"cotas": "90; 93; 96; 102 m", "areas": "0; 9; 36; 144 ha"}  # its area is (z − 90)² ha
TABLE = {"cotas": "80; 81; 83 m", "vazoes": "10; 50; 250 m³/s"}


def surveyed(x, z, manning="0,025", **keys):
    section = {"distancias": f"{x} m", "cotas": f"{z} m", "manning": manning}
    return {"secao": section | {"declividade": "0,0016", **keys}}


def test_a_cone():
    lake = CONE | {"vazao_media": "2 m³/s"}
    document = sound("96 m", usina={"nivel_minimo": "93 m"}, reservatorio=lake)
    found = values(document)
    assert rows(document, "reservatorio.curva")[-1]["volume"] == approx(12**3 / 300)
    assert (found["reservatorio.area"], found["reservatorio.volume"]) == approx((0.36, 0.72))
    assert found["reservatorio.volume_util"] == approx(0.72 - 0.09)
    assert found["reservatorio.tempo_residencia"] == approx(360_000 / 86_400)


def test_between_two_levels_and_past_the_last():
    document = sound("98 m", usina={"nivel_cheia": "103 m"}, reservatorio=CONE)
    found = values(document)
    assert found["reservatorio.area"] == approx(8**2 / 100)
    assert found["reservatorio.volume"] == approx(8**3 / 300)
    assert "reservatorio.volume_cheia" not in found
    assert "reservatorio.nivel_cheia_fora_da_curva" in warnings(document)


def test_a_thin_live_volume_is_its_depth_times_the_area():
    found = values(sound("102 m", usina={"nivel_minimo": "101,8 m"}, reservatorio=CONE))
    assert found["reservatorio.volume_util"] == approx(0.2 * 11.9**2 / 100, rel=1e-4)


def test_a_curve_with_no_bottom_needs_the_volume_under_it():
    lake = {"cotas": "99; 101 m", "areas": "1; 1 km²", "vazao_media": "10 m³/s"}
    assert "reservatorio.curva_sem_fundo" in warnings(sound(reservatorio=lake))
    found = values(sound(reservatorio=lake | {"volume_inicial": "2 hm³"}))
    assert found["reservatorio.volume"] == approx(3)


def test_gaps_do_not_tilt_the_residence_time():
    header = "Ano;Jan;Fev;Mar;Abr;Mai;Jun;Jul;Ago;Set;Out;Nov;Dez"
    grid = f"{header}\n2001;20{';2' * 11}\n2002;20{';' * 11}\n2003;20{';' * 11}\n"
    document = sound("96 m", vazoes={"arquivo": "q"}, reservatorio=CONE, files={"q": grid})
    assert values(document)["reservatorio.vazao_media"] == approx(2 + 18 * 31 / 365.25)


def test_puls_fills_a_linear_reservoir_exponentially():
    volumes, times = np.array([0, 5000.0]), np.arange(301.0)
    stored = reservoir.puls(np.full(301, 8.0), 1, volumes, volumes / 100, 200)
    assert stored == approx(800 - 600 * np.exp(-times / 100), rel=1e-4)
    assert np.isinf(reservoir.puls(np.full(301, 80.0), 1, volumes, volumes / 100, 200)[-1])


def test_a_table_is_interpolated():
    document = sound(None, cheias={"vazao": "100 m³/s"}, curva_jusante=TABLE)
    assert values(document)["curva_jusante.nivel_cheia"] == approx(81.5)


def test_the_curve_takes_arrays_and_is_never_extrapolated(tmp_path):
    path = tmp_path / "p.yaml"
    path.write_text(text(curva_jusante=TABLE | {"casa_forca": "sim"}), encoding="utf-8")
    curve = Calculation(PLAN, memorial.load(path)).result(TailwaterCurve)
    levels = curve.level(np.array([5, 10, 30, 250, 251, np.nan]))
    assert levels == approx([np.nan, 80, 80.5, 83, np.nan, np.nan], nan_ok=True)
    assert curve.at_powerhouse


def test_walls_on_the_divisions_belong_to_the_channel():
    # At 3 m: a channel of 10 × 3 m with 2 m walls, and two banks of 20 × 1 m with outer walls.
    flow = 0.04 * (30 * (30 / 14) ** (2 / 3) / 0.025 + 20 * (20 / 21) ** (2 / 3) * (20 + 10))
    section = surveyed(
        "0; 0; 20; 20; 30; 30; 50; 50",
        "5; 2; 2; 0; 0; 2; 2; 5",
        "0,05; 0,025; 0,1",
        margens="20; 30 m",
    )
    document = sound(cheias={"vazao": f"{flow:.6f} m³/s"}, curva_jusante=section)
    assert values(document)["curva_jusante.nivel_cheia"] == approx(3, abs=1e-5)
    assert "curva_jusante.vazao_decrescente" not in warnings(document)


def test_a_division_cuts_a_slope():
    left, middle, _ = river_section.divided([(0, 3), (4, 0), (8, 3)], [2, 6])
    assert river_section.wetted(left, 2.25) == approx((0.375, 1.25))
    assert river_section.wetted(middle, 2.25) == approx((6, 5))


def test_an_undivided_flood_plain_warns():
    section = surveyed("0; 0; 90; 90; 99; 99", "5; 2; 2; 0; 0; 5")
    assert "curva_jusante.vazao_decrescente" in warnings(sound(curva_jusante=section))


@pytest.mark.parametrize(
    ("sections", "line", "words"),
    [
        ({"reservatorio": CONE | {"cotas": "90; 96; 93; 102 m"}}, 5, "crescentes"),
        ({"reservatorio": CONE | {"areas": "0; 9; 8; 144 ha"}}, 6, "crescentes"),
        ({"reservatorio": CONE | {"areas": "0; 9 ha"}}, 6, "aos pares"),
        ({"curva_jusante": TABLE | {"vazoes": "10; 50; 50 m³/s"}}, 6, "crescentes"),
        ({"curva_jusante": TABLE, "cheias": {"vazao": "251 m³/s"}}, 6, "não é extrapolada"),
        ({"curva_jusante": surveyed("0; 5; 4; 9", "3; 0; 0; 3")}, 6, "crescentes"),
        ({"curva_jusante": surveyed("0; 5; 9", "3; 1; 0")}, 7, "duas pontas"),
        ({"curva_jusante": surveyed("0; 5; 9", "3; 0; 3", margens="2; 10 m")}, 10, "dentro"),
        ({"curva_jusante": {}}, 4, "falta a curva"),
    ],
)
def test_bad_curves_are_refused_at_their_line(sections, line, words):
    message = refusal(text(**sections))
    assert f"linha {line}:" in message
    assert words in message

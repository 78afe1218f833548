"""Against Camp's and Arkhangelski's values. A published basin is in tests/cases/headworks."""

import math
import random

import pytest
from pytest import approx

from tests.support.headworks import check, sound, text, unverified
from tests.support.projects import refusal, values, verdicts, warnings

FLOW = {"vazao_projeto": "4 m³/s"}


def basin(usina=FLOW, **keys):
    return sound(usina=usina, desarenador=keys)


@pytest.mark.parametrize(
    ("grain", "settling", "camp"),
    [(0.1, 0.0069, 0.44), (0.375, 0.0405, 0.44), (1, 0.0944, 0.44), (2, 0.0944, 0.36)],
)
def test_the_tables(grain, settling, camp):
    document = basin(grao=f"{grain:.4f} mm")
    assert values(document)["desarenador.velocidade_sedimentacao"] == approx(settling)
    assert values(document)["desarenador.velocidade_maxima"] == approx(camp * math.sqrt(grain))
    assert ("desarenador.grao_fora_da_tabela" in warnings(document)) == (grain > 1)


def test_a_grain_finer_than_the_table_needs_its_velocity():
    assert "velocidade_sedimentacao" in refusal(text(usina=FLOW, desarenador={"grao": "0,05 mm"}))
    found = values(basin(grao="0,04 mm", velocidade_sedimentacao="0,002 m/s"))
    assert found["desarenador.velocidade_maxima"] == approx(0.51 * 0.2)


def test_a_narrow_basin_scours_at_the_lowest_level():
    document = basin(FLOW | {"nivel_minimo": "99 m"}, largura="4 m", profundidade="4 m")
    found = check(document, "desarenador.velocidade")
    assert (found.passes, found.value.value, found.state) == (False, 0.25, "no nível mínimo")


@pytest.mark.parametrize(("length", "passes"), [("58 m", True), ("57,5 m", False)])
def test_the_length(length, passes):
    """4 × 0.2/(0.027 − 0.132 × 0.2/2) is 57.97 m."""
    document = basin(largura="5 m", profundidade="4 m", comprimento=length)
    assert verdicts(document)["desarenador.comprimento"] == passes


def test_no_length_serves_where_turbulence_holds_the_grain_up():
    document = basin(grao="0,1 mm", velocidade="0,13 m/s", profundidade="1 m", comprimento="900 m")
    assert verdicts(document) == {"desarenador.velocidade": True, "desarenador.sedimentacao": False}
    assert "desarenador.comprimento" in unverified(document)


def test_the_section_outranks_a_stated_velocity():
    document = basin(largura="2 m", profundidade="2 m", velocidade="0,2 m/s")
    assert not verdicts(document)["desarenador.velocidade"]
    assert "desarenador.velocidade_divergente" in warnings(document)


def test_the_walls_hold_the_flood():
    levels = FLOW | {"nivel_minimo": "99 m", "nivel_cheia": "102 m"}
    found = values(basin(levels, largura="5 m", profundidade="4 m", comprimento="60 m"))
    assert found["desarenador.altura_paredes"] == approx(0.5 + 4 + 3 + 0.3)
    assert found["desarenador.volume_concreto"] == approx(60 * (5.6 * 8.1 - 5 * 7.8))


@pytest.mark.parametrize("seed", range(15))
def test_a_sized_basin_passes_when_it_is_given_back(seed):
    draw = random.Random(seed)
    plant = {"vazao_projeto": f"{10 ** draw.uniform(-1.5, 1.5):.4f} m³/s"}
    keys = {"grao": f"{draw.uniform(0.1, 1.5):.2f} mm"}
    keys |= draw.choice([{}, {"largura": "6 m"}, {"profundidade": "2,5 m"}])
    sized = basin(plant, **keys)
    assert [(each.passes, each.sized) for each in sized.checks] == [(True, True)] * 3
    for key in ("largura", "profundidade", "comprimento"):
        keys[key] = f"{values(sized)[f'desarenador.{key}']:.2f} m"
    assert [(c.passes, c.sized) for c in basin(plant, **keys).checks] == [(True, False)] * 3

"""Against the HDS-5 equations in their own feet. Mays's example is in tests/cases/headworks."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from tests.support.headworks import check, sound, text, unverified
from tests.support.projects import refusal, values, verdicts, warnings

FOOT = 0.3048
BOX = {"largura": "2 m", "altura": "2 m", "comprimento": "40 m", "cota_entrada": "90 m"}
MAXIMA = [31, 44, 28, 52, 39, 61, 35, 47, 26, 73]
FLOODS = {"maximas": "; ".join(map(str, MAXIMA)) + " m³/s", "instantaneas": "sim"}


def gallery(flow, **keys):
    return sound(desvio=BOX | {"vazao": f"{flow:.4f} m³/s"} | keys)


def in_feet(flow, slope, length, tailwater):
    """The headwaters under inlet and outlet control of a 2 m square box, in metres."""
    side, q = 2 / FOOT, flow / FOOT**3

    def critical(q):
        return min((q**2 / side**2 / 32.2) ** (1 / 3), side)

    def free(x):
        return 1.5 * critical(x * side**2.5) / side + 0.061 * x**0.75

    x = q / side**2.5
    submerged = 0.0423 * max(x, 4) ** 2 + 0.82
    inlet = side * (np.interp(x, (3.5, 4), (free(min(x, 3.5)), submerged)) - slope / 2)
    friction = 29.16 * 0.014**2 * length / FOOT / (side / 4) ** (4 / 3)
    outlet = (
        max(tailwater / FOOT, (critical(q) + side) / 2)
        + (1.5 + friction) * (q / side**2) ** 2 / 64.4
    )
    return inlet * FOOT, outlet * FOOT - slope * length


@pytest.mark.parametrize("flow", [3, 10.9, 11.7, 12.6, 25])
@pytest.mark.parametrize(("slope", "length", "depth"), [(0.02, 40, 0.5), (0.001, 300, 3)])
def test_the_greater_headwater_governs(flow, slope, length, depth):
    river = f"{90 - slope * length + depth:.2f} m"
    keys = {"declividade": f"{slope:.4f}", "comprimento": f"{length} m", "nivel_jusante": river}
    found = values(gallery(flow, **keys))
    inlet, outlet = in_feet(flow, slope, length, depth)
    assert found["desvio.carga_entrada"] == approx(inlet, rel=1e-3)
    assert found["desvio.carga_saida"] == approx(outlet, rel=1e-3)
    assert found["desvio.nivel_montante"] - 90 == approx(max(inlet, outlet), rel=1e-3)


def test_cells_share_the_flow():
    one, two = values(gallery(8)), values(gallery(16, celulas="2"))
    assert two["desvio.nivel_montante"] == approx(one["desvio.nivel_montante"])
    assert two["desvio.volume_concreto"] == approx(40 * (5.2 * 2.8 - 2 * 4))


def test_the_rivers_own_level_can_overtop_the_cofferdam():
    keys = BOX | {"vazao": "10 m³/s", "cota_ensecadeira": "94 m"}
    free = sound(desvio=keys)
    assert verdicts(free)["desvio.ensecadeira"]
    assert "saída livre" in check(free, "desvio.ensecadeira").state
    assert {"desvio.afogamento", "desvio.risco"} <= unverified(free)
    backed = sound(desvio=keys, curva_jusante={"cotas": "90; 96 m", "vazoes": "0; 20 m³/s"})
    found = check(backed, "desvio.ensecadeira")
    assert (found.passes, found.state) == (False, "na cheia de desvio")
    assert found.limit.value == approx(91 + in_feet(10, 0, 40, 3)[1], abs=0.002)


def test_the_flood_and_its_risk_come_from_the_maxima():
    found = values(sound(cheias=FLOODS, desvio=BOX | {"duracao": "2 anos"}))
    factor = -math.sqrt(6) / math.pi * (0.5772 + math.log(math.log(10 / 9)))  # Chow's, for Gumbel
    flood = np.mean(MAXIMA) + factor * np.std(MAXIMA, ddof=1)
    assert found["desvio.vazao"] == approx(flood, rel=1e-4)
    assert found["desvio.risco"] == approx(19)


@pytest.mark.parametrize(("flow", "passes"), [("70 m³/s", True), ("50 m³/s", False)])
def test_a_given_flow_is_held_to_the_fitted_one(flow, passes):
    document = sound(cheias=FLOODS, desvio=BOX | {"vazao": flow})
    assert verdicts(document)["desvio.vazao"] == passes
    assert ("desvio.risco" in values(document)) == passes


@pytest.mark.parametrize("seed", range(10))
def test_a_sized_gallery_passes_when_it_is_given_back(seed):
    draw = random.Random(seed)
    keys = {"vazao": f"{10 ** draw.uniform(0, 2):.2f} m³/s", "cota_entrada": "90 m"}
    keys |= {"comprimento": f"{draw.randint(10, 200)} m"}
    keys |= draw.choice([{}, {"altura": "3 m"}, {"cota_ensecadeira": "97 m"}])
    sized = sound(desvio=keys)
    assert [(each.passes, each.sized) for each in sized.checks] == [(True, True)]
    for key in ("largura", "altura", "cota_ensecadeira"):
        keys[key] = f"{values(sized)[f'desvio.{key}']:.2f} m"
    assert [(each.passes, each.sized) for each in sound(desvio=keys).checks] == [(True, False)]


def test_what_cannot_be_calculated_is_named():
    assert "desvio.vazao" in refusal(text(desvio=BOX))
    short = {"cotas": "90; 91 m", "vazoes": "0; 5 m³/s"}
    message = refusal(text(desvio=BOX | {"vazao": "10 m³/s"}, curva_jusante=short))
    assert "não alcança a vazão de desvio" in message
    huge = {"vazao": "15000 m³/s", "comprimento": "40 m", "cota_entrada": "90 m"}
    assert "desvio.celulas" in refusal(text(desvio=huge))


@pytest.mark.parametrize(("flow", "warns"), [("10 m³/s", False), ("50 m³/s", True)])
def test_a_headwater_over_the_future_reservoir_warns(flow, warns):
    document = sound(desvio=BOX | {"vazao": flow})  # 50 m³/s is 12,5 m/s: over 10 m of head
    assert ("desvio.acima_do_reservatorio" in warnings(document)) == warns

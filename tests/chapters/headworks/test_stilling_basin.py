"""Against numpy's roots and the momentum equation. A published jump is in tests/cases/headworks."""

import random

import numpy as np
import pytest
from pytest import approx

from memorial.calc import stilling_basin
from tests.support.headworks import check, sound, text, unverified
from tests.support.projects import refusal, values, verdicts, warnings

WEIR = {
    "cheias": {"vazao": "160 m³/s"},
    "vertedouro": {"comprimento": "80 m", "ka": "0", "coeficiente": "2"},  # one metre of head
}
RIVER = {"cotas": "0; 1; 2 m", "vazoes": "0; 40; 160 m³/s"}


def conjugate(flow, energy, factor=0.95):
    """The other depth with the jet's momentum, q²/(gy) + y²/2."""
    fast = sorted(np.roots([1, -energy, 0, flow**2 / (19.62 * factor**2)]).real)[1]
    return np.roots([0.5, 0, -(flow**2 / (9.81 * fast) + fast**2 / 2), flow**2 / 9.81]).real.max()


def basin(level="10 m", river=RIVER, **keys):
    return sound(
        level, **WEIR, **({"curva_jusante": river} if river else {}), bacia_dissipacao=keys
    )


@pytest.mark.parametrize(
    ("level", "kind", "depth", "length"),
    [(0.3, "I", 1, 6), (1.5, "IV", 1.1, 5.9), (10, "III", 1, 2.7), (25, "II", 1.05, 4.3)],
)
def test_each_type(level, kind, depth, length):
    found = values(basin(f"{level} m", None, cota_fundo="0 m"))
    slow = conjugate(2, level + 1)
    assert found["bacia_dissipacao.tipo"] == f"tipo {kind}"
    assert found["bacia_dissipacao.altura_conjugada"] == approx(slow)
    assert found["bacia_dissipacao.lamina_necessaria"] == approx(depth * slow)
    assert found["bacia_dissipacao.comprimento_necessario"] == approx(length * slow)


def test_the_bounds_of_the_types():
    jumps = (2.49, 5), (2.5, 5), (4.5, 30), (4.51, 18), (4.51, 18.01)
    assert [stilling_basin.suited_kinds(*each)[0] for each in jumps] == [
        "i",
        "iv",
        "iv",
        "iii",
        "ii",
    ]


def test_a_lesser_flow_can_be_the_worst():
    late = {"cotas": "0; 0,3; 3 m", "vazoes": "0; 80; 160 m³/s"}
    found = check(basin(river=late, cota_fundo="-0,5 m"), "bacia_dissipacao.lamina")
    assert not found.passes
    assert "80,00" in found.state
    assert found.limit.value == approx(conjugate(1, 10.5 + 0.5 ** (2 / 3)), rel=1e-5)


def test_a_sized_floor_holds_every_jump_and_is_the_highest():
    draw = random.Random(4)
    for _ in range(8):
        level, first, second = draw.randint(7, 14), draw.randint(2, 15), draw.randint(16, 25)
        river = {"cotas": f"0; {first / 10}; {second / 10} m", "vazoes": "0; 60; 160 m³/s"}
        document = basin(f"{level} m", river)
        floor = values(document)["bacia_dissipacao.cota_fundo"]
        flows = np.arange(2, 161, 2)
        water = np.interp(flows, [0, 60, 160], [0, first / 10, second / 10])
        spare = [
            min(
                tail - z - conjugate(flow / 80, level + (flow / 160) ** (2 / 3) - z)
                for flow, tail in zip(flows, water, strict=True)
            )
            for z in (floor, floor + 0.05)
        ]
        assert spare[0] > -1e-4
        assert spare[1] < 2e-3
        assert check(document, "bacia_dissipacao.lamina").outcome == "sized"


def test_a_short_basin_fails_and_its_concrete_is_counted():
    sizes = {"espessura_laje": "0,5 m", "espessura_muros": "0,4 m", "largura": "90 m"}
    document = basin(cota_fundo="-1 m", comprimento="5 m", **sizes)
    found = values(document)
    assert verdicts(document) == {
        "bacia_dissipacao.lamina": True,
        "bacia_dissipacao.comprimento": False,
    }
    assert found["bacia_dissipacao.vazao_especifica"] == approx(2)  # the jet does not spread
    assert found["bacia_dissipacao.altura_muros"] == approx(4)
    assert found["bacia_dissipacao.volume_concreto"] == approx(5 * (90.8 * 0.5 + 2 * 4 * 0.4))


def test_what_the_tailwater_does_not_cover_is_not_verified():
    assert "bacia_dissipacao.lamina" in unverified(basin(river=None, cota_fundo="0 m"))
    partial = {"cotas": "1; 2 m", "vazoes": "40; 160 m³/s"}
    for document in (basin(river=partial), basin(river=None, nivel_jusante="2 m")):
        assert "bacia_dissipacao.vazoes_menores" in unverified(document)
    assert "bacia_dissipacao.vazoes_menores" not in unverified(basin())


def test_a_type_out_of_its_range_warns():
    assert "bacia_dissipacao.tipo_fora_da_faixa" in warnings(basin("25 m", tipo="III"))


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        ({"bacia_dissipacao": {}}, "depende da seção vertedouro"),
        (WEIR | {"bacia_dissipacao": {}}, "falta o nível de jusante"),
        (WEIR | {"bacia_dissipacao": {"cota_fundo": "99,99 m"}}, "alto demais"),
        (WEIR | {"bacia_dissipacao": {"nivel_jusante": "102 m"}}, "abaixo do nível"),
    ],
)
def test_refusals(sections, words):
    assert words in refusal(text(**sections))


@pytest.mark.parametrize(("floor", "warns"), [("-8 m", True), (None, False)])
def test_a_deeply_drowned_jump_warns(floor, warns):
    document = basin(**({"cota_fundo": floor} if floor else {}))
    assert ("bacia_dissipacao.ressalto_afogado" in warnings(document)) == warns

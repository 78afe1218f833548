"""The energy under a tailwater that follows the river, against sums done by hand."""

import numpy as np
import pytest
from pytest import approx

from tests.chapters.generation.test_operating_rules import model
from tests.chapters.generation.test_unbiased_energy import months
from tests.support.headworks import rows, sound, text
from tests.support.projects import refusal, values, warnings

CURVE = {"cotas": "89; 93 m", "vazoes": "0; 40 m³/s", "casa_forca": "sim"}  # 90 m at 10 m³/s
PLANT = {"nivel_jusante": "90 m", "vazao_projeto": "10 m³/s", "perda_carga": "0 m"}
WET_AND_DRY = months(lambda year, month: 30 if month <= 6 else 5)


def sections(curve=CURVE, usina=PLANT, turbine=None, energia=None, **flows):
    return {
        "usina": usina,
        "curva_jusante": curve,
        "vazoes": {"arquivo": "rio.csv", **flows},
        "turbina": {"rendimento": "80 %", **(turbine or {})},
        "energia": energia or {},
    }


def mwh(wet, dry):
    """From flow times head, up to June and from July."""
    return 9.81 * 0.8 * 0.024 * (181 * wet + 184 * dry)


@pytest.mark.parametrize(
    ("changes", "energy"),
    [
        ({}, mwh(10 * 8, 5 * 10.5)),
        ({"curve": CURVE | {"casa_forca": "não"}}, mwh(10 * 10, 5 * 10)),
        ({"turbine": {"tipo": "pelton"}}, mwh(10 * 10, 5 * 10)),
        ({"vazao_remanescente": "1 m³/s"}, mwh(10 * 8, 4 * 10.5)),  # it too raises the river
        ({"vazao_remanescente": "6 m³/s"}, mwh(10 * 8, 0)),
        ({"energia": {"meses": "janeiro a junho"}}, mwh(10 * 8, 0)),
    ],
)
def test_each_step_has_its_own_head(changes, energy):
    document = sound(files=WET_AND_DRY, **sections(**changes))
    assert values(document)["energia.energia_anual"] == approx(energy)


def test_the_monthly_table_gives_the_level_and_skips_gaps():
    files = months(lambda year, month: None if (year, month) == (1990, 2) else 3 * month)
    table = rows(sound(files=files, **sections()), "energia.ano_0.mensal")
    assert [row["nivel_jusante"] for row in table[:2]] == approx([89.3, 89.9])


def test_the_firm_energy_follows_the_curve():
    files = months(lambda *_: 30, years=range(1949, 1957))
    found = values(sound(files=files, **sections()))
    assert found["energia.energia_firme"] == approx(9.81 * 0.8 * 10 * 8)


def test_a_design_level_far_from_the_curve_warns():
    document = sound(files=WET_AND_DRY, **sections(usina=PLANT | {"nivel_jusante": "88 m"}))
    assert "energia.jusante_divergente" in warnings(document)
    assert values(document)["energia.energia_anual"] == approx(mwh(10 * 8, 5 * 10.5))


def test_the_curve_is_not_extrapolated():
    assert "não alcança a maior vazão" in refusal(text(**sections()), months(lambda *_: 50))


@pytest.mark.parametrize("design_loss", [5, 45, 400])
def test_the_plant_is_throttled_where_a_third_of_that_steps_head_is_lost(design_loss):
    available, rises = np.linspace(0.05, 1.5, 30), np.linspace(-5, 30, 30)
    flows = np.minimum(np.minimum(available, 1), np.sqrt((90 - rises) / 3 / design_loss))
    operation = model(design_loss).operate(available, rises)
    assert operation.flow == approx(flows, rel=1e-4)
    assert operation.power == approx(1e4 * flows * (90 - rises - design_loss * flows**2))


def test_a_drowned_plant_stops():
    assert not model(5).operate(np.ones(2), np.array([90.0, 120.0])).power.any()


def test_a_pelton_stops_while_the_river_covers_its_nozzle():
    plant = PLANT | {"cota_injetor": "91 m"}  # the river's level at 20 m³/s
    document = sound(files=WET_AND_DRY, **sections(usina=plant, turbine={"tipo": "pelton"}))
    assert values(document)["energia.energia_anual"] == approx(mwh(0, 5 * 9))


@pytest.mark.parametrize(("at_powerhouse", "wet_head"), [("sim", 8), ("não", 10)])
def test_the_garantia_fisica_sold_is_no_more_than_the_tailwater_leaves(at_powerhouse, wet_head):
    terms = {"tarifa": "250 R$/MWh", "taxa": "9 %", "prazo": "20 anos", "investimento": "R$ 900000"}
    document = sound(
        files=months(lambda *_: 30),
        **sections(CURVE | {"casa_forca": at_powerhouse}),
        garantia_fisica=None,
        economia=terms | {"energia_vendida": "garantia física"},
    )
    found = values(document)
    assert found["garantia_fisica.energia_anual"] == approx(mwh(100, 100))
    assert found["economia.energia_vendida"] == approx(mwh(10 * wet_head, 10 * wet_head))
    assert "economia.venda_acima_da_geracao" not in warnings(document)


def test_selling_a_garantia_fisica_that_part_load_does_not_deliver_warns():
    terms = {"tarifa": "250 R$/MWh", "taxa": "9 %", "prazo": "20 anos", "investimento": "R$ 900000"}
    plant = sections(CURVE | {"casa_forca": "não"}) | {"turbina": {"tipo": "francis"}}
    economia = terms | {"energia_vendida": "garantia física"}
    document = sound(files=months(lambda *_: 4.5), **plant, garantia_fisica=None, economia=economia)
    assert "economia.venda_acima_da_geracao" in warnings(document)

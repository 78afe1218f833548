"""The economic diameter, its plates, the simulated lost energy and the recoating interval."""

import math

import numpy as np
import pytest
from fluids.friction import Colebrook
from pytest import approx

from memorial.calc.appraisal import flow_classes
from memorial.calc.recoating import event_years
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import calculate, refusal, values, verdicts, warnings
from tests.support.sizing import (
    BY_FACTOR,
    BY_SERIES,
    GROUND,
    annuity,
    economics,
    monthly_file,
    plant,
)
from tests.support.tables import table_rows

STEEL = "material: aco, tensao_escoamento: 380 MPa"
LONG = f"{STEEL}, comprimento: 1450 m"
FITTINGS = "singularidades: [{tipo: entrada}, {tipo: saida}]"
DIAMETER, TOTAL = "diametro_economico.diametro", "diametro_economico.custo_total"


def project(pipe=LONG, search="", energy=BY_FACTOR, head=355, flow=2.4, **terms):
    sections = f"conduto: {{{pipe}}}\ndiametro_economico: {{{search}}}\n"
    return plant(head, flow) + sections + energy + economics(**terms)


def test_plates_change_where_the_pressure_requires():
    document = calculate(project())
    diameter, mass, start = values(document)[DIAMETER], 0, 0
    rows = table_rows(document, "diametro_economico.trechos")
    assert [row["espessura"] for row in rows] == approx([6.35, 8, 9.5, 12.5, 16])
    for row in rows:
        wall = row["espessura"]
        head = (wall - 1) * 2 * 380e6 / 1.7 * 0.8 / (9810 * diameter)
        end = min(head / (1.4 * 355), 1) * 1450
        assert (row["inicio"], row["comprimento"]) == approx((start, end - start))
        mass += 7850 * math.pi * (diameter + wall) * wall / 1e6 * (end - start)
        start = end
    assert values(document)["diametro_economico.massa"] == approx(mass)


LAYOUTS = {
    "uniform": (f"{LONG}, {FITTINGS}", ""),
    "parallel": (f"{LONG}, quantidade: 2", ""),
    "branches": (
        f"{STEEL}, {FITTINGS}, "
        "trechos: [{comprimento: 1200 m}, {comprimento: 400 m, quantidade: 2}]",
        "",
    ),
    "rising": (
        f"{STEEL}, trechos: [{{comprimento: 600 m, desnivel: 300 m}}, "
        "{comprimento: 300 m, desnivel: -150 m, deflexao_horizontal: 20°}, {comprimento: 500 m}]",
        "ancoragem:\n",
    ),
    "survey": (
        f"{STEEL}, {FITTINGS}, perfil: [{{estaca: 0 m, cota: 850 m}}, "
        "{estaca: 700 m, cota: 620 m, deflexao_horizontal: 15°}, {estaca: 1300 m, cota: 500 m}]",
        "",
    ),
    "headrace": (LONG, "aducao: {material: concreto, comprimento: 900 m, diametro: 1600 mm}\n"),
    "plastic": ("material: pead, comprimento: 1450 m", "apoios:\n"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_later_chapters_use_the_chosen_pipe_and_its_wall_holds(layout):
    pipe, rest = LAYOUTS[layout]
    document = calculate(project(pipe) + rest)
    found = values(document)
    assert found["conduto.perda"] == approx(found["diametro_economico.perda"])
    assert found["conduto.trecho_1.diametro"] == found[DIAMETER]
    assert verdicts(document)["conduto.espessura"]
    # No steel is wasted: some wall is used to the full.
    walls = table_rows(document, "conduto.paredes")
    assert max(row["espessura_necessaria"] / row["espessura"] for row in walls) > 0.999
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}


def test_branches_keep_the_velocity():
    speeds = [
        row["velocidade"]
        for row in table_rows(calculate(project(LAYOUTS["branches"][0])), "conduto.trechos")
    ]
    assert speeds == approx([speeds[0]] * len(speeds))


@pytest.mark.parametrize("seed", range(8))
def test_no_other_diameter_is_cheaper(seed):
    random = np.random.default_rng(seed)
    head, flow = int(random.integers(10, 400)), random.uniform(0.1, 12)
    pipe = f"{STEEL}, comprimento: {head * random.integers(2, 9)} m, {FITTINGS}"
    terms = {"head": head, "flow": flow, "tariff": random.integers(100, 900), "rate": 2 * seed}
    document = calculate(project(pipe, **terms))
    assert_sound(document)
    assert verdicts(document)["conduto.espessura"]
    assert verdicts(document)["conduto.velocidade"]
    every = "; ".join(map(str, range(100, 5000, 25)))
    listed = calculate(project(pipe, f"diametros: {every} mm", **terms))
    least = min(row["custo_total"] for row in table_rows(listed, "diametro_economico.diametros"))
    assert values(document)[TOTAL] == approx(least)


HEADRACE = "aducao: {material: concreto, comprimento: 900 m, diametro: 1600 mm, desnivel: 20 m}\n"


@pytest.mark.parametrize(
    "more",
    [
        "",
        HEADRACE + "chamine: {diametro: 4 m}",
        HEADRACE + "chamine: {diametro_orificio: 500 mm}\ngolpe_ariete: {tempo_fechamento: 6 s}",
        HEADRACE + "golpe_ariete: {tempo_fechamento: 6 s}",
        "golpe_ariete: {tempo_fechamento: 1 s}",
        "golpe_ariete: {sobrepressao: 200 m}",
        "transitorio: {tempo_fechamento: 8 s, expoente: 3, segmentos: 40}",
    ],
)
def test_the_plates_hold_the_heads_that_the_wall_is_checked_for(more):
    search = "sobrepressao: 10 %, diametros: 900; 1000; 1100 mm"
    document = calculate(project(search=search) + more)
    assert verdicts(document)["conduto.espessura"]
    found = values(document)
    design = found["conduto.carga_dimensionamento"]
    assert design * 0.9999 <= found["diametro_economico.carga_maxima"] <= design * 1.03
    assert symbols_with_two_meanings(document) == {}


def test_the_plates_hold_the_flood():
    levels = "nivel_montante: 855 m, nivel_jusante: 500 m, nivel_cheia: 859 m"
    document = calculate(project().replace("queda_bruta: 355 m", levels))
    assert values(document)["diametro_economico.carga_maxima"] == approx(1.4 * 355 + 4)
    assert verdicts(document)["conduto.espessura"]


def test_the_plates_hold_the_flood_that_the_spillway_gives():
    spillway = "cheias: {vazao: 300 m³/s}\nvertedouro: {comprimento: 20 m}"
    levels = "nivel_montante: 855 m, nivel_jusante: 500 m"
    found = values(calculate(project().replace("queda_bruta: 355 m", levels) + spillway))
    assert found["usina.sobrelevacao"] > 3
    expected = 1.4 * 355 + found["usina.sobrelevacao"]
    assert found["diametro_economico.carga_maxima"] == approx(expected)


def test_a_higher_tariff_never_shrinks_the_diameter():
    found = [values(calculate(project(tariff=t)))[DIAMETER] for t in (20, 100, 220, 600, 3000)]
    assert found == sorted(found)
    assert found[0] < found[-1]


def test_the_regulation_limit_sets_the_least_diameter():
    least = math.sqrt(4 * 2.4 * 1450 / (math.pi * 355 * 8)) * 1000
    found = values(calculate(project(search="limite_regulacao: 8")))
    assert found[DIAMETER] == approx(25 * math.ceil(least / 25))


def test_a_given_diameter_is_kept_and_compared():
    document = calculate(
        project(f"{LONG}, diametro: 800 mm, espessura: 16 mm", "limite_regulacao: 15")
    )
    assert values(document)["conduto.diametro"] == approx(800)
    assert values(document)[DIAMETER] > 900
    assert not verdicts(document)["diametro_economico.regulacao"]
    wider = values(calculate(project(f"{LONG}, diametro: 1200 mm")))
    assert wider["diametro_economico.custo_informado"] > wider[TOTAL]


def test_a_reach_with_its_own_diameter_stays():
    reaches = "[{comprimento: 1400 m}, {comprimento: 50 m, diametro: 850 mm, espessura: 19 mm}]"
    document = calculate(project(f"{STEEL}, trechos: {reaches}"))
    assert table_rows(document, "conduto.trechos")[-1]["diametro"] == approx(850)
    lengths = [row["comprimento"] for row in table_rows(document, "diametro_economico.trechos")]
    assert sum(lengths) == approx(1400)


def test_commercial_pipes_priced_by_the_metre():
    search = "diametros: 300; 400; 500 mm, espessuras: 13; 17; 21 mm, precos: 90; 130; 200 R$/m"
    text = project("material: pvc, comprimento: 50 m", search, head=18, flow=0.44, prices="")
    document = calculate(text)
    assert values(document)[DIAMETER] == 500
    assert values(document)["diametro_economico.custo_construcao"] == approx(50 * 200)
    assert "diametro_economico.otimo_no_limite" in warnings(document)
    assert_sound(document)


@pytest.mark.parametrize(("roughness", "price", "published"), [(0.01, 3.25, 575), (1, 1.1, 800)])
def test_table_15_of_coelho_and_xavier_follows_from_a_steel_wall(roughness, price, published):
    pipe = (
        "material: pvc, comprimento: 50 m, espessura: 6.35 mm, massa_especifica: 7850 kg/m³, "
        f"rugosidade: {roughness} mm, fator_atrito: rugoso, tensao_admissivel: 100 MPa"
    )
    energy = (
        "energia: {fator_capacidade: 60 %, disponibilidade: 70 %}\ngerador: {rendimento: 82.78 %}\n"
    )
    terms = {"tariff": 237.01, "rate": 10, "prices": f"conduto: {price} R$/kg"}
    text = project(pipe, "", energy, 18.41, **terms).replace("2.40 m³/s", "0.4378 m³/s")
    assert values(calculate(text))[DIAMETER] == approx(published)


def test_sizes_and_design_flow_settle_on_the_installed_power():
    canal = f"canal: {{comprimento: 1300 m, revestimento: rocha, {GROUND}, otimizar: {{}}}}\n"
    text = project().replace("vazao_projeto: 2.40 m³/s", "potencia_instalada: 7 MW") + canal
    assert values(calculate(text))["usina.potencia"] == approx(7000)


def lima(diameter_mm, age):
    """Equations 4 to 7 of Leite (2020), in millimetres."""
    log = math.log(diameter_mm)
    fit = (0.0006 * log - 0.0006) * age**2 + (0.0076 * log + 0.0355) * age + 0.1264 - 0.0612 * log
    return max(fit, 0.05)


def yearly_loss_in_reais(diameter_mm, age, flow):
    """At a steady flow, with the friction factor of the `fluids` library."""
    diameter = diameter_mm / 1000
    speed = 4 * flow / (math.pi * diameter**2)
    friction = Colebrook(speed * diameter / 1e-6, lima(diameter_mm, age) / diameter_mm)
    return 9.81 * flow * friction * 1450 / diameter * speed**2 / 19.62 * 0.9 * 8.76 * 220


def test_a_series_values_the_loss_at_its_own_flow_as_the_pipe_ages():
    document = calculate(project(energy=BY_SERIES), monthly_file([1.5] * 12))
    found = values(document)
    years = range(1, 31)
    worth = sum(yearly_loss_in_reais(found[DIAMETER], t - 0.5, 1.5) / 1.12**t for t in years)
    assert found["diametro_economico.custo_energia"] == approx(worth, rel=1e-3)
    rows = table_rows(document, "diametro_economico.diametros")
    assert found[TOTAL] == approx(min(row["custo_total"] for row in rows))
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}


def test_without_ageing_a_full_river_equals_full_load():
    pipe = f"{LONG}, fator_atrito: 0.012"
    simulated = values(calculate(project(pipe, energy=BY_SERIES), monthly_file([9] * 12)))
    direct = values(calculate(project(pipe, energy="energia: {horas_por_ano: 8760 h}\n")))
    assert simulated[TOTAL] == approx(direct[TOTAL])
    yearly = simulated["diametro_economico.energia_perdida"] * 220
    assert simulated["diametro_economico.custo_energia"] == approx(yearly * annuity())


def test_classes_of_a_long_series_keep_its_cubic_mean():
    flows = np.random.default_rng(0).lognormal(0, 0.8, 20000)
    classes, shares = flow_classes(flows, np.ones(20000), 2.0)
    assert len(classes) <= 401
    assert classes**3 @ shares == approx(np.mean(np.minimum(flows, 2) ** 3), rel=1e-5)


def recoated(keys, pipe=f"{LONG}, diametro: 1000 mm"):
    sections = f"conduto: {{{pipe}}}\nrepintura: {{{keys}}}\n"
    return plant(355, 2.4) + sections + BY_SERIES + economics(), monthly_file([2] * 12)


def test_the_recoating_interval_against_a_cash_flow_year_by_year():
    def cost(interval):
        losses = (
            yearly_loss_in_reais(1000, (t - 1) % interval + 0.5, 2) / 1.12**t for t in range(1, 31)
        )
        return sum(losses) + sum(
            60 * math.pi * 1450 / 1.12**t for t in range(interval, 30, interval)
        )

    document = calculate(*recoated("preco: 60 R$/m²"))
    best = min(range(1, 30), key=cost)
    assert values(document)["repintura.intervalo"] == best
    assert values(document)["repintura.ganho"] == approx(cost(30) - cost(best), rel=1e-3)
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}


def test_downtime_lengthens_the_interval_and_a_dear_service_never_pays():
    quick, slow, dear = (
        values(calculate(*recoated(keys)))
        for keys in ("custo: 100000 R$", "custo: 100000 R$, parada: 10 dias", "custo: 9000000 R$")
    )
    assert quick["repintura.intervalo"] < slow["repintura.intervalo"]
    assert dear["repintura.compensa"] == "não"
    assert "repintura.intervalo" not in dear


def test_an_old_coating_is_renewed_when_it_reaches_the_interval():
    assert event_years(10, 30, 0) == [10, 20]
    assert event_years(10, 30, 4) == [6, 16, 26]
    assert event_years(10, 30, 25) == [0, 10, 20]
    assert_sound(calculate(*recoated("custo: 100000 R$, idade: 25 anos")))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((project(prices=""),), "economia.precos.conduto"),
        ((project(search="diametros: 300; 400 mm"),), "a velocidade passa da máxima"),
        ((project(head=1400, flow=30),), "nenhuma espessura disponível resiste"),
        ((project("material: concreto, comprimento: 1450 m"),), "espessura ou tensao_admissivel"),
        ((project(search="diametros: 900; 1000 mm, espessuras: 16 mm"),), "um para cada diâmetro"),
        (
            recoated("custo: 9 R$", "material: pvc, comprimento: 1450 m, diametro: 1 m"),
            "só envelhece",
        ),
        (recoated(""), "falta o preço"),
    ],
)
def test_refusals(arguments, message):
    assert message in refusal(*arguments)


@pytest.mark.parametrize(("search", "warns"), [("", True), ("chapas: 10; 20; 40 mm", False)])
def test_a_wall_that_follows_from_the_pressure_alone_is_warned_of(search, warns):
    document = calculate(project("material: pvc, comprimento: 100 m", search, head=30, flow=0.4))
    assert ("diametro_economico.espessura_teorica" in warnings(document)) == warns


@pytest.mark.parametrize(("downtime", "lost"), [("0 dias", False), ("10 dias", True)])
def test_only_a_stop_adds_to_the_cost_of_recoating(downtime, lost):
    document = calculate(*recoated(f"custo: 200000 R$, parada: {downtime}"))
    assert_sound(document)
    assert (values(document)["repintura.custo_com_parada"] > 200000) == lost


def test_the_lost_energy_takes_the_efficiency_of_the_turbines_size():
    """RETScreen's Francis of 10 m³/s under 20 m gives 81.878 %, by hand."""
    text = project(f"{STEEL}, comprimento: 100 m", head=20, flow=30)
    sized = text.replace("rendimento: 90 %", "tipo: francis, modelo_curva: retscreen, unidades: 3")
    document, stated = calculate(sized), calculate(text.replace("90 %", "81.8780 %"))
    assert values(document)[TOTAL] == approx(values(stated)[TOTAL], rel=1e-4)
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}

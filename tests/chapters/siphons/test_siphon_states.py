"""A siphon over its whole range of flows and levels. Expected values are Bernoulli's, by hand."""

import math
import random

import pytest
from pytest import approx

from memorial.calc import siphon
from tests.chapters.siphons.test_siphon import AREA, CREST, KINETIC, MACHINE, RESISTANCE, G, project
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import calculate, values, warnings
from tests.support.tables import table_rows

LEVELS = "nivel_montante: 106 m\n  nivel_jusante: 100 m\n  "


def check(document, id):
    return next(each for each in document.checks if each.id == f"sifao.{id}")


def unverified(document):
    return {each.id for each in document.unverified}


def test_a_free_siphon_is_checked_at_its_capacity():
    document = calculate(project("altura_crista: 6,5 m", "comprimento_ate_crista: 10 m"))
    found, crest = values(document), check(document, "cavitacao")
    assert found["sifao.pressao_crista"] == approx(10.33 - 6.5 - 2.5 * KINETIC)
    assert found["sifao.pressao_crista"] > crest.limit.value
    assert crest.value.value == approx(10.33 - 6.5 - 6 * 2.5 / 5.5)
    assert (crest.passes, crest.state) == (False, "na vazão máxima, no nível normal")
    assert "sifao.velocidade_na_vazao_maxima" in warnings(document)  # 4.63 m/s, over 4.5


def test_a_turbine_at_the_inlet_is_checked_as_its_flow_vanishes():
    keys = "altura_crista: 2,8 m", "comprimento_ate_crista: 10 m", "turbina: entrada"
    document = calculate(project(*keys, rest=MACHINE))
    found, crest = values(document), check(document, "cavitacao")
    assert found["sifao.pressao_crista"] > crest.limit.value
    assert crest.value.value == approx(10.33 - 2.8 - 6)
    assert not crest.passes
    assert "carga parcial" in crest.state
    assert found["sifao.vacuo"] == approx(G * 8.8)
    assert found["sifao.altura_maxima_crista"] == approx(10.33 - 1.7384 - 6, abs=1e-3)
    inlet, outlet = table_rows(document, "sifao.posicoes")
    assert inlet["pressao_minima_crista"] == approx(1.53)
    assert outlet["pressao_minima_crista"] == outlet["pressao_crista"]


def test_the_wall_takes_the_vacuum_of_the_worst_state():
    # 4.5 mm of PVC collapses at 81 kPa; the vacuum is 75 kPa at full load and 86 kPa at none.
    keys = "altura_crista: 2,8 m", "comprimento_ate_crista: 10 m", "espessura: 4,5 mm"
    document = calculate(project(*keys, "turbina: entrada", flow="87 L/s", rest=MACHINE))
    assert G * (10.33 - values(document)["sifao.pressao_crista"]) < 76
    assert not check(document, "colapso").passes


def test_the_plants_lowest_level_counts():
    document = calculate(project(*CREST, plant=LEVELS + "nivel_minimo: 104 m", rest=MACHINE))
    crest = check(document, "cavitacao")
    assert crest.value.value == approx(10.33 - 2 - 2 - 2.5 * KINETIC)
    assert "nível mínimo" in crest.state


def test_a_flood_governs_a_crest_that_has_all_the_losses_before_it():
    text = project("altura_crista: 1 m", plant=LEVELS + "nivel_cheia: 107 m")
    document = calculate(text.replace("    - tipo: saida\n", ""))
    crest = check(document, "cavitacao")
    assert crest.value.value == approx(10.33 - 1 + 1 - 7 * 5.5 / 4.5)
    assert "cheia" in crest.state
    assert_sound(document)


def test_a_level_below_the_forebay_stops_the_siphon():
    keys = *CREST, "desnivel: 1 m", "velocidade_minima: 1 m/s"
    document = calculate(project(*keys, plant=LEVELS + "nivel_minimo: 104 m"))
    assert values(document)["sifao.vazao_maxima_nivel_minimo"] == 0
    assert not check(document, "velocidade_minima").passes
    assert_sound(document)


@pytest.mark.parametrize(("depletion", "passes"), [(1, True), (5.8, False)])
def test_the_least_velocity_is_checked_at_the_lowest_level(depletion, passes):
    keys = "velocidade_minima: 1 m/s", f"deplecao: {depletion} m"
    slowest = check(calculate(project(*keys)), "velocidade_minima")
    assert slowest.passes is passes
    flow = min(0.05, math.sqrt((6 - depletion) / RESISTANCE))
    assert slowest.value.value == approx(flow / AREA)


def test_what_is_not_verified_is_listed():
    names = {"cavitacao", "velocidade_minima", "submergencia", "transitorios"}
    assert {f"sifao.{name}" for name in names} <= unverified(calculate(project()))
    reaches = "trechos: [{comprimento: 20 m, diametro: 400 mm}, {comprimento: 20 m}]"
    listed = unverified(calculate(project(*CREST, reaches)))
    assert "sifao.trecho_estreito" in listed
    assert "sifao.cavitacao" not in listed


def test_the_collapsing_wall_inverts_the_long_tubes_buckling_pressure():
    # p = 2E/(1 − ν²)·(e/D)³: 2 GPa, ν = 0.6 and e/D = 1/50 give 4e9/0.64/125000 = 50 kPa.
    wall = siphon.collapsing_wall(vacuum=50e3, modulus=2e9, poisson=0.6, diameter=0.5)
    assert wall == approx(0.01)


def least_crest_head(case):
    """A second implementation: Bernoulli with Hazen-Williams, on a grid of flows and levels."""
    area = math.pi * case["diameter"] ** 2 / 4

    def kinetic(flow):
        return (flow / area) ** 2 / (2 * G)

    def loss(flow, length, k):
        friction = 10.65 * length * (flow / 130) ** 1.852 / case["diameter"] ** 4.87
        return friction + k * kinetic(flow)

    def whole(flow):
        return loss(flow, case["length"], case["before"] + case["after"])

    least = math.inf
    for step in range(11):
        fall = -case["flood"] + (case["depletion"] + case["flood"]) * step / 10
        head, low, high = case["gross"] - fall, 0.0, 20.0
        for _ in range(40):
            middle = (low + high) / 2
            low, high = (middle, high) if whole(middle) < head else (low, middle)
        most = min(low, case["flow"]) if case["position"] else low
        for flow in (most * n / 40 for n in range(41)):
            taken = head - whole(flow) if case["position"] == "entrada" else 0
            drops = fall + taken + kinetic(flow) + loss(flow, case["distance"], case["before"])
            least = min(least, 10.33 - case["height"] - drops)
    return least


def random_case(draw):
    length, diameter = draw.randint(20, 60), draw.choice([0.25, 0.3, 0.5])
    return {
        "gross": draw.randint(4, 8),
        "flow": round(draw.uniform(0.6, 2.2) * math.pi * diameter**2 / 4, 2),
        "length": length,
        "distance": draw.randint(3, length),
        "diameter": diameter,
        "before": draw.choice([0.5, 2]),
        "after": draw.choice([0.1, 1, 3]),
        "height": draw.randint(0, 12) / 2,
        "depletion": draw.choice([0, 1, 3]),
        "flood": draw.choice([0, 1.5]),
        "position": draw.choice([None, "entrada", "saida"]),
    }


def as_project(case):
    return """\
usina:
  nome: Teste
  nivel_montante: 100 m
  nivel_jusante: {tail} m
  nivel_minimo: {lowest} m
  nivel_cheia: {highest} m
  vazao_projeto: {flow} m³/s
sifao:
  material: pvc
  comprimento: {length} m
  diametro: {diameter} m
  formula: hazen-williams
  coeficiente: 130
  altura_crista: {height} m
  comprimento_ate_crista: {distance} m
  {turbine}
  singularidades:
    - tipo: entrada
      k: {before}
    - tipo: saida
      k: {after}
""".format(
        tail=100 - case["gross"],
        lowest=100 - case["depletion"],
        highest=100 + case["flood"],
        turbine=f"turbina: {case['position']}" if case["position"] else "",
        **case,
    )


def test_no_siphon_passes_and_cavitates_at_some_flow():
    draw, outcomes = random.Random(13), set()
    for _ in range(80):
        case = random_case(draw)
        document = calculate(as_project(case))
        crest, least = check(document, "cavitacao"), least_crest_head(case)
        tolerance = 0.03  # Hazen-Williams' constants differ between authors
        assert crest.value.value <= least + tolerance, case
        assert not crest.passes or least >= 0.24 + 1.5 - tolerance, case
        if "sifao.vazao_no_nivel_minimo" not in warnings(document):
            assert crest.value.value == approx(least, abs=tolerance), case
        assert symbols_with_two_meanings(document) == {}
        outcomes.add((case["position"], crest.passes))
    assert len(outcomes) == 6


@pytest.mark.parametrize(("plant", "head"), [("", 6), (LEVELS + "nivel_cheia: 108 m", 8)])
def test_the_velocity_of_a_free_siphon_is_that_of_its_capacity(plant, head):
    document = calculate(project(plant=plant))
    velocity = check(document, "velocidade")
    assert velocity.value.value == approx(math.sqrt(2 * G * head / 5.5))
    assert not velocity.passes
    assert velocity.state == "na vazão máxima" + ", na cheia de projeto" * (head > 6)
    assert values(document)["sifao.velocidade"] == approx(0.05 / AREA)
    assert_sound(document)


def test_a_turbine_holds_the_velocity_at_the_design_flow():
    velocity = check(calculate(project(rest=MACHINE)), "velocidade")
    assert (velocity.value.value, velocity.state) == (approx(0.05 / AREA), "na vazão de projeto")


WORKS = "tomada_dagua:\ndesarenador:\n"


def lost_in_works(found):
    return found["tomada_dagua.perda_carga"] + found["desarenador.perda_carga"]


@pytest.mark.parametrize("position", ["entrada", "saida"])
def test_the_intake_and_the_desander_count_in_the_capacity_and_at_the_crest(position):
    keys = "altura_crista: 2 m", "comprimento_ate_crista: 10 m", f"turbina: {position}"
    document = calculate(project(*keys, rest=MACHINE + WORKS))
    found = values(document)
    lost = lost_in_works(found)
    assert lost > 0.01
    assert found["sifao.vazao_maxima"] == approx(math.sqrt(6 / (RESISTANCE + lost / 0.05**2)))
    taken = 6 - 5.5 * KINETIC - lost if position == "entrada" else 0
    assert found["sifao.pressao_crista"] == approx(10.33 - 2 - 2.5 * KINETIC - lost - taken)
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}


def test_a_siphons_drop_includes_the_works_before_it():
    document = calculate(project("desnivel: 1 m", flow="", rest=MACHINE + WORKS))
    found = values(document)
    assert found["usina.perda_carga"] == approx(1)
    assert RESISTANCE * found["usina.vazao_projeto"] ** 2 + lost_in_works(found) == approx(1)
    assert_sound(document)


def test_the_forebay_that_a_siphon_feeds_lies_its_drop_below_the_reservoir():
    rest = MACHINE + "camara_carga: {profundidade: 2 m}\n"
    found = values(calculate(project("desnivel: 1 m", plant=LEVELS, rest=rest)))
    assert found["camara_carga.nivel_normal"] == approx(105)


def test_a_free_siphon_that_runs_too_fast_is_not_told_to_widen():
    """V = √(2gH/(fL/D + ΣK)) grows with D."""
    narrow, wide = (
        check(calculate(project().replace("200 mm", size)), "velocidade")
        for size in ("200 mm", "300 mm")
    )
    assert narrow.limit < narrow.value < wide.value
    assert "Aumente o diâmetro" not in str(narrow.advice)

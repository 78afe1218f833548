"""The generating unit. Expected values are by hand, unless a source is named."""

import math
import random

import pytest
from pytest import approx

from memorial.document.figures import Figure
from memorial.output.figures import figure_svg
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.headworks import sound
from tests.support.projects import calculate, refusal, values, warnings

G = 9.81
FRANCIS = "tipo: francis; rotacao: 600 rpm"
# 6 m³/s in 1600 mm, with no loss counted: the net head is 100 m.
LENGTH_TIMES_VELOCITY = 300 * 6 / (math.pi * 0.8**2)
TIME_PER_INERTIA = (20 * math.pi) ** 2 / (G * 6 * 100 * 900)


def keys(text):
    return "".join(f"  {key}\n" for key in text.split("; "))


def project(turbine=FRANCIS, unit="", generator="", *, head=100, flow=6, plant="", rest=""):
    site = f"queda_bruta: {head} m; perda_carga: 0 m; vazao_projeto: {flow} m³/s; {plant}"
    return (
        f"usina:\n  nome: Teste\n  altitude: 1000 m\n{keys(site)}"
        f"turbina:\n  rendimento: 90 %\n{keys(turbine)}"
        f"gerador:\n  rendimento: 96 %\n{keys(generator)}unidade_geradora:\n{keys(unit)}{rest}"
    )


def penstock(closure, length=300):
    pipe = f"material: aco; comprimento: {length} m; diametro: 1600 mm; espessura: 14 mm"
    return f"conduto:\n{keys(pipe)}golpe_ariete:\n  tempo_fechamento: {closure} s\n"


def results(document):
    prefix = "unidade_geradora."
    return {id.removeprefix(prefix): v for id, v in values(document).items() if prefix in id}


def check(document, id):
    return next(each for each in document.checks if each.id == f"unidade_geradora.{id}")


def unverified(document):
    return {each.id.removeprefix("unidade_geradora.") for each in document.unverified}


@pytest.mark.parametrize(
    ("turbine", "expected"),
    [  # ESHA (2004), chapter 6, as other programs' tests quote it: 1.5 m³/s at 200 m
        (
            "tipo: francis; rotacao: 1500 rpm",
            {"diametro_saida": 0.453, "diametro_entrada": 0.595, "sigma": 0.0533},
        ),
        (
            "tipo: pelton; rotacao: 600 rpm; jatos: 4",
            {"diametro_rotor": 0.962, "largura_concha": 0.274, "diametro_injetor": 0.108},
        ),
    ],
)
def test_eshas_examples(turbine, expected):
    found = results(calculate(project(turbine, head=200, flow=1.5)))
    assert {id: found[id] for id in expected} == approx(expected, rel=5e-3)


@pytest.mark.parametrize(
    ("kind", "head", "flow", "speed", "runaway"),
    [
        # The setting admits s up to 0.152, or 652 rpm; the range would admit 1417 rpm.
        ("francis", 100, 6, 600, 2.2),
        ("kaplan", 11, 12, 360, 3.0),  # s up to 0.648, or 376 rpm
        ("pelton", 300, 0.5, 720, 1.9),  # s = 0.025 at 848 rpm
        ("pelton; jatos: 4", 300, 0.5, 1200, 1.9),
        ("fluxo_cruzado", 20, 0.5, 600, 1.9),  # s = 0.15 at 667 rpm
    ],
)
def test_the_fastest_synchronous_speed_is_chosen(kind, head, flow, speed, runaway):
    document = calculate(project(f"tipo: {kind}", head=head, flow=flow))
    found = results(document)
    assert (found["rotacao"], found["rotacao_disparo"]) == approx((speed, runaway * speed))
    (figure,) = document.blocks(Figure)
    assert "<svg" in figure_svg(figure)


def test_a_deeper_setting_admits_a_faster_unit_and_is_sized():
    document = calculate(project("tipo: francis; altura_succao: -6 m"))
    assert results(document)["rotacao"] == 900
    assert check(document, "cavitacao").outcome == "sized"
    assert not check(calculate(project("tipo: francis; altura_succao: 9 m")), "cavitacao").passes


def test_a_directly_coupled_generator_gives_the_speed():
    assert results(calculate(project("tipo: francis", generator="polos: 14")))["rotacao"] == approx(
        7200 / 14
    )


@pytest.mark.parametrize(("lowest", "passes"), [(600, True), (599.5, False)])
def test_the_setting_is_checked_at_the_lowest_tailwater(lowest, passes):
    unit = f"sigma: 0,06; nivel_jusante_minimo: {lowest} m"
    text = project(f"{FRANCIS}; cota_rotor: 603 m", unit, plant="nivel_jusante: 600 m")
    document, highest = calculate(text), 9.1627 - 0.24 + 0.2039 - 0.06 * (700 - lowest)
    assert results(document)["cota_maxima_rotor"] == approx(lowest + highest, abs=1e-3)
    assert check(document, "cavitacao").passes is passes


@pytest.mark.parametrize(
    ("first", "at_powerhouse", "lowest", "doubted"),
    [(0, "sim", 599.4, False), (3, "sim", 599, True), (0, "não", 600, True)],
)
def test_the_tailwaters_curve_is_read_at_one_units_least_flow(
    first, at_powerhouse, lowest, doubted
):
    curve = f"vazoes: {first}; 6 m³/s\n  cotas: 599; 600 m\n  casa_forca: {at_powerhouse}"
    turbine, rest = f"{FRANCIS}; cota_rotor: 602,7 m", f"curva_jusante:\n  {curve}\n"
    document = calculate(project(turbine, "sigma: 0,06", plant="nivel_jusante: 600 m", rest=rest))
    assert results(document)["nivel_jusante_minimo"] == approx(lowest)  # a Francis stops at 40 %
    assert check(document, "cavitacao").passes is (lowest == 600)
    assert ("nivel_jusante_minimo" in unverified(document)) is doubted
    assert_sound(document)


def test_a_drowned_impulse_runner_warns():
    document = calculate(project("tipo: pelton; altura_succao: -1 m", head=300, flow=0.5))
    assert "unidade_geradora.rotor_afogado" in warnings(document)


def test_what_lacks_data_is_not_verified():
    document = calculate(project(plant="nivel_jusante: 600 m"))
    assert document.checks == []
    assert {"cavitacao", "nivel_jusante_minimo", "regulacao", "sobrevelocidade"} <= unverified(
        document
    )


def test_a_turbine_at_a_siphons_inlet_stands_at_the_reservoir():
    rest = "sifao: {material: pvc, comprimento: 20 m, diametro: 600 mm, turbina: entrada}"
    document = calculate(project("tipo: kaplan; rotacao: 900 rpm", head=6, flow=0.5, rest=rest))
    cavitation = check(document, "cavitacao")
    assert (cavitation.value.value, cavitation.passes) == (6, False)


def test_the_generator_and_its_natural_inertia():
    found = results(calculate(project(f"{FRANCIS}; unidades: 2", generator="fator_potencia: 0,8")))
    rating = G * 3 * 100 * 0.9 * 0.96 / 0.8
    inertia = 15000 * (rating / 600**1.5) ** 1.25
    assert found["potencia_aparente"] == approx(rating)
    assert (found["inercia"], found["gd2"]) == approx((inertia, 4 * inertia))
    assert found["tempo_partida"] == approx(2 * inertia * TIME_PER_INERTIA)


def test_inertia_turns_at_the_generators_speed():
    generator = (
        "rotacao: 1800 rpm; rendimento_transmissao: 98 %; gd2: 2 t·m²; inercia_volante: 100 kg·m²"
    )
    found = results(calculate(project(generator=generator)))
    assert found["tempo_partida"] == approx(9 * 600 * TIME_PER_INERTIA)


def test_the_sets_efficiency_does_not_understate_the_shafts_power():
    text = project().replace("rendimento: 90", "rendimento_conjunto: 90")
    found = results(calculate(text.replace("  rendimento: 96 %\n", "")))
    assert found["potencia_aparente"] == approx(G * 600)
    assert found["potencia_eixo"] == approx(G * 540 / 0.95)


@pytest.mark.parametrize(("rating", "passes"), [(5700, True), (5600, False)])
def test_a_given_rating_is_checked(rating, passes):
    document = calculate(project(generator=f"potencia_aparente: {rating} kVA"))
    assert check(document, "potencia_aparente").passes is passes


def overspeed(closure, inertia):
    share = 2 * LENGTH_TIMES_VELOCITY / (G * closure * 100)
    return math.sqrt(1 + closure * (1 + share) ** 1.5 / (inertia * TIME_PER_INERTIA)) - 1


def with_inertia(inertia, closure, unit="sobrepressao_admissivel: 40 %"):
    generator = f"inercia: {inertia:.1f} kg·m²"
    return calculate(project(unit=unit, generator=generator, rest=penstock(closure)))


def test_the_window_ends_where_each_check_turns():
    found = results(with_inertia(9000, 6))
    assert found["sobrevelocidade"] == approx(100 * overspeed(6, 9000))
    assert found["tempo_agua"] == approx(LENGTH_TIMES_VELOCITY / (G * 100))
    first, last = found["tempo_fechamento_minimo"], found["tempo_fechamento_maximo"]
    assert first == 4.57  # Michaud gives 40 m at 4.563 s
    assert overspeed(last, 9000) <= 0.6 < overspeed(last + 0.01, 9000)
    for closure, pipe, rotor in [
        (4.56, False, True),
        (4.57, True, True),
        (last, True, True),
        (last + 0.01, True, False),
    ]:
        document = with_inertia(9000, f"{closure:.2f}")
        assert check(document, "sobrepressao").passes is pipe
        assert check(document, "sobrevelocidade").passes is rotor
        assert ("unidade_geradora.fechamento_fora_da_janela" in warnings(document)) != (
            pipe and rotor
        )


def test_without_a_window_the_flywheel_opens_one():
    light = with_inertia(4000, 6)
    found = results(light)
    assert "unidade_geradora.sem_janela" in warnings(light)
    assert not check(light, "regulacao").passes  # 2.98 s, against 4 × 0.912 s
    assert overspeed(6, 4000 + found["volante"]) == approx(0.6)
    assert overspeed(4.57, 4000 + found["volante_minimo"]) == approx(0.6)
    heavy = with_inertia(4001 + found["volante_minimo"], 4.57)
    assert all(each.passes for each in heavy.checks if "unidade" in each.id)


def test_the_transients_limit_bounds_the_window():
    rest = penstock(8) + "transitorio: {tempo_fechamento: 8 s, carga_admissivel: 125 m}"
    found = results(calculate(project(generator="inercia: 20000 kg·m²", rest=rest)))
    assert found["tempo_fechamento_minimo"] >= 2 * LENGTH_TIMES_VELOCITY / (G * 25)


def test_a_given_surge_raises_the_overspeed():
    rest = penstock(6) + "  sobrepressao: 44 m\n"
    found = results(calculate(project(generator="inercia: 9000 kg·m²", rest=rest)))
    squared = 1 + 6 * 1.728 / (9000 * TIME_PER_INERTIA)
    assert found["sobrevelocidade"] == approx(100 * (math.sqrt(squared) - 1))


def test_under_a_surge_tank_the_windows_start_meets_the_limit():
    def under_tank(closure):
        above = (
            "aducao: {material: aco, comprimento: 600 m, diametro: 2 m}\nchamine: {diametro: 4 m}"
        )
        unit, generator = "sobrepressao_admissivel: 40 %", "inercia: 90 t·m²"
        return calculate(project(unit=unit, generator=generator, rest=penstock(closure) + above))

    first = results(under_tank(40))["tempo_fechamento_minimo"]
    assert first > 4.57
    assert results(under_tank(f"{first:.2f}"))["sobrepressao"] == approx(40, abs=0.1)


def test_a_pelton_uses_its_deflectors_time():
    turbine, generator = "tipo: pelton; rotacao: 600 rpm", "inercia: 9000 kg·m²"
    document = calculate(project(turbine, "tempo_defletor: 2 s", generator, rest=penstock(40)))
    share, found = 2 * LENGTH_TIMES_VELOCITY / (G * 4000), results(document)
    squared = 1 + 2 * (1 + share) ** 1.5 / (9000 * TIME_PER_INERTIA)
    assert found["sobrevelocidade"] == approx(100 * (math.sqrt(squared) - 1))
    assert "tempo_fechamento_maximo" not in found
    assert "sobrevelocidade" in unverified(calculate(project(turbine, rest=penstock(40))))


def test_a_makers_figures_replace_the_estimates():
    unit = "diametro_saida: 900 mm; rotacao_disparo: 1000 rpm; sobrevelocidade: 65 %"
    document = calculate(project(unit=unit))
    found = results(document)
    assert (found["diametro_saida"], found["rotacao_disparo"]) == approx((0.9, 1000))
    assert found["diametro_entrada"] == approx(0.9 * (0.4 + 0.095 / found["rotacao_especifica"]))
    assert not check(document, "sobrevelocidade").passes


@pytest.mark.parametrize(
    ("text", "place"),
    [
        (project("rotacao: 600 rpm"), "turbina.tipo"),
        (project(f"{FRANCIS}; jatos: 2"), "turbina.jatos"),
        (project(f"{FRANCIS}; cota_rotor: 3 m"), "turbina.cota_rotor"),
        (project(unit="largura_concha: 1 m"), "largura_concha"),
        (project("tipo: francis", "sigma: 0,1"), "turbina.rotacao"),
        (project(unit="rotacao_disparo: 500 rpm"), "rotacao_disparo"),
        (project(unit="tempo_fechamento: 3 s", rest=penstock(6)), "tempo_fechamento"),
        (project(generator="inercia: 1 t·m²; gd2: 4 t·m²"), "gerador.gd2"),
    ],
    ids=lambda each: each if len(each) < 30 else "",
)
def test_contradictions_are_refused_at_their_key(text, place):
    assert place in refusal(text)


def test_random_units_are_sound_and_their_window_agrees_with_their_checks():
    draw, outcomes = random.Random(17), set()
    for _ in range(40):
        kind = draw.choice(["francis", "kaplan", "helice", "pelton", "fluxo_cruzado"])
        turbine = f"tipo: {kind}; unidades: {draw.randint(1, 3)}; altura_succao: 1 m"
        turbine += draw.choice(["", f"; rotacao: {draw.choice([120, 450, 1800])} rpm"])
        unit = "sobrepressao_admissivel: 35 %" + "; tempo_defletor: 3 s" * (kind == "pelton")
        closure = draw.choice([0.2, 2, 4, 7, 30])
        text = project(
            turbine,
            unit,
            draw.choice(["", "inercia_volante: 20 t·m²"]),
            head=draw.choice([12, 60, 250]),
            flow=draw.choice([0.3, 2, 6]),
            rest=penstock(closure, draw.choice([260, 900])),
        )
        document = calculate(text)
        assert_sound(document)
        assert symbols_with_two_meanings(document) == {}
        found = results(document)
        inside = "unidade_geradora.sem_janela" not in warnings(document) and (
            found["tempo_fechamento_minimo"]
            <= closure
            <= found.get("tempo_fechamento_maximo", math.inf)
        )
        met = check(document, "sobrepressao").passes and check(document, "sobrevelocidade").passes
        assert inside == met, text
        outcomes.add(met)
    assert outcomes == {True, False}


def test_a_nozzle_under_the_tailwater_fails():
    plant = {"cota_injetor": "100 m", "nivel_jusante": "101 m", "vazao_projeto": "0,5 m³/s"}
    document = sound("400 m", usina=plant, turbina={"tipo": "pelton"}, unidade_geradora=None)
    assert not check(document, "injetor").passes

"""Plants that one state, or one shortcut, would pass. Expected values are by hand."""

import math

import pytest
from pytest import approx

from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import calculate, values, verdicts
from tests.support.sizing import economics, prose_of
from tests.support.tables import table_rows

G = 9.81
PLANT = "usina: {nome: Teste, nivel_montante: 600 m, nivel_jusante: 500 m, vazao_projeto: 2 m³/s}\n"
STEEL = "material: aco, diametro: 1000 mm, espessura: 8 mm"
SPEED = 2 / (math.pi / 4)
PIPE = f"conduto: {{{STEEL}, comprimento: 300 m, desnivel: 96 m}}\n"
CLOSURE = "golpe_ariete: {tempo_fechamento: 10 s}\n"
CHAMBER = (
    "camara_carga: {comprimento: 20 m, largura: 2 m, profundidade: 4 m, "
    "comprimento_vertedouro: 2 m}\n"
)
OVER_WEIR = (2 / (1.51 * 2)) ** (2 / 3)
AGEING = (
    "vazoes: {arquivo: vazoes.csv}\nenergia: {cenarios: [{idade: 40 anos, rugosidade: 5 mm}]}\n"
)
FLOWS = "data;vazao\n" + "".join(f"01/{month:02}/2001;{month + 1},5\n" for month in range(1, 13))
MACHINES = "turbina: {rendimento: 90 %}\ngerador: {rendimento: 96 %}\n"


def sound(text):
    document = calculate(text, {"vazoes.csv": FLOWS})
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}
    return document


def unverified(document):
    return {each.id for each in document.unverified}


def check(document, id):
    return next(each for each in document.checks if each.id == id)


def knee(depth, flat=1000):
    reaches = f"{{comprimento: {flat} m, desnivel: {depth - 4} m}}, "
    reaches += f"{{comprimento: 200 m, desnivel: {100 - depth} m}}"
    return f"conduto: {{{STEEL}, trechos: [{reaches}]}}\n"


def headrace(end):
    profile = f"[{{estaca: 0 m, cota: 595 m}}, {{estaca: 1000 m, cota: {end} m}}]"
    return f"aducao: {{{STEEL}, perfil: {profile}}}\n"


@pytest.mark.parametrize(("flood", "rise"), [(0, OVER_WEIR), (0.3, OVER_WEIR), (2, 2)])
def test_the_greatest_heads_start_from_the_water_over_the_weir_or_the_flood(flood, rise):
    plant = PLANT.replace("500 m,", f"500 m, nivel_cheia: {600 + flood} m,") if flood else PLANT
    document = sound(plant + CHAMBER + PIPE + CLOSURE)
    surge = 2 * 300 * SPEED / (G * 10)
    assert values(document)["conduto.carga_dimensionamento"] == approx(100 + surge + rise)
    assert ("cheia" in check(document, "conduto.espessura").state) == (rise == flood)


def test_the_forebay_lifts_the_headrace_that_feeds_it():
    chamber = CHAMBER.replace("}", ", cota_vertedouro: 600 m}")
    document = sound(PLANT + headrace(590) + chamber)
    assert values(document)["aducao.pressao"] == approx(G * (10 + OVER_WEIR) / 1000)


def test_the_forebay_lifts_the_tank_that_it_feeds():
    rest = headrace(580) + "chamine: {diametro: 4 m}\n"
    plain, fed = (values(sound(PLANT + chamber + rest)) for chamber in ("", CHAMBER))
    id = "chamine.altura_sobre_estatico"
    assert fed[id] - plain[id] == approx(OVER_WEIR)
    assert fed["aducao.pressao"] - plain["aducao.pressao"] == approx(G * OVER_WEIR / 1000)


@pytest.mark.parametrize("chamber", [CHAMBER, "camara_carga:\n"])
def test_plates_that_the_search_chose_hold_the_forebay_too(chamber):
    pipe = "conduto: {material: aco, comprimento: 1200 m}\ndiametro_economico:\n"
    rest = "energia: {fator_capacidade: 55 %}\n" + MACHINES + economics()
    document = calculate(PLANT.replace("500 m", "250 m") + chamber + pipe + rest)
    assert len(table_rows(document, "conduto.paredes")) > 1
    assert verdicts(document)["conduto.espessura"]


def test_the_surge_follows_the_inertia_where_the_upstream_water_is_faster():
    reaches = (
        "{comprimento: 500 m, desnivel: 12 m}, {comprimento: 500 m, desnivel: 84 m, quantidade: 2}"
    )
    pipe = f"conduto: {{{STEEL}, trechos: [{reaches}]}}\n"
    document = sound(PLANT + pipe + "golpe_ariete: {tempo_fechamento: 14 s}\n")
    # Michaud's formula on the trunk alone: two thirds of the whole surge, at half the length.
    surge = 2 * 500 * SPEED / (G * 14)
    assert table_rows(document, "golpe_ariete.perfil")[1]["sobrepressao"] == approx(surge)
    least = check(document, "golpe_ariete.pressao_minima")
    assert least.value.value == approx(16 - surge - 0.5)
    assert not least.passes
    assert "golpe_ariete.reflexoes" in unverified(document)


def test_what_the_formulas_leave_out_is_listed_until_it_is_simulated():
    pipe = knee(40).replace("200 m,", "200 m, diametro: 800 mm,")
    gaps = {"golpe_ariete.reflexoes", "golpe_ariete.abertura", "golpe_ariete.sobrepressao"}
    assert gaps <= unverified(calculate(PLANT + pipe + "golpe_ariete:\n"))
    simulated = "transitorio: {tempo_abertura: 20 s, segmentos: 12}\n"
    assert not gaps & unverified(calculate(PLANT + pipe + CLOSURE + simulated))


def aged_loss(length):
    """Colebrook's equation for 5 mm in 1 m, by substitution."""
    root = 7.0
    for _ in range(30):
        root = -2 * math.log10(0.005 / 3.7 + 2.51 * root / (SPEED * 1e6))
    return length / root**2 * SPEED**2 / (2 * G)


def test_a_knee_that_only_the_aged_pipe_puts_under_vacuum():
    text = PLANT + knee(9) + "golpe_ariete: {tempo_fechamento: 100 s}\n" + MACHINES
    assert verdicts(calculate(text))["golpe_ariete.pressao_minima"]
    document = sound(text + AGEING)
    least = check(document, "golpe_ariete.pressao_minima")
    assert least.value.value == approx(9 - aged_loss(1000) - SPEED**2 / (2 * G) - 0.5, abs=0.01)
    assert not least.passes
    assert "envelhecido" in least.state
    assert "golpe_ariete.envelhecimento" in unverified(document)


def test_an_aged_headrace_lowers_its_own_end_and_the_pipe_under_the_tank():
    pipe = "conduto: {material: prfv, diametro: 1000 mm, comprimento: 300 m}\n"
    text = PLANT + headrace(591) + "chamine: {diametro: 20 m}\n" + pipe + CLOSURE + MACHINES
    ids = "aducao.pressao_minima", "golpe_ariete.pressao_minima"
    new, aged = calculate(text), sound(text + AGEING)
    crown = 9 - aged_loss(1000) - SPEED**2 / (2 * G) - 0.5
    assert [check(new, id).passes for id in ids] == [True, True]
    assert [check(aged, id).value.value for id in ids] == approx([crown, crown], abs=0.01)


def test_the_tank_takes_the_quickest_manoeuvres_that_the_project_names():
    def swings(tank):
        rest = "transitorio: {tempo_abertura: 8 s, segmentos: 10}\n"
        pipe = f"conduto: {{{STEEL}, comprimento: 300 m}}\n"
        chamine = f"chamine: {{diametro: 2 m{tank}}}\n"
        found = values(calculate(PLANT + headrace(570) + chamine + pipe + CLOSURE + rest))
        return found["chamine.oscilacao_maxima"], found["chamine.oscilacao_abertura"]

    assert swings(", tempo_fechamento: 120 s, tempo_abertura: 120 s") == swings("")


def test_the_shortest_closure_that_is_recommended_leaves_no_vacuum():
    def closing_in(time):
        hammer = f"golpe_ariete: {{tempo_fechamento: {time:.2f} s}}\n"
        return PLANT + knee(20) + hammer + "transitorio: {segmentos: 12}\n"

    document = sound(closing_in(60))
    found = values(document)
    time = found["transitorio.tempo_pressao_minima"]
    assert time == approx(2 * 1000 * SPEED / (G * 19.5), abs=0.01)
    assert found["transitorio.tempo_fechamento_minimo"] < time
    assert "A pressão mínima exige mais" in prose_of(document, "transitorio")
    assert verdicts(calculate(closing_in(time)))["golpe_ariete.pressao_minima"]
    assert not verdicts(calculate(closing_in(time - 0.02)))["golpe_ariete.pressao_minima"]


def test_the_window_of_the_unit_starts_where_there_is_no_vacuum():
    unit = "turbina: {tipo: francis, rendimento: 90 %}\ngerador: {rendimento: 96 %}\n"
    found = values(calculate(PLANT + knee(20) + CLOSURE + unit + "unidade_geradora:\n"))
    time = found["unidade_geradora.tempo_fechamento_minimo"]
    assert time == approx(2 * 1000 * SPEED / (G * 19.5), abs=0.01)


def test_a_reach_does_not_inherit_the_strength_of_another_material():
    steel = f"{STEEL}, tensao_escoamento: 345 MPa, modulo_elasticidade: 200 GPa"
    reaches = "{comprimento: 200 m, material: prfv}, {comprimento: 100 m, material: aco}"
    document = calculate(PLANT + f"conduto: {{{steel}, trechos: [{reaches}]}}\n" + CLOSURE)
    found = values(document)
    assert "conduto.trecho_1.tensao_admissivel" not in found
    assert "conduto.resistencia_da_parede" in unverified(document)
    assert found["conduto.trecho_2.tensao_admissivel"] == approx(345 / 1.7)
    assert found["conduto.trecho_1.pressao_colapso"] == approx(2 * 10e6 / 0.91 * 0.008**3)
    assert not verdicts(document)["conduto.colapso"]


@pytest.mark.parametrize("buried", [False, True])
def test_a_vent_at_the_gate_does_not_relieve_the_vacuum_at_a_knee(buried):
    thin = "espessura: 5 mm, diametro_aeracao: 400 mm" + ", enterrado: {cobrimento: 1 m}" * buried
    pipe, id = knee(20).replace("espessura: 8 mm", thin), "colapso"
    slow, quick = (
        sound(PLANT + pipe + f"golpe_ariete: {{tempo_fechamento: {time} s}}\n") for time in (60, 20)
    )
    vacuum = G * (2 * 1000 * SPEED / (G * 20) - 20)  # kPa, over the 56.6 that the wall stands
    if buried:
        id = "pressao_externa"
        rise = values(quick)["conduto.trecho_1.pressao_externa"] - values(slow)[f"conduto.{id}"]
        assert rise == approx(vacuum - 0.6 * (2 / (0.55 * math.pi * 0.04)) ** 2 / 1000)
    else:
        assert [verdicts(each)["conduto.colapso"] for each in (slow, quick)] == [True, False]
    assert "operação" in check(quick, f"conduto.{id}").state


def test_walls_under_a_presumed_profile_are_listed():
    pipe = f"conduto: {{{STEEL}, trechos: [{{comprimento: 200 m}}, {{comprimento: 90 m}}]}}\n"
    level = f"aducao: {{{STEEL}, comprimento: 500 m}}\n"
    gaps = {"aducao.carga_na_parede", "conduto.carga_na_parede"}
    assert gaps <= unverified(calculate(PLANT + level + pipe))
    assert not gaps & unverified(calculate(PLANT + level + knee(20)))


def test_a_tank_with_no_floor_is_never_found_high_enough():
    def tank(height):
        level = f"aducao: {{{STEEL}, comprimento: 500 m}}\n"
        return calculate(PLANT + level + f"chamine: {{diametro: 4 m, altura: {height} m}}\n")

    assert verdicts(tank(3))["chamine.altura"] is False
    assert "chamine.altura" not in verdicts(tall := tank(40))
    assert "chamine.altura" in unverified(tall)

"""Projects as engineers type them. Expected values are the numbers typed, or closed forms."""

from textwrap import dedent

import pytest
from pytest import approx

import memorial
from memorial.document.blocks import Bullets
from tests.support.projects import calculate, refusal, values, warnings

PLANT = "usina:\n  nome: Teste\n  queda bruta: 100 m\n  vazão: 2 m³/s\n"
PIPE = "conduto forçado:\n  material: aço\n  extensão: 500 m\n  diâmetro: 1200 mm\n"


@pytest.fixture
def read(tmp_path):
    def load(text):
        (tmp_path / "p.yaml").write_text(dedent(text), encoding="utf-8")
        return memorial.load(tmp_path / "p.yaml")

    return load


def remarks(text):
    (chapter,) = [each for each in calculate(text).chapters if each.id == "dados"]
    items = [item for each in chapter.blocks if isinstance(each, Bullets) for item in each.items]
    return " ".join(map(str, items)).replace("\u00a0", " ")


@pytest.mark.parametrize(
    "typed", ["DN 1200", "dn1.200", "Ø 1,20 m", "ø1200 mm", "1.200 mm", "1.200 m"]
)
def test_a_diameter(read, typed):
    assert read(PLANT + PIPE.replace("1200 mm", typed)).conduto.inner_diameter == approx(1.2)


@pytest.mark.parametrize("line", ["diâmetro: DN 1200", "DN: 1200"])
def test_the_page_says_that_a_nominal_diameter_is_the_inner_one(line):
    text = remarks(PLANT + PIPE.replace("diâmetro: 1200 mm", line))
    assert "“DN 1200” foi tomado como diâmetro interno, de 1.200 mm" in text


def test_a_plastic_pipes_nominal_diameter_needs_its_wall(read):
    plastic = PLANT + PIPE.replace("aço", "PEAD").replace("1200 mm", "DN 1200")
    assert "linha 8: conduto forçado.diâmetro: em tubo de plástico" in refusal(plastic)
    assert read(plastic + "  espessura: 50 mm\n").conduto.inner_diameter == approx(1.1)
    reaches = "conduto:\n  material: pvc\n  trechos:\n    - {extensão: 500 m, diâmetro: DN 400}\n"
    assert "Informe também a espessura" in refusal(PLANT + reaches)


def test_an_outer_diameter_is_not_read_as_the_bore(read):
    project = read(PLANT + PIPE.replace("1200 mm", "DE 1200") + "  espessura: 10 mm\n")
    assert project.conduto.inner_diameter == approx(1.18)
    assert "esperava um número" in refusal(PLANT + PIPE + "  diâmetro externo: DI 1200\n")


@pytest.mark.parametrize("typed", ["El. 702,50 m", "EL 702,50", "702,50", "702.500", "702,5 msnm"])
def test_an_elevation(read, typed):
    assert read(f"{PLANT}  N.A. montante: {typed}\n").usina.nivel_montante.value == 702.5


def test_a_length_still_needs_its_unit():
    assert "falta a unidade" in refusal(PLANT + PIPE.replace("500 m", "500"))


def test_a_unit_in_the_key_serves_a_bare_number(read):
    typed = PIPE.replace("diâmetro: 1200 mm", "Diâmetro (cm): 120").replace("são:", "são (km):")
    pipe = read(PLANT + typed).conduto
    assert (pipe.diametro.value, pipe.comprimento.value) == approx((1.2, 500))


def test_a_power_by_units_gives_their_number(read):
    text = PLANT + "  potência instalada: 2 x 750 kW\n"
    project = read(text)
    assert (project.usina.potencia_instalada.value, project.turbina.unidades.value) == (1.5e6, 2)
    assert read(text + "  número de unidades: duas\n").turbina.unidades.value == 2
    assert "outro número de unidades" in refusal(text + "  número de unidades: 3\n")
    assert read(PLANT + "  potência: 2 x 10^3 kW\n").turbina.unidades.value == 1


@pytest.mark.parametrize(("typed", "weight"), [("77 kN/m³", 77e3), ("7,85 tf/m3", 7850 * 9.81)])
def test_a_specific_weight(read, typed, weight):
    pipe = read(f"{PLANT}{PIPE}  peso específico: {typed}\n").conduto
    assert pipe.massa_especifica.value * 9.81 == approx(weight)


@pytest.mark.parametrize(
    ("line", "law", "friction"),
    [
        ("coeficiente de Manning: 0,012", "manning", "colebrook"),
        ("C de Hazen-Williams: 120", "hazen_williams", "colebrook"),
        ("fórmula: Serghides", "darcy", "serghides"),
        ("fórmula: Colebrook-White", "darcy", "colebrook"),
    ],
)
def test_a_name_that_also_chooses_the_formula(read, line, law, friction):
    pipe = read(f"{PLANT}{PIPE}  {line}\n").conduto
    assert (pipe.formula, pipe.fator_atrito) == (law, friction)


def test_side_slopes_and_bed_slopes(read):
    canal = PLANT + "canal:\n  extensão: 1 km\n  n: 0,014\n  base: 2 m\n  declividade: 1:2.000\n"
    found = read(canal + "  talude: 2V:3H\n").canal
    assert (found.talude.value, found.declividade.value) == (1.5, 0.0005)
    assert "qual é a horizontal" in refusal(canal + "  talude: 1:1,5\n")


def test_keys_with_one_home_are_taken_from_the_plant(read):
    project = read(
        PLANT
        + "  turbina: Francis horizontal\n  rendimento do gerador (%): 96\n  nº de máquinas: 3\n"
        + "  espessura do conduto forçado: 9 mm\n  tempo de fechamento: 6 s\n"
        + PIPE
    )
    assert (project.turbina.tipo, project.turbina.unidades.value) == ("francis", 3)
    assert project.gerador.rendimento.value == 0.96
    assert project.conduto.espessura.value == 0.009
    assert project.golpe_ariete.tempo_fechamento.value == 6


def test_a_key_with_two_homes_or_meanings_is_refused():
    assert "há um campo em" in refusal(PLANT + "  comprimento: 500 m\n" + PIPE)
    assert "queda_bruta ou queda_liquida" in refusal(PLANT.replace("queda bruta", "queda"))
    assert "campo repetido" in refusal(PLANT + "  extensão do conduto: 400 m\n" + PIPE)


def test_levels_under_the_reservoir_or_a_heading(read):
    text = (
        "usina:\n  nome: X\nreservatório:\n  N.A. normal: 130\ncasa de força:\n  N.A. jusante: 90\n"
    )
    project = read(text)
    assert (project.usina.stated_gross_head, project.reservatorio) == (40, None)


def test_an_alternative_may_use_other_names(read):
    other = (
        "alternativas:\n  B:\n    tubulação:\n      Comprimento (km): 0,6\n      Manning: 0,01\n"
    )
    pipe = read(PLANT + PIPE + other).variants["B"].conduto
    assert (pipe.comprimento.value, pipe.formula, pipe.diametro.value) == (600, "manning", 1.2)


@pytest.mark.parametrize(
    ("line", "guess"),
    [
        ("espesura: 9 mm", "espessura"),
        ("limite de escomento: 250 MPa", "tensao_escoamento"),
        ("fator de atritto:", "fator_atrito"),
        ("espesura: 9 MPa", None),
        ("velocidade mínima: 1 m/s", None),
        ("coeficiente de Strickler: 80", None),
        ("tensão de ruptura: 400 MPa", None),
    ],
)
def test_a_suggestion_has_the_same_meaning_and_dimension(line, guess):
    message = refusal(f"{PLANT}{PIPE}  {line}\n")
    assert f"quis dizer {guess}?" in message if guess else "quis dizer" not in message


def test_faults_inside_a_misspelt_section_are_reported_too():
    typed = PIPE.replace("conduto", "condutto").replace("1200 mm", "1200 kW").replace("500 m", "x")
    lines = refusal(PLANT + typed).splitlines()
    assert [line.split("linha ")[1][0] for line in lines] == ["5", "7", "8"]


@pytest.mark.parametrize(
    ("other", "length"), [("2,0 m³/s", 1450), ("2.0 m³/s", 1.45), ("2.000 L/s", None)]
)
def test_a_point_that_could_be_either_follows_the_files_other_numbers(read, other, length):
    text = PLANT.replace("2 m³/s", other) + PIPE.replace("500 m", "1.450 m")
    if length is None:
        assert "Escreva 1450 ou 1,450" in refusal(text)
        return
    project = read(text)
    assert project.conduto.comprimento.value == length
    assert [each.warning for each in project.remarks] == ["numero_ambiguo"]


def test_the_reading_taken_is_a_warning_unless_it_is_the_only_plausible_one():
    sure = PLANT + PIPE.replace("1200 mm", "1.200 mm")
    assert "usina.numero_ambiguo" not in warnings(calculate(sure))
    notices = calculate(sure.replace("500 m", "1.450 m")).notices
    assert any("1.450 foi lido como 1450" in str(each.text) for each in notices)


def test_a_file_that_mixes_the_marks_settles_nothing():
    text = PLANT.replace("2 m³", "2,5 m³").replace("100 m", "99.5 m") + PIPE
    assert "ambíguo" in refusal(text.replace("500 m", "1.450 m"))


# Nineteen months of 1 to 19 m³/s: Weibull's positions are the multiples of 5 %.
SERIES = "data;vazao\n" + "".join(f"{n % 12 + 1:02}/{2000 + n // 12};{n + 1}\n" for n in range(19))
RIVER = "hidrologia:\n  arquivo: q.csv\n  vazão sanitária: 0,5 m³/s\n"


@pytest.mark.parametrize(
    ("typed", "flow"),
    [("Q35", 13), ("Q 37,5 %", 12.5), ("média", 10), ("1,2 x Qmlt", 12), ("80 % da média", 8)],
)
def test_the_design_flow_from_the_river(typed, flow):
    document = calculate(PLANT.replace("2 m³/s", typed) + RIVER, {"q.csv": SERIES})
    assert values(document)["usina.vazao_projeto"] == approx(flow)


@pytest.mark.parametrize(
    ("typed", "river", "cause"),
    [("Q35", "", "vazoes.arquivo"), ("Q7,10", RIVER, "estiagem"), ("Q99", RIVER, "curta demais")],
)
def test_a_design_flow_that_the_river_cannot_give(typed, river, cause):
    assert cause in refusal(PLANT.replace("2 m³/s", typed) + river, {"q.csv": SERIES})


def test_reaches_named_by_their_numbers(read):
    pipe = "conduto:\n  material: aço soldado\n  seção: circular\n  diâmetro: 1 m\n"
    reaches = "  Trecho 1:\n    extensão: 200 m\n  Trecho 2:\n    extensão: 300 m\n"
    other = "alternativas:\n  B:\n    conduto:\n      trecho 2:\n        extensão: 350 m\n"
    project = read(PLANT + pipe + reaches + other)
    for each, lengths in ((project, [200, 300]), (project.variants["B"], [200, 350])):
        assert [reach.comprimento.value for reach in each.conduto.reaches()] == lengths
    assert "esperava uma lista" in refusal(PLANT + pipe + reaches.replace("o 2", "o 3"))


def test_a_shape_is_accepted_only_if_the_sizes_agree(read):
    canal = PLANT + "canal:\n  extensão: 1 km\n  n: 0,014\n  base: 2 m\n  lâmina: 1 m\n"
    assert read(canal + "  seção: retangular\n").canal.talude.value == 0
    assert read(canal + "  seção: trapezoidal\n  talude: 1\n").canal.talude.value == 1
    assert "canal.seção" in refusal(canal + "  seção: trapezoidal\n")
    assert "seção" in refusal(PLANT + PIPE + "  seção: ferradura\n")


def test_a_variety_of_fitting_must_bring_its_coefficient(read):
    text = PLANT + PIPE + "  perdas localizadas:\n    - curva de 45°\n"
    text += "    - tipo: válvula borboleta\n"
    bend, valve = read(text + "      K: 0,2\n").conduto.singularidades
    assert (bend.angulo.value, valve.tipo, valve.descricao) == (45, "valvula", "válvula borboleta")
    assert "não é uma opção" in refusal(text)


def test_one_units_power_gives_the_total_and_must_agree_with_it():
    turbine = "turbina:\n  rendimento: 90 %\n  potência unitária: 800 kW\n"
    assert "número de unidades" in refusal(PLANT + turbine)
    turbine += "  quantidade: 2\n"
    assert values(calculate(PLANT + turbine))["usina.potencia_instalada"] == 1600
    assert "somam 1.600" in refusal(PLANT + "  potência: 2 MW\n" + turbine)


@pytest.mark.parametrize("cost", ["R$ 12 milhões", "6.000,00 R$/kW"])
def test_an_investment_is_a_budget_of_one_item(cost):
    terms = f"economia:\n  tarifa: 200 R$/MWh\n  TMA: 10 %\n  prazo: 30 anos\n  CAPEX: {cost}\n"
    plant = "  potência: 2 MW\n  rendimento da turbina: 90 %\n  fator de capacidade: 50 %\n"
    assert values(calculate(PLANT + plant + terms))["orcamento.total"] == approx(12e6)


def test_a_symbol_in_a_key_is_not_a_unit(read):
    pipe = read(PLANT + PIPE + "  Coeficiente de Manning (n): 0,012\n").conduto
    assert (pipe.formula, pipe.coeficiente.value) == ("manning", 0.012)


def test_a_result_typed_as_an_input_is_named_as_such():
    assert "calculado pelo programa" in refusal(PLANT + PIPE + "  velocidade: 3 m/s\n")


def test_only_the_kind_that_is_calculated_may_be_named(read):
    assert read(PLANT + "gerador:\n  tipo: Síncrono\n").given("gerador")
    assert "gerador.tipo: campo desconhecido" in refusal(PLANT + "gerador:\n  tipo: de indução\n")


def test_a_residual_flow_under_the_plant_goes_to_the_series_or_else_to_its_outlet(read, tmp_path):
    (tmp_path / "q.csv").write_text(SERIES)
    typed = PLANT + "  vazão sanitária: 250 l/s\n"
    with_series = read(typed + "hidrologia:\n  arquivo: q.csv\n")
    assert with_series.vazoes.vazao_remanescente.value == approx(0.25)
    assert with_series.descarga_remanescente is None
    assert values(calculate(typed))["descarga_remanescente.diametro"] > 0
    assert read(typed).descarga_remanescente.vazao.value == approx(0.25)


def test_another_sections_name_is_not_taken_for_a_slip():
    message = refusal(PLANT + "conduto:\n  material: aço\n  diâmetro: 1 m\n  cobrimento: 1,2 m\n")
    assert "sob enterrado" in message
    assert "quis dizer" not in message


def test_the_units_and_their_power_may_stand_under_the_turbine(read):
    project = read(PLANT + "turbina:\n  tipo: Francis\n  potência: 2 x 420 kW\n")
    assert project.usina.potencia_instalada.value == approx(840e3)
    assert project.turbina.unidades.value == 2

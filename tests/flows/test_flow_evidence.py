"""A column is a flow only on evidence, and a refusal names its true cause."""

import pytest

from memorial.notation.units import unit
from tests.flows.support import DAILY, daily, flows, read, refusal

TWO = "{d};{x},1;{n},5"


@pytest.mark.parametrize(
    "titles",
    [
        "etp;q_obs",
        "Chuva (mm);Vazão obs",
        "prec;Qobs",
        "Bateria (V);Vazão consistida",
        "Descarga sólida (t/dia);Descarga líquida",
        "Erro da vazão (%);Q",
        "Vazio;Streamflow",
    ],
)
def test_the_column_titled_as_a_flow_is_read(titles):
    assert flows(daily(f"Data;{titles}", TWO)) == DAILY


@pytest.mark.parametrize("title", ["Obs", "Consistido", "Nível de consistência", "Vazão_Status"])
def test_a_column_of_codes_is_no_rival(title):
    assert flows(daily(f"Data;Vazão;{title}", "{d};{n},5;2")) == DAILY


@pytest.mark.parametrize(
    "titles",
    [
        "Q_sim;Q_obs",
        "Vazão bruta;Vazão consistida",
        "Vazão bruta;Consistida",
        "Vazão;Corrigida",
        "Qcalc;obs",
        "Q95;Jaguari",
        "Vazão turbinada;Rio",
    ],
)
def test_in_doubt_every_candidate_is_listed_and_may_be_chosen(titles):
    text, (first, second) = daily(f"Data;{titles}", TWO), titles.split(";")
    assert f"“{first}” (B) ou “{second}” (C)" in refusal(text)
    assert flows(text, column=second) == flows(text, column="c") == DAILY


@pytest.mark.parametrize(
    "title",
    [
        "Bateria(V)",
        "Tensão",
        "Pressao(mb)",
        "ETP",
        "Temp (°C)",
        "Umidade (%)",
        "Turbidez",
        "CO2 (ppm)",
    ],
)
def test_another_measure_is_refused_unless_column_and_unit_are_both_given(title):
    text = daily(f"Data;Nivel(cm);{title}", TWO)
    assert "e não de vazões" in refusal(text)
    assert "e não de vazões" in refusal(text, column="C")
    assert flows(text, column="C", unit=unit("m³/s")) == DAILY


def test_being_the_last_one_left_is_no_evidence():
    text = daily("Data;Nivel(cm);Sensor B", TWO)
    assert "nenhuma coluna tem título de vazão, e só “Sensor B” (C)" in refusal(text)
    assert flows(text, column="Sensor B") == DAILY


@pytest.mark.parametrize(
    ("header", "warnings"),
    [
        ("Data;Jaguari", {"coluna_presumida"}),
        ("Data;Vazão vertida", {"vazao_nao_natural"}),
        ("Vazões diárias\nData;Jaguari", set()),
        ("Data;Valor", set()),
    ],
)
def test_a_lone_column_is_read_with_a_warning_if_nothing_vouches_for_it(header, warnings):
    assert set(read(daily(header, "{d};{n},5")).log.warnings) == warnings


def test_a_spreadsheet_s_serials_are_not_flows():
    lines = "".join(f"{32874 + n};{40179 + n}\n" for n in range(20))
    assert "são de datas" in refusal(f"Data;Usina B\n{lines}")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Qobs\n4,9\n3,1\n6,2\n", "não há datas"),
        ("Ano;Vazão\n1990;4,9\n1991;3,1\n1992;6,2\n", "um só valor por ano"),
        (daily("", "{d:%m/%Y};{n},5"), "falta o dia"),
        ("Cota (cm);Vazão (m³/s)\n100;1,5\n110;2,5\n120;4\n", "curva-chave"),
        ("Distância (m);Cota (m)\n0;10\n2;8,5\n4;10\n", "perfil transversal"),
        ("Permanência (%);Vazão\n5;10\n50;4\n95;1\n", "curva de permanência"),
        ("EstacaoCodigo;Data;NumLevantamento;Verticais\n1;05/06/2012;1" + ";0,5" * 3000, "perfil"),
        (daily("EstacaoCodigo;PeriodoValidadeInicio;CoefA", "1;{d};{n}"), "curva-chave"),
        (daily("codigoestacao;Data;Vazao;Area_Molhada (m2)", "1;{d};{n};3"), "resumo de descarga"),
        ("Cota (cm)\n120\n130\n125\n", "cotas"),
    ],
    ids=range(10),
)
def test_true_causes(text, words):
    assert words in refusal(text)


def test_a_title_s_numbers_may_show_the_decimal_mark():
    text = daily("Data\tQ", "{d}\t1.500")
    assert "ambíguo" in refusal(text)
    assert "ambíguo" in refusal(f"Tabela\t3.1\n{text}")
    assert flows(f"Area\t812.45\n{text}") == dict.fromkeys(DAILY, 1.5)


@pytest.mark.parametrize("mark", ".,")
def test_thousands_beside_hundreds_are_ambiguous(mark):
    assert "ambíguo" in refusal(f"Area;812.45\nMês;Q\njan/1990;987\nfev/1990;1{mark}234\n")

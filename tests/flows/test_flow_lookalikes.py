"""Files that look like a series in m³/s but are not, or whose dates are not where they seem."""

import pytest

from memorial.errors import InputError
from memorial.flows.reader import read_flows
from memorial.flows.record import Selection
from memorial.notation.units import unit

MONTHS = "Jan;Fev;Mar;Abr;Mai;Jun;Jul;Ago;Set;Out;Nov;Dez"
FLOWS = ";".join(f"{month},5" for month in range(1, 13))
GRID = f"Ano;{MONTHS}\n1990;{FLOWS}\n"


def listed(header, line="{day:02}/01/1990;{day},5"):
    return "\n".join([header, *(line.format(day=day) for day in range(1, 21)), ""])


@pytest.fixture
def read(tmp_path):
    def reader(text, **wanted):
        (tmp_path / "dados.csv").write_text(text, encoding="utf-8")
        return read_flows(tmp_path / "dados.csv", Selection(**wanted))

    return reader


def first(record):
    return str(record.series.dates[0]), pytest.approx(record.series.values[0])


def test_the_date_of_a_telemetry_record_is_not_the_date_of_its_flow(read):
    header = "Cota_Adotada,Data_Atualizacao,Data_Hora_Medicao,Vazao_Adotada,Vazao_Adotada_Status"
    line = "276.00,2024-09-{day:02} 00:55:04.273,2024-06-{day:02} 00:00:00.0,{day}.5,0"
    assert first(read(listed(header, line))) == ("2024-06-01", 1.5)


@pytest.mark.parametrize(
    ("titles", "day"),
    [
        ("EstacaoCodigo;NivelConsistencia;DataHora", "Vazao{:02}"),
        ("codigoestacao;Nivel_Consistencia;Data_Hora_Dado", "Vazao_{:02}"),
    ],
)
def test_the_tables_of_anas_web_services(read, titles, day):
    rows = [f"123;{level};1990-01-01 00:00:00" + f";{level}.5" * 31 for level in (1, 2)]
    header = ";".join([titles, *map(day.format, range(1, 32))])
    assert first(read("\n".join([header, *rows]))) == ("1990-01-01", 2.5)


@pytest.mark.parametrize(
    "text",
    [
        listed("Data;Q_ls"),
        listed("Data;Vazão (dm³/s)"),
        listed("Data;Vazão (lts/seg)"),
        listed("Data;Valor;Unidade", "{day:02}/01/1990;{day},5;L/s"),
        listed("Data;Vazão") + "\nObs.: vazões em L/s\n",
        GRID + "Valores em L/s\n",
        GRID.replace("\n", "\n" + ";L/s" * 12 + "\n", 1),
        "Descrição do posto. " * 10 + "\n" + ("Observação. " * 15 + "\n") * 2 + "Em L/s\n" + GRID,
    ],
    ids=range(8),
)
def test_litres_wherever_the_file_says_so(read, text):
    assert first(read(text))[1] == 0.0015


@pytest.mark.parametrize("text", ["Sanitária: 50 L/s\n" + GRID, GRID + "Outorga de 50 L/s\n"])
def test_an_amount_in_a_note_is_not_the_unit_of_the_table(read, text):
    assert first(read(text))[1] == 1.5


@pytest.mark.parametrize(
    "title",
    [
        "Vazão específica",
        "Vazão (mm/dia)",
        "streamflow_mm",
        "qobs_mm",
        "Q (10³ m³/s)",
        "Vazão (mil m³/dia)",
    ],
)
def test_a_flow_by_area_or_in_multiples_is_refused(read, title):
    with pytest.raises(InputError, match="unidade que não é aceita"):
        read(listed(f"Data;{title}"))
    assert first(read(listed(f"Data;{title}"), unit=unit("m³/s")))[1] == 1.5


@pytest.mark.parametrize(
    "text",
    [
        *(listed(f"Data;{t}") for t in ("Volume (m³)", "Geração (MWh)", "Temperatura", "NA (m)")),
        listed("Data;Variável;Valor", "{day:02}/01/1990;Cota;{day},5"),
        f"Energia gerada (MWh)\n{GRID}",
    ],
    ids=range(6),
)
def test_other_measures_are_refused(read, text):
    with pytest.raises(InputError, match="e não de vazões"):
        read(text)


@pytest.mark.parametrize("caption", ["Chuva (mm)", "Vazões (L/s)"])
def test_unlike_grids_are_not_joined(read, caption):
    with pytest.raises(InputError, match=r"linha 6: .* a grandeza ou a unidade da primeira"):
        read(f"Vazões (m³/s)\n{GRID}\n{caption}\n{GRID.replace('1990', '1991')}")


def test_a_table_of_maxima_is_read_with_a_warning(read):
    assert "vazoes_extremas" in read(f"Vazões máximas mensais\n{GRID}").log.warnings
    assert not read(f"Vazões médias mensais\n{GRID}").log.warnings


def test_months_named_by_their_initials(read):
    assert first(read(f"Ano;O;N;D;J;F;M;A;M;J;J;A;S\n1990/91;{FLOWS}")) == ("1990-10", 1.5)

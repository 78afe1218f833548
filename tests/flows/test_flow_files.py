"""Small files in the shapes that real ones have. Each must give the flows written into it."""

import io
import random
import zipfile
from calendar import monthrange
from datetime import date, datetime, timedelta

import numpy as np
import openpyxl
import pytest

from memorial.errors import InputError
from memorial.flows import limits
from memorial.flows.reader import read_flows
from memorial.flows.record import Selection
from memorial.notation.units import unit
from memorial.workflows.flow_summary import summarise
from tests.support.office import convert, needs_libreoffice

MONTHS = "Jan;Fev;Mar;Abr;Mai;Jun;Jul;Ago;Set;Out;Nov;Dez"
NAMES = MONTHS.split(";")
DAYS = [date(1990, 1, 1) + timedelta(n) for n in range(40)]
DAILY = {str(day): n + 0.5 for n, day in enumerate(DAYS)}
MONTHLY = {f"{1990 + n // 12}-{n % 12 + 1:02d}": n + 1.0 for n in range(24)}
FIRST, SECOND = (";".join(map(str, range(start, start + 12))) for start in (1, 13))
GRID = f"Ano;{MONTHS}\n1990;{FIRST}\n1991;{SECOND}\n"
WATER_YEAR = ";".join(NAMES[9:] + NAMES[:9])


@pytest.fixture
def read(tmp_path):
    def reader(content, **wanted):
        path = tmp_path / "dados.bin"  # the name must not matter
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_flows(path, Selection(**wanted))

    return reader


@pytest.fixture
def refusal(read):
    def refuse(content, **wanted):
        with pytest.raises(InputError) as caught:
            read(content, **wanted)
        return str(caught.value)

    return refuse


def flows(record):
    series = record.series
    return dict(zip(map(str, series.dates[series.known]), series.values.tolist(), strict=True))


def daily(line, header="", footer=""):
    lines = (line.format(d=day, n=n) for n, day in enumerate(DAYS))
    return header + "\n".join(lines) + "\n" + footer


def monthly(line, header=""):
    firsts = [date(1990 + n // 12, n % 12 + 1, 1) for n in range(24)]
    lines = (
        line.format(d=d, n=n, name=NAMES[d.month - 1], last=monthrange(d.year, d.month)[1])
        for n, d in enumerate(firsts, 1)
    )
    return header + "\n".join(lines)


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def workbook(**sheets):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(buffer)
    return buffer.getvalue()


def ods(rows):
    body = (
        f"<office:spreadsheet><table:table table:name='A'>{rows}</table:table></office:spreadsheet>"
    )
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": f"<office:document-content>{body}</office:document-content>",
        }
    )


def ods_row(*numbers, repeats=1):
    cells = "".join(
        f'<table:table-cell office:value-type="float" office:value="{n}"/>' for n in numbers
    )
    return f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'


def hidroweb(*rows, kind="Vazao"):
    days = [f"{kind}{day:02d}" for day in range(1, 32)]
    header = ["EstacaoCodigo;NivelConsistencia;Data;Hora;Media;DiaMaxima", *days]
    header += [f"{day}Status" for day in days]
    preamble = (
        "Sistema de Informações Hidrológicas\nNivelConsistencia: 1 = Bruto, 2 = Consistido\n\n"
    )
    return preamble + "\n".join([";".join(header), *rows]) + "\n"


def month_row(month, values, level=2, mean="", station=12345000, status="1"):
    days = [*values, *[""] * (31 - len(values))]
    return ";".join([f"{station};{level};01/{month};;{mean};3", *days, *[status] * 31]) + ";"


JANUARY = month_row("01/1990", ["2,5"] * 31)


@pytest.mark.parametrize(
    "text",
    [
        daily("{d:%d/%m/%Y};{n},5", "Data;Vazão\n"),
        daily("{d},{n}.5", "date,flow\n"),
        daily('{d},"{n},5"', "Data,Vazão\n"),
        daily('"{d:%d/%m/%Y};{n},5"'),
        daily("{d:%m/%d/%Y}\t{n}.5"),
        daily("{d:%d.%m.%Y}   {n},5", "Data Vazão (m³/s)\n"),
        daily("{d:%d-%b-%y} {n}.5"),
        daily("{d:%Y%m%d};{n},5", "Data;Q\n"),
        daily("{d.year};{d.month};{d.day};{n},5", "Ano;Mês;Dia;Vazão\n"),
        daily("{d};{d.year};{d.month};{n},5", "Data;Ano;Mês;Valor\n"),
        daily("{n};{d}T00:00:00Z;{n},5", ";Data;Descarga\n"),
        daily("{d};120;{n},5;1", "Data;Cota (cm);Vazão;Status da vazão\n"),
        daily(";{d};{n}500", "Rio Fictício\nEmitido em;20/12/2024\n\n;Data;Vazão\n;;(L/s)\n"),
        daily("{d};{n},5", "Data;Vazão\n", "Média;20\nFonte: medições próprias\n"),
    ],
    ids=range(14),
)
def test_daily_lists(read, text):
    assert flows(read(text)) == pytest.approx(DAILY)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_encodings(read, encoding):
    text = daily("{d};{n}500", "Data;Vazão (l/s)\n").replace("\n", "\r\n")
    assert flows(read(text.encode(encoding))) == pytest.approx(DAILY)


@pytest.mark.parametrize(
    ("line", "header"),
    [
        ("{d} 07:00;{n},25\n{d} 17:00;{n},75", "Data;Vazão\n"),
        ("{d};7;{n},25\n{d};17;{n},75", "Data;Hora;Vazão\n"),
        ("{d} 07:00 {n}.25\n{d} 17:00 {n}.75", "Data Vazão\n"),
    ],
)
def test_finer_readings_are_averaged_to_days(read, line, header):
    record = read(daily(line, header))
    assert flows(record) == DAILY
    assert "em geral 2 por dia" in " ".join(record.log.notes)


@pytest.mark.parametrize(
    "text",
    [
        monthly("{d:%d/%m/%Y};{n}", "Data;Vazão\n"),
        monthly("{d:%m/%d/%Y};{n}"),
        monthly("{last}/{d:%m/%Y};{n}"),
        monthly("{d:%m/%Y};{n}"),
        monthly("{name}/{d:%y};{n}", "Mês;Q\n"),
        monthly("{name}. de {d.year};{n}"),
        monthly("{d.year};{name};{n}", "Ano;Mês;Vazão\n"),
        monthly("{d:%Y%m};{n}", "AnoMes;Vazão\n"),
        GRID,
        GRID.replace(";", " "),
        GRID.replace(";", ","),
        GRID.replace("Ano;", ""),
        GRID.replace("1990", "1.990"),
        GRID.replace(MONTHS, FIRST),
        GRID.partition("\n")[2],
        f"{MONTHS};Ano\n{FIRST};1990\n{SECOND};1991\n",
        f"Vazões\n\nAno;{MONTHS};Média\n1990;{FIRST};6,5\n1991;{SECOND};18,5\nMáx.;{SECOND};\n",
        "Mês;1990;1991;MLT\n" + "".join(f"{m};{n};{n + 12};0\n" for n, m in enumerate(NAMES, 1)),
        ods(ods_row(1990, *range(1, 13)) + ods_row(1991, *range(13, 25))),
    ],
    ids=range(19),
)
def test_monthly_lists_and_grids(read, text):
    assert flows(read(text)) == MONTHLY


@needs_libreoffice
def test_workbooks_of_excel_97(read, tmp_path):
    days = [
        ["Data", "Vazão"],
        *([day, flow] for day, flow in zip(DAYS, DAILY.values(), strict=True)),
    ]
    grid = [["Ano", *NAMES], [1990, *range(1, 13)], [1991, *range(13, 25)]]
    books = {"d.xlsx": workbook(Capa=[["Posto"]], Dados=days), "m.xlsx": workbook(Dados=grid)}
    old = [path.read_bytes() for path in convert(books, "xls", tmp_path).values()]
    assert all(content.startswith(b"\xd0\xcf\x11\xe0") for content in old)  # not a renamed xlsx
    assert [flows(read(content)) for content in old] == [DAILY, MONTHLY]


@pytest.mark.parametrize(
    ("titles", "label", "warned"),
    [
        ("Ano", "1989/90", False),
        ("AnoI;AnoF", "1989;1990", False),
        ("Ano final", "1990", False),
        ("Ano", "1989", True),
    ],
)
def test_water_years(read, titles, label, warned):
    record = read(f"{titles};{WATER_YEAR}\n{label};{FIRST}\n")
    assert (flows(record)["1989-10"], flows(record)["1990-09"]) == (1, 12)
    assert ("ano_hidrologico_ambiguo" in record.log.warnings) == warned


def test_a_grid_of_days_by_months_for_each_year(read):
    def block(year):
        rows = (
            ";".join([str(d), *(f"{m}" * (d <= monthrange(year, m)[1]) for m in range(1, 13))])
            for d in range(1, 32)
        )
        return "\n".join([f"Ano: {year}", f"Dia;{MONTHS}", *rows, f"Média;{FIRST}", ""])

    found = flows(read(block(1991) + block(1992)))
    assert (len(found), found["1992-02-29"], found["1991-12-31"]) == (731, 2, 12)


def test_gaps_are_not_zeros_and_zeros_are_not_gaps(read):
    record = read(GRID.replace("1990;1;2;3;4;5", "1990;1;;-;0;s/d"))
    assert record.series.flows[:5] == pytest.approx([1, np.nan, np.nan, 0, np.nan], nan_ok=True)
    assert "1 vazão nula" in " ".join(record.log.notes)


@pytest.mark.parametrize(
    ("first", "second", "value"),
    [("1.234", "2.345,6", 1234), ("1.234", "0.5", 1.234), ("1,234", "2,345.6", 1234)],
)
def test_other_numbers_settle_an_ambiguous_one(read, first, second, value):
    assert flows(read(f"jan/1990;{first}\nfev/1990;{second}"))["1990-01"] == value


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (daily("{d};{n}").replace(";7\n", ";-7\n"), ["linha 8", "negativa"]),
        (daily("{d};{n}").replace(";7\n", ";1e9\n"), ["linha 8", "passa de"]),
        (daily("{d};{n}").replace(";7\n", ";sete\n"), ["linha 8", "coluna B", "“sete”"]),
        (daily("{d};{n}").replace(";7\n", ";7.500\n"), ["linha 8", "ambíguo", "7500"]),
        (daily("{d};{n}").replace(";7\n", ",7\n"), ["linha 8", "separador"]),
        (daily("{d};{n}").replace(";7\n", ';"7\n'), ["linha 8", "aspas"]),
        (daily("{d};{n}").replace("1990-01-08", "1990-0l-08"), ["linha 8", "data"]),
        (daily("{d};{n}").replace("1990-01-01", "1990-0l-01"), ["linha 1", "data"]),
        (daily("{d};{n}", footer="1990-02-30;1"), ["linha 41", "não existe"]),
        (daily("{d};{n}", footer="1990-01-03;9"), ["linha 41", "linha 3", "repetida"]),
        (daily("{d:%d/%m/%Y};{n}", footer="02/20/1990;1"), ["linha 41", "mês antes do dia"]),
        ("Data;Q\n01/02/1990;1\n02/02/1990;2\n03/02/1990;3", ["linha 2", "ambígua", "mês"]),
        (daily("{d},{n},5", "Data,Vazão\n"), ["linha 2", "vírgula"]),
        (daily("{d};{n}", "Data;Cota (cm)\n"), ["linha 1", "cotas"]),
        (daily("{d};{n}", "Data;Precipitação\n"), ["chuvas"]),
        (daily("{d};{n}", "Data;Vazão (cfs)\n"), ["cfs"]),
        (daily("{d};", "Data;Vazão\n"), ["nenhum valor"]),
        ("Chuva mensal (mm)\n" + GRID, ["chuvas"]),
        (GRID.replace("Fev", "Fve"), ["linha 1", "cabeçalho", "fevereiro"]),
        (GRID.replace("1990", "199O"), ["linha 2", "ano"]),
        (GRID.replace("1990;1;", "1990;1;1;"), ["linha 2", "colunas"]),
        (GRID.replace("1990;1;", "1990;").replace(";", " "), ["linha 2", "faltam meses"]),
        (hidroweb(JANUARY, kind="Cota"), ["linha 4", "cotas"]),
        (hidroweb(JANUARY, kind="Chuva"), ["chuvas"]),
        (hidroweb(), ["nenhum valor"]),
        (hidroweb(month_row("01/1990", [])), ["nenhum valor"]),
        (hidroweb(JANUARY).replace("Vazao07;", ""), ["linha 4", "cabeçalho", "Vazao07"]),
        (hidroweb(JANUARY).replace("Hora;", ""), ["linha 5", "cabeçalho"]),
        (hidroweb(JANUARY[:-9]), ["linha 5", "danificada"]),
        (hidroweb(JANUARY).replace(";", ","), ["linha 5", "vírgula"]),
        ("", ["vazio"]),
        ("%PDF-1.7", ["PDF"]),
        ("uma carta, e nada mais", ["não reconheci"]),
    ],
    ids=lambda value: "-".join(value) if isinstance(value, list) else "",
)
def test_faults_name_their_cause_and_place(refusal, text, words):
    message = refusal(text)
    assert all(word in message for word in words), message


def test_hidroweb_takes_the_consisted_then_the_fullest_then_the_first_row(read):
    record = read(
        hidroweb(
            month_row("03/1990", ["7"] * 31, level=1),
            month_row("03/1990", ["8"] * 31, level=1),
            month_row("02/1990", ["5"] * 10),
            month_row("02/1990", ["6"] * 28, status="3"),
            month_row("01/1990", ["1"] * 31, level=1),
            month_row("01/1990", ['"2,5"'] * 30),
            month_row("04/1990", [], mean="9,5"),
        ).encode("latin-1")
    )
    assert list(flows(record).values()) == [2.5] * 30 + [6] * 28 + [7] * 31
    assert (record.complete_months, record.station) == (2, "12345000")
    assert record.stated_means.values.tolist() == [9.5]
    assert set(record.log.warnings) == {"meses_repetidos", "meses_so_com_media"}
    assert "“duvidoso” em 28 dias" in " ".join(record.log.notes)


def test_hidroweb_of_2001_and_with_decimal_points(read):
    text = hidroweb(month_row("01/1990", ["2.451"] * 31)).replace("Estacao", "//Estacao")
    assert set(flows(read(text.replace("31Status", "31Status;"))).values()) == {2.451}


def test_a_day_that_the_month_lacks_is_reported(read):
    record = read(hidroweb(month_row("04/1990", ["1"] * 31)))
    assert (len(flows(record)), set(record.log.warnings)) == (30, {"dias_inexistentes"})


def test_nested_zips_offer_only_their_flow_stations(read, refusal):
    other = month_row("01/1990", ["4"] * 31, station=777)
    content = zipped(
        {
            "a.zip": zipped({"a.csv": hidroweb(JANUARY)}),
            "b.zip": zipped({"b.csv": hidroweb(other)}),
            "c.zip": zipped({"c.csv": hidroweb(JANUARY, kind="Cota")}),
            "d.csv": "EstacaoCodigo;Data;Vazao;AreaMolhada\n5;21/01/1990;3;4\n5;22/02/1990;3;4",
            "__MACOSX/._a.zip": b"\0\5",
        }
    )
    assert "em posto: 12345000 ou 777." in refusal(content)
    assert "12345000 ou 777" in refusal(content, station="5")
    assert set(flows(read(content, station="0777")).values()) == {4}


def test_ons_text_drops_the_padding_and_keeps_true_zeros(read):
    def line(station, year, values):
        return f"{station:3d} {year}" + "".join(f"{value:6d}" for value in values)

    lines = [line(6, 1931, [123456] * 12), line(6, 1932, [5, 5, 5, *[0] * 9])]
    lines += [line(120, 1931, [1] * 12), line(120, 1932, [1, *[0] * 11])]
    assert list(flows(read("\r\n".join(lines), station="6")).values()) == [123456] * 12 + [5] * 3
    assert list(flows(read("\r\n".join(lines), station="120")).values()) == [1] * 13 + [0] * 2


@pytest.mark.parametrize(("stations", "months"), [(320, 24), (600, 36), (320, 180), (600, 96)])
def test_ons_binary_of_either_width(read, stations, months):
    table = np.outer(np.arange(months) % 12 + 1, np.arange(stations) * 37 % 101).astype("<i4")
    table[-2:] = 0
    series = read(table.tobytes(), station="6").series
    assert (str(series.dates[0]), series.flows.tolist()) == ("1931-01", table[:-2, 5].tolist())


def test_ons_workbook(read, refusal):
    rows = [[None, None, *NAMES, "jan-dez"], ["CAMARGOS (1)", 1931, *[9] * 13]]
    rows += [[None, "med(1931 - 1931)", *[9] * 13], [], ["G.B. MUNHOZ (74)", 1990, *range(1, 14)]]
    content = workbook(Relatório=[*rows, [None, 1991, *range(13, 26)]])
    assert flows(read(content, station="74")) == flows(read(content, station="munhoz")) == MONTHLY
    assert "CAMARGOS (1) ou G.B. MUNHOZ (74)" in refusal(content)


def test_choosing_station_and_column_in_lists(read, refusal):
    long = daily("A;{d};1\nB;{d};{n},5", "Posto;Data;Vazão\n")
    assert flows(read(long, station="b")) == DAILY
    assert "em posto: A ou B" in refusal(long)
    wide = daily("{d};1;{n},5", "Data;FURNAS (6);ITA (92)\n")
    for wanted in ({"column": "ita"}, {"column": "C"}, {"station": "92"}):
        assert flows(read(wide, **wanted)) == DAILY
    assert "em coluna: “FURNAS (6)” (B) ou “ITA (92)” (C)" in refusal(wide)


def test_choosing_the_sheet(read, refusal):
    rows = [["Data", "Vazão"], *([day, n + 0.5] for n, day in enumerate(DAYS))]
    notes = [["Exportado em 2018-11-05"], ["Início", DAYS[0]], ["Fim", DAYS[1]]]
    assert flows(read(workbook(Notas=notes, Rio=rows))) == DAILY
    assert "em planilha: “Rio” ou “Foz”" in refusal(workbook(Rio=rows, Foz=rows[:20]))
    assert len(flows(read(workbook(Rio=rows, Foz=rows[:20]), sheet="foz"))) == 19


def test_dates_spoilt_by_a_spreadsheet_in_english(read, refusal):
    firsts = [[datetime(1990 + n // 12, 1, n % 12 + 1), n + 1] for n in range(24)]
    assert flows(read(workbook(A=firsts))) == MONTHLY
    mixed = [[date(1990, d.day, d.month) if d.day <= 12 else f"{d:%d/%m/%Y}", 1] for d in DAYS]
    assert "trocado nelas o dia com o mês" in refusal(workbook(A=mixed))


def test_the_given_unit_prevails_with_a_warning(read):
    record = read(daily("{d};{n}500", "Data;Q (m³/s)\n"), unit=unit("L/s"))
    assert flows(record) == pytest.approx(DAILY)
    assert "unidade_divergente" in record.log.warnings


def test_limits(refusal, read, monkeypatch):
    content = GRID
    for _ in range(limits.DEEPEST_NESTING):
        content = zipped({"x": content})
    assert flows(read(content)) == MONTHLY
    assert "4 níveis de zip" in refusal(zipped({"x": content}))
    assert "1.500.000 linhas" in refusal("\n" * 1_500_001)
    assert "1.500.000 linhas" in refusal(ods(ods_row(1, repeats=10**9)))
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = book.active["XFD1000000"] = 1
    book.save(buffer)
    assert "10.000.000 células" in refusal(buffer.getvalue())
    monkeypatch.setattr(limits, "LARGEST_EXPANSION", 1 << 20)
    inner = zipped({"x": "0" * 600_000})
    assert "1 MB depois de descompactado" in refusal(zipped({"a": inner, "b": inner}))


def test_damage_gives_a_series_or_a_message(read):
    samples = [GRID.encode(), hidroweb(JANUARY).encode(), daily("{d:%d/%m/%Y} 7:00;{n}").encode()]
    samples += [zipped({"a": GRID}), workbook(A=[["Ano", *NAMES], [1990, *range(12)]])]
    chance, outcomes = random.Random(3), set()
    for sample in samples * 60:
        content = bytearray(sample)
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(content))
            content[at : at + chance.randint(0, 6)] = bytes([chance.choice(b'019;,.-/ \n"e\0\xff')])
        try:
            assert (read(bytes(content)).series.values >= 0).all()
            outcomes.add("series")
        except InputError:
            outcomes.add("message")
    assert outcomes == {"series", "message"}


def test_summary(tmp_path):
    path = tmp_path / "rio.csv"
    path.write_text(GRID.replace(";2;3;", ";;;"))
    text = " ".join(summarise(path).split())
    # The mean is (300 − 5)/22; Q95 lies at rank 0,95 × 23 = 21,85, between 4 and 1.
    for fact in ("jan/1990 a dez/1991", "fev/1990 a mar/1990", "13,409 m³/s", "Q95: 1,45 m³/s"):
        assert fact in text
    with pytest.raises(InputError, match="L/s"):
        summarise(path, unit="cfs")

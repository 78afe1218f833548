"""Lists with no header or no dates, years far above their grids, and months of two columns."""

from calendar import monthrange

import numpy as np
import pytest

from tests.flows.support import DAILY, daily, flows, read, refusal

MONTHS = ["Jan", "Fev", "Mar", "Abr", "Mai", "Jun", "Jul", "Ago", "Set", "Out", "Nov", "Dez"]
JANUARY, NEW_YEAR = np.datetime64("1990-01"), np.datetime64("1990-01-01")


def year_of_days(year):
    days = np.arange(f"{year}", f"{year + 1}", dtype="datetime64[D]").tolist()
    return {str(day): day.month + day.day / 100 for day in days}


@pytest.mark.parametrize(
    "line",
    [
        "12345000 {d:%Y %m %d} 07 00 {n},5",
        "{d.year};{d.month};{d.day};{n},5",
        "{d.day}\t{d.month}\t{d.year}\t{n}.5",
        "{d.month},{d.day},{d.year},{n}.5",
        "{d:%Y%m%d} {n}.5",
        "{d:%d/%m/%Y};07:00;{n},5",
        "{d:%d/%m/%Y};7;{n},25\n{d:%d/%m/%Y};17;{n},75",
        "{d:%Y %m %d} 07 00 {n}.25\n{d:%Y %m %d} 07 30 {n}.75",
    ],
)
def test_lists_with_no_header(line):
    assert flows(daily("", line)) == DAILY


def test_a_headless_list_does_not_guess_between_stage_and_flow_nor_mix_stations():
    text = daily("", "12345000 {d:%Y %m %d} 07 00 {x} {n},5")
    assert "G ou H" in refusal(text)
    assert flows(text, column="H") == DAILY
    assert "G ou H" in refusal(daily("", "12345000 {d:%Y %m %d} 07 00 {x} -"))
    assert "12345000 ou 7654000" in refusal(text + "7654000 1991 01 01 07 00 100 3,5\n", column="H")


def test_headless_months():
    text = "".join(f"{1990 + n // 12} {n % 12 + 1} {n + 1}\n" for n in range(24))
    assert list(flows(text).items())[12] == ("1991-01", 13)


def grid(year, cell="{q}", before="{day};"):
    def one(day, month):
        text = cell.format(q=f"{month},{day:02d}", day=day, date=f"{day:02d}/{month:02d}/{year}")
        return text if day <= monthrange(year, month)[1] else ";" * cell.count(";")

    return "".join(
        before.format(day=day) + ";".join(one(day, month) for month in range(1, 13)) + "\n"
        for day in range(1, 32)
    )


@pytest.mark.parametrize(
    "heading",
    [
        "Vazões diárias - ano {year}\nBacia (km2);1950\n\n",
        ";;;;;;{year}\nRio Fictício\nEmitido em 20/12/2024\n",
        "Vazões de {year}\nÁrea de drenagem: 2010 km²\n",
        "Ano:;{year}\nPosto instalado em 1965\n",
    ],
)
def test_a_year_several_lines_above_its_block(heading):
    header = ";".join(["Dia", *MONTHS])
    text = "".join(f"{heading.format(year=y)}{header}\n{grid(y)}\n" for y in (1991, 1992))
    assert flows(text) == pytest.approx(year_of_days(1991) | year_of_days(1992))


def test_a_block_with_no_year_does_not_borrow_one():
    header = ";".join(["Dia", *MONTHS])
    assert "o ano" in refusal(f"Ano 1991\n{header}\n{grid(1991)}\n{header}\n{grid(1993)}")


SPACED = ";;".join(MONTHS) + ";"


@pytest.mark.parametrize(
    ("header", "cell", "before"),
    [
        (f"Dia;{SPACED}\n" + ";Cota;Vazão" * 12, "120;{q}", "{day};"),
        (f";{SPACED}\nDia" + ";Vazão;Cota" * 12, "{q};120", "{day};"),
        ("Dia" + "".join(f";Cota {m};Q {m}" for m in MONTHS), "120;{q}", "{day};"),
        (f"Dia;{SPACED}", "{q};*", "{day};"),
        (f"{SPACED}\n" + "Dia;Vazão;" * 12, "{day};{q}", ""),
        (SPACED, "{day};{q}", ""),
        (f"{SPACED}\n" + "Data;Vazão;" * 12, "{date};{q}", ""),
        ("Data;Vazão;" * 12, "{date};{q}", ""),
        (SPACED, "{date};{q}", ""),
    ],
    ids=range(9),
)
def test_a_pair_of_columns_for_each_month(header, cell, before):
    text = f"Ano 1992\n{header}\n{grid(1992, cell, before)}"
    assert flows(text) == pytest.approx(year_of_days(1992))


def test_a_pair_that_does_not_say_which_is_the_flow_asks():
    row = "1990" + "".join(f";{100 + month};{month},5" for month in range(12))
    assert "B ou C" in refusal(f"Ano;{SPACED}\n{row}")
    assert flows(f"Ano;{SPACED}\n{row}", column="C")["1990-12"] == 11.5
    titled = f"Ano;{SPACED}\n{';Bruta;Consistida' * 12}\n{row}"
    assert flows(titled, column="consistida")["1990-02"] == 1.5


def test_two_stations_side_by_side_are_not_joined():
    assert "(B) ou “Vazão” (D)" in refusal(daily("Data;Vazão;Data;Vazão", "{d};{x};{d};{n},5"))


@pytest.mark.parametrize(
    ("header", "line"),
    [
        ("", "{n},5"),
        ("Vazão média (L/s)", "{n}500"),
        ("Posto 12\nN;Q", "{n};{n},5"),
        ("Q", "{n}.5\n"),
    ],
)
def test_a_column_with_its_first_day(header, line):
    text = daily(header, line)
    if line == "{n},5":  # 0,5 then 1,5 might be a row's number and a flow
        assert "vírgula" in refusal(text, start=NEW_YEAR)
    else:
        assert flows(text, start=NEW_YEAR) == pytest.approx(DAILY)


def test_a_column_with_its_first_month_keeps_its_gaps_and_drops_its_mean():
    found = flows("Vazão\n4,5\n\n-\n3,25\n7\nMédia 4,9\n", start=JANUARY)
    assert found == {"1990-01": 4.5, "1990-04": 3.25, "1990-05": 7}


def test_days_taken_for_months_are_noticed():
    assert "serie_longa_demais" in read("2.5\n3.5\n" * 700, start=JANUARY).log.warnings
    assert "Se as vazões são diárias" in refusal("2.5\n3.5\n" * 2000, start=JANUARY)


def test_the_file_s_own_dates_prevail():
    record = read(daily("Data;Q", "{d};{n},5"), start=np.datetime64("2000-01"))
    assert record.series.dates[0] == NEW_YEAR
    assert "inicio" in record.log.warnings["escolha_sem_efeito"]


@pytest.mark.parametrize("spoilt", ["#DIV/0!", "inf", "aprox. 4,5"])
def test_a_spoilt_first_value_is_not_taken_for_a_title(spoilt):
    assert "linha " in refusal(f"Vazão\n{spoilt}\n3,2\n7,1\n2,5\n", start=JANUARY)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Q\n\n3,2\n7,1\n2,5\n", "inicio_incerto"),
        ("Q\n3,2\n\n7,1\n2,5\n", "linhas_sem_vazao"),
        ("Q\n-\n3,2\n7,1\n2,5\n", "linhas_sem_vazao"),
    ],
)
def test_lines_that_may_shift_the_dates_are_named(text, warning):
    assert set(read(text, start=JANUARY).log.warnings) == {warning}


@pytest.mark.parametrize(
    ("header", "line"), [('"Data","Q"', '"{d}","{n}.5"'), ("Q;Nota", "{n},5;conferido")]
)
def test_quotes_and_remarks_beside_one_column(header, line):
    assert flows(daily(header, line), start=NEW_YEAR) == DAILY


def test_pairs_with_the_date_on_the_right():
    text = "Vazão;Data;" * 12 + "\n" + grid(1992, "{q};{date}", "")
    assert flows(text) == pytest.approx(year_of_days(1992))


def test_months_named_over_their_second_column():
    text = f"Ano 1992\nDia;;{SPACED}\n{';Vazão;Cota' * 12}\n{grid(1992, '{q};120')}"
    assert flows(text) == pytest.approx(year_of_days(1992))


def test_a_row_of_units_under_the_years():
    rows = "".join(f"{month};1500;2500\n" for month in MONTHS)
    assert flows(f"Mês;1990;1991\n;(L/s);(L/s)\n{rows}")["1991-01"] == 2.5

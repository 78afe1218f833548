"""Against scipy.stats and closed forms. The published examples are in tests/cases/headworks."""

import datetime
import io

import numpy as np
import pytest
import xlsxwriter
from pytest import approx
from scipy import stats

from memorial.calc import flood_frequency as frequency
from memorial.model.design_flood import FloodLaw
from tests.support.headworks import rows, sound, text, unverified
from tests.support.projects import refusal, values, verdicts, warnings

SAMPLE = np.array([62, 124, 104, 73, 129, 56, 112, 163, 46, 83, 61, 105.0])
PERIODS = np.array([2, 10, 100, 10_000])


def typed(sample=SAMPLE, **keys):
    return {"maximas": "; ".join(f"{q:g}" for q in sample) + " m³/s", "instantaneas": "sim", **keys}


@pytest.mark.parametrize("skew", [-1.2, -0.01, 0, 0.3, 2.5])
def test_pearson_factor(skew):
    assert frequency.pearson_factor(skew, PERIODS) == approx(
        stats.pearson3.isf(1 / PERIODS, skew), abs=1e-8
    )


def test_the_gev_has_the_samples_l_moments():
    location, scale, shape = frequency.gev_parameters(SAMPLE)
    law = stats.genextreme(shape, location, scale)
    assert FloodLaw("gev", SAMPLE, None).peak(PERIODS) == approx(law.isf(1 / PERIODS))
    share = (np.arange(400_000) + 0.5) / 400_000
    weights = 1, 2 * share - 1, 6 * share**2 - 6 * share + 1
    first, second, third = ((law.ppf(share) * each).mean() for each in weights)
    expected = stats.lmoment(SAMPLE, order=[1, 2, 3])
    assert (first, second) == approx(expected[:2], rel=1e-4)
    assert third / second == approx(expected[2], abs=5e-4)  # Hosking's approximation


def test_the_jackknife_of_a_mean_is_its_standard_error():
    means = np.array([np.delete(SAMPLE, at).mean() for at in range(SAMPLE.size)])
    assert frequency.jackknife_error(means) == approx(stats.sem(SAMPLE))


def test_gumbel_with_fuller_its_band_and_its_risk():
    document = sound(usina={"area_drenagem": "1000 km²"}, cheias=typed(instantaneas="não"))
    found, deviation = values(document), SAMPLE.std(ddof=1)
    factor = (stats.gumbel_r.isf(1 / 500) - np.euler_gamma) / stats.gumbel_r.std()
    fuller = 1 + 2.66 / 10**0.9
    peak = fuller * (SAMPLE.mean() + factor * deviation)
    error = fuller * deviation * np.sqrt((1 + 1.1396 * factor + 1.1 * factor**2) / 12)
    assert found["cheias.vazao_projeto"] == approx(peak, rel=1e-5)
    assert found["cheias.erro_padrao"] == approx(error, rel=1e-5)
    assert found["cheias.limite_superior"] == approx(peak + 1.96 * error, rel=1e-5)
    assert frequency.lower_bound(10, error=1) == approx(8.04)
    assert found["cheias.risco"] == approx(9.5, abs=0.05)  # Vizoni (2022): 500 and 50 years
    assert found["cheias.assimetria"] == approx(stats.skew(SAMPLE, bias=False))
    row = next(row for row in rows(document, "cheias.quantis") if row["tempo_retorno"] == 500)
    assert (row["gumbel"], row["erro_padrao"]) == approx((peak, error), rel=1e-5)
    logs = np.log10(SAMPLE)
    law = stats.pearson3(stats.skew(logs, bias=False), logs.mean(), logs.std(ddof=1))
    assert row["log_pearson"] == approx(fuller * 10 ** law.isf(1 / 500))
    assert "cheias.serie_curta" in warnings(document)


def test_a_skewed_sample_takes_the_exponential_and_an_embankment_a_thousand_years():
    sample = np.append(SAMPLE, 420)
    found = values(sound(cheias=typed(sample), barragem={"tipo": "aterro"}))
    deviation, factor = sample.std(ddof=1), np.log(1000) - 1
    assert found["cheias.vazao_projeto"] == approx(sample.mean() + factor * deviation)
    error = deviation * np.sqrt((1 + 2 * factor + 2 * factor**2) / 13)
    assert found["cheias.erro_padrao"] == approx(error)


@pytest.mark.parametrize("name", ["gev", "log_pearson"])
def test_the_other_laws_print_soundly(name):
    document = sound(cheias=typed(distribuicao=name, tempo_retorno="5 anos"))
    assert {"cheias.tempo_retorno_curto", "cheias.abaixo_da_observada"} <= warnings(document)


@pytest.mark.parametrize(("given", "passes"), [("200 m³/s", False), ("300 m³/s", True)])
def test_a_given_flood_is_checked_against_the_fit(given, passes):
    assert verdicts(sound(cheias=typed(vazao=given))) == {"cheias.vazao": passes}


def test_a_bare_flood_is_not_verified():
    document = sound(None, cheias={"vazao": "200 m³/s"})
    assert not document.checks
    assert "cheias.vazao" in unverified(document)


def test_a_daily_series_counts_a_broken_year_only_if_its_flood_was_large():
    peaks = {2000: 10, 2001: 20, 2002: 30, 2003: 40, 2004: 50, 2005: 90, 2006: 12}
    days = [datetime.date(2000, 1, 1) + datetime.timedelta(n) for n in range(2557)]
    lines = [
        f"{day:%d/%m/%Y};{peaks[day.year] if (day.month, day.day) == (2, 1) else 1}"
        for day in days
        if day.year < 2005 or day.month != 7
    ]
    document = sound(
        usina={"area_drenagem": "100 km²"},
        vazoes={"arquivo": "q.csv"},
        cheias={},
        files={"q.csv": "\n".join(["Data;Vazão", *lines])},
    )
    assert (values(document)["cheias.anos"], values(document)["cheias.media"]) == (6, approx(40))


def workbook():
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["Ano", *range(2001, 2006)])
        sheet.write_column(0, 1, ["Máxima", 10.5, 20, 30, 40, 49.5])
    return buffer.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        "10,5\n20,0\n30,0\n40,0\n49,5\n",
        "Vazão\n10.5\n20\n30\n40\n49.5\n",
        "Ano;Vazão\n2001;10,5\n2002;20\n2003;\n2004;30\n2005;40\n2006;49,5\nMédia;30\n",
        '"Ano","Vazão"\n"2001","10.5"\n"2002","20"\n"2004","30"\n"2005","40"\n"2006","49.5"\n',
        "Vazão,Ano\n10.5,2001\n20,2002\n30,2004\n40,2005\n49.5,2006\n",
        "2001,10\n2002,20\n2003,30\n2004,40\n2005,50\n",
        "Ano;Cota;Vazão (L/s)\n" + "".join(f"200{n}/0{n + 1};3;{n}0000\n" for n in range(1, 6)),
        "".join(f"0{n}/02/200{n}\t{n}0\n" for n in range(1, 6)),
        workbook(),
    ],
    ids=range(9),
)
def test_maxima_in_a_file(content):
    document = sound(cheias={"arquivo": "m", "instantaneas": "sim"}, files={"m": content})
    assert (values(document)["cheias.anos"], values(document)["cheias.media"]) == (5, approx(30))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Ano;Q\n2001;10\n2002;dez\n", "linha 3"),
        ("Ano;Q\n2001;10\n2002;-1\n", "não é plausível"),
        ("Ano;Q\n2001;10\n2001;12\n", "se repete"),
        ("Ano;A;B\n2001;10;11\n2002;12;13\n", "Indique-a em coluna"),
        ("Ano;Cota (cm)\n2001;10\n2002;12\n", "não de vazões"),
        ("Ano,Vazão\n2001,10,5\n2002,12,5\n", "vírgula"),
        ("2001\n2002\n2003\n", "parece ter anos"),
        ("", "não há vazões"),
        ("1\n" * 700, "limite"),
    ],
    ids=range(9),
)
def test_a_bad_file_is_refused(content, words):
    assert words in refusal(text(cheias={"arquivo": "m", "instantaneas": "sim"}), {"m": content})


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({}, "faltam máximas anuais"),
        (typed([5, 5, 5, 5, 5, 5]), "ao menos 5"),
        (typed(instantaneas="não"), "area_drenagem"),
    ],
)
def test_a_flood_without_data_is_refused(keys, words):
    assert words in refusal(text(cheias=keys))

"""Whether the river's past is one regime: tests of a trend and of a break in the annual means."""

import numpy as np

from memorial.calc import stationarity
from memorial.calc.extremes import Array
from memorial.calc.hydrology import RIVER_FLOW
from memorial.chapters.river.hydrology_figures import annual_figure
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.flows.series import shifted
from memorial.model.river import SiteFlows
from memorial.notation import Quantity
from memorial.project.sections.flows import Flows

# Adopted: with fewer years, the normal approximation of Mann-Kendall's sum is poor.
_FEWEST_YEARS = 10


def _trend(sheet: Sheet, means: Array, count: Quantity) -> str:
    """What was found, if anything."""
    score = sheet.quantity(stationarity.SCORE, stationarity.kendall_score(means))
    ties = sheet.quantity(stationarity.TIES, stationarity.tie_correction(means))
    continuity = sheet.quantity(stationarity.CONTINUITY, np.sign(score.value))
    sheet.say(
        "O teste de Mann-Kendall procura uma tendência. Somando +1 para cada par de anos em que a "
        "vazão sobe e −1 para cada um em que desce, obtém-se {score:=}. A correção de continuidade "
        "é o sinal dessa soma, e a de empates, a soma de t·(t − 1)·(2t + 5) nos grupos de t médias "
        "iguais.",
        score=score,
    )
    variance = sheet.step(stationarity.score_variance, count, ties=ties)
    z = sheet.step(
        stationarity.standard_score,
        score,
        continuity=continuity,
        variance=variance,
        id="mann_kendall_z",
    )
    p = stationarity.two_sided_probability(z.value)
    sheet.say(
        "Pela distribuição normal, o valor-p bilateral é {p:=}.",
        p=sheet.quantity(stationarity.TREND_P, p, id="mann_kendall_p"),
    )
    direction = "aumento" if score.value > 0 else "redução"
    return f"uma tendência de {direction} (Mann-Kendall)" * (p < stationarity.SIGNIFICANCE)


def _break(sheet: Sheet, means: Array, count: Quantity) -> int | None:
    """How many years come before the break, if there is one."""
    largest, before = stationarity.pettitt_break(means)
    score = sheet.quantity(stationarity.BREAK_SCORE, largest)
    sheet.say(
        "O teste de Pettitt procura uma ruptura. Para cada divisão da série em duas partes, faz-se "
        "a mesma soma com os pares que têm um ano em cada parte; a maior, em módulo, é {score:=}.",
        score=score,
    )
    p = sheet.step(stationarity.break_probability, score, years=count, id="pettitt_p")
    return before if p.value < stationarity.SIGNIFICANCE else None


def write(notebook: Notebook, section: Flows, flows: SiteFlows | None) -> None:
    if not flows:
        return
    sheet, years = notebook.continued("vazoes"), flows.series.complete_years(section.first_month)
    if len(years) < _FEWEST_YEARS:
        sheet.unverified(
            "estacionariedade",
            "Estacionariedade da série de vazões",
            "os testes de tendência e de ruptura pedem dez anos completos",
        )
        return
    # Rounded, so that equal years tie whatever their number of days.
    means = np.array([float(f"{each.mean():.12g}") for each in years.values()])
    if not np.ptp(means):
        sheet.say("As médias anuais são todas iguais, e não há tendência nem ruptura a testar.")
        return
    sheet.heading("Estacionariedade")
    count = sheet.quantity(stationarity.YEARS, means.size)
    sheet.say(
        "Testam-se as vazões médias dos {count:=} anos completos, em ordem cronológica, ao nível "
        "de significância de 5 %.",
        count=count,
    )
    trend, before = _trend(sheet, means, count), _break(sheet, means, count)
    labels = np.array(list(years))
    filled = shifted(flows.filled, 1 - section.first_month).astype("datetime64[Y]").astype(int)
    figure = annual_figure(labels, means, np.isin(labels, filled + 1970), before)
    if not (trend or before):
        sheet.show("Nenhum dos testes rejeita a estacionariedade ({figure}).", figure=figure)
        return
    found = sheet.text("{trend}", trend=trend)
    if before:
        year = section.year_name(int(labels[before - 1]))
        sheet.record_text("pettitt_ano", year, "Último ano antes da ruptura")
        found = sheet.text(
            "{trend}uma ruptura depois de {year} (Pettitt), e a média passa de {old} para {new}",
            trend=f"{trend} e " * bool(trend),
            year=year,
            old=sheet.quantity(RIVER_FLOW, means[:before].mean()),
            new=sheet.quantity(RIVER_FLOW, means[before:].mean()),
        )
    sheet.show("A {figure} mostra as médias anuais.", figure=figure)
    sheet.warn(
        "serie_nao_estacionaria",
        "A série de vazões não é estacionária: há {found}. A média de toda a série pode não "
        "representar o futuro. Investigue a causa e compare os resultados com os do período mais "
        "seco e os do mais recente.",
        found=found,
    )

"""Chapter: the design flood."""

import numpy as np

from memorial.calc import extremes
from memorial.calc import flood_frequency as frequency
from memorial.calc.extremes import Array
from memorial.chapters.headworks import flood_steps
from memorial.chapters.headworks.flood_sample import sample
from memorial.chapters.headworks.freeboard import is_embankment
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.model.design_flood import DesignFlood, FloodHydrograph, FloodLaw
from memorial.model.river import River
from memorial.model.states import State
from memorial.notation import Quantity, constant
from memorial.notation.choices import greatest
from memorial.project.schema import Project
from memorial.project.sections.floods import DISTRIBUTIONS, ELETROBRAS, Floods

_FOR_CONCRETE = constant(extremes.RETURN_PERIOD, "500 anos", ELETROBRAS)
_FOR_EMBANKMENT = constant(extremes.RETURN_PERIOD, "1000 anos", "valor usual em barragem de aterro")
_GUMBEL_SKEW = 1.5  # adopted: about midway between Gumbel's skewness and the exponential's
_SAME_PEAK = 0.005


def service_life(project: Project) -> Quantity:
    floods, flows = project.cheias or Floods.model_construct(), project.vazoes
    return flows.vida_util if flows and not floods.given("vida_util") else floods.vida_util


def _return_period(sheet: Sheet, project: Project, section: Floods) -> Quantity:
    usual = _FOR_EMBANKMENT if is_embankment(project) else _FOR_CONCRETE
    period = sheet.record("tempo_retorno", section.tempo_retorno or usual)
    if period < usual:
        sheet.warn(
            "tempo_retorno_curto",
            "O tempo de retorno da cheia de projeto, de {period}, é menor que a referência "
            "adotada para uma barragem de {kind}, de {usual}.",
            period=period,
            kind="aterro" if is_embankment(project) else "concreto",
            usual=str(usual),
        )
    return period


def _fit(sheet: Sheet, notebook: Notebook, section: Floods, maxima: Array) -> FloodLaw:
    moments = frequency.moments(maxima)
    name = section.distribuicao or ("gumbel" if moments.skew < _GUMBEL_SKEW else "exponencial")
    if name == "log_pearson" and not maxima.all():
        raise section.refusal("distribuicao", "há anos sem vazão, e ela usa logaritmos. Troque-a.")
    sheet.record_text("distribuicao", DISTRIBUTIONS[name], "Distribuição adotada")
    by_skew = f"pois a assimetria {'é' if name == 'gumbel' else 'não é'} menor que 1,5"
    sheet.say(
        "A amostra tem {size:=} máximas anuais, com média {mean:=}, desvio-padrão {deviation:=} e "
        "assimetria {skew:=}. Ajustam-se as distribuições de Gumbel, exponencial e log-Pearson III "
        "pelos momentos, e a generalizada de valores extremos (GEV) pelos momentos-L. Adota-se a "
        "{name}, {why}.",
        size=sheet.quantity(frequency.SAMPLE_SIZE, maxima.size, id="anos"),
        mean=sheet.quantity(extremes.MAXIMA_MEAN, moments.mean, id="media"),
        deviation=sheet.quantity(extremes.MAXIMA_DEVIATION, moments.deviation, id="desvio_padrao"),
        skew=sheet.quantity(frequency.SKEW, moments.skew, id="assimetria"),
        name="de Gumbel" if name == "gumbel" else DISTRIBUTIONS[name],
        why="por escolha do projetista" if section.distribuicao else by_skew,
    )
    notebook.assume(section, "instantaneas")
    if section.instantaneas:
        return FloodLaw(name, maxima, None)
    sheet.say("As máximas são médias diárias, e o pico que chega ao vertedouro é maior.")
    area = notebook.project.usina.area_drenagem
    return FloodLaw(name, maxima, sheet.step(frequency.fuller, area, id="fator_fuller"))


def _estimate(sheet: Sheet, law: FloodLaw, period: Quantity, life: Quantity) -> Quantity:
    peak = sheet.record("vazao_ajustada", flood_steps.peak_steps(sheet, law, period))
    sheet.heading("Incerteza e risco")
    sheet.say(
        "O erro-padrão mede só a incerteza da amostra. Não inclui a da curva-chave do posto nem a "
        "da escolha da distribuição."
    )
    error = sheet.record("erro_padrao", flood_steps.error_steps(sheet, law, period))
    sheet.step(frequency.upper_bound, peak, error=error, id="limite_superior")
    sheet.step(extremes.risk, period, life=life, id="risco")
    return peak


def _hydrograph(sheet: Sheet, section: Floods, peak: Quantity) -> FloodHydrograph | None:
    if not (given := section.hidrograma):
        return None
    own = max(given.vazoes)
    if own.value < (1 - _SAME_PEAK) * peak.value:
        sheet.warn(
            "hidrograma_ampliado",
            "O pico do hidrograma, de {own}, é menor que a cheia de projeto, de {peak}. Todas as "
            "suas vazões foram ampliadas nessa proporção.",
            own=own,
            peak=peak,
        )
    flows = np.array([each.value for each in given.vazoes]) * (peak.value / own.value)
    return FloodHydrograph(given.intervalo.value, flows)


def _given_peak(sheet: Sheet, section: Floods) -> Quantity | None:
    stated = section.vazao
    drawn = greatest(section.hidrograma.vazoes) if section.hidrograma else None
    if not (stated or drawn):
        return None
    peak = greatest(filter(None, [stated, drawn])).named(frequency.DESIGN_FLOOD)
    how = "foi informada" if peak.root is stated else "é o pico do hidrograma informado"
    sheet.say("A cheia de projeto {how}: {peak:=}.", how=how, peak=peak)
    if stated and stated.value < (1 - _SAME_PEAK) * peak.value:
        sheet.warn(
            "hidrograma_maior",
            "O pico do hidrograma, de {peak}, supera a cheia informada, de {stated}, e prevalece.",
            peak=peak,
            stated=stated,
        )
    return peak


def _compare(sheet: Sheet, law: FloodLaw, peak: Quantity, period: Quantity, life: Quantity) -> None:
    sheet.show(
        "A {table} e a {figure} comparam as distribuições. Tempos de retorno muito maiores que a "
        "série são extrapolações, e nelas as distribuições mais divergem.",
        table=flood_steps.comparison_table(law, period, life),
        figure=flood_steps.probability_plot(law, period, peak),
    )
    largest = sheet.quantity(frequency.PEAK, law.peak_factor * law.maxima.max())
    if peak < largest:
        sheet.warn(
            "abaixo_da_observada",
            "A cheia de projeto, de {peak}, é menor que o maior pico da própria amostra, de "
            "{largest}.",
            peak=peak,
            largest=largest,
        )


def write(notebook: Notebook, section: Floods, river: River | None) -> DesignFlood:
    sheet, project = notebook.chapter("cheias", "Cheia de projeto"), notebook.project
    given, life = _given_peak(sheet, section), service_life(project)
    law, peak = None, given
    if (maxima := sample(sheet, notebook, section, river)) is not None:
        law = _fit(sheet, notebook, section, maxima)
        period = _return_period(sheet, project, section)
        fitted = _estimate(sheet, law, period, life)
        peak = given or fitted.named(frequency.DESIGN_FLOOD)
        _compare(sheet, law, peak, period, life)
        if given:
            advice = "Adote a cheia ajustada, ou justifique a informada."
            title = "Cheia informada, ante a ajustada"
            sheet.check("vazao", title, given, "≥", fitted, advice=advice, state=State.FLOOD)
        else:
            sheet.say("Para {period:=}, adota-se {peak:=}.", period=period, peak=peak)
            sheet.conclude(
                "Para {period} de retorno, o pico é de {peak}.", period=period, peak=peak
            )
    elif section.tempo_retorno:
        sheet.step(extremes.risk, _return_period(sheet, project, section), life=life, id="risco")
    assert peak
    if given:
        sheet.conclude("Adota-se o pico informado, de {peak}.", peak=peak)
    sheet.highlight(sheet.record("vazao_projeto", peak))
    return DesignFlood(peak, law, _hydrograph(sheet, section, peak))

"""The months that the site lacks, estimated from a neighbouring station."""

from dataclasses import replace

import numpy as np

from memorial.calc import flow_extension as extension
from memorial.calc.extremes import Array
from memorial.calc.hydrology import RIVER_FLOW
from memorial.chapters.river.hydrology_figures import scatter_figure
from memorial.chapters.river.stations import read_station, report_log
from memorial.chapters.study import Notebook
from memorial.document import Cell, Column, Sheet, Table
from memorial.flows.screening import screen
from memorial.flows.series import Dates, FlowSeries
from memorial.model.flow_extension import LogMoments, Pairing, filled, log_moments, pair
from memorial.model.river import SiteFlows, span_of
from memorial.notation import Quantity, Symbol, counted
from memorial.notation.months import format_date
from memorial.project.period import Period
from memorial.project.sections.flows import Filling

# Adopted: a year to draw a line at all; five years and r² of 0.8 to draw it without a warning.
_FEWEST_MONTHS = 12
_ADVISED_MONTHS = 60
_ADVISED_DETERMINATION = 0.8
# Adopted: how far past the range of the common months the line is trusted.
_REACH = 1.5
_COMMON = Symbol("", "Meses completos comuns aos dois postos", decimals=0)
_FILLED = Symbol("", "Meses preenchidos", decimals=0)
_MEAN = Symbol("", "Média dos meses observados e preenchidos", "m³/s")


def _neighbour(sheet: Sheet, section: Filling, period: Period | None) -> FlowSeries:
    record = read_station(section)
    series = record.series
    sheet.say(
        "O posto vizinho vem do arquivo {name} ({origin}), com vazões {step} de {span}.",
        name=section.arquivo,
        origin=record.origin.replace(" (ANA)", ", da ANA"),
        step="diárias" if series.is_daily else "mensais",
        span=span_of(series),
    )
    used = series.between(period.first, period.last) if period else series
    record.log.warnings.pop("meses_so_com_media", None)  # they are not used
    record.log.warnings.update(screen(used))
    report_log(sheet, record.log, of_neighbour=True)
    return used


def _line(sheet: Sheet, section: Filling, logs: LogMoments, r: Quantity) -> tuple[Quantity, ...]:
    site_mean = sheet.quantity(extension.SITE_MEAN, logs.site_mean)
    site = sheet.quantity(extension.SITE_DEVIATION, logs.site_deviation)
    neighbour_mean = sheet.quantity(extension.NEIGHBOUR_MEAN, logs.neighbour_mean)
    neighbour = sheet.quantity(extension.NEIGHBOUR_DEVIATION, logs.neighbour_deviation)
    moves = section.metodo == "move"
    sheet.say(
        "A média e o desvio-padrão amostral dos logaritmos são {a:=} e {b:=} no local, e {c:=} e "
        "{d:=} no posto vizinho. {method}",
        a=site_mean,
        b=site,
        c=neighbour_mean,
        d=neighbour,
        method="Usa-se o método MOVE.1, que conserva a variância da série."
        if moves
        else "Usa-se a regressão linear, própria para falhas isoladas, pois reduz a variância.",
    )
    if moves:
        exponent = sheet.step(extension.move_exponent, site, neighbour=neighbour, id="expoente")
    else:
        exponent = sheet.step(
            extension.regression_exponent, r, site=site, neighbour=neighbour, id="expoente"
        )
    coefficient = sheet.step(
        extension.coefficient,
        site_mean,
        exponent=exponent,
        neighbour=neighbour_mean,
        id="coeficiente",
    )
    return coefficient, exponent


def _warn(sheet: Sheet, section: Filling, pairing: Pairing, determination: Quantity) -> None:
    if determination.value < _ADVISED_DETERMINATION:
        sheet.warn(
            "correlacao_baixa",
            "A correlação com o posto vizinho é fraca: r² = {r2}, abaixo do mínimo adotado de 0,8. "
            "Os meses preenchidos são pouco confiáveis; prefira outro posto.",
            r2=determination,
        )
    if pairing.site.size < _ADVISED_MONTHS:
        sheet.warn(
            "poucos_meses_comuns",
            "Os dois postos têm poucos meses em comum: {count}, menos que os cinco anos adotados "
            "como referência. A relação de preenchimento é incerta.",
            count=pairing.site.size,
        )
    low, high = pairing.neighbour.min() / _REACH, pairing.neighbour.max() * _REACH
    if beyond := int(((pairing.donors < low) | (pairing.donors > high)).sum()):
        sheet.warn(
            "preenchimento_extrapolado",
            "Em {months}, a vazão do posto vizinho fica muito fora da faixa dos meses comuns, e a "
            "relação foi extrapolada.",
            months=counted(beyond, "mês preenchido", "meses preenchidos"),
        )
    if section.metodo != "move" and pairing.missing.size > _ADVISED_MONTHS:
        sheet.warn(
            "regressao_em_periodo_longo",
            "A regressão preenche mais de cinco anos e atenua as estiagens. Para estender a série, "
            "prefira o método MOVE.1.",
        )


def _list_filled(sheet: Sheet, pairing: Pairing, means: Array) -> None:
    columns = [
        Column("mes", "Mês"),
        Column("vizinho", "Posto vizinho", RIVER_FLOW),
        Column("vazao", "Local da usina", RIVER_FLOW),
    ]
    rows: list[list[Cell]] = [
        list(row) for row in zip(pairing.missing, pairing.donors, means, strict=True)
    ]
    sheet.add(Table("meses_preenchidos", "Meses preenchidos", columns, rows, shown=False))


def _how_days_are_filled(site: FlowSeries, neighbour: FlowSeries) -> str:
    if not site.is_daily:
        return ""
    if neighbour.is_daily:
        return " Em cada mês preenchido, a média é repartida pelos dias como no posto vizinho."
    return " Como o posto vizinho é mensal, todos os dias de um mês preenchido têm a mesma vazão."


def _fill(
    sheet: Sheet, section: Filling, site: FlowSeries, neighbour: FlowSeries
) -> tuple[FlowSeries, Dates]:
    pairing = pair(site, neighbour)
    if pairing.site.size < _FEWEST_MONTHS:
        raise section.refusal(
            "arquivo",
            f"há poucos meses em comum com o posto vizinho: {pairing.site.size}, e são precisos ao "
            f"menos {_FEWEST_MONTHS}, completos e com vazão nos dois. A série do local vai de "
            f"{span_of(site)}. Escolha outro posto, ou amplie o período.",
        )
    logs = log_moments(pairing)
    r = sheet.quantity(extension.CORRELATION, logs.correlation if logs else 0)
    sheet.say(
        "Os dois postos têm {common} meses completos em comum{dry}. A correlação entre os "
        "logaritmos naturais das suas médias mensais, em m³/s, é {r:=}.",
        common=sheet.quantity(_COMMON, pairing.site.size, id="meses_comuns"),
        dry=f", sem contar os de vazão nula ({pairing.dry})" * bool(pairing.dry),
        r=r,
    )
    determination = sheet.step(extension.determination, r, id="r2")
    if not logs or r.value <= 0:
        sheet.warn(
            "correlacao_baixa",
            "Não há correlação positiva com o posto vizinho, e por isso nenhum mês foi preenchido. "
            "Escolha outro posto.",
        )
        return site, pairing.missing[:0]
    coefficient, exponent = _line(sheet, section, logs, r)

    def line(flows: Array) -> Array:
        return np.asarray(extension.filled_flow(coefficient.value, flows, exponent=exponent.value))

    if pairing.missing.size:
        sheet.say("O primeiro mês a preencher é {month}:", month=format_date(pairing.missing[0]))
        donor = sheet.quantity(extension.NEIGHBOUR_FLOW, pairing.donors[0])
        sheet.step(extension.filled_flow, coefficient, donor, exponent=exponent)
        _list_filled(sheet, pairing, line(pairing.donors))
        site = filled(site, neighbour, pairing.missing, line(pairing.donors))
    sheet.show("A {figure} compara a relação com os dados.", figure=scatter_figure(pairing, line))
    _warn(sheet, section, pairing, determination)
    return site, pairing.missing


def write_filling(
    chapter: Sheet, notebook: Notebook, section: Filling, period: Period | None, flows: SiteFlows
) -> SiteFlows:
    sheet = replace(chapter, prefix=chapter.full_id("preenchimento"))
    sheet.heading("Preenchimento e extensão da série")
    notebook.assume(section, "metodo")
    neighbour = _neighbour(sheet, section, period)
    series, months = _fill(sheet, section, flows.observed, neighbour)
    count = sheet.quantity(_FILLED, months.size, id="meses")
    mean = sheet.quantity(_MEAN, series.monthly().values.mean(), id="media")
    if not months.size:
        sheet.say("Nenhum mês foi preenchido, e a série segue como foi observada.")
        return flows
    sheet.say(
        "Preenche-se todo mês que está completo no posto vizinho e não no local: {count} ao todo. "
        "A série passa a ir de {span}, e a média dos meses observados e preenchidos é de {mean}."
        "{days} Os resultados a seguir incluem esses meses, salvo as cheias e as vazões mínimas.",
        count=count,
        span=span_of(series),
        mean=mean,
        days=_how_days_are_filled(series, neighbour),
    )
    return replace(flows, series=series, filled=months)

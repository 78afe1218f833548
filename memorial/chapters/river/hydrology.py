"""Chapter: where the flows come from and what was done to them."""

from dataclasses import replace

import numpy as np

from memorial.chapters.river.filling import write_filling
from memorial.chapters.river.hydrology_figures import availability_figure
from memorial.chapters.river.stations import read_station, report_log
from memorial.chapters.river.transposition import write_transposition
from memorial.chapters.study import Notebook
from memorial.document import Cell, Column, Sheet, Table
from memorial.flows.record import FlowRecord, gap_summary
from memorial.flows.screening import screen
from memorial.flows.series import FlowSeries
from memorial.model.river import SiteFlows, within
from memorial.notation import Symbol, counted
from memorial.notation.months import format_date
from memorial.project.sections.flows import Flows

_COUNTS = {
    "dias_validos": "Dias com dado de vazão",
    "meses_completos": "Meses completos",
    "anos_completos": "Anos completos",
    "falhas": "Dias ou meses sem dado de vazão",
}


def _within_period(section: Flows, record: FlowRecord) -> FlowRecord:
    if not section.periodo:
        return record
    series, period = record.series, section.periodo
    part = within(series, period, section, "periodo")
    record.log.notes.append(f"Só foi usado o período de {period}, como informado.")
    means = record.stated_means and record.stated_means.between(period.first, period.last)
    return replace(record, series=part.trimmed(), stated_means=means)


def _warn_of_gaps(sheet: Sheet, gaps: str) -> None:
    sheet.warn(
        "falhas",
        "A série de vazões tem falhas que somam {gaps}. Elas não foram preenchidas nem tomadas "
        "como zero.",
        gaps=gaps,
    )


def _span(series: FlowSeries) -> str:
    return f"{format_date(series.dates[0])} a {format_date(series.dates[-1])}"


def _record_span(sheet: Sheet, series: FlowSeries) -> None:
    """The data sheet prints it beside the statistics, so it is the span that they cover."""
    sheet.record_text("periodo", _span(series), "Período da série de vazões")


def _describe(sheet: Sheet, section: Flows, record: FlowRecord) -> None:
    sheet.heading("Origem e disponibilidade dos dados")
    series, years = record.series, len(record.series.complete_years(section.first_month))
    counts = series.values.size, record.complete_months, years, (~series.known).sum()
    for (id, description), count in zip(_COUNTS.items(), counts, strict=True):
        if series.is_daily or id != "dias_validos":
            sheet.quantity(Symbol("", description, decimals=0), count, id=id)
    first, last = format_date(series.dates[0]), format_date(series.dates[-1])
    if section.preenchimento:
        sheet.record_text("periodo_observado", _span(series), "Período com vazões observadas")
    else:
        _record_span(sheet, series)
    sheet.record_text("passo", "diário" if series.is_daily else "mensal", "Passo da série")
    sheet.say(
        "As vazões vêm do arquivo {name} ({origin}). A série é {step} e vai de {first} a {last}, "
        "com {days}{months} e {years}.",
        name=section.arquivo,
        origin=record.origin.replace(" (ANA)", ", da ANA"),
        step="diária" if series.is_daily else "mensal",
        first=first,
        last=last,
        days=f"{counted(series.values.size, 'dia', 'dias')} de dados, " * series.is_daily,
        months=counted(record.complete_months, "mês completo", "meses completos"),
        years=counted(years, "ano completo", "anos completos")
        if section.first_month == 1
        else counted(years, "ano hidrológico completo", "anos hidrológicos completos"),
    )
    record.log.warnings.update(screen(series))
    report_log(sheet, record.log)
    if not (gaps := gap_summary(series)):
        sheet.say("Não há falhas no período.")
        return
    figure = availability_figure(series)
    if section.preenchimento:
        sheet.say("Antes do preenchimento, as falhas somam {gaps}.", gaps=gaps)
    else:
        _warn_of_gaps(sheet, gaps)
    sheet.show("A {figure} mostra em que meses há dados.", figure=figure)
    rows: list[list[Cell]] = [list(gap) for gap in series.gaps()]
    columns = [Column("inicio", "Início"), Column("fim", "Fim")]
    sheet.add(Table("intervalos_sem_dado", "Falhas da série de vazões", columns, rows, shown=False))


def write_series(notebook: Notebook, section: Flows) -> SiteFlows | None:
    sheet = notebook.chapter("vazoes", "Estudo hidrológico")
    if not section.arquivo:
        factor = write_transposition(sheet, notebook, section)
        assert factor
        sheet.say("Sem arquivo de vazões, não há série a transpor nem estatísticas a calcular.")
        sheet.highlight(factor)
        sheet.conclude("A vazão no local da usina corresponde a {k} da vazão do posto.", k=factor)
        return None
    record = _within_period(section, read_station(section))
    _describe(sheet, section, record)
    series, stated = record.series, record.stated_means
    if factor := write_transposition(sheet, notebook, section):
        sheet.say("Todas as vazões a seguir são as do posto, multiplicadas por {k:=}.", k=factor)
        series, stated = series.scaled(factor.value), stated and stated.scaled(factor.value)
    else:
        sheet.say("A série é tomada como a do próprio local da usina, sem transposição.")
    flows = SiteFlows(series, series, np.array([], "datetime64[M]"), stated)
    if section.preenchimento:
        flows = write_filling(sheet, notebook, section.preenchimento, section.periodo, flows)
        _record_span(sheet, flows.series)
        if gaps := gap_summary(flows.series):
            _warn_of_gaps(sheet, gaps)
    return flows

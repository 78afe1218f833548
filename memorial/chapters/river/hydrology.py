"""Chapter: where the flows come from, what was done to them and what is left for the turbines."""

from dataclasses import dataclass, replace

import numpy as np

from memorial.calc import hydrology
from memorial.chapters.river.hydrology_extremes import write_extremes
from memorial.chapters.river.hydrology_figures import availability_figure
from memorial.chapters.river.hydrology_regime import write_regime
from memorial.chapters.study import Notebook, Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.grids import folded, season_table
from memorial.document.prose import prose
from memorial.flows.reader import read_flows
from memorial.flows.record import FlowRecord, gap_summary
from memorial.flows.series import FlowSeries
from memorial.model.river import River, within
from memorial.notation import Quantity, Symbol, counted
from memorial.notation.months import calendar_months, format_date
from memorial.project.sections.flows import Flows, PairedGaugings, by_month

# Adopted: past a fourfold difference in area, two basins seldom behave alike.
_AREA_RATIOS = (0.25, 4.0)
_COUNTS = {
    "dias_validos": "Dias com dado de vazão",
    "meses_completos": "Meses completos",
    "anos_completos": "Anos completos",
    "falhas": "Dias ou meses sem dado de vazão",
}


@dataclass(frozen=True)
class SiteFlows:
    series: FlowSeries
    stated_means: FlowSeries | None


def _within_period(section: Flows, record: FlowRecord) -> FlowRecord:
    if not section.periodo:
        return record
    series, period = record.series, section.periodo
    part = within(series, period, section, "periodo")
    record.log.notes.append(f"Só foi usado o período de {period}, como informado.")
    means = record.stated_means and record.stated_means.between(period.first, period.last)
    trimmed = FlowSeries.spread(part.dates[part.known], part.values)
    return replace(record, series=trimmed, stated_means=means)


def _describe(sheet: Sheet, section: Flows, record: FlowRecord) -> None:
    sheet.heading("Origem e disponibilidade dos dados")
    series, years = record.series, len(record.series.complete_years(section.first_month))
    counts = series.values.size, record.complete_months, years, (~series.known).sum()
    for (id, description), count in zip(_COUNTS.items(), counts, strict=True):
        if series.is_daily or id != "dias_validos":
            sheet.quantity(Symbol("", description, decimals=0), count, id=id)
    first, last = format_date(series.dates[0]), format_date(series.dates[-1])
    sheet.record_text("periodo", f"{first} a {last}", "Período da série de vazões")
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
        years=counted(years, "ano completo", "anos completos"),
    )
    if record.log.notes:
        sheet.bullets([prose("{note}", note=note) for note in record.log.notes])
    for id, text in record.log.warnings.items():
        sheet.warn(id, "{text}", text=text)
    if not (gaps := gap_summary(series)):
        sheet.say("Não há falhas no período.")
        return
    figure = availability_figure(series)
    sheet.warn(
        "falhas",
        "A série de vazões tem falhas que somam {gaps}. Elas não foram preenchidas nem tomadas "
        "como zero.",
        gaps=gaps,
    )
    sheet.show("A {figure} mostra em que meses há dados.", figure=figure)
    rows: list[list[Cell]] = [list(gap) for gap in series.gaps()]
    columns = [Column("inicio", "Início"), Column("fim", "Fim")]
    sheet.add(Table("intervalos_sem_dado", "Falhas da série de vazões", columns, rows, shown=False))


def _by_gaugings(sheet: Sheet, gaugings: PairedGaugings) -> Quantity:
    rows: list[list[Cell]] = []
    ratios = []
    for number, (local, station) in enumerate(zip(gaugings.local, gaugings.posto, strict=True), 1):
        draft = sheet.unprinted(index=str(number))
        ratios.append(draft.step(hydrology.gauging_ratio, local, station=station))
        rows.append([str(number), local, station, ratios[-1]])
    columns = [
        Column("medicao", "N.º"),
        Column("local", "Local", hydrology.SITE_GAUGING),
        Column("posto", "Posto", hydrology.STATION_GAUGING),
        Column("razao", "Razão", hydrology.GAUGING_RATIO),
    ]
    table = sheet.add(Table("medicoes", "Medições simultâneas", columns, rows, shown=False))
    printed = folded(table, 2)
    sheet.show(
        "A vazão foi medida no local da usina e no posto nos mesmos dias ({table}). O fator de "
        "transposição é a média das razões entre elas.",
        table=printed,
    )
    return sheet.step(hydrology.mean_ratio, ratios, id="fator_transposicao")


def _by_areas(sheet: Sheet, notebook: Notebook, station_area: Quantity) -> Quantity:
    site = notebook.project.usina
    if not site.area_drenagem:
        message = "falta a área de drenagem da usina, para transpor as vazões do posto. Informe-a."
        raise site.refusal("area_drenagem", message)
    sheet.say("Admite-se a mesma vazão específica no posto e no local da usina.")
    factor = sheet.step(
        hydrology.area_ratio, site.area_drenagem, station=station_area, id="fator_transposicao"
    )
    if not _AREA_RATIOS[0] <= factor.value <= _AREA_RATIOS[1]:
        sheet.warn(
            "areas_muito_diferentes",
            "As áreas de drenagem do posto e da usina diferem em mais de quatro vezes (limite "
            "adotado). Confirme a transposição com medições no local, sobretudo para os extremos.",
        )
    return factor


def _transposition(sheet: Sheet, notebook: Notebook, section: Flows) -> Quantity | None:
    if section.medicoes or section.area_drenagem_posto or section.fator_transposicao:
        sheet.heading("Transposição para o local da usina")
    if section.medicoes:
        return _by_gaugings(sheet, section.medicoes)
    if section.area_drenagem_posto:
        return _by_areas(sheet, notebook, section.area_drenagem_posto)
    if section.fator_transposicao:
        sheet.say("O fator de transposição foi informado no projeto.")
        if section.fator_transposicao.value > _AREA_RATIOS[1]:
            sheet.warn(
                "fator_muito_alto",
                "O fator de transposição, de {factor}, multiplica por mais de quatro as vazões do "
                "posto. Confira se não faltou o sinal de porcentagem.",
                factor=section.fator_transposicao,
            )
        return sheet.record("fator_transposicao", section.fator_transposicao)
    return None


def write_available(notebook: Notebook, section: Flows, flows_at: SiteFlows | None) -> River | None:
    if not flows_at:
        return None
    sheet, series = notebook.continued("vazoes"), flows_at.series
    sheet.heading("Vazão disponível para geração")
    residual, uses = section.vazao_remanescente, section.usos_consuntivos
    rows = {"Remanescente": by_month(residual), "Usos": by_month(uses)}
    table = season_table("descontos", "Vazões descontadas", rows, hydrology.RIVER_FLOW)
    seasonal = isinstance(residual, list) or isinstance(uses, list)
    if section.given("vazao_remanescente") or section.given("usos_consuntivos"):
        sheet.say(
            "Da vazão do rio descontam-se a vazão remanescente ({residual}) e os usos consuntivos "
            "({uses}). O que sobra, nunca menos que zero, fica disponível para as turbinas.",
            residual=table if isinstance(residual, list) else residual,
            uses=table if isinstance(uses, list) else uses,
        )
    else:
        sheet.assume(residual, uses)
        sheet.say(
            "O projeto não informa vazão remanescente nem usos consuntivos, e toda a vazão do rio "
            "é tomada como disponível. O que a outorga reservar ao rio reduzirá a geração."
        )
    if seasonal:
        sheet.add(table)
    reserved = rows["Remanescente"] + rows["Usos"]
    if season := notebook.project.energia and notebook.project.energia.meses:
        sheet.say(
            "A usina só opera em {months}; nos demais meses, nada é turbinado.", months=season
        )
        reserved[[month not in season.months for month in range(12)]] = np.inf
    flows = np.maximum(series.flows - reserved[calendar_months(series.dates)], 0)
    return River(series, replace(series, flows=flows), reserved, residual=residual)


def write_series(notebook: Notebook, section: Flows) -> SiteFlows | None:
    sheet = notebook.chapter("vazoes", "Estudo hidrológico")
    if not section.arquivo:
        factor = _transposition(sheet, notebook, section)
        assert factor
        sheet.say("Sem arquivo de vazões, não há série a transpor nem estatísticas a calcular.")
        sheet.highlight(factor)
        sheet.conclude("A vazão no local da usina corresponde a {k} da vazão do posto.", k=factor)
        return None
    record = _within_period(section, read_flows(section.arquivo.path, section.selection))
    _describe(sheet, section, record)
    series, stated = record.series, record.stated_means
    if factor := _transposition(sheet, notebook, section):
        sheet.say("Todas as vazões a seguir são as do posto, multiplicadas por {k:=}.", k=factor)
        series, stated = series.scaled(factor.value), stated and stated.scaled(factor.value)
    else:
        sheet.say("A série é tomada como a do próprio local da usina, sem transposição.")
    return SiteFlows(series, stated)


def write_statistics(study: Study, section: Flows, flows: SiteFlows | None) -> None:
    if flows:
        sheet = study.continued("vazoes")
        write_regime(sheet, study, flows.series, flows.stated_means)
        write_extremes(sheet, study, section, flows.series)

"""What is left of the river for the turbines."""

from dataclasses import replace

import numpy as np

from memorial.calc import hydrology
from memorial.chapters.river.hydrology_extremes import LowFlow
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.document.grids import season_table
from memorial.model.river import River, SiteFlows
from memorial.notation import Quantity
from memorial.notation.months import calendar_months
from memorial.project.sections.flow_fields import FlowShare
from memorial.project.sections.flows import Flows, by_month


def _resolved(
    sheet: Sheet, section: Flows, asked: FlowShare, flows: SiteFlows, low: LowFlow | None
) -> Quantity:
    values = flows.series.values
    if asked.duration:
        share = asked.duration.value
        flow = hydrology.duration_flow(values, share)
        reference = sheet.quantity(hydrology.duration_symbol(share), flow)
    elif not asked.of_low_flow:
        reference = sheet.quantity(hydrology.MEAN_FLOW, values.mean())
    elif low:
        reference = low.flow
    else:
        raise section.refusal(
            "vazao_remanescente",
            "a Q7,10 exige uma série diária com três anos completos. Informe a vazão remanescente "
            "em m³/s, ou como fração da Q95 ou da média.",
        )
    sheet.say("A vazão remanescente foi definida no projeto como {asked}.", asked=asked)
    return sheet.step(hydrology.residual_flow, asked.share, reference, id="vazao_remanescente")


def write_available(
    notebook: Notebook, section: Flows, flows_at: SiteFlows | None, low: LowFlow | None
) -> River | None:
    if not flows_at:
        return None
    sheet, series = notebook.continued("vazoes"), flows_at.series
    sheet.heading("Vazão disponível para geração")
    residual, uses = section.vazao_remanescente, section.usos_consuntivos
    if isinstance(residual, FlowShare):
        residual = _resolved(sheet, section, residual, flows_at, low)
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
    available = replace(series, flows=flows)
    return River(series, available, reserved, flows_at.filled, residual, flows_at.observed)

"""Chapter: the river's flows."""

from dataclasses import replace

import numpy as np

from memorial.calc.energy import TURBINED_FLOW
from memorial.chapters.grids import month_grid
from memorial.chapters.operation import River
from memorial.chapters.study import Study
from memorial.flows.monthly_csv import read_flows
from memorial.notation.months import format_date
from memorial.notation.quantity import Symbol

_MEAN = Symbol("Q_méd", "Vazão média", "m³/s")


def write(study: Study) -> None:
    section = study.project.vazoes
    assert section
    sheet = study.chapter("vazoes", "Vazões")
    series = read_flows(section.arquivo.path)
    mean = sheet.quantity(_MEAN, float(np.nanmean(series.flows)), id="media")
    grid = month_grid("mensal", "Vazões médias mensais", series.dates, series.flows, TURBINED_FLOW)
    sheet.say(
        "As vazões médias mensais ({grid}) vêm do arquivo {name} e vão de {first} a {last}, com "
        "média de {mean}. Delas se descontam a vazão remanescente, de {residual}, e os usos "
        "consuntivos, de {uses}.",
        grid=grid,
        name=section.arquivo.name,
        first=format_date(series.dates[0]),
        last=format_date(series.dates[-1]),
        mean=mean,
        residual=section.vazao_remanescente,
        uses=section.usos_consuntivos,
    )
    sheet.add(grid)
    reserved = section.vazao_remanescente.value + section.usos_consuntivos.value
    study.publish(River(series, replace(series, flows=np.maximum(series.flows - reserved, 0))))

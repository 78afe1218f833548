"""The flows that the garantia física counts."""

from dataclasses import replace

import numpy as np

from memorial.flows.series import FlowSeries
from memorial.model.operation import siphon_least_flow
from memorial.model.river import River, within
from memorial.notation.months import calendar_months
from memorial.project.schema import Project
from memorial.project.sections.assured_energy import AssuredEnergy
from memorial.project.sections.machines import Turbine


def net_monthly_flows(section: AssuredEnergy, river: River) -> FlowSeries:
    monthly = river.series.monthly()
    if not monthly.known.any():
        raise section.refusal("", "a série não tem nenhum mês completo. Use uma série mais longa.")
    whole = FlowSeries.spread(monthly.dates[monthly.known], monthly.values)
    part = within(whole, section.periodo, section, "periodo")
    return replace(
        part, flows=np.maximum(part.flows - river.reserved[calendar_months(part.dates)], 0)
    )


def least_counted_flow(project: Project, turbine: Turbine) -> float:
    given = turbine.vazao_minima.value if turbine.vazao_minima else 0.0
    return max(given, siphon_least_flow(project))

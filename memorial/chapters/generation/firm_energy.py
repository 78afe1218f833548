"""Firm energy: the mean generation over the critical period."""

from memorial.calc import energy
from memorial.chapters.generation.energy_scenarios import Outcome
from memorial.document import Sheet
from memorial.document.prose import prose
from memorial.flows.series import FlowSeries, counted_steps
from memorial.model.average_year import over_its_span
from memorial.model.operation import RatedPlant
from memorial.model.river import within
from memorial.notation import Quantity
from memorial.notation.bibliography import LEITE_2020
from memorial.project.sections.energy import Energy

_LEAST_CRITICAL_COVER = 0.75  # adopted: with less of the period, its mean would mislead


def write_firm_energy(
    sheet: Sheet, section: Energy, outcomes: list[Outcome], available: FlowSeries, rated: RatedPlant
) -> None:
    period, given = section.periodo_critico, section.given("periodo_critico")
    flows = available.between(period.first, period.last)
    if flows.known.mean() < _LEAST_CRITICAL_COVER and not given:
        sheet.say(
            "A energia firme não é calculada, pois a série não cobre o período crítico, de "
            "{period}.",
            period=period,
        )
        return
    flows = within(available, period, section, "periodo_critico")
    weights = over_its_span(flows, rated.idle)
    if weights.missing:
        sheet.warn(
            "periodo_critico_incompleto",
            "A energia firme não é calculada: no período crítico, não há vazões de {months}.",
            months=weights.missing,
        )
        return
    sheet.heading("Energia firme")
    sheet.say(
        "A energia firme é a geração média no período crítico, de {period}{origin}.",
        period=period,
        origin="" if given else prose(", o de longo prazo de {s}", s=LEITE_2020.at("tabela 3")),
    )
    hours = Quantity(energy.CRITICAL_HOURS, float(flows.seconds.sum()))
    for outcome in outcomes:
        draft = sheet.draft(outcome.id, outcome.index)
        mean = float(rated.run(flows, outcome.run.model).operation.power @ weights.shares)
        total = draft.quantity(energy.CRITICAL_ENERGY, mean * hours.value)
        outcome.firm = draft.step(energy.firm_power, total, hours, id="energia_firme")
        annual = draft.step(
            energy.energy_by_hours,
            outcome.firm,
            energy.YEAR_HOURS,
            gives=energy.FIRM_ENERGY,
            id="energia_firme_anual",
        )
        sheet.include(draft, shown=outcome is outcomes[0])
        if outcome is outcomes[0]:
            sheet.record("energia_firme", outcome.firm)
            sheet.record("energia_firme_anual", annual)
            sheet.conclude("A energia firme é de {firm} médios.", firm=outcome.firm)
    if not flows.known.all():
        sheet.warn(
            "periodo_critico_incompleto",
            "Faltam vazões em {gaps} do período crítico. Na energia firme, cada falha vale a "
            "geração média do mesmo mês do ano, no restante do período.",
            gaps=counted_steps(flows, int((~flows.known).sum())),
        )

"""Chapter: garantia física, from the mean flows of the complete months."""

from dataclasses import dataclass, replace

import numpy as np

from memorial.calc import assured_energy as assured
from memorial.calc.energy import YEAR_HOURS, Array
from memorial.calc.hydrology import CONSUMPTIVE_USE, RESIDUAL_FLOW
from memorial.chapters.generation.assured_units import write_units
from memorial.chapters.generation.energy_method import state_filled
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.grids import add_grid, month_grid
from memorial.document.prose import prose
from memorial.flows.series import Dates, FlowSeries
from memorial.model.assured_flows import least_counted_flow, net_monthly_flows
from memorial.model.average_year import Weights, over_a_year
from memorial.model.machines import DesignPower
from memorial.model.operation import AssuredSale, RatedPlant, Run
from memorial.model.river import River, needed_river, span_of
from memorial.model.site import Site
from memorial.notation import Apply, Quantity, Symbol, Value, compute, counted, listing
from memorial.notation.months import calendar_months, format_date
from memorial.project.sections.assured_energy import AssuredEnergy
from memorial.project.sections.flows import Seasonal

_ADVISED_MONTHS = 360
_SIMULATION_TOLERANCE = 1.02  # adopted: the two means weigh the months differently
_DEDUCTIONS = ("perdas_conexao", "teif", "ip", "consumo_interno")


@dataclass(frozen=True)
class _Plant:
    """The plant as this method sees it: always with its design point's loss and efficiency."""

    site: Site
    design: DesignPower

    @property
    def least_flow(self) -> Quantity | None:
        return self.design.turbine.vazao_minima

    def power(self, apply: Apply, flow: Value) -> Value:
        site, design = self.site, self.design
        heads = {"head": site.gross_head, "loss": design.heads.loss}
        rated = {"efficiency": design.efficiency, "installed": design.installed}
        return apply(assured.month_power, site.density, site.gravity, flow, **heads, **rated)

    def powers(self, flows: Array) -> Array:
        usable = assured.usable(flows, least_counted_flow(self.site.project, self.design.turbine))
        return np.asarray(self.power(compute, usable))


def _parameters(
    sheet: Sheet, study: Study, plant: _Plant, flows: FlowSeries, river: River
) -> Table:
    project = study.project
    assert project.vazoes and project.garantia_fisica

    def row(symbol: Symbol, value: Seasonal) -> list[Cell]:
        sheet.assume(value)
        text = "varia com o mês" if isinstance(value, list) else str(value)
        return [symbol.description, prose("{symbol}", symbol=symbol), text]

    rated = plant.design
    design = rated.installed, study.gross_head, rated.heads.loss, rated.efficiency, plant.least_flow
    deductions = [getattr(project.garantia_fisica, key) for key in _DEDUCTIONS]
    rows: list[list[Cell]] = [
        ["Período", "", str(span_of(flows))],
        *(row(each.symbol, each) for each in design if each),
        row(RESIDUAL_FLOW, river.residual or project.vazoes.vazao_remanescente),
        row(CONSUMPTIVE_USE, project.vazoes.usos_consuntivos),
        *(row(each.symbol, each) for each in deductions),
    ]
    if project.energia and project.energia.meses:
        rows.insert(1, ["Meses em que a usina opera", "", str(project.energia.meses)])
    columns = [
        Column("parametro", "Parâmetro"),
        Column("simbolo", "Símbolo"),
        Column("valor", "Valor", right=True),
    ]
    return Table("parametros", "Parâmetros da garantia física", columns, rows)


def _warn(sheet: Sheet, section: AssuredEnergy, flows: FlowSeries) -> None:
    sheet.warn(
        "confirmar_portaria",
        "Confirme a fórmula e os parâmetros da garantia física no texto em vigor da Portaria MME "
        "nº 463/2009.",
    )
    months = counted(flows.values.size, "mês completo", "meses completos")
    if flows.values.size < _ADVISED_MONTHS:
        template = "A garantia física usa {months}, menos que os 360 de trinta anos."
        sheet.warn("serie_curta", template, months=months)
    per_month = np.bincount(calendar_months(flows.dates[flows.known]), minlength=12)
    if per_month.min() != per_month.max() or not flows.known.all():
        sheet.warn(
            "anos_incompletos",
            "A garantia física não usa só anos inteiros: são {months}{gaps}. Os meses do ano podem "
            "pesar de modo desigual na média.",
            months=months,
            gaps="" if flows.known.all() else f", de um período de {len(flows.dates)}",
        )
    if missing := [key for key in _DEDUCTIONS if not section.given(key)]:
        template = "A garantia física fica superestimada, pois se tomou como zero: {keys}."
        sheet.warn("sem_descontos", template, keys=listing(missing))


def _mean_power(sheet: Sheet, plant: _Plant, flows: FlowSeries, filled: Dates) -> Quantity:
    powers, dates = plant.powers(flows.values), flows.dates[flows.known]
    title = "Potência de cada mês, na garantia física"
    grid = month_grid("mensal", title, dates, powers, assured.MONTH_POWER, "Média")
    grid = add_grid(sheet, grid, filled)
    if (running := np.flatnonzero(powers)).size:
        at = running[np.argsort(powers[running], kind="stable")[running.size // 2]]
        flow = Quantity(assured.NET_FLOW, float(flows.values[at]))
        sheet.say(
            "Como exemplo, em {month} tem-se {flow:=}.", month=format_date(dates[at]), flow=flow
        )
        plant.power(sheet.step, flow)
    total = sheet.quantity(assured.POWER_SUM, powers.sum())
    count = sheet.quantity(assured.MONTH_COUNT, powers.size, id="meses")
    sheet.say(
        "A {grid}, em apêndice, dá a potência de cada mês. A média é simples, sem ponderar pela "
        "duração dos meses: a soma, {total:=}, divide-se por {count:=}.",
        grid=grid,
        total=total,
        count=count,
    )
    return sheet.step(assured.mean_power, total, count, id="potencia_media")


def _deduct(
    sheet: Sheet, section: AssuredEnergy, mean: Quantity, symbol: Symbol, id: str
) -> Quantity:
    title = symbol.description
    return sheet.step(
        assured.assured_power,
        mean,
        section.perdas_conexao,
        forced=section.teif,
        planned=section.ip,
        own_use=section.consumo_interno,
        symbol=symbol,
        title=title,
        id=id,
    )


def _compare_with_days(
    sheet: Sheet, section: AssuredEnergy, powers: Array, monthly: Quantity
) -> None:
    sheet.heading("Comparação com as vazões diárias")
    mean = sheet.quantity(assured.DAILY_MEAN_POWER, powers.mean())
    sheet.say(
        "A média mensal conta como aproveitável a água de cheias curtas, que na realidade verte. "
        "A mesma conta, feita dia a dia nos mesmos meses, dá {mean:=}.",
        mean=mean,
    )
    daily = _deduct(sheet, section, mean, assured.DAILY_ASSURED_POWER, "valor_diario")
    if daily.value:
        excess = sheet.step(
            assured.monthly_excess, monthly, daily=daily, id="diferenca_mensal_diario"
        )
        sheet.conclude(
            "Com as vazões diárias, a mesma conta dá {daily} médios: o valor mensal é {excess} "
            "{side}.",
            daily=daily,
            excess=Quantity(excess.symbol, abs(excess.value)),
            side="maior" if excess.value >= 0 else "menor",
        )
    sheet.highlight(daily, "Garantia física, com vazões diárias")


def _compare_with_simulation(
    sheet: Sheet, rated: RatedPlant, result: Run, mean: Quantity, power: Quantity
) -> None:
    """`mean` is before the deductions and `power` after them. The simulation makes none."""
    simulated = Quantity(assured.MEAN_POWER, float(result.energies.sum() / result.seconds.sum()))
    if rated.design.pumps and mean.value > simulated.value * _SIMULATION_TOLERANCE:
        sheet.warn(
            "acima_da_geracao_simulada",
            "A fórmula da garantia física aproveita toda a vazão, mas as BFTs só operam com "
            "vazão plena: antes dos descontos, ela dá {mean}, e a simulação, {simulated}.",
            mean=mean,
            simulated=simulated,
        )
    elif power.value > simulated.value * _SIMULATION_TOLERANCE:
        sheet.warn(
            "acima_da_geracao_simulada",
            "A garantia física, de {power}, supera a geração média simulada nos mesmos meses, de "
            "{simulated}, que considera a carga parcial. A usina tende a não entregá-la.",
            power=power,
            simulated=simulated,
        )


def _under_tailwater(sheet: Sheet, section: AssuredEnergy, result: Run) -> Quantity:
    sheet.heading("Efeito do nível de jusante")
    mean = sheet.quantity(assured.SIMULATED_MEAN_POWER, result.mean_power)
    sheet.say(
        "A fórmula usa sempre a queda de projeto, mas o nível de jusante sobe com a vazão do rio. "
        "A simulação da usina, que o leva em conta, dá nos mesmos meses {mean:=}. Se for vendida "
        "a garantia física, vale o menor dos resultados.",
        mean=mean,
    )
    power = _deduct(sheet, section, mean, assured.DELIVERED_POWER, "valor_simulado")
    symbol = assured.DELIVERED_ENERGY
    return sheet.step(assured.assured_energy, power, YEAR_HOURS, gives=symbol)


def _for_sale(
    sheet: Sheet, section: AssuredEnergy, powers: Array, weights: Weights, annual: Quantity
) -> Quantity:
    """The formula's plain mean leans toward the season that has more months with data."""
    if weights.is_even:
        return annual
    mean = sheet.quantity(assured.WEIGHTED_MEAN_POWER, float(powers @ weights.shares))
    sheet.say(
        "Como os anos não são inteiros, uma estação pesa mais nessa média. Com cada mês do ano "
        "ponderado pelos seus dias, ela passa a {mean:=}. Se for vendida a garantia física, vale "
        "o menor dos dois resultados.",
        mean=mean,
    )
    power = _deduct(sheet, section, mean, assured.WEIGHTED_ASSURED_POWER, "valor_ponderado")
    sheet.highlight(power)
    sheet.conclude("Ponderados os meses do ano, ela é de {power} médios.", power=power)
    weighted = sheet.step(
        assured.assured_energy, power, YEAR_HOURS, symbol=assured.ASSURED_ENERGY.at("p")
    )
    return min(annual, weighted)


def _annual(sheet: Sheet, power: Quantity, installed: Quantity) -> Quantity:
    annual = sheet.step(assured.assured_energy, power, YEAR_HOURS, id="energia_anual")
    share = sheet.step(assured.assured_share, power, installed=installed, id="fracao_da_instalada")
    sheet.highlight(power, "Garantia física")
    sheet.conclude(
        "A garantia física é de {power} médios, ou {annual} por ano, e corresponde a {share} da "
        "potência instalada.",
        power=power,
        annual=annual,
        share=share,
    )
    return annual


def write(
    study: Study, section: AssuredEnergy, rated: RatedPlant, river: River | None
) -> AssuredSale:
    river, design = needed_river(river, section), rated.design
    plant = _Plant(study, design)
    flows = net_monthly_flows(section, river)
    sheet = study.chapter("garantia_fisica", "Garantia física")
    sheet.heading("Método e parâmetros")
    table = _parameters(sheet, study, plant, flows, river)
    sheet.show(
        "O cálculo segue a estrutura da Portaria MME nº 463/2009. "
        "Da vazão média de cada mês completo descontam-se a vazão remanescente e os usos "
        "consuntivos; se o resto não alcança a vazão mínima da turbina, o mês não gera. A potência "
        "usa a perda de carga e o rendimento do ponto de projeto, e é limitada à instalada. Da "
        "média dos meses deduzem-se as perdas elétricas, as indisponibilidades e o consumo "
        "interno. A {table} reúne os parâmetros.",
        table=table,
    )
    _warn(sheet, section, flows)
    filled = state_filled(sheet, river, flows)
    write_units(sheet, rated)
    sheet.heading("Cálculo")
    mean = _mean_power(sheet, plant, flows, filled)
    sheet.say("Dessa média fazem-se os descontos.")
    power = _deduct(sheet, section, mean, assured.ASSURED_POWER, "valor")
    weights = over_a_year(flows, rated.idle)
    if weights.missing:
        sheet.warn(
            "meses_sem_vazao",
            "Não há nenhum mês completo de {months}. O resultado, de {power}, vale só para os "
            "outros meses, e não serve como garantia física.",
            months=weights.missing,
            power=power,
        )
        sheet.unverified("valor", "Garantia física", f"faltam vazões de {weights.missing}")
        return AssuredSale(None)
    annual = _annual(sheet, power, design.installed)
    sold = _for_sale(sheet, section, plant.powers(flows.values), weights, annual)
    steps = river.available
    used = np.isin(steps.months, flows.dates[flows.known])
    if steps.is_daily:
        _compare_with_days(sheet, section, plant.powers(steps.flows[used]), power)
    same_months = replace(steps, flows=np.where(used, steps.flows, np.nan))
    result = rated.run(same_months)
    _compare_with_simulation(sheet, rated, result, mean, power)
    if rated.tailwater or rated.drowning_flow is not None:
        sold = min(sold, _under_tailwater(sheet, section, result))
    return AssuredSale(sold)

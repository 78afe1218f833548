"""Chapter: energy against the installed power and the number of units."""

from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from memorial.calc import energy, sizing
from memorial.calc.plant import UNIT_COUNT
from memorial.calc.simulation import PlantModel
from memorial.calc.symbols import DESIGN_FLOW, INSTALLED_POWER, NET_HEAD
from memorial.chapters.generation.energy_method import state_filled
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Group, Sheet, Table
from memorial.document.figures import Axis, Figure, Guide, Line, Mark, Panel, Points
from memorial.document.prose import join, prose
from memorial.errors import CalculationError
from memorial.flows.series import FlowSeries
from memorial.model.average_year import idle_months, over_a_year
from memorial.model.operation import RatedPlant, candidate_curves
from memorial.model.river import River, needed_river, span_of, within
from memorial.notation import Quantity, counted, listing
from memorial.notation.quantity import Typed
from memorial.project.sections.sizing import Sizing

# Adopted: the powers compared by default, as shares of the project's, and the numbers of units.
_SHARES = (0.25, 0.5, 0.75, 1.25, 1.5, 1.75, 2.0)
_UNITS = (1, 2, 3)


@dataclass
class _Option:
    model: PlantModel
    power: Quantity
    annual: Quantity
    factor: Quantity
    gain: Quantity | None = None
    incremental: Quantity | None = None

    @property
    def row(self) -> list[Cell]:
        model = self.model
        design: list[Cell] = [float(model.units), model.design_flow, model.design_net_head]
        return [self.power, *design, self.annual, self.factor, self.gain, self.incremental]


def _units(count: int) -> str:
    return counted(count, "unidade", "unidades")


def _round_power(watts: float) -> Quantity:
    """To two digits, as on a nameplate."""
    typed = Typed(Decimal(f"{Decimal(f'{watts / 1e3:.2g}'):f}"), INSTALLED_POWER.unit)
    return Quantity(INSTALLED_POWER, typed.value, typed)


def _powers(section: Sizing, installed: Quantity) -> list[Quantity]:
    around = [_round_power(share * installed.value) for share in _SHARES]
    by_value = {each.value: each for each in section.potencias or [*around, installed]}
    return [by_value[value] for value in sorted(by_value)]


def _resized(rated: RatedPlant, power: Quantity, units: int) -> PlantModel:
    """The project's own power keeps its own flow."""
    base, design = rated.model, rated.design
    curve_for = candidate_curves(design.turbine)
    own = power.value == design.installed.value and design.matches_nameplate
    flow = base.design_flow if own else sizing.flow_for(base, curve_for, power.value, units)
    return sizing.resized(base, curve_for, power.value, flow, units)


def _models(
    sheet: Sheet, rated: RatedPlant, section: Sizing, counts: list[int]
) -> dict[Quantity, dict[int, PlantModel]]:
    """For each power that the waterway can give, and each number of units."""
    design = rated.design
    powers, reachable = _powers(section, design.installed), {}
    for power in powers:
        try:
            reachable[power] = {units: _resized(rated, power, units) for units in counts}
        except CalculationError:
            break
        if power.value == design.installed.value and not design.matches_nameplate:
            sheet.say(
                "A vazão de projeto da usina fornece {power}, e não os {installed} instalados. Por "
                "isso, a energia indicada aqui para essa potência difere da do projeto.",
                power=design.power,
                installed=design.installed,
            )
    if not reachable:
        message = (
            "o circuito não fornece nenhuma destas potências. Reduza-as ou aumente o diâmetro."
        )
        raise section.refusal("potencias", message)
    if beyond := listing(map(str, powers[len(reachable) :])):
        template = (
            "A motorização deixa de fora {powers}: com este circuito, a perda de carga consome a "
            "queda antes de se chegar a tanto."
        )
        if section.potencias:
            sheet.warn("potencia_inalcancavel", template, powers=beyond)
        else:
            sheet.say(template, powers=beyond)
    return reachable


def _options(
    sheet: Sheet,
    rated: RatedPlant,
    models: list[tuple[Quantity, PlantModel]],
    flows: FlowSeries,
    worked: int | None,
) -> list[_Option]:
    """One number of units at each power. Only the steps of option `worked` are printed."""
    options: list[_Option] = []
    for number, (power, model) in enumerate(models):
        draft, power = sheet.draft(index=str(number + 1)), power.at(number + 1)
        annual = draft.quantity(energy.ANNUAL_ENERGY, rated.run(flows, model).annual_energy)
        draft.say(
            "Como exemplo, com {power:=} em {units}, a simulação dá {annual:=}.",
            power=power,
            units=_units(model.units),
            annual=annual,
        )
        factor = draft.step(energy.capacity_factor, annual, power, energy.YEAR_HOURS)
        option = _Option(model, power, annual, factor)
        if options:
            before = options[-1]
            option.gain = draft.step(sizing.energy_gain, annual, smaller=before.annual)
            option.incremental = draft.step(
                sizing.incremental_factor,
                option.gain,
                power,
                smaller=before.power,
                year=energy.YEAR_HOURS,
            )
        sheet.include(draft, shown=number == worked)
        options.append(option)
    return options


def _table(groups: dict[int, list[_Option]]) -> Table:
    columns = [
        Column("potencia", "Potência instalada", INSTALLED_POWER),
        Column("unidades", "Unidades", UNIT_COUNT),
        Column("vazao", "Vazão de projeto", DESIGN_FLOW),
        Column("queda_liquida", "Queda líquida", NET_HEAD),
        Column("energia_anual", "Energia anual", energy.ANNUAL_ENERGY),
        Column("fator_capacidade", "Fator de capacidade", energy.CAPACITY_FACTOR),
        Column("ganho", "Ganho de energia", sizing.ENERGY_GAIN),
        Column("fator_incremental", "Fator incremental", sizing.INCREMENTAL_FACTOR),
    ]
    rows: list[list[Cell] | Group] = []
    for units, options in groups.items():
        rows += [Group(f"Com {_units(units)}")] * (len(groups) > 1)
        rows += [option.row for option in options]
    note = prose("O ganho e o fator incremental comparam cada linha com a anterior.")
    return Table("resultados", "Energia em função da motorização", columns, rows, note=note)


def _figure(groups: dict[int, list[_Option]], installed: Quantity) -> Figure:
    energies: list[Mark] = [Guide("x", installed.value / 1e3)]  # a name would lie on the curves
    factors: list[Mark] = [Guide("x", installed.value / 1e3, "Projeto")]
    for style, (units, options) in enumerate(groups.items()):
        powers = np.array([option.power.value for option in options]) / 1e3
        for marks, values in (
            (energies, [energy.ANNUAL_ENERGY.unit.from_base(o.annual.value) for o in options]),
            (factors, [100 * option.factor.value for option in options]),
        ):
            marks += [
                Line(powers, values, _units(units), style),
                Points(powers, values, "", style, 4),
            ]
    along = Axis("Potência instalada (kW)")
    panels = [
        Panel(energies, along, Axis("Energia anual (MWh)", (0, None))),
        Panel(factors, along, Axis("Fator de capacidade (%)", (0, 100))),
    ]
    return Figure("Energia e fator de capacidade em função da potência", panels, 6.0, True)


def _conclude(sheet: Sheet, groups: dict[int, list[_Option]], units: int, at: int) -> None:
    here, *larger = groups[units][at:]
    text = prose(
        "Com {power} em {units}, a energia anual é de {annual}.",
        power=here.power,
        units=_units(units),
        annual=here.annual,
    )
    clauses: list[object] = [text]
    if larger and larger[0].gain:
        clauses.append(
            prose(
                "Passar a {power} {effect} {gain} por ano.",
                power=larger[0].power,
                effect="acrescenta" if larger[0].gain.value >= 0 else "faz perder",
                gain=Quantity(sizing.ENERGY_GAIN, abs(larger[0].gain.value)),
            )
        )
    if more := min((count for count in groups if count > units), default=0):
        template = "Repartir a potência do projeto em {units} leva a energia a {annual}."
        clauses.append(prose(template, units=_units(more), annual=groups[more][at].annual))
    sheet.say(
        "{findings} A escolha é econômica: mais potência só compensa enquanto a energia que ela "
        "acrescenta paga o seu custo.",
        findings=join(clauses, " "),
    )
    if larger and larger[0].incremental:
        title = f"Fator de capacidade incremental, até {larger[0].power}"
        sheet.highlight(larger[0].incremental, title)
    else:
        sheet.highlight(here.annual, f"Energia anual com {here.power}")
    sheet.conclude("{findings}", findings=join(clauses, " "))


def _state_method(sheet: Sheet, study: Study, base: PlantModel, flows: FlowSeries) -> None:
    sheet.say(
        "Para cada potência instalada e número de unidades iguais, acha-se a vazão de projeto que "
        "fornece essa potência e simula-se a operação {step} a {step}, de {period}. O "
        "circuito hidráulico é o do projeto, sem redimensionamento{loss}, e o tipo de turbina "
        "também.{least} O fator de capacidade incremental mede quanto trabalha a potência "
        "acrescentada.",
        step="dia" if flows.is_daily else "mês",
        period=span_of(flows),
        loss=" (a perda de carga varia com o quadrado da vazão)"
        * bool(study.project.usina.perda_carga),
        least=" A vazão mínima de cada turbina guarda a mesma proporção com a de projeto."
        * bool(base.least_unit_flow),
    )
    if not over_a_year(flows, idle_months(study.project)).is_even:
        sheet.say(
            "Como o período não tem só anos inteiros, cada mês do ano é ponderado pelos seus dias."
        )


def write(study: Study, section: Sizing, rated: RatedPlant, river: River | None) -> None:
    project = study.project
    if project.bft:
        message = "não se aplica a bombas como turbina, cuja vazão é fixa. Apague esta seção."
        raise section.refusal("", message)
    river, base, installed = needed_river(river, section), rated.model, rated.design.installed
    period = section.periodo or (project.energia.periodo if project.energia else None)
    flows = within(river.available, period, section, "periodo")
    sheet = study.chapter("motorizacao", "Motorização")
    if missing := over_a_year(flows, rated.idle).missing:
        sheet.warn(
            "meses_sem_vazao",
            "A motorização não foi estudada: sem vazões de {months}, não há energia anual a "
            "comparar. Complete a série.",
            months=missing,
        )
        return
    _state_method(sheet, study, base, flows)
    state_filled(sheet, river, flows)
    given = [int(count.value) for count in section.unidades or ()]
    counts = sorted(set(given or [*_UNITS, base.units]))
    powers = _models(sheet, rated, section, counts)
    own = min(counts, key=lambda count: abs(count - base.units))
    nearest = int(np.argmin([abs(power.value - installed.value) for power in powers]))
    groups = {
        units: _options(
            sheet,
            rated,
            [(power, models[units]) for power, models in powers.items()],
            flows,
            worked=min(max(nearest, 1), len(powers) - 1) if units == own else None,
        )
        for units in counts
    }
    table, figure = _table(groups), _figure(groups, installed)
    sheet.show("A {table} e a {figure} comparam as alternativas.", table=table, figure=figure)
    _conclude(sheet, groups, own, nearest)

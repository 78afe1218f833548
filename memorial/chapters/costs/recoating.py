"""Chapter: the interval for cleaning and recoating the penstock that pays best."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from memorial.calc import ageing, recoating
from memorial.calc.circuit import PipePart
from memorial.calc.energy import YEAR_HOURS, Array
from memorial.calc.penstock import PIPE_COUNT
from memorial.calc.symbols import ROUGHNESS
from memorial.chapters.costs.appraisal_steps import explain_loss, varied_terms
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Figure, Guide, Line, Mark, Panel, Points, money_scale
from memorial.document.tornado import Outcome, add_sensitivity
from memorial.model.appraiser import AS_GIVEN, Appraiser, Variation
from memorial.model.layout import Layout
from memorial.model.lost_energy import Simulated, ages_with_time, lost_energy
from memorial.model.reaches import Reach, reaches_of
from memorial.model.river import River
from memorial.notation import Quantity, Symbol, counted, listing
from memorial.notation.sums import quoted
from memorial.project.sections.pipe import Pipe
from memorial.project.sections.recoating import Recoating

_INTERVAL = Column("intervalo", "Intervalo", recoating.INTERVAL)
_GAIN = Column("ganho", "Ganho", recoating.GAIN)
_NEIGHBOURS = 3  # printed on each side of the best interval
_MOST_LISTED = 8  # years named one by one


@dataclass(frozen=True)
class _Plan:
    """Money is in present value."""

    interval: int
    years: list[int]
    yearly: Array  # the energy lost in each year
    factor: float  # the sum of the events' discounts
    energy: float
    events: float
    gain: float


def _is_rough(part: PipePart) -> bool:
    return ages_with_time(part) and ageing.is_already_rough(part.coefficient)


def _recoated(reach: Reach, part: PipePart) -> PipePart:
    new = reach.material.default(ROUGHNESS)
    return replace(part, coefficient=new.value) if new and _is_rough(part) else part


def _today(part: PipePart, age: float) -> PipePart:
    if _is_rough(part) or not ages_with_time(part):
        return part
    return replace(part, coefficient=ageing.aged_roughness(part.diameter, age, part.coefficient))


class _Planner:
    def __init__(
        self, appraiser: Appraiser, section: Recoating, reaches: list[Reach], service: float
    ) -> None:
        assert isinstance(appraiser.lost, Simulated)
        self.appraiser, self.lost = appraiser, appraiser.lost
        self.section, self.service = section, service
        self.parts = [reach.part(appraiser.site) for reach in reaches]
        self.recoated = list(map(_recoated, reaches, self.parts))
        self.losses = cache(self._losses)

    @property
    def age(self) -> float:
        """Of the coating: as given, or else as the pipe's roughness shows."""
        ages = [ageing.starting_age(p.diameter, p.coefficient) for p in self.parts if _is_rough(p)]
        return self.section.idade.value if self.section.given("idade") else max(ages, default=0.0)

    def _losses(self, use: float) -> tuple[Array, Array]:
        """Each year's, if the pipe is never recoated and if it starts new."""
        ages, present = self.appraiser.ages, self.section.idade.value
        from_new = self.lost.of_parts(self.recoated, ages, use, self.parts)
        if any(map(_is_rough, self.parts)):  # its roughness already tells of the years gone by
            today = [_today(part, present) for part in self.parts]
            never = self.lost.of_parts(today, ages, use, self.parts)
        else:
            never = self.lost.of_parts(self.parts, ages + present, use)
        if not np.isfinite(never).all():
            message = "sem repintura, a perda de carga chega a consumir toda a queda no prazo."
            raise self.section.refusal("", f"{message} Aumente o diâmetro ou encurte o prazo.")
        return never, from_new

    def output(self, use: float = 1.0) -> float:
        lost = self.lost.of_parts(self.recoated, np.zeros(1), use, self.parts)
        return self.lost.baseline(use) - float(lost[0])

    def plans(self, varied: Variation = AS_GIVEN) -> list[_Plan]:
        """For each interval that brings at least one recoating within the term."""
        appraiser, age = self.appraiser, self.age
        never, from_new = self.losses(varied.use)
        tariff = appraiser.terms.tarifa.value * varied.tariff
        cost = recoating.event_cost(
            self.service * varied.on_price("repintura"),
            self.output(varied.use),
            tariff,
            self.section.parada.value,
            year=YEAR_HOURS.value,
        )
        discounts, plans = np.append(1.0, appraiser.discounts(varied)), []
        for interval in range(1, len(never) + int(age)):
            years = recoating.event_years(interval, len(never), age)
            yearly = recoating.losses_with_events(never, from_new, years)
            factor, energy = float(discounts[years].sum()), appraiser.worth(yearly, varied)
            events = recoating.events_worth(cost, factor)
            gain = recoating.gain(appraiser.worth(never, varied), lost=energy, events=events)
            plans.append(_Plan(interval, years, yearly, factor, energy, events, gain))
        return plans


def _best(plans: list[_Plan]) -> _Plan:
    return max(plans, key=lambda plan: plan.gain)


def _service(sheet: Sheet, pipe: Pipe, section: Recoating) -> Quantity:
    if section.custo:
        return sheet.record("custo", section.custo)
    reaches = [r for r in reaches_of(pipe) if r.material.corrodes]
    counts = [Quantity(PIPE_COUNT, r.pipes).at(r.index) for r in reaches]
    area = sheet.step(
        recoating.inner_area,
        counts,
        [r.diameter for r in reaches],
        lengths=[r.length for r in reaches],
        id="area",
    )
    return sheet.step(recoating.service_cost, area, section.preco, id="custo")


def _with_downtime(sheet: Sheet, planner: _Planner, service: Quantity) -> Quantity:
    days = planner.section.parada
    if not days.value:
        sheet.assume(days)
        sheet.say(
            "Admite-se que o serviço, de {cost:=}, não interrompa a geração.", cost=quoted(service)
        )
        return sheet.record("custo_com_parada", service)
    output = sheet.quantity(recoating.OUTPUT, planner.output())
    sheet.say(
        "Na parada, de {days}, perde-se a geração média, que com o conduto novo é {e:=} por ano.",
        days=days,
        e=output,
    )
    return sheet.step(
        recoating.event_cost,
        service,
        output,
        planner.appraiser.terms.tarifa,
        days,
        year=YEAR_HOURS,
        id="custo_com_parada",
    )


def _tables(plans: list[_Plan], best: _Plan) -> tuple[Table, Table]:
    columns = [
        _INTERVAL,
        Column("repinturas", "Repinturas no prazo", Symbol("", "Repinturas", decimals=0)),
        Column("custo_energia", "Energia perdida", recoating.LOSS_WORTH),
        Column("custo_repinturas", "Repinturas", recoating.EVENTS_WORTH),
        _GAIN,
    ]
    rows: list[list[Cell]] = [[p.interval, len(p.years), p.energy, p.events, p.gain] for p in plans]
    near = rows[max(best.interval - 1 - _NEIGHBOURS, 0) : best.interval + _NEIGHBOURS]
    return (
        Table("", "Valor presente dos intervalos vizinhos ao melhor", columns, near),
        Table("intervalos", "Valor presente de cada intervalo", columns, rows, shown=False),
    )


def _figure(plans: list[_Plan], best: _Plan, never: Array) -> Figure:
    # The shortest intervals lose so much that they would flatten the rest of the curve.
    shown = [plan for plan in plans if plan.gain >= best.gain - 3 * abs(best.gain)]
    scale, unit = money_scale(max(abs(plan.gain) for plan in shown))
    gains: list[Mark] = [
        Line([p.interval for p in shown], [p.gain / scale for p in shown], style=0),
        Points([best.interval], [best.gain / scale], "Melhor intervalo", 0, 7),
        Guide("y", 0),
    ]
    years, size = np.arange(1, len(never) + 1), recoating.OUTPUT.unit.size
    losses = [
        Line(years, never / size, "Sem repintura", 1),
        Line(years, best.yearly / size, "Com repintura", 2),
    ]
    panels = [
        Panel(gains, Axis("Intervalo (anos)", years=True), Axis(f"Ganho ({unit})")),
        Panel(losses, Axis("Ano", years=True), Axis("Energia perdida (MWh)", (0, None))),
    ]
    title = "Ganho de cada intervalo de repintura, e energia perdida a cada ano"
    return Figure(title, panels, 5.8, side_by_side=True)


def _when(years: list[int]) -> str:
    later = [str(year) for year in years if year]
    if len(later) > _MOST_LISTED:
        later[2:-1] = ["…"]
    moments = ["de imediato"] if years[0] == 0 else []
    if later:
        moments.append(f"ao fim {'dos anos' if later[1:] else 'do ano'} {listing(later)}")
    return listing(moments)


def _write_best(sheet: Sheet, planner: _Planner, plans: list[_Plan], cost: Quantity) -> Quantity:
    best, never = _best(plans), planner.losses(1.0)[0]
    (near, every), figure = _tables(plans, best), _figure(plans, best, never)
    without = sheet.quantity(recoating.NEVER_WORTH, planner.appraiser.worth(never))
    lost = sheet.quantity(recoating.LOSS_WORTH, best.energy)
    factor = sheet.quantity(recoating.EVENT_FACTOR, best.factor)
    sheet.say(
        "Sem repintura, a energia perdida no conduto vale hoje {without:=}. Entre os intervalos "
        "de anos inteiros ({figure} e {table}), o melhor é o de {interval}, com repintura {when}. "
        "Com ele, a energia perdida vale {lost:=}, e {discounts} {factor:=}.",
        discounts="os fatores de desconto dessas datas somam"
        if best.years[1:]
        else "o fator de desconto dessa data é",
        without=quoted(without),
        figure=figure,
        table=near,
        interval=counted(best.interval, "ano", "anos"),
        when=_when(best.years),
        lost=quoted(lost),
        factor=factor,
    )
    events = sheet.step(recoating.events_worth, cost, factor)
    gain = sheet.step(recoating.gain, without, lost=lost, events=events, id="ganho")
    for block in (figure, near, every):
        sheet.add(block)
    return gain


def _conclude(sheet: Sheet, best: _Plan, gain: Quantity) -> None:
    pays = gain.value > 0
    sheet.record_text("compensa", "sim" if pays else "não", "A repintura se paga com a energia")
    if not pays:
        finding = (
            "A energia recuperada não paga a limpeza e a repintura do conduto em nenhum intervalo; "
            "o serviço ainda pode ser necessário contra a corrosão."
        )
        sheet.say(finding)
        sheet.highlight(quoted(gain), "Ganho com a repintura, no melhor intervalo")
        sheet.conclude(finding)
        return
    interval = sheet.quantity(recoating.INTERVAL, best.interval, id="intervalo")
    sheet.say("Esse ganho não entra na energia nem no fluxo de caixa dos demais capítulos.")
    sheet.highlight(interval, "Melhor intervalo de repintura")
    sheet.conclude(
        "Limpar e repintar o conduto {when} rende {gain}, em valor presente.",
        when=f"a cada {counted(best.interval, 'ano', 'anos')}"
        if best.years[1:]
        else f"uma vez, {_when(best.years)},",
        gain=quoted(gain),
    )


def _write_sensitivity(sheet: Sheet, planner: _Planner, service: Quantity) -> None:
    def redo(varied: Variation) -> Outcome:
        best = _best(planner.plans(varied))
        return [best.gain, best.interval if best.gain > 0 else None]

    parameters = varied_terms(planner.appraiser, redo, {"repintura": service})
    sheet.heading("Sensibilidade do intervalo")
    variation, subject = planner.appraiser.site.project.variation, "do ganho com a repintura"
    columns, followed = [_GAIN, _INTERVAL], {"intervalo": "o melhor intervalo, quando compensa,"}
    base = redo(AS_GIVEN)
    add_sensitivity(sheet, variation, "sensibilidade", subject, columns, base, parameters, followed)


def write(study: Study, section: Recoating, layout: Layout, river: River | None) -> None:
    pipe, terms = layout.conduto, study.project.economia
    assert pipe
    assert terms
    reaches = reaches_of(pipe)
    parts = [reach.part(study) for reach in reaches]
    rough = [reach for reach, part in zip(reaches, parts, strict=True) if _is_rough(part)]
    if not any(map(ages_with_time, parts)):
        raise section.refusal(
            "",
            "só envelhece o conduto de aço ou de ferro fundido cuja perda de carga vem da "
            "rugosidade (Darcy-Weisbach, sem fator de atrito fixo). Ajuste-o ou apague esta seção.",
        )
    appraiser = Appraiser(study, terms, lost_energy(study, layout, river, "conduto"))
    sheet = study.chapter("repintura", "Limpeza e repintura do conduto forçado")
    sheet.heading("Método e custo de cada repintura")
    sheet.say(
        "A corrosão torna o conduto mais rugoso a cada ano. Admite-se que a limpeza e a repintura "
        "lhe devolvam a rugosidade de tubo novo, e que ele volte a envelhecer no mesmo ritmo. O "
        "serviço é feito ao fim do ano em que o revestimento, hoje {age}, completa o intervalo.",
        age=f"com {section.idade}" if section.idade.value else "gasto" if rough else "novo",
    )
    if rough:
        worst = max(rough, key=lambda reach: reach.law_coefficient.value)
        start = ageing.starting_age(worst.diameter.value, worst.law_coefficient.value)
        sheet.say(
            "O conduto já é rugoso: {present} equivalem a {age} na curva de Lima, e é daí que ele "
            "envelhece. Repintado, volta aos {new} de um tubo novo.",
            present=worst.law_coefficient,
            age=Quantity(ageing.STARTING_AGE, start),
            new=worst.material.default(ROUGHNESS),
        )
    else:
        sheet.assume(section.idade)
    explain_loss(appraiser, sheet, parts)
    service = _service(sheet, pipe, section)
    planner = _Planner(appraiser, section, reaches, service.value)
    if not (plans := planner.plans()):
        raise terms.refusal("prazo", "não cabe nenhuma repintura neste prazo. Aumente-o.")
    cost = _with_downtime(sheet, planner, service)
    sheet.heading("Melhor intervalo")
    _conclude(sheet, _best(plans), _write_best(sheet, planner, plans, cost))
    _write_sensitivity(sheet, planner, service)

"""Chapter: the headrace canal. The tailrace is written the same way."""

from dataclasses import dataclass

from memorial.calc import canal, losses, penstock
from memorial.calc.circuit import Part
from memorial.calc.symbols import LENGTH, VELOCITY
from memorial.chapters.canals.canal_figures import section_figure
from memorial.chapters.canals.canal_flow import CanalFlow, canal_flow
from memorial.chapters.canals.canal_optimum import (
    find_optimum,
    write_linings,
    write_search,
    write_sensitivity,
)
from memorial.chapters.canals.canal_reaches import CanalReach, HeadraceEnd, canal_reaches
from memorial.chapters.canals.canal_works import write_works
from memorial.chapters.costs.appraiser import Appraiser
from memorial.chapters.costs.lost_energy import can_value_energy, lost_energy
from memorial.chapters.study import Loss, Study
from memorial.document.blocks import Check
from memorial.document.figures import Figure
from memorial.document.prose import prose
from memorial.document.sheet import Sheet
from memorial.document.tables import REACH_COLUMN, Cell, Column, Table
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.words import listing, upper_first
from memorial.project.sections.canal import LAWS, Canal

_BRIMFUL = constant(Symbol("", "Canal cheio até a borda", "m"), "0 m")


@dataclass(frozen=True)
class Role:
    """Which of the two canals it is."""

    key: str
    name: str
    loss: Symbol

    def section(self, study: Study) -> Canal:
        section: Canal = getattr(study.project, self.key)
        return section

    def adopt(self, study: Study, reaches: list[CanalReach]) -> None:
        """From here on, every chapter sees these sizes."""
        keys, typed = [reach.keys for reach in reaches], self.section(study)
        sized = typed.model_copy(update={"trechos": keys}) if typed.trechos else keys[0]
        study.project = study.project.model_copy(update={self.key: sized})

    def parts(self, study: Study) -> list[Part]:
        return [reach.part() for reach in canal_reaches(self.section(study))]


HEADRACE = Role(
    "canal", "canal de adução", Symbol("h_ca", "Perda de carga no canal de adução", "m")
)


def _reach_table(flows: list[CanalFlow]) -> Table:
    columns = [
        REACH_COLUMN,
        Column("revestimento", "Seção em"),
        Column("comprimento", "Extensão", LENGTH),
        Column("base", "Base", canal.BASE),
        Column("profundidade", "Lâmina", canal.DEPTH),
        Column("velocidade", "Velocidade", VELOCITY),
        Column("froude", "Froude", canal.FROUDE),
        Column("declividade", "Declividade", canal.SLOPE),
        Column("perda", "Perda", canal.LOSS),
    ]
    rows: list[list[Cell]] = [
        [
            *(f.reach.number, f.reach.lining_name, f.reach.length),
            *(f.base, f.depth, f.velocity, f.froude, f.slope, f.loss),
        ]
        for f in flows
    ]
    title = "Escoamento no canal por trecho, na vazão de projeto"
    return Table("trechos", title, columns, rows, shown=len(rows) > 1)


def _checks(sheet: Sheet, flows: list[CanalFlow], name: str) -> None:
    speeds, rims = [], []
    for flow in flows:
        keys = flow.reach.keys
        if limit := flow.reach.velocity_limit:
            advice = "Amplie a seção, reduza a declividade ou mude o revestimento."
            speeds.append(
                Check("velocidade", f"Velocidade no {name}", flow.velocity, "≤", limit, advice)
            )
        if flow.spare:
            least = _BRIMFUL if keys.altura and not keys.given("borda_livre") else keys.borda_livre
            advice = "O canal transborda. " if flow.spare.value < 0 else ""
            advice += "Alteie as bordas ou amplie a seção."
            rims.append(
                Check("borda_livre", f"Borda livre do {name}", flow.spare, "≥", least, advice)
            )
    for checks in (speeds, rims):
        if checks:
            sheet.worst(checks)
    if len(speeds) < len(flows):
        sheet.warn(
            "sem_velocidade_maxima",
            "Onde faltam o revestimento e a velocidade máxima do {name}, a velocidade não é "
            "verificada.",
            name=name,
        )


def _totals(sheet: Sheet, study: Study, role: Role, flows: list[CanalFlow]) -> Loss:
    length, loss = flows[0].reach.length, flows[0].loss
    if flows[1:]:
        lengths = [flow.reach.length for flow in flows]
        length = sheet.step(penstock.total_length, lengths, id="comprimento", symbol=canal.LENGTH)
        terms = [flow.loss for flow in flows]
        loss = sheet.step(
            losses.sum_of_losses, terms, id="perda", symbol=role.loss, title=role.loss.description
        )
        sheet.record("velocidade", max((f.velocity for f in flows), key=lambda v: v.value))
        water = study.density, study.gravity, study.design_flow
        sheet.step(canal.lost_power, *water, loss, id="potencia_perdida")
    return Loss(upper_first(role.name), loss, length.value)


def _explain(
    sheet: Sheet, flows: list[CanalFlow], worst: CanalFlow, table: Table, figure: Figure
) -> None:
    laws = listing(dict.fromkeys(LAWS[flow.reach.keys.formula] for flow in flows), "ou de")
    sheet.say(
        "Admite-se regime uniforme, em que o fundo e a linha de energia são paralelos, com a "
        "perda de carga pela fórmula de {laws}.{reaches} A {figure} mostra a seção.",
        laws=laws,
        figure=figure,
        reaches=prose(
            " Detalha-se o trecho {n}, o de maior perda; a {table} traz o mesmo cálculo para "
            "todos. As perdas nas transições não são computadas.",
            n=worst.reach.number,
            table=table,
        )
        if table.shown
        else "",
    )


def _other_flows(sheet: Sheet, flows: list[CanalFlow]) -> None:
    rules = {
        False: "a profundidade fixada se mantenha, e que a perda caia com a vazão",
        True: "a lâmina baixe onde a declividade é fixada, perdendo-se sempre o desnível do fundo",
    }
    used = dict.fromkeys(rules[bool(flow.reach.keys.declividade)] for flow in flows)
    sheet.say("Abaixo da vazão de projeto, admite-se que {rules}.", rules="; e que ".join(used))


def _hydraulics(sheet: Sheet, study: Study, role: Role) -> list[CanalFlow]:
    reaches = canal_reaches(role.section(study))
    sheet.heading("Escoamento e perda de carga")
    drafts = [reach.draft(sheet) for reach in reaches]
    loss_symbol = canal.LOSS if reaches[1:] else role.loss
    flows = [
        canal_flow(draft, study, reach, loss_symbol)
        for draft, reach in zip(drafts, reaches, strict=True)
    ]
    worst, table = max(flows, key=lambda flow: flow.loss.value), _reach_table(flows)
    figure = section_figure(worst, role.name)
    _explain(sheet, flows, worst, table, figure)
    for draft, flow in zip(drafts, flows, strict=True):
        sheet.include(draft, shown=flow is worst)
    sheet.add(table)
    loss = _totals(sheet, study, role, flows)
    study.losses.append(loss)
    _checks(sheet, flows, role.name)
    if study.project.vazoes:
        _other_flows(sheet, flows)
    sheet.add(figure)
    sheet.highlight(loss.head)
    sheet.conclude(
        "O {name} tem {length}, {size}. Na vazão de projeto, a velocidade chega a {velocity} e a "
        "perda de carga é de {loss}.",
        name=role.name,
        length=Quantity(LENGTH, loss.length) if flows[1:] else worst.reach.length,
        size=f"em {len(flows)} trechos"
        if flows[1:]
        else f"com {worst.base} de base e {worst.depth} de lâmina d’água",
        velocity=max((flow.velocity for flow in flows), key=lambda each: each.value),
        loss=loss.head,
    )
    return flows


def _appraiser(study: Study, role: Role, reaches: list[CanalReach]) -> Appraiser | None:
    """A search cannot do without one. A given section has its cost if the project allows."""
    terms = study.project.economia
    searched = [reach for reach in reaches if reach.keys.otimizar]
    if searched and not terms:
        message = "a otimização depende da seção economia, com tarifa, taxa, prazo e precos."
        raise searched[0].keys.refusal("otimizar", f"{message} Inclua-a.")
    dug = any(reach.keys.terreno for reach in reaches)
    if terms and (searched or (dug and can_value_energy(study))):
        return Appraiser(study, terms, lost_energy(study, role.key))
    return None


def write_canal(study: Study, role: Role) -> Sheet:
    sheet = study.chapter(role.key, upper_first(role.name))
    reaches = canal_reaches(role.section(study))
    appraiser = _appraiser(study, role, reaches)
    optima = [find_optimum(appraiser, r) for r in reaches if appraiser and r.keys.otimizar]
    if optima:
        sized = write_search(sheet, optima)
        role.adopt(study, [sized.get(reach.number, reach) for reach in reaches])
    flows = _hydraulics(sheet, study, role)
    if role is HEADRACE:
        study.publish(HeadraceEnd(flows[-1].spare or flows[-1].reach.keys.borda_livre))
    if any(reach.keys.terreno for reach in reaches):
        write_works(sheet, study, flows, appraiser, role.name)
    if optima:
        write_linings(sheet, optima)
        write_sensitivity(sheet, optima)
    return sheet


def parts(study: Study) -> list[Part]:
    return HEADRACE.parts(study)


def write(study: Study) -> None:
    write_canal(study, HEADRACE)

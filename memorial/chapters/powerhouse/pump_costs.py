"""Chapter: what the pumps cost for each kWh, beside a conventional set."""

from memorial.calc import pump_turbine as pump
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.model.machines import DesignPower
from memorial.model.operation import AnnualEnergy
from memorial.notation import Quantity, Symbol, format_number
from memorial.project.sections.pump_turbine import ConventionalSet, PumpTurbine

_COLUMNS = [
    Column("conjunto", "Equipamento"),
    Column("custo", "Custo", Symbol("", "Custo", "R$", decimals=2)),
    Column("energia_anual", "Energia anual", Symbol("", "Energia anual", "kWh", decimals=0)),
    Column("custo_kwh", "Custo por kWh anual", pump.COST_INDEX),
]


def _compare(sheet: Sheet, other: ConventionalSet, ours: list[Cell], index: Quantity) -> None:
    theirs = sheet.step(
        pump.cost_index,
        *(other.custo, other.energia_anual),
        id="custo_kwh_convencional",
        symbol=pump.COST_INDEX.at("conv"),
        title="O mesmo índice, para o conjunto convencional",
    )
    row: list[Cell] = [other.modelo or "Convencional", other.custo, other.energia_anual, theirs]
    table = Table("custos", "Custo das BFTs e do conjunto convencional", _COLUMNS, [ours, row])
    cheaper = "das BFTs" if index.value < theirs.value else "do conjunto convencional"
    sheet.show("Pela {table}, o menor custo por kWh é o {cheaper}.", table=table, cheaper=cheaper)
    sheet.conclude(
        "Dividido pela energia de um ano, o preço das BFTs é de {index}, ou {times} vezes o do "
        "conjunto convencional, de {theirs}.",
        index=index,
        times=format_number(index.value / theirs.value, digits=3),
        theirs=theirs,
    )


def write(
    study: Study, section: PumpTurbine, design: DesignPower, annual: AnnualEnergy | None
) -> None:
    if not section.custo:
        return
    if not annual:
        message = "o custo por kWh depende da energia anual. Inclua a seção energia."
        raise section.refusal("custo", message)
    sheet = study.chapter("custo_bft", "Custo das BFTs por kWh", prefix="bft")
    sheet.say(
        "Divide-se o preço dos equipamentos pela energia de um ano. O índice compara máquinas; "
        "não é o custo da energia, que reparte o investimento pela vida útil e inclui obras e "
        "operação."
    )
    units = design.turbine.unidades
    cost = sheet.step(pump.all_sets_cost, units, section.custo, id="custo_total")
    if annual.net is None:
        sheet.warn(
            "sem_energia_anual",
            "A série não tem vazões de todos os meses do ano. Sem a energia de um ano inteiro, o "
            "custo por kWh não é calculado.",
        )
        return
    if not annual.energy.value:
        sheet.warn("sem_energia", "As BFTs não geram energia, e não há custo por kWh a calcular.")
        return
    index = sheet.step(pump.cost_index, cost, annual.energy, id="custo_kwh")
    if section.convencional:
        ours: list[Cell] = [f"{units} × {section.modelo or 'BFT'}", cost, annual.energy, index]
        _compare(sheet, section.convencional, ours, index)
    else:
        sheet.conclude(
            "O preço das BFTs, dividido pela energia de um ano, é de {index}.", index=index
        )

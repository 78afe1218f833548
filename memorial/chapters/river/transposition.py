"""From the station's flows to the site's."""

from memorial.calc import hydrology
from memorial.chapters.study import Notebook
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.grids import folded
from memorial.notation import Quantity
from memorial.project.sections.flows import Flows, PairedGaugings

# Adopted: past a fourfold difference in area, two basins seldom behave alike.
_AREA_RATIOS = (0.25, 4.0)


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


def write_transposition(sheet: Sheet, notebook: Notebook, section: Flows) -> Quantity | None:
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

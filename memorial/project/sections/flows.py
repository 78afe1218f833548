"""The river's flows."""

from dataclasses import replace
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from memorial.calc import hydrology
from memorial.calc.extremes import SERVICE_LIFE
from memorial.flows.record import Selection
from memorial.notation.bibliography import VIZONI_2022
from memorial.notation.months import MONTH_NAMES, SHORT_MONTH_NAMES
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.units import unit
from memorial.notation.words import fold
from memorial.project.fields import (
    REQUIRED,
    Bounds,
    Leaf,
    NamedFile,
    choice,
    file,
    leaf,
    measure,
    measures,
    section,
    text,
)
from memorial.project.period import Period, period
from memorial.project.section import Faults, Section
from memorial.project.sections import flow_fields
from memorial.project.sections.flow_fields import FlowShare, Span

# One flow for the whole year, one for each month from January, or a share of the river's.
Seasonal = Quantity | list[Quantity] | FlowShare

_MONTHS = {fold(name): name for name in MONTH_NAMES}
_MONTH_SYNONYMS = {
    spelling: key
    for number, key in enumerate(_MONTHS, 1)
    for spelling in (SHORT_MONTH_NAMES[number - 1], str(number))
}
_NEED_A_FILE = ("planilha", "coluna", "unidade", "inicio", "excluir", "periodo")
_NEED_A_SERIES = ("preenchimento", "permanencias")
_FILE_SYNONYMS = {
    "estacao": "posto",
    "aba": "planilha",
    "mes_inicial": "inicio",
    "data_inicial": "inicio",
}
# Without a unit of its own, so that a bare 1,2 is read as 120 %.
_FACTORS = Bounds(Symbol("", ""), "0,000001", "100")
_FACTOR = Leaf(
    lambda node, reading: replace(_FACTORS.parse(node, reading), symbol=hydrology.TRANSPOSITION),
    f"{_FACTORS}, ou em %",
    hint="Multiplica as vazões do arquivo.",
)


def by_month(flow: Quantity | list[Quantity]) -> NDArray[np.float64]:
    return np.array([each.value for each in flow] if isinstance(flow, list) else [flow.value] * 12)


class PairedGaugings(Section):
    local: list[Quantity] = measures(hydrology.SITE_GAUGING, "0 m³/s", "100000 m³/s", REQUIRED)
    posto: list[Quantity] = measures(hydrology.STATION_GAUGING, "0,1 L/s", "500000 m³/s", REQUIRED)

    def faults(self) -> Faults:
        if len(self.local) != len(self.posto):
            sizes = f"há {len(self.local)} medições no local e {len(self.posto)} no posto"
            yield "posto", f"{sizes}. Informe as duas vazões de cada dia, na mesma ordem."
        elif not any(each.value for each in self.local):
            yield "local", "todas as medições são nulas. Confira-as."


class FlowFile(Section):
    """A file, and which of its series to read."""

    arquivo: NamedFile | None = file(
        "Arquivo de vazões", hint="Do HidroWeb, do ONS ou uma planilha própria, mesmo em zip."
    )
    posto: str = text("Posto", longest=80, hint="Código ou nome, se o arquivo tiver mais de um.")
    planilha: str = text("Planilha", longest=120, hint="A aba, ou o arquivo de dentro do zip.")
    coluna: str = text("Coluna das vazões", longest=80, hint="O título ou a letra.")
    unidade: str | None = flow_fields.flow_unit("Unidade das vazões do arquivo")
    inicio: Span | None = flow_fields.start("Data da primeira vazão")
    excluir: list[Span] | None = flow_fields.spans("Períodos excluídos da série")

    @property
    def selection(self) -> Selection:
        flow_unit = unit(self.unidade) if self.unidade else None
        start = self.inicio.first if self.inicio else None
        return Selection(self.posto, self.planilha, self.coluna, flow_unit, start)


class Filling(FlowFile):
    synonyms: ClassVar = _FILE_SYNONYMS

    metodo: str = choice(
        "Método de preenchimento",
        {"move": "MOVE.1", "regressao": "regressão linear"},
        "move",
        "conserva a variância da série",
        synonyms={"move1": "move", "move_1": "move", "move.1": "move"}
        | dict.fromkeys(("minimos_quadrados", "mmq", "mqo", "ols", "linear"), "regressao"),
        hint="MOVE.1, para estender a série; regressão, para falhas isoladas.",
    )

    def faults(self) -> Faults:
        if not self.arquivo:
            yield "arquivo", "falta o arquivo de vazões do posto vizinho. Informe-o."


class Flows(FlowFile):
    synonyms: ClassVar = _FILE_SYNONYMS | {
        "fator": "fator_transposicao",
        "permanencia": "permanencias",
        "posto_vizinho": "preenchimento",
    }

    periodo: Period | None = period("Período usado da série", hint="Sem ele, vale toda a série.")
    area_drenagem_posto: Quantity | None = measure(
        hydrology.STATION_AREA,
        "0,01 km²",
        "7000000 km²",
        hint="Transpõe a série pela razão das áreas, com usina.area_drenagem.",
    )
    medicoes: PairedGaugings | None = section(
        "Medições simultâneas", hint="Transpõem a série pela média das razões entre as vazões."
    )
    fator_transposicao: Quantity | None = leaf(hydrology.TRANSPOSITION.description, _FACTOR)
    preenchimento: Filling | None = section(
        "Preenchimento por posto vizinho", hint="Preenche os meses com falha e estende a série."
    )
    permanencias: list[Quantity] | None = flow_fields.durations("Outras permanências")
    vazao_remanescente: Seasonal = flow_fields.seasonal(
        hydrology.RESIDUAL_FLOW, "não informada", shares=True
    )
    usos_consuntivos: Quantity | list[Quantity] = flow_fields.seasonal(
        hydrology.CONSUMPTIVE_USE, "não informados"
    )
    inicio_ano_hidrologico: str = choice(
        "Mês em que começa o ano hidrológico",
        _MONTHS,
        "janeiro",
        "ano civil",
        synonyms=_MONTH_SYNONYMS,
        hint="Para as cheias e as vazões mínimas.",
    )
    vida_util: Quantity = measure(
        SERVICE_LIFE, "1 ano", "500 anos", "50 anos", VIZONI_2022.quoting("Eletrobrás (2000)")
    )

    @property
    def first_month(self) -> int:
        return list(_MONTHS).index(self.inicio_ano_hidrologico) + 1

    def year_name(self, year: int) -> str:
        """Of the water year that starts in this one."""
        return f"{year}/{(year + 1) % 100:02d}" if self.first_month > 1 else str(year)

    def faults(self) -> Faults:
        transpositions = "area_drenagem_posto", "medicoes", "fator_transposicao"
        yield from self.at_most_one(*transpositions)
        transposes = self.medicoes or self.area_drenagem_posto
        if not self.arquivo and (
            not transposes or any(map(self.given, _NEED_A_FILE + _NEED_A_SERIES))
        ):
            yield "arquivo", "falta o arquivo de vazões. Informe-o."

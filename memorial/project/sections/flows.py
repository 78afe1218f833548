"""The river's flows."""

from dataclasses import replace
from typing import Any, ClassVar

import numpy as np
from numpy.typing import NDArray

from memorial.calc import hydrology
from memorial.calc.extremes import SERVICE_LIFE
from memorial.flows.labels import parse_flow_unit
from memorial.flows.record import Selection
from memorial.notation.bibliography import VIZONI_2022
from memorial.notation.months import MONTH_NAMES, SHORT_MONTH_NAMES
from memorial.notation.quantity import Quantity, Symbol, constant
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
    scalar,
    section,
    text,
)
from memorial.project.period import Period, period
from memorial.project.section import Faults, Reading, Section
from memorial.project.tree import Node

# One flow for the whole year, or one for each month from January.
Seasonal = Quantity | list[Quantity]

_MONTHS = {fold(name): name for name in MONTH_NAMES}
_MONTH_SYNONYMS = {
    spelling: key
    for number, key in enumerate(_MONTHS, 1)
    for spelling in (SHORT_MONTH_NAMES[number - 1], str(number))
}
_NEED_A_FILE = ("planilha", "coluna", "unidade", "periodo")
_UNIT = Leaf(
    lambda node, _: parse_flow_unit(scalar(node)).text,
    "m³/s, L/s, m³/h, L/min ou m³/dia",
    hint="Sem ela, vale a do cabeçalho do arquivo ou, na falta dela, m³/s.",
)
# Without a unit of its own, so that a bare 1,2 is read as 120 %.
_FACTORS = Bounds(Symbol("", ""), "0,000001", "100")
_FACTOR = Leaf(
    lambda node, reading: replace(_FACTORS.parse(node, reading), symbol=hydrology.TRANSPOSITION),
    f"{_FACTORS}, ou em %",
    hint="Multiplica as vazões do arquivo.",
)


def by_month(flow: Seasonal) -> NDArray[np.float64]:
    return np.array([each.value for each in flow] if isinstance(flow, list) else [flow.value] * 12)


def _seasonal(symbol: Symbol, origin: str) -> Any:
    bounds = Bounds(symbol, "0 m³/s", "10000 m³/s")

    def parse(node: Node, reading: Reading) -> Seasonal:
        if isinstance(node, str) and ";" not in node:
            return bounds.parse(node, reading)
        flows = bounds.parse_list(node, reading)
        if len(flows) not in (1, 12):
            raise ValueError(
                f"há {len(flows)} vazões. Informe uma, ou doze, de janeiro a dezembro."
            )
        return flows if flows[1:] else flows[0]

    hint = "Uma só vazão, ou doze, de janeiro a dezembro, com ponto e vírgula."
    default = constant(symbol, "0 m³/s", origin)
    return leaf(symbol.description, Leaf(parse, str(bounds), origin, hint), default)


class PairedGaugings(Section):
    local: list[Quantity] = measures(hydrology.SITE_GAUGING, "0 m³/s", "100000 m³/s", REQUIRED)
    posto: list[Quantity] = measures(hydrology.STATION_GAUGING, "0,1 L/s", "500000 m³/s", REQUIRED)

    def faults(self) -> Faults:
        if len(self.local) != len(self.posto):
            sizes = f"há {len(self.local)} medições no local e {len(self.posto)} no posto"
            yield "posto", f"{sizes}. Informe as duas vazões de cada dia, na mesma ordem."
        elif not any(each.value for each in self.local):
            yield "local", "todas as medições são nulas. Confira-as."


class Flows(Section):
    synonyms: ClassVar = {"fator": "fator_transposicao", "estacao": "posto", "aba": "planilha"}

    arquivo: NamedFile | None = file(
        "Arquivo de vazões", hint="Do HidroWeb, do ONS ou uma planilha própria, mesmo em zip."
    )
    posto: str = text("Posto", longest=80, hint="Código ou nome, se o arquivo tiver mais de um.")
    planilha: str = text("Planilha", longest=120, hint="A aba, ou o arquivo de dentro do zip.")
    coluna: str = text("Coluna das vazões", longest=80, hint="O título ou a letra.")
    unidade: str | None = leaf("Unidade das vazões do arquivo", _UNIT)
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
    vazao_remanescente: Seasonal = _seasonal(hydrology.RESIDUAL_FLOW, "não informada")
    usos_consuntivos: Seasonal = _seasonal(hydrology.CONSUMPTIVE_USE, "não informados")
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
    def selection(self) -> Selection:
        flow_unit = unit(self.unidade) if self.unidade else None
        return Selection(self.posto, self.planilha, self.coluna, flow_unit)

    @property
    def first_month(self) -> int:
        return list(_MONTHS).index(self.inicio_ano_hidrologico) + 1

    def faults(self) -> Faults:
        transpositions = "area_drenagem_posto", "medicoes", "fator_transposicao"
        yield from self.at_most_one(*transpositions)
        transposes = self.medicoes or self.area_drenagem_posto
        if not self.arquivo and (not transposes or any(map(self.given, _NEED_A_FILE))):
            yield "arquivo", "falta o arquivo de vazões. Informe-o."

"""The whole project file. A section's presence, even empty, turns its chapter on."""

from pathlib import Path
from typing import Any, Self

from pydantic import Field, PrivateAttr

from memorial.notation.quantity import Quantity
from memorial.project.design_flow import DurationFlow, MeanFlow
from memorial.project.fields import Leaf, leaf, scalar, section
from memorial.project.remarks import Remark
from memorial.project.section import Faults, Reading, Section
from memorial.project.sections.anchors import Anchors
from memorial.project.sections.assured_energy import AssuredEnergy
from memorial.project.sections.budget import BudgetItem
from memorial.project.sections.calibration import Calibration
from memorial.project.sections.canal import Canal
from memorial.project.sections.comparison import Comparison
from memorial.project.sections.dam import Dam
from memorial.project.sections.desander import Desander
from memorial.project.sections.diversion import Diversion
from memorial.project.sections.document import DocumentSettings
from memorial.project.sections.economic_diameter import EconomicDiameter
from memorial.project.sections.economics import Economics
from memorial.project.sections.energy import Energy
from memorial.project.sections.floods import Floods
from memorial.project.sections.flows import Flows
from memorial.project.sections.forebay import Forebay
from memorial.project.sections.gauging import FloatGauging
from memorial.project.sections.generating_unit import GeneratingUnit
from memorial.project.sections.intake import Intake
from memorial.project.sections.kaplan import Kaplan
from memorial.project.sections.machines import Generator, Turbine
from memorial.project.sections.pipe import Pipe
from memorial.project.sections.plant import Constants, Plant
from memorial.project.sections.pump_turbine import PumpTurbine
from memorial.project.sections.recoating import Recoating
from memorial.project.sections.reservoir import Reservoir
from memorial.project.sections.residual_outlet import ResidualOutlet
from memorial.project.sections.sensitivity import Sensitivity
from memorial.project.sections.siphon import Siphon
from memorial.project.sections.sizing import Sizing
from memorial.project.sections.spillway import Spillway
from memorial.project.sections.stilling_basin import StillingBasin
from memorial.project.sections.supports import Supports
from memorial.project.sections.surge_tank import SurgeTank
from memorial.project.sections.tailwater import Tailwater
from memorial.project.sections.transient import Transient
from memorial.project.sections.turbine_choice import TurbineChoice
from memorial.project.sections.water_hammer import WaterHammer
from memorial.project.tree import Node

FORMAT = 1
_MOST_BUDGET_ITEMS = 500
_CIRCUIT = ("tomada_dagua", "desarenador", "canal", "aducao", "conduto", "sifao", "canal_fuga")
# The sections that each section cannot do without.
_NEEDS = {
    "golpe_ariete": ["conduto"],
    "apoios": ["conduto"],
    "transitorio": ["conduto"],
    "ancoragem": ["conduto"],
    "chamine": ["aducao"],
    "garantia_fisica": ["vazoes"],
    "motorizacao": ["vazoes"],
    "diametro_economico": ["conduto", "economia"],
    "repintura": ["conduto", "vazoes", "economia"],
    "sensibilidade": ["economia"],
    "comparacao": ["alternativas"],
}


def _parse_format(node: Node, reading: Reading) -> int:
    if scalar(node) != str(FORMAT):
        raise ValueError(
            f"esta versão do programa lê o formato {FORMAT}. Atualize-o ou corrija o número."
        )
    return FORMAT


class Project(Section):
    formato: int = leaf("Versão do formato do arquivo", Leaf(_parse_format, str(FORMAT)), FORMAT)
    usina: Plant = section("Usina", ...)
    flutuador: FloatGauging | None = section("Medição com flutuador")
    vazoes: Flows | None = section("Vazões")
    cheias: Floods | None = section("Cheia de projeto")
    reservatorio: Reservoir | None = section("Reservatório")
    curva_jusante: Tailwater | None = section("Curva-chave de jusante")
    vertedouro: Spillway | None = section("Vertedouro")
    bacia_dissipacao: StillingBasin | None = section("Bacia de dissipação")
    barragem: Dam | None = section("Barragem")
    desvio: Diversion | None = section("Desvio do rio")
    descarga_remanescente: ResidualOutlet | None = section("Descarga da vazão remanescente")
    tomada_dagua: Intake | None = section("Tomada d’água")
    desarenador: Desander | None = section("Desarenador")
    sifao: Siphon | None = section("Sifão")
    canal: Canal | None = section("Canal de adução")
    aducao: Pipe | None = section("Adução em baixa pressão")
    camara_carga: Forebay | None = section("Câmara de carga")
    chamine: SurgeTank | None = section("Chaminé de equilíbrio")
    diametro_economico: EconomicDiameter | None = section("Diâmetro econômico")
    conduto: Pipe | None = section("Conduto forçado")
    golpe_ariete: WaterHammer | None = section("Golpe de aríete")
    transitorio: Transient | None = section("Transitório hidráulico")
    apoios: Supports | None = section("Blocos de apoio")
    ancoragem: Anchors | None = section("Blocos de ancoragem")
    afericao: Calibration | None = section("Aferição da rugosidade")
    turbina: Turbine = section("Turbina", Turbine)
    gerador: Generator = section("Gerador", Generator)
    bft: PumpTurbine | None = section("Bomba funcionando como turbina")
    escolha_turbina: TurbineChoice | None = section("Escolha da turbina")
    kaplan: Kaplan | None = section("Dimensões da turbina Kaplan ou hélice")
    unidade_geradora: GeneratingUnit | None = section("Unidade geradora")
    canal_fuga: Canal | None = section("Canal de fuga")
    energia: Energy | None = section("Energia")
    garantia_fisica: AssuredEnergy | None = section("Garantia física")
    motorizacao: Sizing | None = section("Motorização")
    repintura: Recoating | None = section("Limpeza e repintura do conduto")
    economia: Economics | None = section("Economia")
    orcamento: dict[str, BudgetItem] = Field(
        title="Orçamento",
        description="Cada item começa por um nome à sua escolha, com estes campos sob ele.",
        default_factory=dict,
        max_length=_MOST_BUDGET_ITEMS,
    )
    sensibilidade: Sensitivity | None = section("Análise de sensibilidade")
    alternativas: dict[str, Any] = Field(
        title="Alternativas",
        description="Sob o nome de cada uma, vão só as seções e os campos que ela muda. O valor "
        "“remover” tira um campo ou uma seção. Uma lista substitui a do projeto-base; para mudar "
        "um só item, escreva o número dele como se fosse um campo.",
        default_factory=dict,
    )
    comparacao: Comparison = section("Comparação de alternativas", Comparison)
    constantes: Constants = section("Constantes físicas", Constants)
    documento: DocumentSettings = section("Documento", DocumentSettings)

    _path: Path = PrivateAttr(default_factory=Path)
    _content: bytes = PrivateAttr(default=b"")
    _remarks: list[Remark] = PrivateAttr(default_factory=list)
    _variants: dict[str, "Project"] = PrivateAttr(default_factory=dict)

    @property
    def path(self) -> Path:
        """The file that it was read from."""
        return self._path

    @property
    def content(self) -> bytes:
        """The bytes that it was read from."""
        return self._content

    @property
    def remarks(self) -> list[Remark]:
        """How values were understood that could have been meant otherwise."""
        return self._remarks

    @property
    def variants(self) -> dict[str, "Project"]:
        """Each of `alternativas` as a whole project, by its name."""
        return self._variants

    @property
    def variation(self) -> Quantity:
        """By how much each sensitivity moves its parameters."""
        return (self.sensibilidade or Sensitivity.model_construct()).variacao

    def completed(self) -> Self:
        plant = self.usina.with_implied_loss(any(map(self.given, _CIRCUIT)))
        return self.implying(usina=plant.with_totals(self.turbina.unidades))

    def faults(self) -> Faults:
        units = self.turbina.unidades if self.turbina.given("unidades") else None
        yield from self.usina.unit_faults(units)
        from_river = isinstance(self.usina.vazao_projeto, DurationFlow | MeanFlow)
        if from_river and not (self.vazoes and self.vazoes.arquivo):
            message = "esta vazão sai da série do rio. Informe vazoes.arquivo, ou a vazão em m³/s."
            yield self.usina.place("vazao_projeto"), message
        for name, needs in _NEEDS.items():
            for needed in needs:
                if self.given(name) and not self.given(needed):
                    yield name, f"esta seção depende da seção {needed}. Inclua-a ou apague esta."

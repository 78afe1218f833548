"""The turbine and the generator."""

from itertools import pairwise
from typing import ClassVar

from memorial.calc import retscreen, rotor, runners
from memorial.calc.efficiency import FLOW_SHARE, PEAK_EFFICIENCY
from memorial.calc.plant import (
    FREQUENCY,
    GENERATOR_SPEED,
    POLES,
    SPEED,
    UNIT_COUNT,
    synchronous_speed,
)
from memorial.calc.symbols import TURBINE_EFFICIENCY
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import REQUIRED, choice, count, measure, measures, section
from memorial.project.section import Faults, Section

TURBINE_TYPES = {
    "pelton": "Pelton",
    "francis": "Francis",
    "kaplan": "Kaplan",
    "helice": "hélice",
    "fluxo_cruzado": "fluxo cruzado",
}
_CURVE_MODELS = {"tipica": "curva típica do tipo", "retscreen": "RETScreen"}
_CROSS_FLOW_NAMES = ["banki", "michell_banki", "crossflow", "cross_flow"]
_INERTIAS = "0,0001 kg·m²", "100000000 kg·m²"
_GREATEST_SLIP = 0.08  # adopted, of a small induction machine
_LEAST_FLOW = Symbol("Q_mín", "Vazão mínima de cada turbina", "m³/s")
_SET_EFFICIENCY = Symbol("η_tg", "Rendimento do conjunto turbina-gerador", "%")
_POWER_FACTOR = Symbol("f_pot", "Fator de potência do gerador")
_GENERATOR = Symbol("η_g", "Rendimento do gerador", "%")
_TRANSMISSION = Symbol("η_m", "Rendimento da transmissão mecânica", "%")
_TRANSFORMER = Symbol("η_tr", "Rendimento do transformador", "%")


class EfficiencyCurve(Section):
    carga: list[Quantity] = measures(FLOW_SHARE, "0 %", "150 %", REQUIRED, hint="Crescente.")
    rendimento: list[Quantity] = measures(TURBINE_EFFICIENCY, "0 %", "100 %", REQUIRED)

    def faults(self) -> Faults:
        loads = [load.value for load in self.carga]
        if len(loads) != len(self.rendimento):
            sizes = f"há {len(loads)} cargas e {len(self.rendimento)} rendimentos"
            yield "rendimento", f"{sizes}. Informe um rendimento para cada carga."
        elif any(later <= earlier for earlier, later in pairwise(loads)):
            yield "carga", "as cargas devem ser crescentes. Reordene os pontos."
        elif len(loads) < 2 or not loads[0] < 1 <= loads[-1]:
            yield "carga", "a curva deve começar abaixo de 100 % e chegar a 100 %. Complete-a."
        elif any(each.value == 0 for each in self.rendimento[1:]):
            yield "rendimento", "só o primeiro ponto pode ter rendimento nulo. Apague os outros."


class Turbine(Section):
    synonyms: ClassVar = {"quantidade": "unidades"}

    tipo: str | None = choice(
        "Tipo de turbina",
        TURBINE_TYPES,
        synonyms=dict.fromkeys(_CROSS_FLOW_NAMES, "fluxo_cruzado"),
        hint="Sem rendimento nem curva, vale a curva típica do tipo.",
    )
    rendimento: Quantity | None = measure(TURBINE_EFFICIENCY, "10 %", "100 %", hint="Constante.")
    rendimento_conjunto: Quantity | None = measure(
        _SET_EFFICIENCY, "10 %", "100 %", hint="Constante. Substitui o da turbina e o do gerador."
    )
    curva: EfficiencyCurve | None = section("Curva de rendimento")
    modelo_curva: str | None = choice(
        "Modelo da curva de rendimento",
        _CURVE_MODELS,
        hint="Com retscreen, o rendimento das turbinas de reação depende da queda e do tamanho.",
    )
    rendimento_maximo: Quantity = measure(PEAK_EFFICIENCY, "10 %", "100 %", "90 %", USUAL)
    unidades: Quantity = count(UNIT_COUNT, 1, 50, "1", "uma só unidade", hint="Todas iguais.")
    vazao_minima: Quantity | None = measure(_LEAST_FLOW, "0 m³/s", "2000 m³/s")
    rotacao: Quantity | None = measure(SPEED, "20 rpm", "10000 rpm")
    jatos: Quantity = count(runners.JETS, 1, 6, "1", "um só jato")
    altura_succao: Quantity | None = measure(
        runners.SETTING,
        "-100 m",
        "30 m",
        hint="Do nível mínimo de jusante ao rotor; negativa se ele fica afogado.",
    )
    cota_rotor: Quantity | None = measure(
        runners.RUNNER_LEVEL, "-200 m", "6000 m", hint="Em vez de altura_succao."
    )

    @property
    def uses_retscreen(self) -> bool:
        return self.modelo_curva == "retscreen" and self.tipo in retscreen.TYPES

    @property
    def constant_efficiency(self) -> Quantity | None:
        """Its own, or that of turbine and generator together."""
        return self.rendimento or self.rendimento_conjunto

    @property
    def has_efficiency(self) -> bool:
        return bool(self.tipo or self.constant_efficiency or self.curva)

    def faults(self) -> Faults:
        yield from self.at_most_one(
            "rendimento", "rendimento_conjunto", "curva", "rendimento_maximo"
        )
        yield from self.at_most_one("altura_succao", "cota_rotor")
        if self.modelo_curva == "retscreen":
            for key in ("rendimento", "rendimento_conjunto", "curva", "rendimento_maximo"):
                yield from self.at_most_one(key, "modelo_curva")
        if self.modelo_curva and not self.tipo:
            yield "tipo", "falta este campo, de que depende modelo_curva. Informe-o."
        if self.given("jatos") and self.tipo != "pelton":
            yield "jatos", "só vale para o tipo pelton. Apague-o ou corrija o tipo."
        if self.given("rendimento_maximo") and self.tipo != "helice":
            yield "rendimento_maximo", "só vale para o tipo helice. Use rendimento ou curva."


class Generator(Section):
    rendimento: Quantity = measure(_GENERATOR, "10 %", "100 %", "100 %", "gerador não informado")
    rendimento_transmissao: Quantity | None = measure(_TRANSMISSION, "10 %", "100 %")
    rendimento_transformador: Quantity | None = measure(_TRANSFORMER, "10 %", "100 %")
    frequencia: Quantity = measure(FREQUENCY, "50 Hz", "60 Hz", "60 Hz", "rede brasileira")
    rotacao: Quantity | None = measure(
        GENERATOR_SPEED, "20 rpm", "4000 rpm", hint="Sem ela nem polos, vale a da turbina."
    )
    polos: Quantity | None = count(POLES, 2, 200)
    fator_potencia: Quantity = measure(_POWER_FACTOR, "0,5", "1", "0,9", USUAL)
    potencia_aparente: Quantity | None = measure(
        rotor.RATING, "10 VA", "1000 MVA", hint="De cada gerador; é verificada em unidade_geradora."
    )
    inercia: Quantity | None = measure(
        rotor.GENERATOR_INERTIA, *_INERTIAS, hint="J, do fabricante; pode incluir a da turbina."
    )
    gd2: Quantity | None = measure(
        rotor.FLYWHEEL_EFFECT, *_INERTIAS, hint="Em vez de inercia: GD² = 4·J."
    )
    inercia_volante: Quantity | None = measure(
        rotor.FLYWHEEL, *_INERTIAS, hint="J, no eixo do gerador."
    )

    @property
    def efficiencies(self) -> list[Quantity]:
        """Those that were given, from the turbine's shaft on."""
        own = self.rendimento if self.given("rendimento") else None
        chain = [self.rendimento_transmissao, own, self.rendimento_transformador]
        return [each for each in chain if each]

    def faults(self) -> Faults:
        yield from self.at_most_one("inercia", "gd2")
        if not self.polos:
            return
        synchronous = Quantity(
            GENERATOR_SPEED, synchronous_speed(self.frequencia.value, self.polos.value)
        )
        if self.polos.value % 2:
            yield "polos", "o número de polos é par. Confira se não contou os pares de polos."
        elif self.rotacao and abs(self.rotacao.value / synchronous.value - 1) > _GREATEST_SLIP:
            yield "rotacao", f"{self.polos} polos dão {synchronous}. Corrija ou apague um dos dois."

"""The site and the physical constants."""

from memorial.calc.levels import FLOOD_LEVEL, LOWEST_LEVEL
from memorial.calc.symbols import (
    DESIGN_FLOW,
    GRAVITY,
    GROSS_HEAD,
    INSTALLED_POWER,
    NET_HEAD,
    TOTAL_LOSS,
    VISCOSITY,
    WATER_DENSITY,
)
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity, Symbol, Typed
from memorial.project.design_flow import DurationFlow, MeanFlow, flow_statistic
from memorial.project.fields import REQUIRED, Bounds, Leaf, leaf, measure, scalar, text
from memorial.project.remarks import Remark
from memorial.project.section import Faults, Reading, Section
from memorial.project.trade_values import split_multiple
from memorial.project.tree import Node

_UPSTREAM = Symbol("NA_m", "Nível d’água de montante", "m", decimals=2)
_DOWNSTREAM = Symbol("NA_j", "Nível d’água de jusante", "m", decimals=2)
_NOZZLE = Symbol("z_inj", "Cota do injetor da turbina Pelton", "m", decimals=2)
_ALTITUDE = Symbol("z", "Altitude do local", "m")
_CATCHMENT = Symbol("A_d", "Área de drenagem no local da usina", "km²")
_UNIT_FLOW = Symbol("", "Vazão de cada unidade", "m³/s")
_UNIT_POWER = Symbol("", "Potência instalada de cada unidade", "kW")
_PER_UNIT = "Com turbina.unidades, dá o total da usina."
_TOTALS = {
    "vazao_unitaria": ("vazao_projeto", DESIGN_FLOW),
    "potencia_unitaria": ("potencia_instalada", INSTALLED_POWER),
}
_LEVEL_TOLERANCE = 0.005
_TOTAL_TOLERANCE = 0.02  # adopted: data sheets round each figure
_FLOWS = Bounds(DESIGN_FLOW, "0,1 L/s", "2000 m³/s")
_POWERS = Bounds(INSTALLED_POWER, "10 W", "1000 MW")


def _of_all_units(bounds: Bounds, node: Node, reading: Reading) -> Quantity:
    """The plant's total, which may be given as in "2 x 750 kW"."""
    if not (multiple := split_multiple(scalar(node))):
        return bounds.parse(node, reading)
    units, each = multiple[0], bounds.typed(multiple[1], node, reading)
    total = Typed(units * each.number, each.unit)
    reading.remarks.append(Remark(f"{units} × {each} dá o total de {total}.", node.place))
    return bounds.quantity(total)


def _parse_power(node: Node, reading: Reading) -> Quantity:
    return _of_all_units(_POWERS, node, reading)


def _parse_flow(node: Node, reading: Reading) -> Quantity | DurationFlow | MeanFlow:
    return flow_statistic(scalar(node), reading.style) or _of_all_units(_FLOWS, node, reading)


_FLOW = Leaf(
    _parse_flow,
    f"{_FLOWS}; ou, da série do rio, uma permanência (Q35), a média ou 120 % da média",
    hint="De todas as unidades. Sem ela, resulta da potência instalada.",
)
_POWER = Leaf(
    _parse_power,
    f"{_POWERS}; ou como em 2 x 750 kW",
    hint="Sem ela, vale a potência no ponto de projeto.",
)


class Plant(Section):
    nome: str = text("Nome da usina", REQUIRED, longest=120)
    rio: str = text("Rio", longest=80)
    municipio: str = text("Município", longest=80)
    uf: str = text("Estado", longest=30)
    localizacao: str = text("Localização")
    bacia: str = text("Bacia hidrográfica", longest=80)
    coordenadas: str = text("Coordenadas geográficas", longest=80)
    queda_bruta: Quantity | None = measure(
        GROSS_HEAD, "0,1 m", "2000 m", hint="Na turbina Pelton, mede-se até o injetor."
    )
    queda_liquida: Quantity | None = measure(
        NET_HEAD,
        "0,1 m",
        "2000 m",
        hint="Na vazão de projeto. Com a queda bruta, dá a perda de carga; sem ela, a bruta é a "
        "líquida mais as perdas do circuito.",
    )
    nivel_montante: Quantity | None = measure(_UPSTREAM, "-100 m", "6000 m")
    nivel_minimo: Quantity | None = measure(LOWEST_LEVEL, "-100 m", "6000 m")
    nivel_cheia: Quantity | None = measure(
        FLOOD_LEVEL, "-100 m", "6000 m", hint="Com a seção vertedouro, é calculado."
    )
    nivel_jusante: Quantity | None = measure(_DOWNSTREAM, "-100 m", "6000 m")
    cota_injetor: Quantity | None = measure(
        _NOZZLE, "-100 m", "6000 m", hint="Substitui o nível de jusante na queda bruta."
    )
    vazao_projeto: Quantity | DurationFlow | MeanFlow | None = leaf(DESIGN_FLOW.description, _FLOW)
    potencia_instalada: Quantity | None = leaf(INSTALLED_POWER.description, _POWER)
    vazao_unitaria: Quantity | None = measure(_UNIT_FLOW, "0,1 L/s", "2000 m³/s", hint=_PER_UNIT)
    potencia_unitaria: Quantity | None = measure(_UNIT_POWER, "10 W", "1000 MW", hint=_PER_UNIT)
    perda_carga: Quantity | None = measure(
        TOTAL_LOSS, "0 m", "2000 m", hint="Na vazão de projeto. Substitui as perdas calculadas."
    )
    altitude: Quantity = measure(
        _ALTITUDE,
        "-100 m",
        "5000 m",
        "0 m",
        "nível do mar",
        hint="Use a do ponto mais alto do circuito.",
    )
    area_drenagem: Quantity | None = measure(_CATCHMENT, "0,01 km²", "7000000 km²")

    @property
    def lower_level(self) -> Quantity | None:
        return self.cota_injetor or self.nivel_jusante

    @property
    def stated_gross_head(self) -> float | None:
        """As given, or else between the levels."""
        if self.queda_bruta:
            return self.queda_bruta.value
        if self.nivel_montante and self.lower_level:
            return self.nivel_montante.value - self.lower_level.value
        return None

    @property
    def has_only_net_head(self) -> bool:
        """Neither the gross head nor the losses are known: the net head stands for the first."""
        implied = self.perda_carga is not None and not self.given("perda_carga")
        return implied and self.stated_gross_head is None

    def with_implied_loss(self, has_circuit: bool) -> "Plant":
        """A net head fixes the loss, unless it is the circuit's losses that give the gross head."""
        net, gross = self.queda_liquida, self.stated_gross_head
        if not net or self.perda_carga or (gross is None and has_circuit):
            return self
        loss = 0.0 if gross is None else max(gross - net.value, 0.0)
        return self.implying(perda_carga=Quantity(TOTAL_LOSS, loss))

    def with_totals(self, units: Quantity) -> "Plant":
        """The flow and the power that follow from those of one unit."""
        totals = {
            total: Quantity(symbol, units.value * getattr(self, key).value)
            for key, (total, symbol) in _TOTALS.items()
            if self.given(key) and not self.given(total)
        }
        return self.implying(**totals) if totals else self

    def unit_faults(self, units: Quantity | None) -> Faults:
        for key, (name, symbol) in _TOTALS.items():
            each, total = getattr(self, key), getattr(self, name)
            if each and not units:
                yield self.place(key), "falta o número de unidades. Informe turbina.unidades."
            elif each and units and total:
                product = Quantity(symbol, units.value * each.value)
                if not isinstance(total, Quantity):
                    yield self.place(key), f"a vazão de projeto já é a {total}. Apague um dos dois."
                elif abs(product.value / total.value - 1) > _TOTAL_TOLERANCE:
                    yield self.place(key), f"as unidades somam {product}, mas {name} é {total}."

    def _net_head_faults(self) -> Faults:
        net, gross, loss = self.queda_liquida, self.stated_gross_head, self.perda_carga
        if not net or gross is None or gross <= 0:
            return
        if net.value > gross + 1e-9:
            yield "queda_liquida", f"passa da queda bruta, de {Quantity(GROSS_HEAD, gross)}."
        elif loss and abs(gross - loss.value - net.value) > _LEVEL_TOLERANCE:
            left = Quantity(NET_HEAD, gross - loss.value)
            message = f"a queda bruta menos a perda de carga dá {left}. Apague um dos três valores."
            yield "queda_liquida", message

    def _level_faults(self) -> Faults:
        normal, lowest, lower = self.nivel_montante, self.nivel_minimo, self.lower_level
        if not normal:
            for key in filter(self.given, ("nivel_minimo", "nivel_cheia")):
                yield key, "falta nivel_montante, o nível normal do reservatório. Informe-o."
            return
        if lowest and normal < lowest:
            yield "nivel_minimo", f"fica acima do nível normal, de {normal}. Confira as cotas."
        if lowest and lower and not lower < lowest:
            yield "nivel_minimo", f"deve ficar acima de {lower}. Confira as cotas."
        if self.nivel_cheia and self.nivel_cheia < normal:
            yield "nivel_cheia", f"fica abaixo do nível normal, de {normal}. Confira as cotas."

    def faults(self) -> Faults:
        yield from self._level_faults()
        yield from self._net_head_faults()
        if not (self.nivel_montante and self.lower_level):
            return
        head = self.nivel_montante.value - self.lower_level.value
        if head < 0.1:
            yield "nivel_montante", f"deve ficar acima de {self.lower_level}. Confira as cotas."
        elif self.queda_bruta and abs(self.queda_bruta.value - head) > _LEVEL_TOLERANCE:
            difference = Quantity(GROSS_HEAD, head)
            yield "queda_bruta", f"os níveis dão {difference}. Corrija-os ou apague este campo."


class Constants(Section):
    gravidade: Quantity = measure(GRAVITY, "9,7 m/s²", "10 m/s²", "9,81 m/s²", USUAL)
    massa_especifica_agua: Quantity = measure(
        WATER_DENSITY, "950 kg/m³", "1100 kg/m³", "1000 kg/m³", USUAL
    )
    viscosidade: Quantity = measure(
        VISCOSITY, "2e-7 m²/s", "3e-6 m²/s", "1e-6 m²/s", "água a 20 °C"
    )

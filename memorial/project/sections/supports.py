"""The saddles of an exposed penstock."""

from memorial.calc import supports
from memorial.notation.bibliography import COELHO_XAVIER_2015, ELETROBRAS_2000, USUAL
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import measure
from memorial.project.section import Section

SOIL_LIMIT = Symbol("σ_s,adm", "Tensão admissível do terreno", "kPa")
_ANCHOR_CAP = Symbol("L_a,lim", "Limite da distância entre blocos de ancoragem", "m")


class Supports(Section):
    espacamento: Quantity | None = measure(
        supports.SPACING, "0,1 m", "100 m", hint="Sem ele, vale o menor dos critérios."
    )
    espacamento_fabricante: Quantity | None = measure(supports.MAKER_SPAN, "0,1 m", "100 m")
    variacao_temperatura: Quantity = measure(
        supports.TEMPERATURE_RANGE, "1 °C", "100 °C", "30 °C", USUAL, hint="É uma diferença."
    )
    dilatacao_junta: Quantity = measure(supports.JOINT_TRAVEL, "1 mm", "1 m", "2 cm", USUAL)
    relacao_flecha: Quantity = measure(supports.DEFLECTION_RATIO, "50", "5000", "300", USUAL)
    tensao_admissivel_solo: Quantity = measure(
        SOIL_LIMIT, "10 kPa", "20 MPa", "1,5 kgf/cm²", ELETROBRAS_2000
    )
    massa_especifica_concreto: Quantity = measure(
        supports.CONCRETE_DENSITY, "1500 kg/m³", "3000 kg/m³", "2400 kg/m³", USUAL
    )
    distancia_maxima_ancoragens: Quantity = measure(
        _ANCHOR_CAP,
        "5 m",
        "300 m",
        "150 m",
        COELHO_XAVIER_2015.at("seção 2.15.1"),
        hint="Em baixa pressão, admitem-se 300 m.",
    )

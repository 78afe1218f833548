"""The saddles of an exposed penstock, and the keys that they share with its anchors."""

from memorial.calc import anchors, block_stability, supports
from memorial.notation.bibliography import COELHO_XAVIER_2015, ELETROBRAS_2000, USUAL
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import REQUIRED, measure, section
from memorial.project.section import Section

SOIL_LIMIT = Symbol("σ_s,adm", "Tensão admissível do terreno", "kPa")
_ANCHOR_CAP = Symbol("L_a,lim", "Limite da distância entre blocos de ancoragem", "m")
_SLIDING = Symbol("FS_esc,mín", "Menor fator de segurança ao escorregamento")
_OVERTURNING = Symbol("FS_tomb,mín", "Menor fator de segurança ao tombamento")
_SHARED = "Dado só em apoios, ou só em ancoragem, vale para ambos."


class BlockKeys(Section):
    atrito_fundacao: Quantity = measure(
        block_stability.BASE_COEFFICIENT, "0,1", "1,5", "0,5", USUAL, hint=_SHARED
    )
    atrito_apoios: Quantity = measure(
        anchors.SADDLE_COEFFICIENT, "0", "1", "0,5", USUAL, hint=_SHARED
    )
    atrito_junta: Quantity = measure(
        anchors.JOINT_LOAD, "0 kN/m", "100 kN/m", "7,5 kN/m", USUAL, hint=_SHARED
    )
    seguranca_escorregamento: Quantity = measure(_SLIDING, "1", "5", "1,5", USUAL, hint=_SHARED)
    seguranca_tombamento: Quantity = measure(_OVERTURNING, "1", "5", "1,5", USUAL, hint=_SHARED)
    coeficiente_sismico: Quantity | None = measure(
        block_stability.QUAKE, "0", "0,5", hint=f"Em fração da gravidade. {_SHARED}"
    )
    variacao_temperatura: Quantity = measure(
        supports.TEMPERATURE_RANGE,
        "1 °C",
        "100 °C",
        "30 °C",
        USUAL,
        hint=f"É uma diferença. {_SHARED}",
    )
    dilatacao_junta: Quantity = measure(
        supports.JOINT_TRAVEL, "1 mm", "1 m", "2 cm", USUAL, hint=_SHARED
    )


class SaddleSize(Section):
    altura: Quantity = measure(
        supports.BUILT_HEIGHT, "0,05 m", "30 m", REQUIRED, hint="Da base ao fundo do berço."
    )
    largura: Quantity = measure(supports.BUILT_WIDTH, "0,05 m", "50 m", REQUIRED)
    comprimento: Quantity = measure(
        supports.BUILT_LENGTH, "0,05 m", "50 m", REQUIRED, hint="Na direção do tubo."
    )


class Supports(BlockKeys):
    espacamento: Quantity | None = measure(
        supports.SPACING, "0,1 m", "100 m", hint="Sem ele, vale o menor dos critérios."
    )
    espacamento_fabricante: Quantity | None = measure(supports.MAKER_SPAN, "0,1 m", "100 m")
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
    sela: SaddleSize | None = section("Sela a verificar", hint="Sem ela, a sela é dimensionada.")

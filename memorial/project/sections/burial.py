"""The trench of a buried reach."""

from typing import ClassVar

from memorial.calc import buried_pipe as buried
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity
from memorial.project.fields import REQUIRED, flag, measure
from memorial.project.section import Section


class Burial(Section):
    synonyms: ClassVar = {
        "recobrimento": "cobrimento",
        "peso_especifico": "peso_especifico_solo",
        "modulo_reacao": "modulo_solo",
        "modulo_reacao_solo": "modulo_solo",
        "trafego": "carga_trafego",
        "sobrecarga": "carga_trafego",
        "lencol_freatico": "altura_agua",
    }

    cobrimento: Quantity = measure(buried.COVER, "0,1 m", "30 m", REQUIRED)
    peso_especifico_solo: Quantity = measure(
        buried.SOIL_WEIGHT, "10 kN/m³", "28 kN/m³", "18 kN/m³", USUAL
    )
    modulo_solo: Quantity = measure(
        buried.SOIL_MODULUS, "0,1 MPa", "100 MPa", "1,4 MPa", f"{USUAL} com pouca compactação"
    )
    carga_trafego: Quantity = measure(buried.TRAFFIC, "0 kPa", "1 MPa", "0 kPa", "sem tráfego")
    altura_agua: Quantity | None = measure(
        buried.GROUNDWATER,
        "0 m",
        "100 m",
        hint="Sem ela, a pressão externa não inclui a água, e a flutuação supõe a vala inundada.",
    )
    revestido: bool = flag(
        "Tem revestimento rígido", False, hint="Como o de argamassa. Limita a ovalização a 3 %."
    )
    seguranca_flambagem: Quantity = measure(buried.BUCKLING_SAFETY, "1", "10", "2,5", USUAL)
    seguranca_flutuacao: Quantity = measure(buried.LEAST_FLOTATION, "1", "5", "1,2", USUAL)

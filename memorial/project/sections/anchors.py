"""The anchor blocks of the penstock."""

from pydantic import Field

from memorial.calc import anchors, supports
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import REQUIRED, measure
from memorial.project.section import Faults, Section
from memorial.project.sections.supports import SOIL_LIMIT

_SLIDING = Symbol("FS_esc,mín", "Menor fator de segurança ao escorregamento")
_OVERTURNING = Symbol("FS_tomb,mín", "Menor fator de segurança ao tombamento")
_COVER = Symbol("", "Cobrimento de concreto sobre o tubo, nas ancoragens", "m")
_FOR_ALL = "Com as três dimensões, todos os blocos são verificados em vez de dimensionados."


class BlockSize(Section):
    comprimento: Quantity = measure(anchors.LENGTH, "0,1 m", "50 m", REQUIRED)
    largura: Quantity = measure(anchors.WIDTH, "0,1 m", "50 m", REQUIRED)
    altura: Quantity = measure(anchors.HEIGHT, "0,1 m", "50 m", REQUIRED)


class Anchors(Section):
    atrito_fundacao: Quantity = measure(anchors.BASE_COEFFICIENT, "0,1", "1,5", "0,5", USUAL)
    tensao_admissivel_solo: Quantity | None = measure(
        SOIL_LIMIT, "10 kPa", "20 MPa", hint="Sem ela, vale a de apoios, ou o padrão de lá."
    )
    massa_especifica_concreto: Quantity | None = measure(
        supports.CONCRETE_DENSITY,
        "1500 kg/m³",
        "3000 kg/m³",
        hint="Sem ela, vale a de apoios, ou o padrão de lá.",
    )
    atrito_apoios: Quantity = measure(anchors.SADDLE_COEFFICIENT, "0", "1", "0,5", USUAL)
    atrito_junta: Quantity = measure(anchors.JOINT_LOAD, "0 kN/m", "100 kN/m", "7,5 kN/m", USUAL)
    seguranca_escorregamento: Quantity = measure(_SLIDING, "1", "5", "1,5", USUAL)
    seguranca_tombamento: Quantity = measure(_OVERTURNING, "1", "5", "1,5", USUAL)
    cobrimento: Quantity = measure(_COVER, "0,05 m", "3 m", "0,30 m", USUAL)
    distancia_maxima: Quantity | None = measure(
        supports.ANCHOR_DISTANCE,
        "1 m",
        "5000 m",
        hint="Sem ela, resulta do curso da junta de dilatação, como em apoios.",
    )
    comprimento: Quantity | None = measure(anchors.LENGTH, "0,1 m", "50 m", hint=_FOR_ALL)
    largura: Quantity | None = measure(anchors.WIDTH, "0,1 m", "50 m")
    altura: Quantity | None = measure(anchors.HEIGHT, "0,1 m", "50 m")
    blocos: dict[str, BlockSize] = Field(
        title="Blocos a verificar",
        description="Pelo nome de cada um: bloco_1, bloco_2… nas curvas; reto_1… nas retas.",
        default_factory=dict,
    )

    def faults(self) -> Faults:
        yield from self.all_or_none("comprimento", "largura", "altura")

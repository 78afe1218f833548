"""The anchor blocks of the penstock."""

from pydantic import Field

from memorial.calc import anchors, supports
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import REQUIRED, flag, measure, measures
from memorial.project.section import Faults, Section
from memorial.project.sections.supports import SOIL_LIMIT, BlockKeys

_JOINTS = Symbol("", "Posição das juntas de dilatação", "m", decimals=2)
_COVER = Symbol("", "Cobrimento de concreto sobre o tubo, nas ancoragens", "m")
_FOR_ALL = "Com as três dimensões, os blocos intermediários são verificados, e não dimensionados."


class BlockSize(Section):
    comprimento: Quantity = measure(anchors.LENGTH, "0,1 m", "50 m", REQUIRED)
    largura: Quantity = measure(anchors.WIDTH, "0,1 m", "50 m", REQUIRED)
    altura: Quantity = measure(anchors.HEIGHT, "0,1 m", "50 m", REQUIRED)


class Anchors(BlockKeys):
    tensao_admissivel_solo: Quantity | None = measure(
        SOIL_LIMIT, "10 kPa", "20 MPa", hint="Sem ela, vale a de apoios, ou o padrão de lá."
    )
    massa_especifica_concreto: Quantity | None = measure(
        supports.CONCRETE_DENSITY,
        "1500 kg/m³",
        "3000 kg/m³",
        hint="Sem ela, vale a de apoios, ou o padrão de lá.",
    )
    cobrimento: Quantity = measure(_COVER, "0,05 m", "3 m", "0,30 m", USUAL)
    distancia_maxima: Quantity | None = measure(
        supports.ANCHOR_DISTANCE,
        "1 m",
        "5000 m",
        hint="Sem ela, resulta do curso da junta de dilatação, como em apoios.",
    )
    juntas: list[Quantity] | None = measures(
        _JOINTS,
        "0 m",
        "100 km",
        hint="Distâncias ao longo do tubo, desde o seu início; uma entre cada duas ancoragens. "
        "Sem elas, cada junta fica logo a jusante de um bloco.",
    )
    extremidades: bool = flag(
        "Dimensionar os blocos da tomada e da casa de força",
        True,
        hint="Com “não”, dão-se só as forças, a que essas estruturas devem resistir.",
    )
    comprimento: Quantity | None = measure(anchors.LENGTH, "0,1 m", "50 m", hint=_FOR_ALL)
    largura: Quantity | None = measure(anchors.WIDTH, "0,1 m", "50 m")
    altura: Quantity | None = measure(anchors.HEIGHT, "0,1 m", "50 m")
    blocos: dict[str, BlockSize] = Field(
        title="Blocos a verificar",
        description="Pelo nome de cada um: bloco_1, bloco_2… nas curvas; "
        "reto_1… nas retas; tomada e casa_forca.",
        default_factory=dict,
    )

    def faults(self) -> Faults:
        yield from self.all_or_none("comprimento", "largura", "altura")

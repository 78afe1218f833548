"""A canal's reaches with everything resolved: inherited keys and the lining's defaults."""

from dataclasses import dataclass

from memorial.calc import canal
from memorial.calc.circuit import Part
from memorial.document import Sheet
from memorial.notation import Quantity, Value, constant
from memorial.notation.bibliography import BRAGA_2019
from memorial.project.sections.canal import Canal, CanalKeys

_USUAL_SIDES = {
    "rock": constant(canal.SIDE_SLOPE, "0,25", BRAGA_2019.at("seção 5.1.2")),
    "soil": constant(canal.SIDE_SLOPE, "1,5", BRAGA_2019.at("seção 5.1.2")),
    None: constant(canal.SIDE_SLOPE, "0", "seção retangular"),
}


@dataclass(frozen=True)
class CanalReach:
    keys: CanalKeys
    number: int
    index: str  # the symbols' subscript: empty when the canal has one reach

    @property
    def length(self) -> Quantity:
        assert self.keys.comprimento
        return self.keys.comprimento.at(self.index)

    @property
    def lining(self) -> canal.Lining | None:
        return canal.LININGS.get(self.keys.revestimento or "")

    @property
    def lining_name(self) -> str:
        return self.lining.name if self.lining else "revestimento não informado"

    @property
    def in_soil(self) -> bool:
        return self.lining is not None and self.lining.ground == "soil"

    @property
    def manning(self) -> Quantity:
        given = self.keys.coeficiente or (self.lining and self.lining.manning)
        assert given
        return given

    @property
    def velocity_limit(self) -> Quantity | None:
        return self.keys.velocidade_maxima or (self.lining.velocity_limit if self.lining else None)

    @property
    def takes_soil_slope(self) -> bool:
        """Sides dug in soil are no steeper than the soil's stated slope."""
        ground, own = self.keys.terreno, self.keys.talude
        if not (self.in_soil and ground):
            return False
        return not own or (ground.given("talude_solo") and own.value < ground.talude_solo.value)

    @property
    def side(self) -> Quantity:
        if self.takes_soil_slope and self.keys.terreno:
            return self.keys.terreno.talude_solo.named(canal.SIDE_SLOPE)
        return self.keys.talude or _USUAL_SIDES[self.lining.ground if self.lining else None]

    @property
    def is_sized(self) -> bool:
        return bool(self.keys.base and (self.keys.profundidade or self.keys.declividade))

    def channel(self, base: Value) -> canal.Channel:
        return canal.Channel(base, self.side.value, self.manning.value, self.keys.formula)

    def part(self) -> Part:
        keys = self.keys
        if keys.declividade:
            return canal.UniformFlowPart(canal.loss(keys.declividade.value, self.length.value))
        if not (keys.base and keys.profundidade):
            message = "a seção ótima depende da vazão. Informe usina.vazao_projeto."
            raise keys.refusal("otimizar", message)
        channel = self.channel(keys.base.value)
        return canal.HeldLevelPart(channel, keys.profundidade.value, self.length.value)

    def changed(self, **values: object) -> "CanalReach":
        return CanalReach(self.keys.model_copy(update=values), self.number, self.index)

    def draft(self, sheet: Sheet) -> Sheet:
        return sheet.draft(f"trecho_{self.number}" if self.index else "", self.index)


def canal_reaches(section: Canal) -> list[CanalReach]:
    listed = section.reaches()
    return [
        CanalReach(keys, number, str(number) if listed[1:] else "")
        for number, keys in enumerate(listed, 1)
    ]

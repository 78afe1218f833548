"""The dam: a concrete gravity section, by its vertices, by its main sizes, or to be sized."""

from typing import Any, ClassVar

from memorial.calc import gravity_dam as dam
from memorial.calc import river_section, spillway
from memorial.calc.levels import FLOOD_LEVEL
from memorial.calc.outline import Outline
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.curves import paired
from memorial.project.fields import REQUIRED, choice, flag, measure, measures, section
from memorial.project.section import Faults, Section
from memorial.project.sections.spillway import freeboard

MOST_VERTICES = 60
# For the normal case, for the exceptional ones and for the construction.
FACTORS = {
    "fs_flutuacao": (dam.LEAST_FLOTATION, ("1,3", "1,1", "1,2")),
    "fs_tombamento": (dam.LEAST_TIPPING, ("1,5", "1,2", "1,3")),
    "minoracao_atrito": (dam.FRICTION_DIVISOR, ("1,5", "1,1", "1,3")),
    "minoracao_coesao": (dam.COHESION_DIVISOR, ("3,0", "1,5", "2,0")),
}
_WIDTHS = ("largura_crista", "talude_montante", "talude_jusante")
_AS_FOUNDATION = "Sem este valor, vale o da fundação."


def _factors(key: str) -> Any:
    symbol, defaults = FACTORS[key]
    hint = (
        "Até três valores: caso normal; cheia, sismo e drenos inoperantes; construção. "
        f"Os que faltarem vêm de {'; '.join(defaults)}."
    )
    return measures(symbol, "1", "10", hint=hint)


def _level(symbol: Symbol, hint: str) -> Any:
    return measure(symbol, "-100 m", "6000 m", hint=hint)


class Vertices(Section):
    x: list[Quantity] = measures(
        dam.ABSCISSA,
        "-500 m",
        "500 m",
        REQUIRED,
        hint="Cresce para jusante. Comece pelo pé de montante; depois vem o de jusante.",
    )
    y: list[Quantity] = measures(
        dam.ORDINATE, "-100 m", "6000 m", REQUIRED, hint="Alturas sobre a fundação, ou cotas."
    )

    def outline(self) -> Outline:
        return Outline.of([(x.value, y.value) for x, y in zip(self.x, self.y, strict=True)])

    def faults(self) -> Faults:
        if unpaired := list(paired("y", self.y, "x", len(self.x), fewest=3)):
            yield from unpaired
        elif len(self.x) > MOST_VERTICES:
            yield "x", f"a seção passa do limite de {MOST_VERTICES} vértices. Simplifique-a."
        else:
            try:
                self.outline()
            except ValueError as error:
                yield "x", str(error)


class Dam(Section):
    synonyms: ClassVar = {
        "coeficiente_atrito": "atrito",
        "cota_coroamento": "cota_crista",
        "tensao_admissivel_fundacao": "tensao_admissivel",
    }

    tipo: str = choice(
        "Tipo de barragem",
        {"concreto": "concreto, de gravidade", "aterro": "aterro (terra ou enrocamento)"},
        "concreto",
        "o mais comum em pequenas centrais",
        synonyms={"gravidade": "concreto", "terra": "aterro", "enrocamento": "aterro"},
        hint="Na de aterro, verifica-se só a borda livre.",
    )
    cota_fundacao: Quantity | None = _level(dam.FOUNDATION, "Na seção mais alta.")
    cota_fundacao_vertedouro: Quantity | None = _level(
        dam.WEIR_FOUNDATION, "Com ela, verifica-se também a seção do vertedouro."
    )
    secao: Vertices | None = section(
        "Vértices da seção", hint="Sem eles, a seção é um trapézio, ou o perfil do vertedouro."
    )
    vertente: bool = flag(
        "A seção é vertente",
        False,
        hint="Com sim e sem medidas, usa-se o perfil do vertedouro. Sem este campo, é vertente a "
        "seção cujo topo está na cota da soleira.",
    )
    altura: Quantity | None = measure(
        dam.HEIGHT, "0,3 m", "300 m", hint="Sem ela e sem cota_crista, resulta da borda livre."
    )
    cota_crista: Quantity | None = _level(spillway.TOP, "Em lugar da altura.")
    largura_crista: Quantity = measure(dam.CREST_WIDTH, "0 m", "50 m", "2,0 m", USUAL)
    talude_montante: Quantity = measure(dam.UPSTREAM_SLOPE, "0", "3", "0", "paramento vertical")
    talude_jusante: Quantity | None = measure(
        dam.DOWNSTREAM_SLOPE, "0", "5", hint="Sem este valor, o programa o dimensiona."
    )
    comprimento: Quantity | None = measure(
        dam.LENGTH, "0,5 m", "10 km", hint="Só para o volume de concreto."
    )
    peso_especifico: Quantity = measure(dam.UNIT_WEIGHT, "15 kN/m³", "30 kN/m³", "24 kN/m³", USUAL)
    atrito: Quantity | None = measure(dam.FRICTION, "0,1", "2", hint="Em lugar do ângulo.")
    angulo_atrito: Quantity = measure(
        dam.FRICTION_ANGLE, "5°", "65°", "35°", "concreto sobre rocha, a confirmar por ensaio"
    )
    coesao: Quantity = measure(dam.COHESION, "0 kPa", "10 MPa", "0 kPa", "a favor da segurança")
    tensao_admissivel: Quantity | None = measure(
        dam.BEARING, "20 kPa", "100 MPa", hint="Sem ela, a fundação fica sem verificação."
    )
    atrito_juntas: Quantity | None = measure(dam.JOINT_FRICTION, "0,1", "2", hint=_AS_FOUNDATION)
    coesao_juntas: Quantity | None = measure(
        dam.JOINT_COHESION, "0 kPa", "10 MPa", hint=_AS_FOUNDATION
    )
    tensao_admissivel_concreto: Quantity = measure(
        dam.STRENGTH, "100 kPa", "50 MPa", "5 MPa", "um terço da resistência de 15 MPa"
    )
    drenos: Quantity | None = measure(dam.DRAINS, "0,1 m", "200 m", hint="Sem ela, não há drenos.")
    drenos_no_corpo: bool = flag(
        "Os drenos sobem pelo corpo da barragem",
        False,
        "a favor da segurança",
        hint="Com sim, aliviam também as juntas que a vertical deles atravessa.",
    )
    nivel_jusante: Quantity | None = _level(
        dam.TAILWATER, "Sem ele, vem da seção curva_jusante, ou o pé fica seco."
    )
    nivel_cheia: Quantity | None = _level(FLOOD_LEVEL, "Equivale a usina.nivel_cheia.")
    nivel_jusante_cheia: Quantity | None = _level(
        river_section.FLOOD_LEVEL, "Sem ele, vem da seção curva_jusante."
    )
    altura_sedimentos: Quantity | None = measure(
        dam.SILT_HEIGHT, "0 m", "300 m", hint="Sobre a fundação. Use 0 m se não houver."
    )
    peso_especifico_sedimentos: Quantity = measure(
        dam.SILT_WEIGHT, "2 kN/m³", "15 kN/m³", "9 kN/m³", USUAL
    )
    empuxo_sedimentos: Quantity = measure(dam.SILT_FACTOR, "0,1", "1", "0,39", "atrito de 26°")
    sismo_horizontal: Quantity = measure(dam.SHAKING, "0", "0,5", "0,05", USUAL)
    sismo_vertical: Quantity = measure(dam.LIFTING, "0", "0,5", "0,03", USUAL)
    fs_flutuacao: list[Quantity] | None = _factors("fs_flutuacao")
    fs_tombamento: list[Quantity] | None = _factors("fs_tombamento")
    minoracao_atrito: list[Quantity] | None = _factors("minoracao_atrito")
    minoracao_coesao: list[Quantity] | None = _factors("minoracao_coesao")
    borda_livre_normal: Quantity | None = freeboard(spillway.NORMAL_FREEBOARD, "1,5 m", "3 m")
    borda_livre_cheia: Quantity | None = freeboard(spillway.FLOOD_FREEBOARD, "0,5 m", "1 m")

    @property
    def foundation(self) -> Quantity | None:
        """Vertices that do not start from zero are elevations."""
        if not self.cota_fundacao and self.secao and self.secao.y[0].value:
            return self.secao.y[0].named(dam.FOUNDATION)
        return self.cota_fundacao

    @property
    def has_widths(self) -> bool:
        return any(map(self.given, _WIDTHS))

    def faults(self) -> Faults:
        yield from self.at_most_one("atrito", "angulo_atrito")
        yield from self.at_most_one("altura", "cota_crista")
        for key in ("altura", "cota_crista", *_WIDTHS):
            yield from self.at_most_one("secao", key)
        for key in FACTORS:
            if len(getattr(self, key) or ()) > 3:
                yield key, "informe até três valores: caso normal, excepcionais e construção."
        foundation = self.foundation
        if not foundation and (self.tipo == "concreto" or self.altura or self.secao):
            yield "cota_fundacao", "falta a cota da fundação. Informe-a."
        if foundation and self.secao and self.secao.y[0].value not in (0, foundation.value):
            why = f"a base está em {self.secao.y[0]}, e a fundação, em {foundation}"
            yield self.secao.place("y"), f"{why}. Comece por zero ou pela cota da fundação."
        if foundation and self.cota_crista and not foundation < self.cota_crista:
            yield "cota_crista", f"deve ficar acima da fundação, de {foundation}. Confira as cotas."
        low, high = self.nivel_jusante, self.nivel_jusante_cheia
        if low and high and high < low:
            yield (
                "nivel_jusante_cheia",
                f"fica abaixo de nivel_jusante, de {low}. Confira as cotas.",
            )

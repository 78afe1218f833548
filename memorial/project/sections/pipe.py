"""A pipe: one reach, or several that inherit the pipe's keys."""

from itertools import pairwise
from typing import ClassVar

from memorial.calc import losses, materials, penstock, wall
from memorial.calc.friction import FRICTION
from memorial.calc.symbols import DIAMETER, DROP, LENGTH, OUTER_DIAMETER, ROUGHNESS, WALL
from memorial.calc.water_hammer import CELERITY
from memorial.notation.bibliography import COELHO_XAVIER_2015, ELETROBRAS_2000
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.words import listing
from memorial.project.fields import (
    REQUIRED,
    Bounds,
    Leaf,
    choice,
    count,
    flag,
    leaf,
    measure,
    pick,
    scalar,
    sections,
    text,
)
from memorial.project.section import Faults, Reading, Section
from memorial.project.sections.survey import STATION_FIELD
from memorial.project.tree import Node

LAWS = {
    "darcy": "Darcy-Weisbach",
    "hazen_williams": "Hazen-Williams",
    "manning": "Manning",
    "scobey": "Scobey",
}
FRICTION_METHODS = {
    "colebrook": "Colebrook-White",
    "rugoso": "regime rugoso",
    "eck": "Eck",
    "buzzelli": "Buzzelli",
    "serghides": "Serghides",
    "serghides_2": "Serghides, com dois termos",
    "zigrang_sylvester": "Zigrang e Sylvester",
    "vatankhah": "Vatankhah e Kouchakzadeh",
    "papaevangelou": "Papaevangelou",
}
FITTINGS = {
    "entrada": "entrada",
    "grade": "grade",
    "valvula": "válvula",
    "curva": "curva",
    "reducao": "redução",
    "ampliacao": "ampliação",
    "bifurcacao": "bifurcação",
    "saida": "saída",
    "outra": "outra peça",
}
_COEFFICIENT_RANGES = {
    "hazen_williams": Bounds(losses.HAZEN_WILLIAMS, "30", "170"),
    "manning": Bounds(losses.MANNING, "0,005", "0,06"),
    "scobey": Bounds(losses.SCOBEY, "0,2", "1"),
}
_BEND_ANGLE = Symbol("θ_c", "Deflexão da curva", "°")
_BAR = Symbol("e_b", "Espessura das barras da grade", "mm")
_GAP = Symbol("b_g", "Espaçamento livre entre as barras da grade", "mm")
_RACK_ANGLE = Symbol("θ_g", "Inclinação da grade", "°")
_RACK_AREA = Symbol("A_g", "Área da grade de cada tubulação", "m²")
_NOT_INHERITED = {"comprimento", "desnivel", "singularidades", "deflexao_horizontal"}
_FITTING_COUNT = Symbol("", "Número de peças iguais", decimals=0)
_COEFFICIENT = Symbol("", "Coeficiente da fórmula de perda de carga")


def _parse_friction(node: Node, reading: Reading) -> str | Quantity:
    if scalar(node)[0] in "0123456789.,-+":
        return Bounds(FRICTION, "0,005", "0,2").parse(node, reading)
    synonyms = {"zigrang": "zigrang_sylvester", "vatankhah_kouchakzadeh": "vatankhah"}
    return pick(scalar(node), FRICTION_METHODS, synonyms)


class Fitting(Section):
    tipo: str = choice(
        "Tipo",
        FITTINGS,
        REQUIRED,
        synonyms={"contracao": "reducao", "registro": "valvula", "outro": "outra"},
    )
    descricao: str = text("Descrição", longest=80)
    k: Quantity | None = measure(
        losses.LOSS_COEFFICIENT, "0", "1000", hint="Na grade com barras, é o fator de forma."
    )
    comprimento_equivalente: Quantity | None = measure(losses.EQUIVALENT_LENGTH, "0 m", "5000 m")
    quantidade: Quantity | None = count(_FITTING_COUNT, 1, 50)
    angulo: Quantity | None = measure(_BEND_ANGLE, "0°", "180°", hint="Dá o k da curva.")
    espessura_barra: Quantity | None = measure(_BAR, "1 mm", "200 mm")
    espacamento: Quantity | None = measure(_GAP, "1 mm", "1000 mm")
    inclinacao: Quantity = measure(_RACK_ANGLE, "10°", "90°", "90°", "grade vertical")
    area: Quantity | None = measure(_RACK_AREA, "0,001 m²", "5000 m²")
    apos_crista: bool = flag("Fica depois da crista do sifão", False)

    @property
    def is_usual_bifurcation(self) -> bool:
        """Its coefficient is the tabulated one, which depends on how many branches run."""
        return self.tipo == "bifurcacao" and not (self.k or self.comprimento_equivalente)

    def faults(self) -> Faults:
        yield from self.at_most_one("k", "comprimento_equivalente")
        rack_keys = [
            k for k in ("espessura_barra", "espacamento", "inclinacao", "area") if self.given(k)
        ]
        if rack_keys and self.tipo != "grade":
            yield rack_keys[0], "este campo só vale para o tipo grade. Apague-o."
        elif self.comprimento_equivalente:
            return
        elif self.tipo == "grade":
            yield from self.all_or_none("espessura_barra", "espacamento")
            if not self.espessura_barra and not self.k:
                yield "k", "informe k, ou espessura_barra, espacamento e area."
            elif self.espessura_barra and not self.area:
                yield "area", "falta a área da grade, que dá a velocidade nela. Informe-a."
        elif not (self.k or self.tipo in losses.DEFAULT_COEFFICIENTS):
            if self.tipo != "curva":
                yield "k", "informe k ou comprimento_equivalente."
            elif not self.angulo:
                yield "angulo", "informe angulo, k ou comprimento_equivalente."


class ReachKeys(Section):
    """A blank property takes the material's default."""

    synonyms: ClassVar = {"diametro_interno": "diametro", "ramais": "quantidade"}

    material: str | None = choice(
        "Material",
        {key: material.name for key, material in materials.MATERIALS.items()},
        synonyms={"aco_carbono": "aco", "fofo": "ferro_fundido", "polietileno": "pead"},
        hint="Dá o valor padrão de cada propriedade não informada.",
    )
    comprimento: Quantity | None = measure(LENGTH, "0,05 m", "50 km")
    desnivel: Quantity | None = measure(
        DROP, "-500 m", "2000 m", hint="Sem ele, a queda se reparte pelos comprimentos."
    )
    deflexao_horizontal: Quantity | None = measure(
        penstock.PLAN_BEND, "-150°", "150°", hint="No início do trecho; positiva à direita."
    )
    quantidade: Quantity | None = count(
        penstock.PIPE_COUNT,
        1,
        50,
        hint="Repartem a vazão por igual. Onde o número aumenta, há uma bifurcação.",
    )
    diametro: Quantity | None = measure(DIAMETER, "20 mm", "15 m")
    diametro_externo: Quantity | None = measure(OUTER_DIAMETER, "20 mm", "15 m")
    espessura: Quantity | None = measure(WALL, "0,5 mm", "1500 mm")
    formula: str = choice("Fórmula da perda de carga", LAWS, "darcy", "fórmula universal")
    coeficiente: Quantity | None = measure(
        _COEFFICIENT, "0,005", "170", hint="C de Hazen-Williams, n de Manning ou Ka de Scobey."
    )
    fator_atrito: str | Quantity = leaf(
        "Fator de atrito",
        Leaf(
            _parse_friction,
            f"um número de 0,005 a 0,2, ou {listing(FRICTION_METHODS, 'ou')}",
            "solução exata",
            labels=FRICTION_METHODS,
        ),
        "colebrook",
    )
    rugosidade: Quantity | None = measure(ROUGHNESS, "0 mm", "500 mm")
    singularidades: list[Fitting] = sections("Singularidade", 100)
    velocidade_maxima: Quantity | None = measure(materials.VELOCITY_LIMIT, "0,1 m/s", "20 m/s")
    celeridade: Quantity | None = measure(CELERITY, "50 m/s", "1500 m/s")
    k_allievi: Quantity | None = measure(materials.ALLIEVI_K, "0,1", "500")
    modulo_elasticidade: Quantity | None = measure(materials.ELASTIC_MODULUS, "0,1 GPa", "300 GPa")
    poisson: Quantity | None = measure(materials.POISSON, "0", "0,5")
    dilatacao_termica: Quantity | None = measure(materials.EXPANSION, "1e-6 1/°C", "5e-4 1/°C")
    massa_especifica: Quantity | None = measure(materials.PIPE_DENSITY, "400 kg/m³", "9000 kg/m³")
    tensao_escoamento: Quantity | None = measure(materials.YIELD_STRESS, "1 MPa", "1500 MPa")
    tensao_admissivel: Quantity | None = measure(materials.STRESS_LIMIT, "0,5 MPa", "1000 MPa")
    coeficiente_seguranca: Quantity = measure(
        wall.SAFETY_FACTOR, "1", "10", "1,7", COELHO_XAVIER_2015.quoting("ABNT NBR 10132")
    )
    eficiencia_solda: Quantity = measure(
        wall.WELD_EFFICIENCY, "0,5", "1", "0,80", ELETROBRAS_2000, hint="Só para o aço."
    )
    sobre_espessura: Quantity = measure(
        wall.CORROSION, "0 mm", "10 mm", "1,0 mm", ELETROBRAS_2000, hint="Só para o aço."
    )
    aeracao: bool = flag("Há tubo de aeração ou ventosa", False, hint="Responde pelo colapso.")
    enrijecedores: bool = flag("Há anéis enrijecedores", False, hint="Respondem pelo colapso.")

    @property
    def inner_diameter(self) -> float | None:
        if self.diametro_externo and self.espessura:
            return self.diametro_externo.value - 2 * self.espessura.value
        return self.diametro.value if self.diametro else None

    @property
    def pipe_count(self) -> int:
        return int(self.quantidade.value) if self.quantidade else 1

    def heir_of(self, parent: "ReachKeys") -> "ReachKeys":
        keys = set(ReachKeys.model_fields) - _NOT_INHERITED
        if self.diametro or self.diametro_externo:
            keys -= {"diametro", "diametro_externo"}
        if self.given("formula") and self.formula != parent.formula:
            keys -= {"coeficiente", "fator_atrito"}
        return self.inheriting(parent, keys)

    def with_fitting(self, fitting: Fitting) -> "ReachKeys":
        return self.model_copy(update={"singularidades": [*self.singularidades, fitting]})

    def reach_faults(self) -> Faults:
        """Rules for a reach that already has what it inherits."""
        for key in ("material", "comprimento"):
            if not self.given(key):
                yield key, "falta este campo. Informe-o."
        yield from self.at_most_one("diametro", "diametro_externo")
        if self.diametro_externo and not self.espessura:
            yield "espessura", "falta a espessura, que acompanha diametro_externo. Informe-a."
        if (diameter := self.inner_diameter) is not None:
            for key, size in (("espessura", self.espessura), ("rugosidade", self.rugosidade)):
                if size and size.value > diameter / 2:
                    yield key, f"{size.typed} passa do raio interno do tubo. Confira a unidade."
        if self.comprimento and self.desnivel and abs(self.desnivel.value) > self.comprimento.value:
            yield "desnivel", f"o desnível é maior que o comprimento, de {self.comprimento}."
        yield from self._friction_faults()

    def _friction_faults(self) -> Faults:
        if self.formula == "darcy":
            if self.coeficiente:
                yield "coeficiente", "não vale para Darcy-Weisbach. Informe formula ou apague-o."
            if self.fator_atrito == "rugoso" and self.rugosidade and not self.rugosidade.value:
                yield "rugosidade", "o regime rugoso exige rugosidade maior que zero."
            return
        if self.given("fator_atrito"):
            yield "fator_atrito", "só vale para a fórmula de Darcy-Weisbach. Apague-o."
        if self.coeficiente and self.coeficiente.typed:
            try:
                _COEFFICIENT_RANGES[self.formula].quantity(self.coeficiente.typed)
            except ValueError as error:
                yield "coeficiente", f"para {LAWS[self.formula]}, {error}"


class SurveyPoint(ReachKeys):
    synonyms: ClassVar = ReachKeys.synonyms | {"distancia": "estaca", "elevacao": "cota"}

    estaca: Quantity = leaf("Estaca", STATION_FIELD, REQUIRED)
    cota: Quantity = measure(penstock.ELEVATION, "-500 m", "6000 m", REQUIRED)

    def faults(self) -> Faults:
        for key in ("comprimento", "desnivel"):
            if self.given(key):
                yield key, "no perfil, este valor resulta das estacas e das cotas. Apague-o."

    def reach_to(self, end: "SurveyPoint") -> ReachKeys:
        drop = penstock.surveyed_drop(self.cota.value, end.cota.value)
        length = float(penstock.surveyed_length(self.estaca.value, end.estaca.value, drop))
        sizes = {"comprimento": Quantity(LENGTH, length), "desnivel": Quantity(DROP, drop)}
        return self.model_copy(update=sizes)


def _with_bifurcations(reaches: list[ReachKeys]) -> list[ReachKeys]:
    """Where the pipes multiply there is a bifurcation, whether or not the project lists it."""

    def listed(reach: ReachKeys) -> bool:
        return any(fitting.tipo == "bifurcacao" for fitting in reach.singularidades)

    for at in _splits(reaches):
        if not listed(reaches[at]) and not listed(reaches[at + 1]):
            reaches[at] = reaches[at].with_fitting(Fitting.model_construct(tipo="bifurcacao"))
    return reaches


def _splits(reaches: list[ReachKeys]) -> list[int]:
    return [at for at, (a, b) in enumerate(pairwise(reaches)) if b.pipe_count > a.pipe_count]


class Pipe(ReachKeys):
    trechos: list[ReachKeys] = sections(
        "Trecho",
        hint="De montante para jusante. Herdam os campos da tubulação, menos comprimento e "
        "desnivel, que são totais, e singularidades, que contam uma só vez.",
    )
    perfil: list[SurveyPoint] = sections(
        "Ponto",
        hint="Em vez de trechos: estaca e cota de cada vértice, de montante para jusante. O "
        "diâmetro ou outro campo dado em um ponto vale dali em diante.",
    )

    @property
    def survey(self) -> list[SurveyPoint]:
        """The points at the reaches' ends, if the reaches come from them."""
        return [] if self.trechos else self.perfil

    def _own_reaches(self) -> list[ReachKeys]:
        if self.trechos:
            return [reach.heir_of(self) for reach in self.trechos]
        reaches: list[ReachKeys] = []
        for start, end in pairwise(self.perfil):
            reaches.append(start.reach_to(end).heir_of(reaches[-1] if reaches else self))
        for fitting in self.perfil[-1].singularidades:
            reaches[-1] = reaches[-1].with_fitting(fitting)
        return reaches

    def reaches(self) -> list[ReachKeys]:
        """Each reach with what it inherits."""
        if not self.trechos and not self.perfil:
            return [self]
        reaches = self._own_reaches()
        # The pipe's own fittings count once: its outlet in the last reach, the rest in the first.
        for fitting in self.singularidades:
            at = -1 if fitting.tipo == "saida" or fitting.apos_crista else 0
            if fitting.tipo == "bifurcacao":
                at = next(iter(_splits(reaches)), -1)
            reaches[at] = reaches[at].with_fitting(fitting)
        return _with_bifurcations(reaches)

    def _survey_faults(self) -> Faults:
        yield from self.at_most_one("trechos", "perfil")
        if len(self.perfil) == 1:
            yield "perfil", "o perfil precisa de ao menos dois pontos. Informe o outro."
        for start, end in pairwise(self.perfil):
            if end.estaca.value < start.estaca.value:
                yield end.place("estaca"), "as estacas devem crescer para jusante. Reordene-as."
            elif (end.estaca.value, end.cota.value) == (start.estaca.value, start.cota.value):
                yield end.place("estaca"), "este ponto repete o anterior. Apague-o."
        for last in self.perfil[1:][-1:]:
            for key in sorted(last.model_fields_set - {"estaca", "cota", "singularidades"}):
                yield last.place(key), "nenhum trecho começa no último ponto. Apague este campo."

    def faults(self) -> Faults:
        if survey_faults := list(self._survey_faults()):
            yield from survey_faults
            return
        reaches = self.reaches()
        lengths = [reach.comprimento.value for reach in reaches if reach.comprimento]
        if lengths and self.comprimento and abs(sum(lengths) - self.comprimento.value) > 0.01:
            total = Quantity(LENGTH, sum(lengths))
            yield "comprimento", f"os trechos somam {total}. Corrija-os ou apague este campo."
        for owner in (self, reaches[0]):
            if owner.deflexao_horizontal and owner.deflexao_horizontal.value:
                message = "a deflexão fica entre dois trechos. Informe-a no trecho de jusante."
                yield owner.place("deflexao_horizontal"), message
                break
        for reach in reaches:
            for key, message in reach.reach_faults():
                yield reach.place(key), message

"""The keys of one reach of a pipe: its size, its losses and its wall."""

import re
from typing import ClassVar

from memorial.calc import collapse, losses, materials, penstock, wall
from memorial.calc.friction import FRICTION
from memorial.calc.symbols import DIAMETER, DROP, LENGTH, OUTER_DIAMETER, ROUGHNESS, WALL
from memorial.calc.water_hammer import CELERITY
from memorial.notation.bibliography import COELHO_XAVIER_2015, ELETROBRAS_2000, USUAL
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.words import listing
from memorial.project.fields import (
    Bounds,
    Leaf,
    choice,
    count,
    flag,
    leaf,
    measure,
    pick,
    scalar,
    section,
    sections,
)
from memorial.project.section import Faults, Reading, Section
from memorial.project.sections.burial import Burial
from memorial.project.sections.fitting import Fitting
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
_COEFFICIENT_RANGES = {
    "hazen_williams": Bounds(losses.HAZEN_WILLIAMS, "30", "170"),
    "manning": Bounds(losses.MANNING, "0,005", "0,06"),
    "scobey": Bounds(losses.SCOBEY, "0,2", "1"),
}
# What is given for one material does not pass to a reach of another.
_OF_THE_MATERIAL = {"rugosidade", "velocidade_maxima", "tensao_escoamento", "tensao_admissivel"}
_ELASTIC = {"k_allievi", "modulo_elasticidade", "poisson", "dilatacao_termica", "massa_especifica"}
_NOT_INHERITED = {"comprimento", "desnivel", "singularidades", "deflexao_horizontal"}
_COEFFICIENT = Symbol("", "Coeficiente da fórmula de perda de carga")
_MATERIALS = {key: material.name for key, material in materials.NAMED_MATERIALS.items()}
_GRADES = listing(
    (each.name.removeprefix("aço ") for each in materials.STEEL_GRADES.values()), "ou"
)
_YIELD = Bounds(materials.YIELD_STRESS, "1 MPa", "1500 MPa")
_STIFFNESS = Bounds(collapse.STIFFNESS_CLASS, "500 Pa", "1 MPa")
_STIFFNESS_CLASS = re.compile(
    r"(?:SN)?[ -]?([0-9]{1,3})\.?([0-9]{3})\s*(?:N/m[²2])?", re.IGNORECASE
)


def _parse_friction(node: Node, reading: Reading) -> str | Quantity:
    if scalar(node)[0] in "0123456789.,-+":
        return Bounds(FRICTION, "0", "0,2").parse(node, reading)
    synonyms = {"zigrang": "zigrang_sylvester", "vatankhah_kouchakzadeh": "vatankhah"}
    return pick(scalar(node), FRICTION_METHODS, synonyms)


def _parse_material(node: Node, reading: Reading) -> str:
    synonyms = {"aco_carbono": "aco", "fofo": "ferro_fundido", "polietileno": "pead"}
    return materials.steel_grade(scalar(node)) or pick(scalar(node), _MATERIALS, synonyms)


def _parse_yield(node: Node, reading: Reading) -> Quantity:
    text = scalar(node)
    grade = materials.STEEL_GRADES.get(materials.steel_grade(text) or "")
    if grade and (stress := grade.default(materials.YIELD_STRESS)):
        return stress
    if text[:1].isalpha():
        raise ValueError(f"“{text[:40]}” não é um aço conhecido. Dê a tensão, ou use {_GRADES}.")
    return _YIELD.parse(node, reading)


def _parse_stiffness(node: Node, reading: Reading) -> Quantity:
    """Catalogues write "SN 5000", in N/m²."""
    if match := _STIFFNESS_CLASS.fullmatch(scalar(node).strip()):
        pascals = constant(collapse.STIFFNESS_CLASS, f"{match[1]}{match[2]} Pa")
        assert pascals.typed
        return _STIFFNESS.quantity(pascals.typed)
    return _STIFFNESS.parse(node, reading)


class ReachKeys(Section):
    """A blank property takes the material's default."""

    synonyms: ClassVar = {"diametro_interno": "diametro", "ramais": "quantidade"}

    material: str | None = leaf(
        "Material",
        Leaf(
            _parse_material,
            listing(_MATERIALS, "ou"),
            hint="Dá o valor padrão de cada propriedade não informada. É dispensável em um estudo "
            "só hidráulico: sem espessura, e com o atrito informado.",
            labels=_MATERIALS,
        ),
    )
    comprimento: Quantity | None = measure(LENGTH, "0,05 m", "100 km")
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
            f"um número de 0 a 0,2, ou {listing(FRICTION_METHODS, 'ou')}",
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
    tensao_escoamento: Quantity | None = leaf(
        materials.YIELD_STRESS.description, Leaf(_parse_yield, f"{_YIELD}, ou um aço: {_GRADES}")
    )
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
    rigidez: Quantity | None = leaf(
        collapse.STIFFNESS_CLASS.description,
        Leaf(_parse_stiffness, f"como SN 5000, em N/m², ou {_STIFFNESS}", hint="Para o PRFV."),
    )
    aeracao: bool = flag(
        "Há tubo de aeração ou ventosa", False, hint="Sem diametro_aeracao, ele é dimensionado."
    )
    diametro_aeracao: Quantity | None = measure(collapse.VENT, "10 mm", "10 m")
    coeficiente_aeracao: Quantity = measure(collapse.DISCHARGE, "0,1", "1", "0,55", USUAL)
    seguranca_aeracao: Quantity = measure(collapse.VENT_SAFETY, "1", "10", "5", USUAL)
    enrijecedores: bool = flag(
        "Há anéis enrijecedores", False, hint="Sem espacamento_enrijecedores, ele é calculado."
    )
    espacamento_enrijecedores: Quantity | None = measure(collapse.RING_SPACING, "0,1 m", "200 m")
    inercia_enrijecedores: Quantity | None = measure(collapse.RING_INERTIA, "0,01 cm⁴", "0,1 m⁴")
    seguranca_enrijecedores: Quantity = measure(collapse.RING_SAFETY, "1", "10", "2", USUAL)
    enterrado: Burial | None = section(
        "Trecho enterrado", hint="Não tem selas nem blocos de ancoragem ao longo das retas."
    )
    aparente: bool = flag("É aparente", False, hint="Para o trecho que herdaria enterrado.")

    @property
    def inner_diameter(self) -> float | None:
        if self.diametro_externo and self.espessura:
            return self.diametro_externo.value - 2 * self.espessura.value
        return self.diametro.value if self.diametro else None

    @property
    def pipe_count(self) -> int:
        return int(self.quantidade.value) if self.quantidade else 1

    @property
    def family(self) -> str:
        return materials.NAMED_MATERIALS.get(str(self.material), materials.UNKNOWN).family

    def heir_of(self, parent: "ReachKeys") -> "ReachKeys":
        keys = set(ReachKeys.model_fields) - _NOT_INHERITED
        if self.diametro or self.diametro_externo:
            keys -= {"diametro", "diametro_externo"}
        if self.given("formula") and self.formula != parent.formula:
            keys -= {"coeficiente", "fator_atrito"}
        if self.material in materials.STEEL_GRADES:
            keys -= {"tensao_escoamento"}
        if self.material and self.material != parent.material:
            keys -= {"rigidez"}
            if parent.tensao_escoamento and parent.tensao_escoamento.origin:  # a steel's name
                keys -= {"tensao_escoamento"}
            if parent.material and {self.family, parent.family} != {"steel"}:
                # Rock has no elastic constants of its own for a wall that it may inherit.
                keys -= _OF_THE_MATERIAL if self.family == "rock" else _OF_THE_MATERIAL | _ELASTIC
        if self.enterrado:
            keys -= {"aparente"}
        if self.given("enrijecedores") and not self.enrijecedores:
            keys -= {"espacamento_enrijecedores", "inercia_enrijecedores"}
        if self.given("aeracao") and not self.aeracao:
            keys -= {"diametro_aeracao"}
        if self.diametro_aeracao:
            keys -= {"aeracao"}
        if self.espacamento_enrijecedores:
            keys -= {"enrijecedores"}
        return self.inheriting(parent, keys)

    def with_fitting(self, fitting: Fitting) -> "ReachKeys":
        return self.model_copy(update={"singularidades": [*self.singularidades, fitting]})

    def reach_faults(self) -> Faults:
        """Rules for a reach that already has what it inherits."""
        has_friction = self.rugosidade or self.coeficiente or not isinstance(self.fator_atrito, str)
        if not self.material and (self.espessura or not has_friction):
            yield "material", "falta este campo. Informe-o."
        if not self.comprimento:
            yield "comprimento", "falta este campo. Informe-o."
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
        yield from self._wall_faults()

    def _wall_faults(self) -> Faults:
        family = self.family
        if self.tensao_escoamento and self.tensao_escoamento.origin and family != "steel":
            yield "tensao_escoamento", "o nome de um aço só vale com material: aço."
        if self.rigidez and family != "plastic":
            yield "rigidez", "a classe de rigidez só vale para PRFV e outros plásticos. Apague-a."
        for switch, size in (
            ("aeracao", "diametro_aeracao"),
            ("enrijecedores", "espacamento_enrijecedores"),
        ):
            if self.given(switch) and not getattr(self, switch) and self.given(size):
                yield size, f"este campo contradiz “{switch}: não”. Apague um dos dois."
        if self.inercia_enrijecedores and not (
            self.enrijecedores or self.espacamento_enrijecedores
        ):
            yield "inercia_enrijecedores", "informe também enrijecedores: sim, ou o espaçamento."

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

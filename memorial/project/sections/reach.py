"""The keys of one reach of a pipe: its size, its losses and its wall."""

from typing import ClassVar

from memorial.calc import losses, materials, penstock, wall
from memorial.calc.friction import FRICTION
from memorial.calc.symbols import DIAMETER, DROP, LENGTH, OUTER_DIAMETER, ROUGHNESS, WALL
from memorial.calc.water_hammer import CELERITY
from memorial.notation.bibliography import COELHO_XAVIER_2015, ELETROBRAS_2000
from memorial.notation.quantity import Quantity, Symbol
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
    sections,
)
from memorial.project.section import Faults, Reading, Section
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
_NOT_INHERITED = {"comprimento", "desnivel", "singularidades", "deflexao_horizontal"}
_COEFFICIENT = Symbol("", "Coeficiente da fórmula de perda de carga")


def _parse_friction(node: Node, reading: Reading) -> str | Quantity:
    if scalar(node)[0] in "0123456789.,-+":
        return Bounds(FRICTION, "0", "0,2").parse(node, reading)
    synonyms = {"zigrang": "zigrang_sylvester", "vatankhah_kouchakzadeh": "vatankhah"}
    return pick(scalar(node), FRICTION_METHODS, synonyms)


class ReachKeys(Section):
    """A blank property takes the material's default."""

    synonyms: ClassVar = {"diametro_interno": "diametro", "ramais": "quantidade"}

    material: str | None = choice(
        "Material",
        {key: material.name for key, material in materials.MATERIALS.items()},
        synonyms={"aco_carbono": "aco", "fofo": "ferro_fundido", "polietileno": "pead"},
        hint="Dá o valor padrão de cada propriedade não informada. É dispensável em um estudo só "
        "hidráulico: sem espessura, e com o atrito informado.",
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

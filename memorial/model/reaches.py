"""A pipe's reaches with everything resolved: inherited keys and the material's defaults."""

from dataclasses import dataclass, replace

from memorial.calc import losses, materials, penstock
from memorial.calc.circuit import PipePart
from memorial.calc.symbols import DIAMETER, DROP, LENGTH, ROUGHNESS
from memorial.document import Sheet, Step
from memorial.model.site import Site
from memorial.notation import Quantity, Symbol
from memorial.project.sections.burial import Burial
from memorial.project.sections.fitting import Fitting
from memorial.project.sections.pipe import Pipe
from memorial.project.sections.reach import ReachKeys

_PROPERTIES = {
    "rugosidade": ROUGHNESS,
    "velocidade_maxima": materials.VELOCITY_LIMIT,
    "k_allievi": materials.ALLIEVI_K,
    "modulo_elasticidade": materials.ELASTIC_MODULUS,
    "poisson": materials.POISSON,
    "dilatacao_termica": materials.EXPANSION,
    "massa_especifica": materials.PIPE_DENSITY,
    "tensao_escoamento": materials.YIELD_STRESS,
    "tensao_admissivel": materials.STRESS_LIMIT,
}
_LAW_COEFFICIENTS = {
    "hazen_williams": losses.HAZEN_WILLIAMS,
    "manning": losses.MANNING,
    "scobey": losses.SCOBEY,
}


def fitting_coefficient(fitting: Fitting) -> Quantity:
    """The given k, or the tabulated one. For a rack of bars it is their shape factor."""
    if fitting.k:
        return fitting.k
    if fitting.tipo == "curva" and fitting.angulo:
        return losses.bend_coefficient(fitting.angulo.value)
    return losses.DEFAULT_COEFFICIENTS[fitting.tipo]


def _bars(rack: Fitting) -> Step | None:
    """The rack's coefficient, if its bars are described."""
    if not (rack.espessura_barra and rack.espacamento):
        return None
    shape = fitting_coefficient(rack).named(Symbol("K_b", "Fator de forma das barras da grade"))
    return Step.of(
        losses.rack_coefficient,
        shape,
        rack.espessura_barra,
        gap=rack.espacamento,
        angle=rack.inclinacao,
    )


@dataclass(frozen=True)
class Reach:
    keys: ReachKeys
    number: int
    index: str  # the symbols' subscript: empty when the pipe has one reach
    length: Quantity
    diameter: Quantity
    diameter_step: Step | None  # when the diameter follows from the outer one
    survey_steps: tuple[Step, ...] = ()  # its drop and its length, from stations and elevations
    is_branch: bool = False  # it lies past a bifurcation
    trunks: int = 1  # how many pipes lead to the bifurcation among its fittings

    @property
    def name(self) -> str:
        return f"trecho {self.number}"

    @property
    def pipes(self) -> int:
        """How many equal pipes, side by side, share the plant's flow here."""
        return self.keys.pipe_count

    @property
    def drop(self) -> Quantity | None:
        """As given or surveyed."""
        if self.survey_steps:
            return self.survey_steps[0].result
        return self.keys.desnivel.at(self.index) if self.keys.desnivel else None

    @property
    def bifurcations(self) -> int:
        """How many it has with the tabulated coefficient."""
        return sum(fitting.is_usual_bifurcation for fitting in self.fittings)

    @property
    def material(self) -> materials.Material:
        return materials.NAMED_MATERIALS.get(str(self.keys.material), materials.UNKNOWN)

    @property
    def burial(self) -> Burial | None:
        return None if self.keys.aparente else self.keys.enterrado

    @property
    def is_vented(self) -> bool:
        return bool(self.keys.aeracao or self.keys.diametro_aeracao)

    @property
    def wall(self) -> Quantity | None:
        return self.keys.espessura.at(self.index) if self.keys.espessura else None

    def optional(self, key: str) -> Quantity | None:
        """A property as the project gives it, or else the material's default, if it has one."""
        given: Quantity | None = getattr(self.keys, key)
        return given or self.material.default(_PROPERTIES[key])

    def needed(self, key: str) -> Quantity:
        return self._or_refuse(self.optional(key), key)

    def _or_refuse(self, value: Quantity | None, key: str) -> Quantity:
        if value is None:
            raise self.keys.refusal(
                key, f"não há valor padrão para {self.material.name}. Informe-o."
            )
        return value

    @property
    def law_coefficient(self) -> Quantity:
        """The roughness, or C, n or Ka."""
        if self.keys.formula == "darcy":
            return self.needed("rugosidade")
        symbol = _LAW_COEFFICIENTS[self.keys.formula]
        given = self.keys.coeficiente.named(symbol) if self.keys.coeficiente else None
        return self._or_refuse(given or self.material.default(symbol), "coeficiente")

    @property
    def fittings(self) -> list[Fitting]:
        """Each piece, as many times as it is counted."""
        return [
            fitting
            for fitting in self.keys.singularidades
            for _ in range(int(fitting.quantidade.value) if fitting.quantidade else 1)
        ]

    @property
    def coefficients(self) -> list[Quantity]:
        """Of the fittings whose loss follows the pipe's own velocity."""
        by_velocity = [f for f in self.fittings if not f.comprimento_equivalente and not f.area]
        return [fitting_coefficient(fitting) for fitting in by_velocity]

    @property
    def equivalent_lengths(self) -> list[Quantity]:
        return [f.comprimento_equivalente for f in self.fittings if f.comprimento_equivalente]

    @property
    def racks(self) -> list[tuple[Step | Quantity, Quantity]]:
        """Each rack's coefficient, or the step that gives it, and its area."""
        return [
            (
                _bars(fitting) or fitting_coefficient(fitting).named(losses.RACK_COEFFICIENT),
                fitting.area,
            )
            for fitting in self.fittings
            if fitting.area and not fitting.comprimento_equivalente
        ]

    def draft(self, sheet: Sheet) -> Sheet:
        return sheet.draft(f"trecho_{self.number}", self.index)

    def part(self, site: Site, pipes: int | None = None) -> PipePart:
        method = self.keys.fator_atrito
        return PipePart(
            length=self.length.value,
            diameter=self.diameter.value,
            law=self.keys.formula,
            coefficient=self.law_coefficient.value,
            friction_method=method if isinstance(method, str) else method.value,
            gravity=site.gravity.value,
            viscosity=site.viscosity.value,
            pipes=pipes or self.pipes,
            fittings=sum(each.value for each in self.coefficients),
            equivalent_length=sum(each.value for each in self.equivalent_lengths),
            racks=tuple(
                ((k.result if isinstance(k, Step) else k).value, area.value)
                for k, area in self.racks
            ),
            corrodes=self.material.corrodes,
            is_branch=self.is_branch,
            bifurcations=self.bifurcations,
            trunks=self.trunks,
        )


def _resolve(keys: ReachKeys, number: int, index: str) -> Reach:
    assert keys.comprimento
    step = None
    if keys.diametro_externo and keys.espessura:
        keys.diametro_externo.at(index), keys.espessura.at(index)
        step = Step.of(
            penstock.inner_diameter,
            keys.diametro_externo.at(index),
            wall=keys.espessura.at(index),
            symbol=DIAMETER.at(index),
        )
    diameter = step.result if step else keys.diametro
    if diameter is None:
        raise keys.refusal("diametro", "falta o diâmetro. Informe diametro ou diametro_externo.")
    return Reach(keys, number, index, keys.comprimento.at(index), diameter.at(index), step)


def _surveyed(reach: Reach, pipe: Pipe) -> Reach:
    ends = list(enumerate(pipe.survey[reach.number - 1 : reach.number + 1], reach.number))
    top, bottom = [point.cota.at(n) for n, point in ends]
    drop = Step.of(penstock.surveyed_drop, top, downstream=bottom, symbol=DROP.at(reach.index))
    start, end = [point.estaca.at(n) for n, point in ends]
    length = Step.of(
        penstock.surveyed_length, start, end=end, drop=drop.result, symbol=LENGTH.at(reach.index)
    )
    return replace(reach, length=length.result, survey_steps=(drop, length))


def reaches_of(pipe: Pipe) -> list[Reach]:
    listed, reaches = pipe.reaches(), []
    counts = [keys.pipe_count for keys in (listed[0], *listed, listed[-1])]
    for number, keys in enumerate(listed, 1):
        reach = _resolve(keys, number, str(number) if len(listed) > 1 else "")
        # A bifurcation may be listed on the trunk that ends in it, or on the branches it starts.
        before, own, after = counts[number - 1 : number + 2]
        trunks = own if after > own else min(before, own)
        reach = replace(reach, is_branch=own > counts[0], trunks=trunks)
        reaches.append(_surveyed(reach, pipe) if pipe.survey else reach)
    return reaches


def parts_of(site: Site, pipe: Pipe) -> list[PipePart]:
    return [reach.part(site) for reach in reaches_of(pipe)]

"""The stresses and the safety factors of one plane, and the checks on them."""

from dataclasses import dataclass
from functools import cache

from memorial.calc import gravity_dam as dam
from memorial.document import Check
from memorial.model.dam_loads import Balance
from memorial.model.dam_stability import Plane
from memorial.notation import Apply, Quantity, Symbol, constant
from memorial.notation.bibliography import USUAL
from memorial.project.sections.dam import FACTORS, Dam

_RANKS = ("no caso normal", "nos casos excepcionais", "na construção")
_NO_TENSION = constant(Symbol("", "Tensão nula", "kPa"), "0 kPa")
_SOME_LENGTH = constant(Symbol("", "Comprimento comprimido", "m"), "0,01 m")
_ONE = constant(Symbol("", "Menor coeficiente ao deslizamento"), "1,0")
_NO_FORCE = 1e-3  # N/m
_WIDEN = "Alargue a seção ou drene-a."


@dataclass(frozen=True)
class Assessment:
    """`values` has the results by their ids; a factor against no load has none."""

    plane: Plane
    values: dict[str, Quantity]
    checks: list[Check]

    @property
    def passes(self) -> bool:
        return all(check.passes for check in self.checks)


@cache
def _usual_factor(key: str, rank: int) -> Quantity:
    symbol, defaults = FACTORS[key]
    return constant(symbol, defaults[rank], f"{USUAL} {_RANKS[rank]}")


def least_factor(section: Dam, key: str, rank: int) -> Quantity:
    given: list[Quantity] = getattr(section, key) or []
    return given[rank] if rank < len(given) else _usual_factor(key, rank)


def _sums(balance: Balance, index: str = "") -> tuple[Quantity, Quantity, Quantity]:
    return (
        Quantity(dam.NORMAL.at(index), balance.normal),
        Quantity(dam.RESISTING.at(index), balance.resisting),
        Quantity(dam.OVERTURNING.at(index), balance.overturning),
    )


def _final_sums(plane: Plane) -> tuple[Quantity, Quantity, Quantity]:
    return _sums(plane.final, "" if plane.final is plane.intact else "fis")


def _stresses(apply: Apply, plane: Plane) -> dict[str, Quantity]:
    base = Quantity(dam.BASE, plane.block.outline.base)
    normal, resisting, overturning = _sums(plane.intact)
    offset = apply(
        dam.eccentricity,
        base,
        resisting,
        overturning=overturning,
        normal=normal,
        id="excentricidade",
    )
    toe = apply(dam.toe_stress, normal, base, eccentricity=offset, id="tensao_jusante")
    heel = apply(dam.heel_stress, normal, base, eccentricity=offset, id="tensao_montante")
    values = {"tensao_jusante": toe, "tensao_montante": heel}
    values["fissura"] = Quantity(dam.CRACK, plane.crack)
    if not plane.crack:
        peak = max(toe, heel).named(dam.PEAK_STRESS)
        return values | {"comprimido": base.named(dam.COMPRESSED), "tensao_maxima": peak}
    if not plane.compressed:
        return values | {"comprimido": Quantity(dam.COMPRESSED, 0.0)}
    if plane.final is not plane.intact:
        normal, resisting, overturning = _final_sums(plane)
        offset = apply(
            dam.eccentricity,
            base,
            resisting,
            overturning=overturning,
            normal=normal,
            symbol=dam.ECCENTRICITY.at("fis"),
            title="Excentricidade, com a fissura aberta",
        )
    length = apply(dam.compressed_length, base, eccentricity=offset)
    peak = apply(dam.cracked_stress, normal, length)
    return values | {"comprimido": length, "tensao_maxima": peak}


def _factors(
    apply: Apply, plane: Plane, friction: Quantity, compressed: Quantity
) -> dict[str, Quantity]:
    block, final = plane.block, plane.final
    section, rank, values = block.section, block.case.rank, {}
    normal, resisting, overturning = _final_sums(plane)
    if -final.uplift.size > _NO_FORCE:
        uplift = Quantity(dam.UPLIFT.at(normal.symbol.index), -final.uplift.size)
        values["flutuacao"] = apply(dam.flotation, normal, uplift=uplift, id="flutuacao")
    if moments := plane.overhang:
        resisting, overturning = map(Quantity, (dam.RESISTING, dam.OVERTURNING), moments)
        resisting, overturning = resisting.at("bal"), overturning.at("bal")
    if overturning.value > _NO_FORCE:
        tipping = apply(dam.tipping, resisting, overturning=overturning, id="tombamento")
        values["tombamento"] = tipping
    if abs(final.shear) > _NO_FORCE:
        in_joint = bool(block.height)
        values["deslizamento"] = apply(
            dam.sliding,
            normal,
            (in_joint and section.atrito_juntas) or friction,
            friction_divisor=least_factor(section, "minoracao_atrito", rank),
            cohesion=(in_joint and section.coesao_juntas) or section.coesao,
            compressed=compressed,
            cohesion_divisor=least_factor(section, "minoracao_coesao", rank),
            shear=Quantity(dam.SHEAR, final.shear),
            id="deslizamento",
        )
    return values


def _checks(plane: Plane, values: dict[str, Quantity]) -> list[Check]:
    block = plane.block
    section, rank = block.section, block.case.rank
    limits = {
        "flutuacao": ("Flutuação", least_factor(section, "fs_flutuacao", rank)),
        "tombamento": ("Tombamento", least_factor(section, "fs_tombamento", rank)),
        "deslizamento": ("Deslizamento", _ONE),
    }
    checks = [
        Check(id, title, values[id], "≥", limit, _WIDEN)
        for id, (title, limit) in limits.items()
        if id in values
    ]
    if rank == 0:
        least = min(values["tensao_jusante"], values["tensao_montante"]).named(dam.LEAST_STRESS)
        checks.append(Check("tracao", "Ausência de tração", least, "≥", _NO_TENSION, _WIDEN))
    if plane.crack:
        advice = "A fissura atravessa toda a seção, que não se equilibra. Alargue-a."
        title = "Equilíbrio com a fissura"
        checks.append(Check("fissura", title, values["comprimido"], "≥", _SOME_LENGTH, advice))
    if peak := values.get("tensao_maxima"):
        concrete, ground = section.tensao_admissivel_concreto, section.tensao_admissivel
        if block.height or not ground or concrete < ground:
            checks.append(Check("concreto", "Compressão no concreto", peak, "≤", concrete, _WIDEN))
        if ground and not block.height:
            checks.append(Check("compressao", "Tensão no terreno", peak, "≤", ground, _WIDEN))
    return checks


def assess(apply: Apply, plane: Plane, friction: Quantity) -> Assessment:
    values = _stresses(apply, plane)
    values |= _factors(apply, plane, friction, values["comprimido"])
    return Assessment(plane, values, _checks(plane, values))

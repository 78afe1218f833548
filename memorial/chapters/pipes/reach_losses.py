"""The steps of one reach's head losses: friction, by any of the laws, and fittings."""

from memorial.calc import friction, losses
from memorial.chapters.study import Study
from memorial.document import Sheet, Step
from memorial.model.reaches import Reach
from memorial.notation import Quantity, Symbol
from memorial.notation.expression import Value
from memorial.project.sections.reach import FRICTION_METHODS

# Adopted: the range that hydraulics manuals usually give for Hazen-Williams.
_HAZEN_WILLIAMS_DIAMETERS = (0.05, 3.5)
_HAZEN_WILLIAMS_VELOCITY = 3.0
_FULLY_ROUGH_TOLERANCE = 0.05
_LEAST_FRICTION = 0.005  # about a smooth pipe's at Re = 10⁹


def _friction_factor(sheet: Sheet, study: Study, reach: Reach, velocity: Quantity) -> Quantity:
    method = reach.keys.fator_atrito
    if isinstance(method, Quantity):
        if method.value < _LEAST_FRICTION:
            sheet.warn(
                "fator_atrito_subestimado",
                "O fator de atrito informado, {factor}, é menor que o de qualquer tubo real: só "
                "serve a um estudo teórico.",
                factor=method,
            )
        return method.at(reach.index)
    study.assume(reach.keys, "fator_atrito")
    re = sheet.step(friction.reynolds, velocity, reach.diameter, study.viscosity, id="reynolds")
    if re.value < friction.LAMINAR_LIMIT:
        return sheet.step(friction.laminar, re)
    relative = sheet.step(
        friction.relative_roughness, reach.law_coefficient, diameter=reach.diameter
    )
    if re.value < friction.TURBULENT_LIMIT or relative.value > friction.ROUGHEST:
        sheet.warn(
            "fator_atrito_fora_da_faixa",
            "Com {re:=} e {relative:=}, o escoamento fica fora da faixa do diagrama de Moody "
            "(regime turbulento e rugosidade relativa de até 0,05): o fator de atrito é incerto.",
            re=re,
            relative=relative,
        )
    exact = sheet.quantity(friction.FRICTION, friction.solve_colebrook(relative.value, re.value))
    if method == "colebrook":
        return sheet.solved(
            friction.colebrook,
            relative,
            re=re,
            friction=exact,
            unknown=exact,
            equals=exact,
            method="iteração de Newton",
        )
    factor: Quantity = friction.EXPLICIT_METHODS[method](sheet.step, relative, re)
    if factor.value < exact.value * (1 - _FULLY_ROUGH_TOLERANCE):
        sheet.warn(
            "fator_atrito_subestimado",
            "A fórmula escolhida ({name}) dá {factor:=}, abaixo do valor de Colebrook-White, "
            "{exact}: a perda de carga fica subestimada.",
            name=FRICTION_METHODS[method],
            factor=factor,
            exact=exact,
        )
    return factor


def write_friction_loss(
    sheet: Sheet, study: Study, reach: Reach, flow: Quantity, velocity: Quantity
) -> tuple[Quantity | None, Quantity]:
    law, factor = reach.keys.formula, None
    study.assume(reach.keys, "formula")
    if law == "darcy":
        factor = sheet.record("fator_atrito", _friction_factor(sheet, study, reach, velocity))
    smallest, largest = _HAZEN_WILLIAMS_DIAMETERS
    usual = (
        smallest <= reach.diameter.value <= largest and velocity.value <= _HAZEN_WILLIAMS_VELOCITY
    )
    if law == "hazen_williams" and not usual:
        sheet.warn(
            "hazen_williams_fora_da_faixa",
            "Com {diameter:=} e {velocity:=}, a fórmula de Hazen-Williams sai da faixa usual "
            "(de 50 a 3.500 mm, até 3 m/s). Convém conferir a perda por Darcy-Weisbach.",
            diameter=reach.diameter,
            velocity=velocity,
        )
    pipe = {"length": reach.length, "diameter": reach.diameter, "flow": flow, "velocity": velocity}
    given = {"coefficient": factor or reach.law_coefficient, "gravity": study.gravity}
    return factor, losses.friction_loss(sheet.step, law, **pipe, **given)


def summed(sheet: Sheet, terms: list[Quantity], symbol: Symbol, title: str = "") -> Quantity:
    if len(terms) == 1:
        return terms[0]
    return sheet.step(losses.sum_of_losses, terms, symbol=symbol, title=title or symbol.description)


def numbered(pieces: list[Quantity], kind: Symbol) -> list[Quantity]:
    return [q.named(kind.at(n if pieces[1:] else "")) for n, q in enumerate(pieces, 1)]


def write_local_loss(
    sheet: Sheet, study: Study, reach: Reach, flow: Quantity, velocity: Quantity, along: Quantity
) -> Quantity | None:
    terms, racks = [], reach.racks
    alone = bool(reach.coefficients) + bool(reach.equivalent_lengths) + len(racks) == 1
    symbol = losses.LOCAL_LOSS if alone else None

    if coefficients := numbered(reach.coefficients, losses.LOSS_COEFFICIENT):
        arguments = coefficients, velocity, study.gravity
        terms.append(sheet.step(losses.fittings_loss, *arguments, symbol=symbol))
    if lengths := numbered(reach.equivalent_lengths, losses.EQUIVALENT_LENGTH):
        pieces: Value = {"lengths": lengths, "length": reach.length}
        terms.append(sheet.step(losses.equivalent_length_loss, along, symbol=symbol, **pieces))
    for given, area in racks:
        k = sheet.add(given).result if isinstance(given, Step) else given
        terms.append(sheet.step(losses.rack_loss, k, flow, area, study.gravity, symbol=symbol))
    return summed(sheet, terms, losses.LOCAL_LOSS) if terms else None

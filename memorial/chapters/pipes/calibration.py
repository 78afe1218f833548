"""Chapter: the pipe's roughness and equivalent age, from a measured head loss."""

from dataclasses import dataclass

from memorial.calc import ageing, calibration, friction, losses
from memorial.calc.circuit import PipePart
from memorial.calc.penstock import PIPE_COUNT
from memorial.calc.symbols import DIAMETER, LENGTH
from memorial.chapters.pipes.reaches import parts_of
from memorial.chapters.study import Study
from memorial.document.sheet import Sheet
from memorial.notation.bibliography import LEITE_2020
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.sections.calibration import Calibration

_NAMES = {"conduto": "do conduto forçado", "aducao": "da adução em baixa pressão"}
_FITTINGS = Symbol("ΣK", "Soma dos coeficientes de perda de carga das peças")
_RACK_AREA = Symbol("A_g", "Área da grade de cada tubulação", "m²")


@dataclass(frozen=True)
class _Reach:
    """At the measured flow."""

    part: PipePart
    length: Quantity
    diameter: Quantity
    velocity: Quantity
    local_losses: list[Quantity]

    @property
    def weight(self) -> float:
        """Its share of the friction loss, but for a common factor."""
        return self.length.value / self.diameter.value * self.velocity.value**2


def _reach(sheet: Sheet, study: Study, part: PipePart, flow: Quantity) -> _Reach:
    diameter = sheet.quantity(DIAMETER, part.diameter)
    if part.pipes > 1:
        flow = sheet.step(losses.flow_per_pipe, flow, sheet.quantity(PIPE_COUNT, part.pipes))
    velocity = sheet.step(losses.velocity, flow, diameter)
    local = []
    if part.fittings:
        fittings = sheet.quantity(_FITTINGS, part.fittings)
        local.append(sheet.step(losses.fittings_loss, [fittings], velocity, study.gravity))
    for coefficient, area in part.racks:
        rack = (
            sheet.quantity(losses.RACK_COEFFICIENT, coefficient),
            flow,
            Quantity(_RACK_AREA, area),
        )
        local.append(sheet.step(losses.rack_loss, *rack, study.gravity))
    symbol = calibration.FRICTION_LENGTH if part.equivalent_length else LENGTH
    length = sheet.quantity(symbol, part.length + part.equivalent_length)
    return _Reach(part, length, diameter, velocity, local)


def _reaches(sheet: Sheet, study: Study, parts: list[PipePart], flow: Quantity) -> list[_Reach]:
    reaches = []
    for number, part in enumerate(parts, 1):
        draft = sheet.draft(index=str(number) if parts[1:] else "")
        reaches.append(_reach(draft, study, part, flow))
        sheet.include(draft, shown=number == 1)
    if parts[1:]:
        sheet.say(
            "Os demais trechos são calculados do mesmo modo. Admite-se em todos o mesmo "
            "fator de atrito."
        )
    return reaches


def _friction(sheet: Sheet, study: Study, section: Calibration, reaches: list[_Reach]) -> Quantity:
    local = [loss for reach in reaches for loss in reach.local_losses]
    if sum(loss.value for loss in local) >= section.perda_medida.value:
        total = Quantity(losses.LOCAL_LOSS, sum(loss.value for loss in local))
        message = (
            f"só as singularidades já perdem {total} nesta vazão. Confira a medição e as peças."
        )
        raise section.refusal("perda_medida", message)
    if local:
        loss = sheet.step(
            calibration.friction_loss, section.perda_medida, local, id="perda_distribuida"
        )
    else:
        loss = sheet.record("perda_distribuida", section.perda_medida)
    sizes = ([getattr(r, name) for r in reaches] for name in ("length", "diameter", "velocity"))
    return sheet.step(calibration.friction_factor, loss, study.gravity, *sizes, id="fator_atrito")


def _roughness(sheet: Sheet, study: Study, reach: _Reach, factor: Quantity) -> Quantity | None:
    re = sheet.step(
        friction.reynolds, reach.velocity, reach.diameter, study.viscosity, id="reynolds"
    )
    sheet.step(calibration.nikuradse_roughness, reach.diameter, factor, id="rugosidade_nikuradse")
    found = calibration.colebrook_roughness(reach.diameter.value, factor.value, re.value)
    if re.value < friction.TURBULENT_LIMIT or found <= 0:
        sheet.warn(
            "sem_rugosidade",
            "A aferição não fornece a rugosidade, pois {why}. Confira a vazão, a perda medida e "
            "o diâmetro.",
            why="o escoamento não é turbulento"
            if re.value < friction.TURBULENT_LIMIT
            else "a perda medida é menor que a de um tubo liso",
        )
        return None
    roughness = sheet.step(
        calibration.colebrook_roughness, reach.diameter, factor, re, id="rugosidade"
    )
    sheet.say(
        "A equação de Nikuradse supõe o regime totalmente rugoso, e por isso se adota o valor de "
        "Colebrook-White. As duas usam o diâmetro nominal."
    )
    if found / reach.diameter.value > friction.ROUGHEST:
        sheet.warn(
            "rugosidade_fora_da_faixa",
            "A rugosidade aferida passa de 5 % do diâmetro, o limite do ábaco de Moody. Pode "
            "haver obstrução, ar na tubulação ou erro de medição.",
        )
    return roughness


def _age(sheet: Sheet, reach: _Reach, roughness: Quantity) -> Quantity | None:
    if not reach.part.corrodes:
        sheet.say("Não há idade equivalente, pois a equação de Lima é para aço e ferro fundido.")
        return None
    sheet.heading("Idade equivalente")
    sheet.say(
        "É a idade em que a curva de {source} alcança a rugosidade aferida. Ela mede o estado da "
        "parede, e pode diferir da idade real se houve limpeza ou pintura.",
        source=ageing.LIMA_2018,
    )
    formulas = ageing.quadratic_term, ageing.linear_term, ageing.constant_term
    terms = [sheet.step(term, reach.diameter) for term in formulas]
    smallest, largest = ageing.DIAMETER_RANGE
    if not smallest <= reach.diameter.value <= largest:
        sheet.warn(
            "lima_fora_da_faixa",
            "A equação de Lima foi ajustada para diâmetros de 250 a 1.500 mm. Com {diameter}, a "
            "idade equivalente é uma extrapolação.",
            diameter=reach.diameter,
        )
    return sheet.step(calibration.equivalent_age, *terms, roughness, id="idade_equivalente")


def write(study: Study) -> None:
    project, section = study.project, study.project.afericao
    assert section
    name = section.tubulacao or ("aducao" if project.aducao and not project.conduto else "conduto")
    if not (pipe := getattr(project, name)):
        raise section.refusal("tubulacao", f"falta a tubulação medida. Descreva-a na seção {name}.")
    sheet = study.chapter("afericao", "Aferição da rugosidade")
    sheet.heading("Fator de atrito")
    sheet.say(
        "Com a vazão de {flow}, mediu-se a perda de carga de {loss} ao longo {pipe}. Descontadas "
        "as singularidades, resta a perda por atrito, da qual se obtêm o fator de atrito e a "
        "rugosidade, como em {source}.",
        flow=section.vazao,
        loss=section.perda_medida,
        pipe=_NAMES[name],
        source=LEITE_2020.at("capítulo 5"),
    )
    reaches = _reaches(sheet, study, parts_of(study, pipe), section.vazao)
    factor = _friction(sheet, study, section, reaches)
    sheet.heading("Rugosidade")
    governing = max(reaches, key=lambda reach: reach.weight)
    if len({reach.diameter.value for reach in reaches}) > 1:
        sheet.say("Toma-se o trecho de maior perda, com {diameter:=}.", diameter=governing.diameter)
    roughness = _roughness(sheet, study, governing, factor)
    age = _age(sheet, governing, roughness) if roughness else None
    for result in filter(None, (roughness or factor, age)):
        sheet.highlight(result)
    sheet.conclude(
        "A medição de campo indica fator de atrito de {factor}{roughness}{age}.",
        factor=factor,
        roughness=f" e rugosidade de {roughness}" if roughness else "",
        age=f", a de uma tubulação com {age} de uso" if age else "",
    )

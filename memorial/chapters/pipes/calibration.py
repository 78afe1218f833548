"""Chapter: the pipe's roughness and equivalent age, from a measured head loss."""

from dataclasses import dataclass

from memorial.calc import ageing, calibration, friction, losses
from memorial.chapters.pipes.reach_losses import numbered
from memorial.chapters.study import Study
from memorial.document import Sheet, Step
from memorial.model.measured_roughness import adopted_roughness, measured_key
from memorial.model.pipes import Headrace, Penstock
from memorial.model.reaches import Reach
from memorial.notation import Quantity
from memorial.notation.bibliography import LEITE_2020
from memorial.project.sections.calibration import Calibration

_NAMES = {"conduto": "do conduto forçado", "aducao": "da adução em baixa pressão"}
_LOSS_TOLERANCE = 0.05  # adopted: about what a field measurement can tell apart


@dataclass(frozen=True)
class _Reach:
    """At the measured flow."""

    corrodes: bool
    length: Quantity
    diameter: Quantity
    velocity: Quantity
    local_losses: list[Quantity]

    @property
    def weight(self) -> float:
        """Its share of the friction loss, but for a common factor."""
        return self.length.value / self.diameter.value * self.velocity.value**2


def _reach(sheet: Sheet, study: Study, reach: Reach, flow: Quantity) -> _Reach:
    if reach.pipes > 1:
        flow = sheet.step(losses.flow_per_pipe, flow, reach.keys.quantidade)
    velocity = sheet.step(losses.velocity, flow, reach.diameter)
    local, length = [], reach.length
    if coefficients := numbered(reach.coefficients, losses.LOSS_COEFFICIENT):
        local.append(sheet.step(losses.fittings_loss, coefficients, velocity, study.gravity))
    for given, area in reach.racks:
        k = sheet.add(given).result if isinstance(given, Step) else given
        local.append(sheet.step(losses.rack_loss, k, flow, area, study.gravity))
    if pieces := numbered(reach.equivalent_lengths, losses.EQUIVALENT_LENGTH):
        length = sheet.step(calibration.friction_length, length, equivalent=pieces)
    return _Reach(reach.material.corrodes, length, reach.diameter, velocity, local)


def _reaches(sheet: Sheet, study: Study, pipe: list[Reach], flow: Quantity) -> list[_Reach]:
    drafts = [sheet.draft(index=reach.index) for reach in pipe]
    reaches = [_reach(draft, study, each, flow) for draft, each in zip(drafts, pipe, strict=True)]
    sheet.include_one(drafts, 0)
    if len(pipe) > 1:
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
            calibration.friction_loss, section.perda_medida, local=local, id="perda_distribuida"
        )
    else:
        loss = sheet.record("perda_distribuida", section.perda_medida)
    return sheet.step(
        calibration.friction_factor,
        loss,
        study.gravity,
        lengths=[each.length for each in reaches],
        diameters=[each.diameter for each in reaches],
        velocities=[each.velocity for each in reaches],
        id="fator_atrito",
    )


def _roughness(sheet: Sheet, study: Study, reach: _Reach, factor: Quantity) -> Quantity | None:
    re = sheet.step(
        friction.reynolds, reach.velocity, reach.diameter, study.viscosity, id="reynolds"
    )
    sheet.step(calibration.nikuradse_roughness, reach.diameter, factor, id="rugosidade_nikuradse")
    found = calibration.colebrook_roughness(reach.diameter.value, factor.value, re=re.value)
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
        calibration.colebrook_roughness, reach.diameter, factor, re=re, id="rugosidade"
    )
    sheet.say(
        "A equação de Nikuradse supõe o regime totalmente rugoso, e por isso se adota o valor de "
        "Colebrook-White. As duas usam o diâmetro nominal."
    )
    if found / reach.diameter.value > friction.ROUGHEST:
        sheet.warn(
            "rugosidade_fora_da_faixa",
            "A rugosidade aferida passa de 5 % do diâmetro, o limite do diagrama de Moody. Pode "
            "haver obstrução, ar na tubulação ou erro de medição.",
        )
    return roughness


def _age(sheet: Sheet, reach: _Reach, roughness: Quantity) -> Quantity | None:
    if not reach.corrodes:
        sheet.say("Não há idade equivalente, pois a equação de Lima é para aço e ferro fundido.")
        return None
    sheet.heading("Idade equivalente")
    sheet.say(
        "É a idade em que a curva de {source} alcança a rugosidade aferida. Ela mede o estado da "
        "parede, e pode diferir da idade real se houve limpeza ou pintura.",
        source=ageing.LIMA_2018,
    )
    formulas = ageing.quadratic_term, ageing.linear_term, ageing.constant_term
    quadratic, linear, fixed = [sheet.step(term, reach.diameter) for term in formulas]
    if not ageing.is_in_range(reach.diameter.value):
        sheet.warn(
            "lima_fora_da_faixa",
            "A equação de Lima foi ajustada para diâmetros de 250 a 1.500 mm. Com {diameter}, a "
            "idade equivalente é uma extrapolação.",
            diameter=reach.diameter,
        )
    return sheet.step(
        ageing.equivalent_age,
        quadratic,
        linear=linear,
        fixed=fixed,
        roughness=roughness,
        id="idade_equivalente",
    )


def _adopt(sheet: Sheet, study: Study, roughness: Quantity) -> None:
    sheet.record("rugosidade_adotada", roughness)
    sheet.say(
        "Os demais capítulos adotam, em todos os trechos medidos, a equação de Colebrook-White com "
        "{roughness:=}, que reproduz a perda medida. O envelhecimento parte desse valor.",
        roughness=roughness,
    )
    sheet.conclude("O memorial adota a rugosidade aferida.")
    if study.project.usina.perda_carga:
        sheet.warn(
            "perda_informada",
            "A potência e a energia usam a perda de carga informada em usina.perda_carga, e não a "
            "rugosidade aferida. Apague esse campo para que ela valha.",
        )


def _compare(sheet: Sheet, study: Study, section: Calibration, pipe: list[Reach]) -> None:
    """What the other chapters would lose at the measured flow."""
    sheet.heading("Efeito sobre o projeto")
    loss = sum(float(reach.part(study).loss(section.vazao.value)) for reach in pipe)
    expected = sheet.quantity(calibration.EXPECTED_LOSS, loss, id="perda_calculada")
    agrees = abs(loss / section.perda_medida.value - 1) <= _LOSS_TOLERANCE
    if roughness := adopted_roughness(study.project):
        _adopt(sheet, study, roughness)
        return
    sheet.say(
        "Os demais capítulos não usam a rugosidade aferida. Com os dados deles, a perda nessa "
        "vazão seria {expected:=}.",
        expected=expected,
    )
    if not agrees:
        sheet.warn(
            "rugosidade_nao_adotada",
            "A perda de carga medida, de {measured}, difere da calculada, de {expected}, mas a "
            "potência e a energia não usam a rugosidade aferida. {advice}",
            measured=section.perda_medida,
            expected=expected,
            advice="Confira a medição."
            if section.adotar
            else "Para adotá-la, escreva “adotar: sim” na seção afericao.",
        )


def write(
    study: Study, section: Calibration, headrace: Headrace | None, penstock: Penstock | None
) -> None:
    name = measured_key(study.project, section)
    if not (measured := penstock if name == "conduto" else headrace):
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
    pipe = [each.reach for each in measured.pipe.reaches]
    reaches = _reaches(sheet, study, pipe, section.vazao)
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
    _compare(sheet, study, section, pipe)

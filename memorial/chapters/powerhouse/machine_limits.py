"""Whether the machine suits the site, and what about it this project leaves unverified."""

from memorial.calc import retscreen
from memorial.calc.symbols import TURBINE_EFFICIENCY
from memorial.calc.turbine_types import FAMILIES, UNIT_FLOW, family_of
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.machines import DesignPower, efficiency_curve
from memorial.notation import Quantity, listing
from memorial.project.sections.machines import TURBINE_TYPES

_GREATEST_GAP = 0.05  # adopted: between two estimates of the efficiency
_IMPULSE = "pelton", "fluxo_cruzado"


def _warn_of_field(sheet: Sheet, kind: str, design: DesignPower) -> None:
    flow, head = design.flow.value / design.turbine.unidades.value, design.heads.net
    if family_of(kind).covers(flow, head.value):
        return
    others = listing((each.name for each in FAMILIES if each.covers(flow, head.value)), "ou")
    sheet.warn(
        "tipo_fora_do_campo",
        "Com {flow} por unidade e {head} de queda líquida, a turbina {name} fica fora do seu campo "
        "usual, e o rendimento adotado pode não se confirmar. {advice}",
        flow=Quantity(UNIT_FLOW, flow),
        head=head,
        name=TURBINE_TYPES[kind],
        advice=f"Considere o tipo {others}."
        if others
        else "Reveja a queda líquida ou o número de unidades.",
    )


def _warn_of_model(sheet: Sheet, kind: str, design: DesignPower) -> None:
    turbine, head = design.turbine, design.heads.net
    if kind not in retscreen.TYPES:
        if turbine.modelo_curva == "retscreen":
            template = "O modelo RETScreen só é usado em turbinas de reação: valeu a curva típica."
            sheet.warn("modelo_sem_efeito", template)
        return
    if kind == "francis" and head.value < retscreen.LEAST_FRANCIS_HEAD and turbine.uses_retscreen:
        sheet.warn(
            "modelo_fora_da_faixa",
            "O modelo RETScreen da turbina Francis não vale abaixo de 10 m, e a queda líquida é de "
            "{head}. Informe o rendimento ou a curva do fabricante.",
            head=head,
        )
    if turbine.constant_efficiency or turbine.curva or turbine.given("rendimento_maximo"):
        return
    flow = design.flow.value / turbine.unidades.value
    sized = float(retscreen.curve(kind, flow=flow, head=head.value).at(1.0))
    typical = float(efficiency_curve(turbine.model_copy(update={"modelo_curva": None})).at(1.0))
    if abs(typical - sized) > _GREATEST_GAP:
        sheet.warn(
            "rendimento_incerto",
            "A plena carga, a curva típica dá {typical}, e o modelo RETScreen, que considera a "
            "queda e o tamanho, {sized}. Potência e energia usam {which}: confirme o "
            "rendimento com o fabricante.",
            typical=Quantity(TURBINE_EFFICIENCY, typical),
            sized=Quantity(TURBINE_EFFICIENCY, sized),
            which="o modelo" if turbine.uses_retscreen else "a curva típica",
        )


def write(study: Study, design: DesignPower | None) -> None:
    if not design:
        return
    project, kind = study.project, design.turbine.tipo
    sheet = study.continued("turbina")
    if design.pumps:
        sheet.unverified(
            "/bft.cavitacao_e_disparo",
            "Cavitação, disparo e resistência do eixo das BFTs",
            "dependem de ensaio da bomba como turbina, e o programa não os calcula",
        )
        return
    if kind and not project.escolha_turbina:
        _warn_of_field(sheet, kind, design)
    if kind:
        _warn_of_model(sheet, kind, design)
    if not project.unidade_geradora:
        reason = "o projeto não tem a seção unidade_geradora"
        if kind not in _IMPULSE:
            sheet.unverified("cavitacao", "Cavitação e altura de sucção da turbina", reason)
        sheet.unverified("sobrevelocidade", "Sobrevelocidade e inércia da unidade", reason)

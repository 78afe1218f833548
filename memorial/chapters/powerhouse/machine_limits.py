"""Whether the machine suits the site, and what about it this project leaves unverified."""

from memorial.calc.turbine_types import FAMILIES, UNIT_FLOW, family_of
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.machines import DesignPower
from memorial.notation import Quantity, listing
from memorial.project.sections.machines import TURBINE_TYPES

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
        advice=f"Considere o tipo {others}." if others else "Reveja o número de unidades.",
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
    if not project.unidade_geradora:
        reason = "o projeto não tem a seção unidade_geradora"
        if kind not in _IMPULSE:
            sheet.unverified("cavitacao", "Cavitação e altura de sucção da turbina", reason)
        sheet.unverified("sobrevelocidade", "Sobrevelocidade e inércia da unidade", reason)

"""What a loss upstream of a siphon leaves unchecked."""

from memorial.document import Sheet
from memorial.notation import Quantity
from memorial.project.schema import Project


def state_siphon_omission(sheet: Sheet, project: Project, loss: Quantity, where: str) -> None:
    """`where` is "na tomada d’água"."""
    if project.sifao:
        reason = f"O cálculo do sifão parte do reservatório, sem descontar a perda de {loss}."
        sheet.unverified("sifao", f"Capacidade e cavitação do sifão com a perda {where}", reason)

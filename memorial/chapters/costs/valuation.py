"""The terms that bring money of different years to one date."""

from dataclasses import dataclass

from memorial.calc.money import recovery_formula
from memorial.chapters.study import Study
from memorial.notation.quantity import Quantity


@dataclass(frozen=True)
class Recovery:
    factor: Quantity  # the capital recovery factor, FRC


def write(study: Study) -> None:
    """Its step stands among the premises, in the chapter of the inputs."""
    terms = study.project.economia
    assert terms
    _, sheet = study.chapters[0]
    sheet.say(
        "Os valores anuais são trazidos a valor presente à taxa de {rate} ao ano, por {term}, "
        "com os fluxos de caixa no fim de cada ano.",
        rate=terms.taxa,
        term=terms.prazo,
    )
    formula = recovery_formula(terms.taxa.value)
    study.publish(Recovery(sheet.step(formula, terms.taxa, terms.prazo, id="/economia.frc")))

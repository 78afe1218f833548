"""The terms that bring money of different years to one date."""

from memorial.calc.money import recovery_formula
from memorial.chapters.study import Notebook
from memorial.model.appraiser import Recovery
from memorial.project.sections.economics import Economics


def write(notebook: Notebook, section: Economics) -> Recovery:
    """Its step stands among the premises, in the chapter of the inputs."""
    sheet = notebook.continued("economia")
    sheet.say(
        "Os valores anuais são trazidos a valor presente à taxa de {rate} ao ano, por {term}, "
        "com os fluxos de caixa no fim de cada ano.",
        rate=section.taxa,
        term=section.prazo,
    )
    formula = recovery_formula(section.taxa.value)
    return Recovery(sheet.step(formula, section.taxa, section.prazo, id="frc"))

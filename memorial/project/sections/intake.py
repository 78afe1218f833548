"""The intake. What is given is checked; what is not is sized."""

from memorial.calc import forebay, intake
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity
from memorial.project.fields import choice, measure
from memorial.project.section import Faults, Section

_SIZED = "Sem este valor, o programa o dimensiona."
_VOLUME = "Só para o volume de concreto."


class Intake(Section):
    largura: Quantity | None = measure(intake.WIDTH, "0,1 m", "200 m", hint=_SIZED)
    altura: Quantity | None = measure(intake.HEIGHT, "0,1 m", "50 m", hint=_SIZED)
    cota_soleira: Quantity | None = measure(intake.SILL, "-100 m", "6000 m", hint=_SIZED)
    cota_coroamento: Quantity | None = measure(intake.DECK, "-100 m", "6000 m", hint=_SIZED)
    velocidade_maxima: Quantity = measure(
        intake.GREATEST_VELOCITY, "0,1 m/s", "3 m/s", "1,0 m/s", USUAL, hint="Na área bruta."
    )
    espessura_barra: Quantity = measure(intake.BAR, "1 mm", "200 mm", "10 mm", USUAL)
    espacamento: Quantity = measure(intake.GAP, "1 mm", "1000 mm", "30 mm", USUAL)
    inclinacao: Quantity = measure(intake.ANGLE, "10°", "90°", "90°", "grade vertical")
    fator_forma: Quantity = measure(intake.BAR_SHAPE, "0,5", "3", "2,42", "barras retangulares")
    obstrucao: Quantity = measure(intake.CLOGGING, "0 %", "80 %", "0 %", "grade limpa")
    coeficiente_entrada: Quantity = measure(
        intake.ENTRANCE, "0,01", "2", "0,5", f"{USUAL} para borda viva"
    )
    aproximacao: str = choice(
        "Aproximação da água à tomada", forebay.APPROACHES, "assimetrica", "a favor da segurança"
    )
    borda_livre: Quantity = measure(intake.FREEBOARD, "0 m", "10 m", "1,0 m", USUAL)
    comprimento: Quantity = measure(
        intake.LENGTH, "0,5 m", "200 m", "4,0 m", "estimativa de anteprojeto", hint=_VOLUME
    )
    espessura: Quantity = measure(
        intake.THICKNESS, "0,1 m", "5 m", "0,40 m", "estimativa de anteprojeto", hint=_VOLUME
    )

    def faults(self) -> Faults:
        sill, deck = self.cota_soleira, self.cota_coroamento
        if sill and deck and not sill < deck:
            yield "cota_coroamento", f"deve ficar acima da soleira, de {sill}. Confira as cotas."

"""The desander. What is given is checked; what is not is sized."""

from memorial.calc import desander
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity
from memorial.project.fields import measure
from memorial.project.section import Faults, Section

_SIZED = "Sem este valor, o programa o dimensiona."
_ADOPTED = "estimativa de anteprojeto"


class Desander(Section):
    grao: Quantity = measure(desander.GRAIN, "0,02 mm", "10 mm", "0,25 mm", USUAL)
    profundidade: Quantity | None = measure(
        desander.DEPTH, "0,1 m", "30 m", hint=f"Sobre o depósito, no nível mais baixo. {_SIZED}"
    )
    largura: Quantity | None = measure(desander.WIDTH, "0,1 m", "300 m", hint=_SIZED)
    comprimento: Quantity | None = measure(desander.LENGTH, "0,5 m", "1000 m", hint=_SIZED)
    velocidade: Quantity | None = measure(
        desander.VELOCITY, "0,01 m/s", "2 m/s", hint="Dá a largura ou a profundidade que faltar."
    )
    velocidade_sedimentacao: Quantity | None = measure(
        desander.SETTLING, "0,0001 m/s", "1 m/s", hint="Sem ela, vale a tabela de Arkhangelski."
    )
    velocidade_entrada: Quantity = measure(
        desander.APPROACH, "0,1 m/s", "5 m/s", "1,0 m/s", _ADOPTED
    )
    coeficiente_perda: Quantity = measure(desander.TRANSITIONS, "0,01", "5", "0,5", _ADOPTED)
    altura_deposito: Quantity = measure(desander.DEPOSIT, "0 m", "10 m", "0,50 m", _ADOPTED)
    borda_livre: Quantity = measure(desander.FREEBOARD, "0 m", "5 m", "0,30 m", USUAL)
    espessura: Quantity = measure(
        desander.THICKNESS, "0,1 m", "5 m", "0,30 m", _ADOPTED, hint="Só para o volume de concreto."
    )

    def faults(self) -> Faults:
        if self.grao.value < desander.GRAINS[0] * (1 - 1e-9) and not self.velocidade_sedimentacao:
            yield (
                "grao",
                "a tabela de sedimentação começa em 0,1 mm. Informe velocidade_sedimentacao.",
            )

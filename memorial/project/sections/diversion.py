"""The gallery and the cofferdam that lead the river past the works."""

from memorial.calc import diversion, extremes
from memorial.calc.losses import MANNING
from memorial.notation.bibliography import COELHO_XAVIER_2015, USUAL
from memorial.notation.quantity import Quantity
from memorial.project.fields import REQUIRED, count, measure
from memorial.project.section import Section

_SIZED = "Sem este valor, o programa o dimensiona."


class Diversion(Section):
    vazao: Quantity | None = measure(
        diversion.FLOW, "0,01 m³/s", "20000 m³/s", hint="Sem ela, vale a lei da seção cheias."
    )
    tempo_retorno: Quantity = measure(
        extremes.RETURN_PERIOD, "2 anos", "1000 anos", "10 anos", COELHO_XAVIER_2015.at("tabela 4")
    )
    duracao: Quantity = measure(
        diversion.DURATION,
        "1 ano",
        "20 anos",
        "1 ano",
        "uma estação de cheias",
        hint="Conte um ano para cada estação de cheias que a obra atravessa.",
    )
    celulas: Quantity = count(diversion.CELLS, 1, 20, "1", "galeria simples")
    largura: Quantity | None = measure(diversion.WIDTH, "0,3 m", "30 m", hint=_SIZED)
    altura: Quantity | None = measure(diversion.HEIGHT, "0,3 m", "30 m", hint=_SIZED)
    comprimento: Quantity = measure(diversion.LENGTH, "1 m", "3000 m", REQUIRED)
    declividade: Quantity = measure(diversion.SLOPE, "0 m/m", "0,1 m/m", "0 m/m", "galeria plana")
    manning: Quantity = measure(MANNING, "0,008", "0,06", "0,014", f"{USUAL} para concreto")
    cota_entrada: Quantity = measure(diversion.INVERT, "-100 m", "6000 m", REQUIRED)
    nivel_jusante: Quantity | None = measure(
        diversion.TAILWATER, "-100 m", "6000 m", hint="Sem ele, vale o da curva_jusante."
    )
    cota_ensecadeira: Quantity | None = measure(
        diversion.COFFERDAM, "-100 m", "6000 m", hint=_SIZED
    )
    borda_livre: Quantity = measure(diversion.FREEBOARD, "0 m", "10 m", "1,0 m", USUAL)
    espessura: Quantity = measure(
        diversion.THICKNESS,
        "0,1 m",
        "5 m",
        "0,40 m",
        "estimativa de anteprojeto",
        hint="Só para o volume de concreto.",
    )

"""A piece that causes a local loss in a pipe."""

from memorial.calc import intake, losses
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import (
    REQUIRED,
    choice,
    count,
    flag,
    measure,
    text,
)
from memorial.project.section import Faults, Section

FITTINGS = {
    "entrada": "entrada",
    "grade": "grade",
    "valvula": "válvula",
    "curva": "curva",
    "reducao": "redução",
    "ampliacao": "ampliação",
    "bifurcacao": "bifurcação",
    "saida": "saída",
    "outra": "outra peça",
}
_BEND_ANGLE = Symbol("θ_c", "Deflexão da curva", "°")
_FITTING_COUNT = Symbol("", "Número de peças iguais", decimals=0)


class Fitting(Section):
    tipo: str = choice(
        "Tipo",
        FITTINGS,
        REQUIRED,
        synonyms={"contracao": "reducao", "registro": "valvula", "outro": "outra"},
    )
    descricao: str = text("Descrição", longest=80)
    k: Quantity | None = measure(
        losses.LOSS_COEFFICIENT, "0", "1000", hint="Na grade com barras, é o fator de forma."
    )
    comprimento_equivalente: Quantity | None = measure(losses.EQUIVALENT_LENGTH, "0 m", "5000 m")
    quantidade: Quantity | None = count(_FITTING_COUNT, 1, 50)
    angulo: Quantity | None = measure(_BEND_ANGLE, "0°", "180°", hint="Dá o k da curva.")
    espessura_barra: Quantity | None = measure(intake.BAR, "1 mm", "200 mm")
    espacamento: Quantity | None = measure(intake.GAP, "1 mm", "1000 mm")
    inclinacao: Quantity = measure(intake.ANGLE, "10°", "90°", "90°", "grade vertical")
    area: Quantity | None = measure(losses.RACK_AREA, "0,001 m²", "5000 m²")
    apos_crista: bool = flag("Fica depois da crista do sifão", False)

    @property
    def is_usual_bifurcation(self) -> bool:
        """Its coefficient is the tabulated one, which depends on how many branches run."""
        return self.tipo == "bifurcacao" and not (self.k or self.comprimento_equivalente)

    def faults(self) -> Faults:
        yield from self.at_most_one("k", "comprimento_equivalente")
        rack_keys = [
            k for k in ("espessura_barra", "espacamento", "inclinacao", "area") if self.given(k)
        ]
        if rack_keys and self.tipo != "grade":
            yield rack_keys[0], "este campo só vale para o tipo grade. Apague-o."
        elif self.comprimento_equivalente:
            return
        elif self.tipo == "grade":
            yield from self.all_or_none("espessura_barra", "espacamento")
            if not self.espessura_barra and not self.k:
                yield "k", "informe k, ou espessura_barra, espacamento e area."
            elif self.espessura_barra and not self.area:
                yield "area", "falta a área da grade, que dá a velocidade nela. Informe-a."
        elif not (self.k or self.tipo in losses.DEFAULT_COEFFICIENTS):
            if self.tipo != "curva":
                yield "k", "informe k ou comprimento_equivalente."
            elif not self.angulo:
                yield "angulo", "informe angulo, k ou comprimento_equivalente."

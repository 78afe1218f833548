"""The energy study."""

from memorial.calc.ageing import AGE, AGED_ROUGHNESS
from memorial.calc.energy import (
    AVAILABILITY,
    CAPACITY_FACTOR,
    RUNNING_HOURS,
    SEASON_HOURS,
    YEAR_HOURS,
)
from memorial.notation.quantity import Quantity, constant
from memorial.project.fields import REQUIRED, flag, measure, sections
from memorial.project.period import CRITICAL_PERIODS, Period, period
from memorial.project.season import Season, season
from memorial.project.section import Faults, Section

_FULL_LOAD = constant(CAPACITY_FACTOR, "100 %", "plena carga nas horas de operação")


class Scenario(Section):
    idade: Quantity = measure(AGE, "0 anos", "150 anos", REQUIRED)
    rugosidade: Quantity | None = measure(
        AGED_ROUGHNESS,
        "0,001 mm",
        "100 mm",
        hint="Só para aço e ferro fundido. Sem ela, vale a equação de Lima (2018).",
    )


class Energy(Section):
    periodo: Period | None = period("Período simulado", hint="Sem ele, vale toda a série.")
    periodo_critico: Period = period(
        "Período crítico", CRITICAL_PERIODS["longo_prazo"], hint="Para a energia firme."
    )
    meses: Season | None = season("Meses em que a usina opera", hint="Sem eles, o ano todo.")
    limitar_potencia: bool = flag(
        "Limitar a geração à potência instalada", True, "a favor da segurança"
    )
    cenarios: list[Scenario] = sections("Cenário", 30, hint="O primeiro é a referência.")
    fator_capacidade: Quantity | None = measure(
        CAPACITY_FACTOR, "1 %", "100 %", hint="Para estimar a energia sem série de vazões."
    )
    disponibilidade: Quantity = measure(
        AVAILABILITY,
        "1 %",
        "100 %",
        "100 %",
        "sem paradas",
        hint="Com teif ou ip, em garantia_fisica, valem estes.",
    )
    horas_por_ano: Quantity | None = measure(
        RUNNING_HOURS,
        "1 h",
        "8784 h",
        hint="Substituem as 8760 h; a plena carga, sem fator_capacidade.",
    )

    @property
    def load_factors(self) -> tuple[Quantity, Quantity, Quantity] | None:
        """Capacity factor, availability and the hours to which they apply, without a series.

        None if neither is given, when `horas_por_ano` alone counts hours at full load.
        """
        if not (self.fator_capacidade or (self.horas_por_ano and self.given("disponibilidade"))):
            return None
        season = Quantity(SEASON_HOURS, self.meses.seconds) if self.meses else None
        hours = self.horas_por_ano or season or YEAR_HOURS
        return self.fator_capacidade or _FULL_LOAD, self.disponibilidade, hours

    def faults(self) -> Faults:
        if self.meses and self.horas_por_ano and self.horas_por_ano.value > self.meses.seconds:
            yield "horas_por_ano", f"passa das horas que há em {self.meses}. Reduza-as."
        ages = [scenario.idade.value for scenario in self.cenarios]
        for at, scenario in enumerate(self.cenarios):
            if ages[at] in ages[:at]:
                yield scenario.place("idade"), "já há um cenário com esta idade. Apague um deles."

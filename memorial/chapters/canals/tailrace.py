"""Chapter: the tailrace canal."""

from memorial.calc.circuit import Part
from memorial.chapters.canals.canal import Role, write_canal
from memorial.chapters.study import Study
from memorial.notation.quantity import Symbol

TAILRACE = Role(
    "canal_fuga", "canal de fuga", Symbol("h_cf", "Perda de carga no canal de fuga", "m")
)


def parts(study: Study) -> list[Part]:
    return TAILRACE.parts(study)


def write(study: Study) -> None:
    sheet = write_canal(study, TAILRACE)
    if study.project.turbina.tipo == "pelton":
        sheet.warn(
            "turbina_pelton",
            "A perda no canal de fuga foi descontada da queda, a favor da segurança. Na turbina "
            "Pelton, ela só reduz a folga sob o rotor, que deve ser verificada à parte.",
        )

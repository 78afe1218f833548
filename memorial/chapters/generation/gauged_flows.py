"""Whether the river was ever seen to carry the design flow."""

from memorial.calc.hydrology import RIVER_FLOW
from memorial.chapters.study import Earlier, Study
from memorial.document.report import records_of
from memorial.model.river import River
from memorial.notation import Quantity


def write(study: Study, river: River | None, earlier: Earlier) -> None:
    flows, design = study.project.vazoes, study.known_flow
    seen = [float(river.observed.values.max())] if river else []
    if flows and flows.medicoes:
        seen += [each.value for each in flows.medicoes.local]
    if study.project.flutuador:
        gauged = records_of(earlier.chapters)["flutuador.vazao"].value
        seen += [gauged.value] if isinstance(gauged, Quantity) else []
    if design and seen and design.value > max(seen) * (1 + 1e-9):
        study.continued("energia").warn(
            "vazao_acima_das_medidas",
            "A vazão de projeto, de {design}, está acima da maior vazão medida, de {seen}: nenhum "
            "dado mostra que o rio a forneça. Confira-a antes de contar com essa potência.",
            design=design,
            seen=Quantity(RIVER_FLOW, max(seen)),
        )

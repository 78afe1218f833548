"""The air's pressure at the site, for the checks of cavitation."""

from memorial.calc import atmosphere
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.notation import Quantity


def local_atmosphere(sheet: Sheet, study: Study) -> Quantity:
    site = study.project.usina
    head = sheet.step(atmosphere.atmospheric_head, site.altitude, id="pressao_atmosferica")
    if not site.given("altitude"):
        sheet.warn(
            "sem_altitude",
            "A altitude não foi informada, e adotar o nível do mar é contra a segurança: "
            "a cada 100 m, a "
            "folga contra a cavitação cai cerca de 0,12 m. Informe usina.altitude.",
        )
    return head

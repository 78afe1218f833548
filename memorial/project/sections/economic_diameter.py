"""The `diametro_economico` section."""

from memorial.project.section import Section


class EconomicDiameter(Section):
    pass

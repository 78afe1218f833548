"""The `escolha_turbina` section."""

from memorial.project.section import Section


class TurbineChoice(Section):
    pass

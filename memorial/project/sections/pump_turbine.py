"""The `bft` section."""

from memorial.project.section import Section


class PumpTurbine(Section):
    pass

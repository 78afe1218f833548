"""The `garantia_fisica` section."""

from memorial.project.section import Section


class AssuredEnergy(Section):
    pass

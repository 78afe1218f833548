"""The `repintura` section."""

from memorial.project.section import Section


class Recoating(Section):
    pass

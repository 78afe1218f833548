"""The section reservatorio."""

from memorial.project.section import Section


class Reservoir(Section):
    pass

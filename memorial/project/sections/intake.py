"""The section tomada_dagua."""

from memorial.project.section import Section


class Intake(Section):
    pass

"""The section desarenador."""

from memorial.project.section import Section


class Desander(Section):
    pass

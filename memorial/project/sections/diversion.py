"""The section desvio."""

from memorial.project.section import Section


class Diversion(Section):
    pass

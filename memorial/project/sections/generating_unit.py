"""The section unidade_geradora."""

from memorial.project.section import Section


class GeneratingUnit(Section):
    pass

"""The section descarga_remanescente."""

from memorial.project.section import Section


class ResidualOutlet(Section):
    pass

"""The section curva_jusante."""

from memorial.project.section import Section


class Tailwater(Section):
    pass

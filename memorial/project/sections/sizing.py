"""The `motorizacao` section."""

from memorial.project.section import Section


class Sizing(Section):
    pass

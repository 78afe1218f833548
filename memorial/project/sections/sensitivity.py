"""The `sensibilidade` section."""

from memorial.project.section import Section


class Sensitivity(Section):
    pass

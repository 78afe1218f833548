"""The `kaplan` section."""

from memorial.project.section import Section


class Kaplan(Section):
    pass

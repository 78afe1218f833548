"""The section barragem."""

from memorial.project.section import Section


class Dam(Section):
    pass

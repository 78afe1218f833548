"""The `canal` section."""

from memorial.project.section import Section


class Canal(Section):
    pass

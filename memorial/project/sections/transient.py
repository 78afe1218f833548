"""The `transitorio` section."""

from memorial.project.section import Section


class Transient(Section):
    pass

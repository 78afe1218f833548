"""The section cheias."""

from memorial.project.section import Section


class Floods(Section):
    pass

"""The `ancoragem` section."""

from memorial.project.section import Section


class Anchors(Section):
    pass

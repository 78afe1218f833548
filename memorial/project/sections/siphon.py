"""The `sifao` section."""

from memorial.project.section import Section


class Siphon(Section):
    pass

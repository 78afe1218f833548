"""The `camara_carga` section."""

from memorial.project.section import Section


class Forebay(Section):
    pass

"""Unit prices for the economic sizing."""

from memorial.project.section import Section


class Prices(Section):
    pass

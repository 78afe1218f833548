"""The section bacia_dissipacao."""

from memorial.project.section import Section


class StillingBasin(Section):
    pass

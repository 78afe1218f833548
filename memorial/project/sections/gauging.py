"""The `flutuador` section."""

from memorial.project.section import Section


class FloatGauging(Section):
    pass

"""The `chamine` section."""

from memorial.project.section import Section


class SurgeTank(Section):
    pass

"""The `afericao` section."""

from memorial.project.section import Section


class Calibration(Section):
    pass

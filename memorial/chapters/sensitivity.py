"""Chapter: sensitivity of the net present value."""

from memorial.chapters.study import Study


def write(study: Study) -> None:
    """Not written yet."""

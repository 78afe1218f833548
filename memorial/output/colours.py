"""Shades of the firm's colour, written as #rrggbb."""

_LEAST_CONTRAST = 4.5  # of text on white: WCAG 2, level AA


def _mixed(colour: str, towards: int, share: float) -> str:
    channels = bytes.fromhex(colour[1:])
    return "#" + bytes(round(each + (towards - each) * share) for each in channels).hex()


def _contrast_with_white(colour: str) -> float:
    red, green, blue = (
        each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4
        for each in (byte / 255 for byte in bytes.fromhex(colour[1:]))
    )
    return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)


def legible(colour: str) -> str:
    """The colour, darkened as far as text on white paper needs."""
    shades = (_mixed(colour, 0, step / 20) for step in range(21))
    return next(shade for shade in shades if _contrast_with_white(shade) >= _LEAST_CONTRAST)


def tint(colour: str) -> str:
    """A pale background that goes with the colour."""
    return _mixed(colour, 255, 0.92)

"""Names for the reservoir, the dam and the works that pass or take the water."""

NAMES: dict[str, dict[str, str]] = {}

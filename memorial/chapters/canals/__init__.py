"""Open water: canals, their optimal section, and the forebay."""

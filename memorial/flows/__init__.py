"""Flow files: one reader for each format."""

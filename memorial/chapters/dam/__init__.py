"""The dam: its section, its load cases and its stability."""

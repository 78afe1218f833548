"""Energy, garantia física and the installed power."""

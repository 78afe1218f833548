"""The design point and the machines."""

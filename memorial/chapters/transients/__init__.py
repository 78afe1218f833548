"""Unsteady flow: water hammer, its simulation and the surge tank."""

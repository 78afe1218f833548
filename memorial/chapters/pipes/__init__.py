"""Pipes in steady flow, and their walls."""

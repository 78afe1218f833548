"""Siphons over existing dams."""

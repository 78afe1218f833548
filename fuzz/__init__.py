"""Fuzzers, run by hand. See docs/limits.md."""

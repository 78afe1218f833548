"""Fuzzers, run by hand. See docs/testing.md."""

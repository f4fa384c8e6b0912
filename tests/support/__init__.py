"""Factories and paths that the tests and benchmarks share."""

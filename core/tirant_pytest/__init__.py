"""Runs job files as tests, for projects that opt in."""

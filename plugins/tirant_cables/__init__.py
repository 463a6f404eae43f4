"""Cables and stays."""

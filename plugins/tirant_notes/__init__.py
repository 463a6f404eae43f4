"""Calculation notes."""

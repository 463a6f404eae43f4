"""Plane trusses."""

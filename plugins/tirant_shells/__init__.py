"""Thin shells under pressure."""

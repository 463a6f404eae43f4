"""Preloaded and friction joints."""
